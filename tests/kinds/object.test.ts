import { expect, test } from "bun:test";
import { runInNewContext } from "node:vm";
import { s } from "../../src/index.ts";
import { behaves, everyWay } from "../support/behaves.ts";
import { compiled } from "../support/engines.ts";

const User = s.object({ name: s.string(), age: s.int().optional(), role: s.string().default("user") });

test("object drops unknown keys, and reports every field in schema order", () =>
  behaves(User, {
    gives: [
      [
        { name: "a", extra: 1 },
        { name: "a", role: "user" },
      ],
      [
        { name: "a", age: undefined },
        { name: "a", age: undefined, role: "user" },
      ],
    ],
    refuses: [
      [
        { role: 1, age: "1" },
        { code: "missing_property", path: ["name"], message: "Required" },
        { path: ["age"] },
        { path: ["role"] },
      ],
      [{ name: undefined }, { code: "invalid_type", received: "undefined" }],
      [[], { expected: "object", received: "array" }],
      [null, "invalid_type"],
    ],
  }));

test("the key of an unknown must be there", () =>
  behaves(s.object({ a: s.unknown() }), {
    accepts: [{ a: undefined }],
    refuses: [[{}, "missing_property"]],
  }));

test("class getters are fields, and what Object.prototype supplies is not", async () => {
  class Box {
    get size() {
      return 1;
    }
    get toString() {
      return "own";
    }
  }
  const schema = s.object({
    size: s.int(),
    valueOf: s.int().optional(),
    toString: s.string().optional(),
    constructor: s.int().optional(),
  });
  await behaves(schema, {
    gives: [
      [new Box(), { size: 1, toString: "own" }],
      [{ size: 1 }, { size: 1 }],
      [Object.assign(Object.create(null), { size: 1 }), { size: 1 }],
      [runInNewContext("({ size: 1 })"), { size: 1 }],
    ],
  });
});

test("a polluted Object.prototype supplies no field, even to code compiled before", () => {
  const schema = s.object({ isAdmin: s.boolean().optional(), id: s.int() });
  const fast = compiled(schema, {});
  Object.assign(Object.prototype, { isAdmin: true, id: 1 });
  const results = [schema, fast].map((each) => [Object.keys(each.parse({ id: 2 }).data), each.parse({}).ok]);
  delete Object.prototype.isAdmin;
  delete Object.prototype.id;
  expect(results).toEqual([
    [["id"], false],
    [["id"], false],
  ]);
});

test("__proto__ is an ordinary key", async () => {
  const input = JSON.parse('{"sku":"k1","__proto__":{"vip":true}}');
  const Item = s.object({ sku: s.string() });
  const declared = Item.extend({ ["__proto__"]: s.object({ vip: s.boolean() }) });
  for (const schema of [Item.passthrough(), s.record(s.unknown()), declared]) {
    for (const { data } of [await everyWay(schema, input), compiled(schema).parse(input)]) {
      expect(data.vip).toBeUndefined();
      expect(JSON.stringify(data)).toBe(JSON.stringify(input));
    }
  }
  await behaves(Item.strict(), { refuses: [[input, { code: "unrecognized_keys", keys: ["__proto__"] }]] });
});

test("keys and literals stay text in generated code", async () => {
  const texts = [
    '"',
    "'",
    "`",
    "\\",
    "\n",
    "\u2028",
    "$".concat("{throw 1}"),
    "*/",
    "</script>",
    "\ud800",
    "",
    "0",
  ];
  const shape = Object.fromEntries(texts.map((text) => [text, s.literal(text)]));
  const value = Object.fromEntries(texts.map((text) => [text, text]));
  await behaves(s.object(shape).strict(), {
    accepts: [value],
    refuses: [[{ ...value, "\n": 1 }, { path: ["\n"] }]],
  });
  const options = texts.map((text) => s.object({ '"': s.literal(text) }));
  await behaves(s.union(options), { accepts: texts.map((text) => ({ '"': text })) });
});

test("strict, catchall and strip", async () => {
  const Point = s.object({ x: s.int() });
  await behaves(Point.strict(), {
    refuses: [[{ x: "1", y: 1, z: 1 }, { path: ["x"] }, { message: 'Unrecognized keys: "y", "z"' }]],
  });
  await behaves(Point.catchall(s.string().trim()), {
    gives: [
      [
        { x: 1, y: " a" },
        { x: 1, y: "a" },
      ],
    ],
    refuses: [[{ x: 1, y: 1 }, { path: ["y"] }]],
  });
  await behaves(Point.strict().strip(), { gives: [[{ x: 1, y: 1 }, { x: 1 }]] });
  await behaves(Point.strict().extend({ y: s.int() }), {
    refuses: [[{ x: 1, y: 1, z: 1 }, "unrecognized_keys"]],
  });
});

