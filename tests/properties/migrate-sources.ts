// Random Zod schemas as source text, each with a maker of data that is mostly valid for it.

const TEXTS = [
  "",
  "a",
  " Ab ",
  "abc",
  "ABC",
  "a🌵",
  "12",
  "false",
  "a@b.co",
  "https://a.co",
  "2020-02-29",
  "2020-01-01T10:00:00Z",
];
const NUMBERS = [0, -0, 1, -1, 2, 3, 0.5, 0.3, 2 ** 31, 2 ** 53, -(2 ** 60), Infinity, -Infinity, Number.NaN];
const STRAYS = [
  undefined,
  undefined,
  null,
  true,
  "a",
  1,
  2n,
  [],
  {},
  ["a"],
  { a: 1 },
  new Date(0),
  new Map(),
  new Set(),
];
const KEYS = ["a", "b", "c"];

const TEXT_CHECKS = [
  ".min(1)",
  '.min(2, { message: "m" })',
  ".max(2)",
  ".length(3)",
  ".nonempty()",
  ".regex(/^a/)",
  '.startsWith("a")',
  '.endsWith("c")',
  '.includes("b")',
  ".trim()",
  ".toLowerCase()",
  ".toUpperCase()",
  '.refine((text) => text !== "a", "m")',
];
const FORMATS = [".email()", ".url()", ".uuid()", ".date()", ".datetime({ offset: true })", ".base64()"];
const NUMBER_CHECKS = [
  ".int()",
  ".safe()",
  ".finite()",
  ".min(1)",
  ".gte(0)",
  ".gt(0)",
  ".max(2)",
  ".lte(3)",
  ".lt(2)",
  ".positive()",
  ".nonnegative()",
  ".negative()",
  ".nonpositive()",
  ".multipleOf(0.1)",
];

