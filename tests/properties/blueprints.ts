import { s } from "../../src/index.ts";
import { LEAVES, STRAYS } from "./leaves.ts";

// A blueprint is a random schema as source text, which a failure can print, with a way to draw values for it.

const KEYS = ["a", "b", "c", "d", "valueOf", "__proto__", 'q"\\\n'];
const quoted = (key) => `[${JSON.stringify(key)}]`;
const RULE = "spy((value) => value !== 1 && value !== 'a' && value?.a !== 'a')";

/** Draws a value that is usually right, and otherwise wrong at just this place. */
const draw = (random, blueprint) => (random.chance(0.06) ? random.pick(STRAYS) : blueprint.sample());

function object(random, child, { tag, keys = KEYS } = {}) {
  const names = keys.filter((_, index) => random.chance(index < 3 ? 0.6 : 0.12));
  const fields = names.map((name) => [name, child()]);
  const plain = [...names];
  if (tag !== undefined)
    fields.unshift(["t", { source: `s.literal(${JSON.stringify(tag)})`, sample: () => tag }]);
  if (plain.length > 0 && random.chance(0.2)) {
    const [then, otherwise, test] = [child(), child(), child()];
    const shape = `{ ${quoted(random.pick(plain))}: ${random.pick(["s.string()", "s.number().min(1)", test.source])} }`;
    const condition = random.pick([shape, shape, `s.not(s.object(${shape}))`]);
    const last = random.pick(["", `, ${otherwise.source}`, `, s.when(${shape}, ${otherwise.source})`]);
    const field = {
      source: `s.when(${condition}, ${then.source}${last})`,
      sample: () => random.pick([then, otherwise]).sample(),
    };
    fields.splice(random.below(fields.length + 1), 0, ["w", field]);
  }
  const shape = fields.map(([name, field]) => `${quoted(name)}: ${field.source}`).join(", ");
  const rest = random.pick(["", "", "", ".strict()", ".passthrough()", ".catchall(s.number())"]);
  const scoped =
    plain.length > 0 && random.chance(0.1)
      ? `.refine(${RULE}, { fields: ${quoted(plain[0])}, path: ["a"] })`
      : "";
  const partial = random.chance(0.06) ? ".deepPartial()" : "";
  return {
    source: `s.object({ ${shape} })${rest}${partial}${scoped}`,
    sample: () =>
      Object.fromEntries([
        ...fields.filter(() => random.chance(0.9)).map(([name, field]) => [name, draw(random, field)]),
        ...(random.chance(0.15) ? [["extra", random.pick([1, "a"])]] : []),
      ]),
  };
}

const anyOf = (random, source, parts) => ({ source, sample: () => random.pick(parts).sample() });
const sources = (parts) => parts.map(({ source }) => source).join(", ");
const size = (random) => random.pick(["", "", ".min(1)", ".max(2)"]);