test("a wide schema is split into functions, and still reports full paths", async () => {
  const keys = Array.from({ length: 200 }, (_, index) => `k${index}`);
  const schema = s
    .object(Object.fromEntries(keys.map((key) => [key, s.object({ n: s.array(s.int()) })])))
    .strict();
  const value = Object.fromEntries(keys.map((key) => [key, { n: [1] }]));
  await behaves(schema, {
    accepts: [value],
    refuses: [[{ ...value, k199: { n: [""] }, x: 1 }, { path: ["k199", "n", 0] }, "unrecognized_keys"]],
  });
});

test("an object too wide to compile is interpreted", () => {
  const keys = Array.from({ length: 20_000 }, (_, index) => `k${index}`);
  const { parse } = s.object(Object.fromEntries(keys.map((key) => [key, s.int().optional()]))).toValidator();
  expect(parse({ k19999: 1 })).toEqual({ k19999: 1 });
});

test("pick, omit, extend, merge and keyof", () => {
  expect(User.pick("name", "age").keyof()).toEqual(["name", "age"]);
  expect(User.omit("age").keyof()).toEqual(["name", "role"]);
  expect(User.extend({ name: s.int(), id: s.int() }).parse({ name: 1, id: 2 }).data).toEqual({
    name: 1,
    role: "user",
    id: 2,
  });
  expect(User.merge(s.object({ id: s.int() })).keyof()).toEqual(["name", "age", "role", "id"]);
  expect(User.pick("name").shape.name).toBe(User.shape.name);
});

test("partial and deepPartial invent no values", async () => {
  await behaves(User.partial(), {
    accepts: [{}, { name: "a" }],
    refuses: [[{ role: 1 }, { path: ["role"] }]],
  });
  await behaves(User.partial("role"), { accepts: [{ name: "a" }], refuses: [[{}, { path: ["name"] }]] });
  const Team = s.object({ lead: User.nullable(), users: s.array(User), parent: s.lazy(() => Team) });
  await behaves(Team.deepPartial(), {
    accepts: [{ lead: {}, users: [{ age: 1 }], parent: { parent: { lead: {} } } }],
    refuses: [[{ users: [{ age: "" }] }, { path: ["users", 0, "age"] }]],
  });
});

test("required", async () => {
  await behaves(User.required(), {
    gives: [
      [
        { name: "a", age: 1 },
        { name: "a", age: 1, role: "user" },
      ],
    ],
    refuses: [[{ name: "a" }, { path: ["age"] }]],
  });
  await behaves(s.object({ a: s.int().optional().nullable() }).required(), {
    accepts: [{ a: null }],
    refuses: [
      [{}, "missing_property"],
      [{ a: undefined }, "missing_property"],
    ],
  });
});

test("interface tells an absent key from an undefined value", () =>
  behaves(s.interface({ "a?": s.int(), b: s.int().optional(), "c\\?": s.int() }), {
    accepts: [
      { b: undefined, "c?": 1 },
      { a: 1, b: 1, "c?": 1 },
    ],
    refuses: [
      [
        { a: undefined },
        { code: "invalid_type", path: ["a"] },
        { code: "missing_property", path: ["b"] },
        { path: ["c?"] },
      ],
    ],
  }));

test("an object with no required key does not take a Map, a Date or a promise for an empty one", () =>
  behaves(User.partial(), {
    refuses: [new Map(), new Date(0), Promise.resolve()].map((value) => [value, "invalid_type"]),
  }));

test("required works on a schema that refers to itself, and keeps names and notes", () => {
  const Tree = s
    .object({
      kids: s.lazy(() => s.array(Tree)).optional(),
      tag: s.string().id("Tag").optional().describe("D"),
    })
    .required();
  expect(Tree.parse({}).error.issues).toHaveLength(2);
  expect(Tree.shape.tag.toJSONSchema()).toMatchObject({ $ref: "#/$defs/Tag", description: "D" });
});

test("a value that a getter mends between the two passes of generated code still gives its output", () => {
  const answers = ["text"];
  const input = Object.defineProperty({}, "a", { enumerable: true, get: () => answers.shift() ?? 1 });
  expect(s.object({ a: s.int() }).toValidator().parse(input)).toEqual({ a: 1 });
});

test("a File is no object without keys, on any runtime", () =>
  behaves(s.object({}), { refuses: [[new File([], "a"), { code: "invalid_type", received: "file" }]] }));

test("required gives back the schema inside an optional, and keeps a rule that follows the optional", () => {
  const text = s.string();
  const filled = text.optional().refine((value) => value !== "");
  const schema = s.object({ plain: text.optional(), filled }).required();
  expect(schema.shape.plain).toBe(text);
  expect(["a", "", undefined].map((value) => schema.is({ plain: "", filled: value }))).toEqual([
    true,
    false,
    false,
  ]);
});