export function sourceMaker(dice, major) {
  const { pick, chance, times } = dice;
  const part = (code, valid, fallback) => ({
    code,
    fallback,
    data: () => (chance(0.12) ? pick(STRAYS) : valid()),
  });
  const oneOf = (code, values, fallback) => part(code, () => pick(values), fallback);
  const chain = (checks) => times(2, () => pick(checks)).join("");
  const inZod4 = (...makers) => (major === 4 ? makers : []);
  const list = (parts) => `[${parts.map(({ code }) => code).join(", ")}]`;
  const some = (make) => [make(), ...times(2, make)];

  const text = () => oneOf(`z.string()${chain(TEXT_CHECKS)}`, TEXTS, '" a"');
  const number = () => oneOf(`z.number()${chain(NUMBER_CHECKS)}`, NUMBERS, "1");
  const leaves = [
    ...[text, text, text, number, number, number],
    () => oneOf(`z.string()${pick(FORMATS)}`, TEXTS),
    () => oneOf("z.boolean()", [true, false], "true"),
    () => oneOf(`z.bigint()${pick(["", ".gte(1n)", ".negative()"])}`, [0n, 1n, -1n]),
    () => oneOf("z.date().min(new Date(1))", [new Date(0), new Date(5), new Date(Number.NaN)]),
    () =>
      oneOf(`z.${pick(["null", "undefined", "void", "any", "unknown", "never", "nan"])}()`, [
        null,
        undefined,
        Number.NaN,
      ]),
    () =>
      oneOf(`z.literal(${pick(['"a"', "1", "null", "undefined", "true"])})`, ["a", 1, null, undefined, true]),
    () => oneOf('z.enum(["a", "abc"])', TEXTS.slice(0, 4), '"a"'),
    () => oneOf("z.nativeEnum({ A: 1, B: 2 } as const)", NUMBERS.slice(0, 5)),
    () => oneOf(`z.coerce.${pick(["string", "number", "boolean", "date"])}()`, TEXTS),
    () => oneOf("z.instanceof(Date)", [new Date(0)]),
    () => oneOf(`z.custom(${pick(["", "(value) => value !== 1"])})`, NUMBERS),
    () => oneOf("z.string().transform((text) => text.length).pipe(z.number().min(2))", TEXTS),
    () =>
      oneOf(
        'z.string().superRefine((text, context) => { if (!text) context.addIssue({ code: z.ZodIssueCode.custom, message: "m" }); })',
        TEXTS,
      ),
    // This one has no translation, and so goes inside `s.standard`.
    () => oneOf("z.string().catch(({ input }) => typeof input)", TEXTS),
    ...inZod4(
      () => oneOf(`z.${pick(["int", "int32", "uint32", "float64"])}()`, NUMBERS),
      () => oneOf('z.literal(["a", 1])', ["a", 1, 2]),
      () => oneOf("z.json()", [[1], { a: [null] }, { a: undefined }, Infinity]),
    ),
  ];

  function object(depth, keys = KEYS.filter(() => chance(0.6)), tag = undefined) {
    const fields = keys.map((key) => [key, schema(depth)]);
    if (tag) fields.push(["tag", oneOf(`z.literal("${tag}")`, [tag])]);
    const shape = `{ ${fields.map(([key, { code }]) => `${key}: ${code}`).join(", ")} }`;
    const mask = keys.length > 0 ? `{ ${pick(keys)}: true }` : undefined;
    const ends = [
      ...[
        "",
        "",
        "",
        ".strict()",
        ".passthrough()",
        ".catchall(z.string())",
        ".extend({ d: z.string().optional() })",
      ],
      ...(tag ? [] : [".partial()", ".required()", ".partial().required()"]),
      ...(mask && !tag ? ["pick", "omit", "partial", "required"].map((name) => `.${name}(${mask})`) : []),
    ];
    return part(`z.${pick(["object", "object", "strictObject"])}(${shape})${pick(ends)}`, () =>
      Object.fromEntries([
        ...fields.filter(() => chance(0.8)).map(([key, { data }]) => [key, data()]),
        ...(chance(0.2) ? [["other", "a"]] : []),
      ]),
    );
  }

  const around = (depth, write, wrap = (data) => data()) => {
    const inner = schema(depth);
    return part(write(inner.code), () => wrap(inner.data));
  };
  const keyed = (data) => Object.fromEntries(KEYS.filter(() => chance(0.7)).map((key) => [key, data()]));
  const pair = (depth, write) => {
    const [left, right] = [object(depth, ["a"]), object(depth, ["b"])];
    return part(write(left.code, right.code), () => ({ ...left.data(), ...right.data() }));
  };
  const options = (parts, write) => part(write(list(parts)), () => pick(parts).data());
  const branches = [
    ...[object, object, object, object].map((make) => (depth) => make(depth)),
    (depth) =>
      around(
        depth,
        (item) => `z.array(${item})${pick(["", ".min(1)", ".max(1)", ".nonempty()"])}`,
        (data) => times(2, data),
      ),
    (depth) =>
      around(
        depth,
        (item) => `z.set(${item})`,
        (data) => new Set(times(2, data)),
      ),
    (depth) =>
      around(
        depth,
        (item) => `z.map(z.string(), ${item})`,
        (data) => new Map([["a", data()]]),
      ),
    (depth) =>
      around(depth, (item) => `z.record(${pick(["z.string()", 'z.enum(["a", "b"])'])}, ${item})`, keyed),
    (depth) => around(depth, (inner) => `z.lazy(() => ${inner})`),
    (depth) => around(depth, (inner) => `z.preprocess((value) => value ?? "a", ${inner})`),
    (depth) => around(depth, (inner) => `${inner}.transform((value) => [value])`),
    (depth) => around(depth, (inner) => `${inner}.refine((value) => !!value)`),
    (depth) => {
      const items = some(() => schema(depth));
      return part(`z.tuple(${list(items)})${pick(["", "", ".rest(z.string())"])}`, () =>
        [...items.map(({ data }) => data()), "a"].slice(0, items.length + pick([0, 0, 0, -1, 1])),
      );
    },
    (depth) => options([schema(depth), schema(depth)], (all) => `z.union(${all})`),
    (depth) =>
      options(
        ["x", "y"].map((tag) => object(depth, ["a"], tag)),
        (all) => `z.discriminatedUnion("tag", ${all})`,
      ),
    (depth) => pair(depth, (left, right) => `${left}.${pick(["merge", "and"])}(${right})`),
    ...inZod4((depth) => options([schema(depth), schema(depth)], (all) => `z.xor(${all})`)),
  ];

  function schema(depth) {
    const inner = depth === 0 || chance(0.4) ? pick(leaves)() : pick(branches)(depth - 1);
    const fallbacks = inner.fallback
      ? ["default", "catch", ...inZod4("prefault")].map((name) => `.${name}(${inner.fallback})`)
      : [];
    const ends = chance(0.4)
      ? some(() => pick([".optional()", ".nullable()", ".nullish()", ...fallbacks])).slice(0, 2)
      : [];
    return { code: inner.code + ends.join(""), data: inner.data };
  }
  return schema;
}