function containers(random, child, options) {
  const items = (item) => random.times(3, () => draw(random, item));
  const listOf = (make) => () => make(child());
  return [
    () => object(random, child, options),
    () => object(random, child, options),
    () => object(random, child, options),
    listOf((item) => ({ source: `s.array(${item.source})${size(random)}`, sample: () => items(item) })),
    listOf((item) => ({
      source: `s.set(${item.source})${size(random)}`,
      sample: () => new Set(items(item)),
    })),
    listOf((item) => ({
      source: `s.map(s.string(), ${item.source})${size(random)}`,
      sample: () => new Map(items(item).map((value, index) => [`k${index}`, value])),
    })),
    listOf((item) => ({
      source: `s.record(${random.pick(["", "s.enum(['a', 'b']), ", "s.string().max(1), ", "s.string().toLowerCase(), "])}${item.source})${size(random)}`,
      sample: () =>
        Object.fromEntries(
          items(item).map((value) => [random.pick(["a", "A", ...(options.keys ?? KEYS)]), value]),
        ),
    })),
    listOf((item) => ({
      source: `s.interface({ "a?": ${item.source}, b: s.string().optional() })`,
      sample: () => ({
        ...(random.chance(0.7) && { a: draw(random, item) }),
        ...(random.chance(0.8) && { b: "b" }),
      }),
    })),
    listOf((item) => ({
      source: `recursive((self) => s.object({ a: ${item.source}, b: s.array(self).optional() }))`,
      sample: function tree() {
        return { a: draw(random, item), ...(random.chance(0.4) && { b: random.times(2, tree) }) };
      },
    })),
    listOf((item) => {
      const next = random.pick(["self", "self.nullable()", "s.union([self, s.null()])", "self.catch(null)"]);
      const fields = [
        `a: ${item.source}`,
        `b: ${next}`,
        `c: ${random.pick(["s.array(self)", "s.record(self)"])}.optional()`,
      ];
      const chain = (levels) => ({
        a: draw(random, item),
        ...(levels > 0 ? { b: chain(levels - 1) } : random.chance(0.8) && { b: null }),
        ...(levels > 0 &&
          random.chance(0.2) && { c: random.pick([[chain(0)], { k: chain(0) }, new Array(1)]) }),
      });
      const shape = (random.chance(0.5) ? fields : fields.toReversed()).join(", ");
      return {
        source: `recursive((self) => s.object({ ${shape} }))${random.pick(["", "", ".deepPartial()"])}`,
        sample: () => chain(random.below(5)),
      };
    }),
    () => {
      const [parts, rest] = [random.times(3, child), random.chance(0.3) && child()];
      const sample = () => [...parts.map((part) => draw(random, part)), ...(rest ? items(rest) : [])];
      return {
        source: `s.tuple([${sources(parts)}])${rest ? `.rest(${rest.source})` : ""}`,
        sample: () => sample().slice(0, random.chance(0.2) ? -1 : undefined),
      };
    },
    () => {
      const parts = [child(), child(), ...random.times(1, child)];
      return anyOf(random, `s.union([${sources(parts)}])`, parts);
    },
    () => {
      const parts = [child(), child()];
      return anyOf(random, `s.xor([${sources(parts)}])`, parts);
    },
    listOf((item) => ({
      source: `s.record(s.enum(['a', 'b']), ${item.source}).exhaustive()`,
      sample: () => ({ a: draw(random, item), ...(random.chance(0.9) && { b: draw(random, item) }) }),
    })),
    () => {
      const parts = ["x", "y", 3].map((tag) => object(random, child, { ...options, tag }));
      return anyOf(
        random,
        `${random.pick(["s.union(", "s.discriminatedUnion('t', "])}[${sources(parts)}])`,
        parts,
      );
    },
    () => {
      const parts = [child(), child()];
      const [left, right] = parts.map(({ source }) => source);
      const sample = () => Object.assign({}, ...parts.map((part) => part.sample()));
      const joined = anyOf(random, `${left}.${random.pick(["and", "and", "pipe"])}(${right})`, parts);
      return random.chance(0.3) ? { ...joined, sample } : joined;
    },
    listOf((item) => ({
      ...item,
      source: `s.codec(${item.source}, s.object({ held: s.unknown() }), { decode: spy((held) => ({ held })), encode: spy((value) => value.held) })`,
    })),
    listOf((item) => ({ ...item, source: `s.not(${item.source})` })),
    listOf((item) => ({ ...item, source: `s.preprocess(spy((value) => value ?? "a"), ${item.source})` })),
  ];
}

const MODIFIERS = [
  ".optional()",
  ".optional()",
  ".nullable()",
  ".nullish()",
  ".default('a')",
  ".prefault('a')",
  ".catch(1)",
  ".error('wrong')",
  ".describe('note')",
  ".id(fresh())",
  ".brand('B').readonly()",
  `.refine(${RULE}, 'refused')`,
  `.refine(${RULE}, { always: true })`,
  ".superRefine(spy((value, context) => value === 'ab' && [1, 2].map((key) => context.addIssue({ path: [key] }))))",
  ".transform(spy((value) => [value]))",
];

/** `lazyFallbacks` adds defaults made by functions, whose values no document can know. */
export function blueprint(random, options = {}, depth = 3) {
  const child = () => blueprint(random, options, depth - 1);
  const [source, values] = random.pick(LEAVES);
  let made =
    depth > 0 && random.chance(0.25 * depth)
      ? random.pick(containers(random, child, options))()
      : { source, sample: () => random.pick(values) };
  const modifiers = options.lazyFallbacks
    ? [...MODIFIERS, ".default(spy(() => 'a'))", ".catch(spy(() => 1))"]
    : MODIFIERS;
  while (random.chance(0.25)) made = { ...made, source: made.source + random.pick(modifiers) };
  return made;
}

export const valuesFor = (random, made, count) => Array.from({ length: count }, () => draw(random, made));

/** Another library's schema, of what passes this test. */
export const foreign = (test) => ({
  "~standard": { validate: (value) => after(test(value), (passes) => (passes ? { value } : REFUSAL)) },
});
const after = (answer, next) => (answer instanceof Promise ? answer.then(next) : next(answer));
const REFUSAL = { issues: [{ message: "refused", path: ["a"] }] };

/** Builds a blueprint's schema, with each callback passed through `spy`. Returns nothing for a wrong definition. */
export function build({ source }, spy = (callback) => callback, library = s) {
  let names = 0;
  const recursive = (define) => {
    const schema = define(library.lazy(() => schema));
    return schema;
  };
  try {
    const make = new Function("s", "spy", "recursive", "fresh", "foreign", `return ${source}`);
    const schema = make(library, spy, recursive, () => `N/${names++}`, foreign);
    // Within a lazy, `deepPartial` finds a wrong definition only when that is first needed.
    if (source.includes("deepPartial")) schema.toJSONSchema();
    return schema;
  } catch (error) {
    // Two objects cannot be intersected where both have a conditional field, and no rule may lose what it reads.
    if (!/s\.when can only|cannot be an s\.when|would (remove or )?change/.test(error.message)) throw error;
  }
}
