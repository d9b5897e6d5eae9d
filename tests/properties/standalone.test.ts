import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { ifDefined } from "../../src/definition-error.ts";
import { jsonForm } from "../../src/json-schema/write/json-form.ts";
import { outcome } from "../support/engines.ts";
import { ahead, traced } from "../support/standalone.ts";
import { blueprint, build, valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";
import { damaged, respelled } from "./spellings.ts";

const { s } = await traced("index");
const wire = await traced("wire/index");
const { fromJSONSchema } = await traced("json-schema/read/index");
const { default: de } = await traced("locales/de");

/** Unlike equality, this also shows the order of keys. */
const shown = (value) => Bun.inspect(value, { depth: 20, compact: true }).replace(/\n */g, " ");
const asJSON = (value) => ifDefined(() => jsonForm(value));

/** The fields of a form that holds a value under the name `x`. */
const fieldsOf = (value, name = "x") =>
  typeof value === "object" && value !== null
    ? Object.entries(value).flatMap(([key, part]) => fieldsOf(part, `${name}[${key}]`))
    : [[name, `${value ?? ""}`]];

/** Each makes a schema of a random one, and turns a value of that into an input for it. */
const FORMS = {
  plain: [(schema) => schema, (value) => value],
  json: [wire.json, asJSON],
  llm: [wire.llm, asJSON],
  jsonText: [
    (schema, random) => wire.jsonText(schema, random.pick([{}, {}, { positions: true, bigints: true }])),
    (value, random) =>
      random.chance(0.1) ? damaged(random, respelled(random, value)) : respelled(random, value),
  ],
  form: [(x) => wire.form(s.object({ x })), (value) => new URLSearchParams(fieldsOf(asJSON(value)))],
  query: [(x) => wire.query(s.object({ x })), (value) => `?${new URLSearchParams(fieldsOf(asJSON(value)))}`],
  env: [
    (x) => wire.env(s.object({ x })),
    (value) => ({ x: typeof value === "string" ? value : JSON.stringify(asJSON(value)) }),
  ],
  imported: [(schema) => fromJSONSchema(schema.toJSONSchema()), asJSON],
};

/** Text that would break out of a string, a comment, a pattern or a script element. */
const HOSTILE = `"'\`\${x}\\\n\u2028*/</script><!--`;

test("a compiled module gives the library's data, issues and calls", async () => {
  const seen = {
    valid: 0,
    invalid: 0,
    calls: 0,
    tooDeep: 0,
    flat: 0,
    limited: 0,
    interpreted: 0,
    obstacles: 0,
  };
  const agree = async (seed) => {
    const random = dice(seed);
    const made = blueprint(random, {
      lazyFallbacks: true,
      keys: ["a", "b", HOSTILE, "valueOf", "__proto__"],
    });
    const source = made.source.replace(/'(wrong|refused|needs b)'/g, () => JSON.stringify(HOSTILE));
    const calls = [];
    const spy = (callback) => (value, context) => {
      calls.push(shown(value));
      return callback(value, context);
    };
    const form = random.chance(0.6) ? "plain" : random.pick(Object.keys(FORMS));
    const [wrap, inputOf] = FORMS[form];
    const built = build({ source }, spy, s);
    const schema = built && ifDefined(() => wrap(built, random));
    if (!schema) return;
    const { compiled, text, obstacle, borrowedAt } = ahead(schema);
    if (obstacle) {
      expect(obstacle, source).toMatch(/^a pattern, .* at ./);
      seen.obstacles++;
      return;
    }
    expect(text, source).not.toMatch(/<\/script|<!--|\u2028|\bFunction\b/);
    if (!source.includes("spy(")) expect([borrowedAt, /^import /m.test(text)], source).toEqual([[], false]);
    seen[text.includes("$$$") ? "interpreted" : text.includes("FlatContext") ? "flat" : "limited"]++;

    for (const value of valuesFor(random, made, 8)) {
      const input = inputOf(value, random);
      const options = random.pick([
        undefined,
        undefined,
        { abortEarly: true },
        { maxIssues: 2 },
        { maxDepth: 2 },
        { messages: de },
      ]);
      const where = `${form} of ${source}\non ${shown(input)} with ${Object.keys(options ?? {})}`;
      const run = async (parse) => {
        calls.length = 0;
        const result = await parse();
        return shown([outcome(result), result.error?.message, calls.toSorted()]);
      };
      const result = schema.parse(input, options);
      expect(await run(() => compiled.parse(input, options)), where).toBe(
        await run(() => schema.parse(input, options)),
      );
      seen.calls += calls.length;
      expect(shown(outcome(await compiled.parseAsync(input, options))), where).toBe(shown(outcome(result)));
      expect(compiled.is(input), where).toBe(schema.is(input));
      seen[result.ok ? "valid" : "invalid"]++;
      if (result.error?.issues[0].code === "too_deep") seen.tooDeep++;
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.integer()), agree), round(300));
  if (process.env.RUNS) console.log(seen);
  expect(Math.min(seen.valid, seen.invalid, seen.calls)).toBeGreaterThan(200);
  expect(Math.min(seen.flat, seen.limited, seen.interpreted, seen.tooDeep, seen.obstacles)).toBeGreaterThan(
    3,
  );
}, 3_600_000);
