import { describe, expect, test } from "bun:test";
import { Schema, s } from "../../src/index.ts";
import { inspect } from "../../src/inspect/index.ts";
import { outcome } from "../support/engines.ts";

const bare = (names) => names.split(" ").map((name) => [name]);
const each = (names, ...args) => names.split(" ").map((name) => [name, ...args]);
const SIGNS = bare("positive negative nonnegative nonpositive");
const SIZES = [...each("min max minSize maxSize size", 1), ["nonempty"]];
const CHANGES = ["trim", "toLowerCase", "toUpperCase"];
const refuse = () => false;

/** For each kind: a schema, values on both sides of its checks, and each call. */
const CHECKS = {
  string: [
    s.string(),
    ["", "a", " Ab ", "abc", "192.0.2.1", "::1", "09:30:00", "https://example.com"],
    [
      ...each("min max length", 2),
      ...each("startsWith endsWith includes", "a"),
      ["regex", /^a/i],
      ...bare(
        `nonempty uppercase lowercase ${CHANGES.join(" ")} email uuid url hostname ip ipv4 ipv6 cidr base64`,
      ),
      ...bare(
        "uri hex cuid cuid2 ulid nanoid jwt emoji phone slug semver hexcolor date time datetime duration",
      ),
      ...each("ip cidr", { version: "v6" }),
      ...each("time datetime", { precision: 3 }),
      ["uuid", { version: 4 }],
      ["url", { protocols: ["ftp"] }],
      ["base64", { urlSafe: true }],
      ["nanoid", { length: 3 }],
    ],
  ],
  number: [
    s.number(),
    [-1, 0, 1.5, 2, 3, Infinity],
    [...each("min max gt lt multipleOf", 2), ["min", 0], ...SIGNS, ...bare("int finite safe port")],
  ],
  bigint: [s.bigint(), [-1n, 0n, 2n, 3n], [...each("min max gt lt multipleOf", 2n), ...SIGNS]],
  date: [s.date(), [new Date(1), new Date(9)], each("min max", new Date(5))],
  file: [
    s.file(),
    [new File([], "a"), new File(["ab"], "b", { type: "image/png" })],
    [...each("minSize maxSize", 1), ["mimeType", ["image/*"]]],
  ],
  array: [s.array(s.any()), [[], [1], [1, 2]], [...each("min max length", 1), ["nonempty"]]],
  record: [s.record(s.any()), [{}, { a: 1, b: 2 }], each("min max", 1)],
  set: [
    s.set(s.any()),
    [new Set(), new Set([undefined]), new Set([1, { a: 1 }])],
    [...SIZES, ["has", { a: 1 }], ["has", undefined], ...each("subset superset", [1, { a: 1 }])],
  ],
  map: [
    s.map(s.any(), s.any()),
    [
      new Map(),
      new Map([[undefined, undefined]]),
      new Map([
        [1, 1],
        [2, 3],
      ]),
    ],
    [
      ...SIZES,
      ...each("hasKey hasValue", 1),
      ...each("hasKey hasValue", undefined),
      [
        "entries",
        [
          [1, 1],
          [2, 3],
        ],
      ],
    ],
  ],
};

const NO_CHECKS =
  /^(_.*|constructor|fromString|exhaustive|format|bound|wholeBetween|describeKeys|numberTest)$/;

function methodsOf(object) {
  const prototype = Object.getPrototypeOf(object);
  return prototype === Schema.prototype
    ? []
    : [...Object.getOwnPropertyNames(prototype), ...methodsOf(prototype)];
}

describe.each(Object.entries(CHECKS))("%s", (_kind, [base, values, calls]) => {
  test("has every check in the table", () => {
    const listed = new Set(calls.map(([name]) => name));
    expect(methodsOf(base).filter((name) => !NO_CHECKS.test(name) && !listed.has(name))).toEqual([]);
  });

  test.each(calls.map(([name, ...args]) => [name, args]))("%s is told as it was called", (name, args) => {
    const outcomes = (schema) => values.map((value) => outcome(schema.parse(value)));
    for (const message of CHANGES.includes(name) ? [undefined] : [undefined, "Wrong"]) {
      const schema = base[name](...args, message);
      const { checks } = inspect(schema);
      expect(checks).toStrictEqual([{ name, args, ...(message && { message }) }]);
      const replayed = base[checks[0].name](...checks[0].args, checks[0].message);
      expect(outcomes(replayed)).toEqual(outcomes(schema));
      expect(outcomes(replayed)).not.toEqual(outcomes(base));
    }
  });
});

test("checks come in the order in which they run", () => {
  const namesOf = (schema) => inspect(schema).checks.map(({ name }) => name);
  expect(namesOf(s.email().trim().refine(refuse).length(1))).toEqual(["email", "trim", "refine", "length"]);
  expect(namesOf(s.array(s.any()).refine(refuse).min(1))).toEqual(["min", "refine"]);
  expect(namesOf(s.int().port())).toEqual(["int", "port"]);
});

test("a refinement has its function and its options", () => {
  const options = { fields: ["a"], path: ["a"], params: { rule: 1 } };
  const schema = s
    .object({ a: s.any() })
    .refine(refuse, "First")
    .refine(refuse, { ...options, message: "Second" })
    .superRefine(refuse)
    .superRefine(refuse, { fields: ["a"] });
  expect(inspect(schema).checks).toStrictEqual([
    { name: "refine", args: [refuse], message: "First" },
    { name: "refine", args: [refuse, options], message: "Second" },
    { name: "superRefine", args: [refuse] },
    { name: "superRefine", args: [refuse, { fields: ["a"] }] },
  ]);
});
