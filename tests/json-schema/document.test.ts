import { expect, test } from "bun:test";
import { s, setMetadata, toJSONSchema } from "../../src/index.ts";

const [string, integer] = [{ type: "string" }, { type: "integer" }];

test.each([
  [
    s.object({ name: s.string().min(1), age: s.number().int().min(0) }),
    {
      type: "object",
      properties: { name: { ...string, minLength: 1 }, age: { ...integer, minimum: 0 } },
      required: ["name", "age"],
    },
  ],
  [s.string().nullable(), { type: ["string", "null"] }],
  [s.enum(["a"]).nullable(), { anyOf: [{ ...string, enum: ["a"] }, { type: "null" }] }],
  [s.literal("a"), { const: "a" }],
  [s.string().default("a"), { ...string, default: "a" }],
  [s.date(), { ...string, format: "date-time" }],
  [s.uuid(), { ...string, format: "uuid" }],
  [s.string().regex(/^sku-\d+$/i), { ...string, pattern: "^[sS][kK][uU]-\\d+$" }],
  [
    s.tuple([s.int(), s.int()]),
    { type: "array", prefixItems: [integer, integer], items: false, minItems: 2, maxItems: 2 },
  ],
  [s.set(s.int()), { type: "array", items: integer, uniqueItems: true }],
  [s.record(s.int()), { type: "object", additionalProperties: integer }],
  [s.object({}).strict(), { type: "object", properties: {}, additionalProperties: false }],
  [s.json(), {}],
  [
    s.int().describe("A").example(1).meta({ title: "B", minimum: 5 }),
    { ...integer, description: "A", examples: [1], title: "B" },
  ],
  [setMetadata(s.int(), { deprecated: true, endpoint: "/" }), { ...integer, deprecated: true }],
])("with no options, nothing extra %#", (schema, expected) => {
  expect(schema.toJSONSchema()).toStrictEqual(expected);
  expect(toJSONSchema(schema)).toStrictEqual(expected);
});

test("each document is fresh", () => {
  const schema = s.object({ a: s.ip(), b: s.array(s.int()).default([1]).example([2]) });
  const before = JSON.stringify(schema.toJSONSchema());
  const { a, b } = schema.toJSONSchema().properties;
  for (const list of [a.anyOf, b.default, b.examples]) list.pop();
  expect(JSON.stringify(schema.toJSONSchema())).toBe(before);
});

test("a default is optional going in, and required coming out", () => {
  const schema = s.object({ a: s.int().default(1) });
  expect(["input", "output"].map((io) => schema.toJSONSchema({ io }).required)).toEqual([undefined, ["a"]]);
});

test("notes and wrappers keep a reference, and a change drops it", () => {
  const User = s.object({}).id("a/b~c d");
  const $ref = "#/$defs/a~1b~0c%20d";
  const { properties, $defs } = s
    .object({ a: User.describe("author"), b: User.optional(), c: User.strict() })
    .toJSONSchema();
  expect(properties).toEqual({
    a: { $ref, description: "author" },
    b: { $ref },
    c: { type: "object", properties: {}, additionalProperties: false },
  });
  expect(Object.keys($defs)).toEqual(["a/b~c d"]);
  expect(() => s.tuple([s.int().id("A"), s.int().id("A")]).toJSONSchema()).toThrow(
    'Two different schemas have the id "A"',
  );
});

test("a recursive schema goes to $defs, and an endless one is refused", () => {
  const Tree = s.array(s.lazy(() => Tree));
  const $ref = "#/$defs/__schema0";
  expect(Tree.toJSONSchema()).toEqual({ $ref, $defs: { __schema0: { type: "array", items: { $ref } } } });
  const endless = () => s.array(s.lazy(endless));
  expect(() => endless().toJSONSchema()).toThrow("has no end");
});

test("a long chain of names does not fill the stack", () => {
  const all = Array.from({ length: 5000 }, (_, index) =>
    s.array(s.lazy(() => all[(index + 1) % 5000])).id(`Chain${index}`),
  );
  expect(Object.keys(all[0].toJSONSchema().$defs)).toHaveLength(5000);
});

test("when is if, then and else", () => {
  const { allOf } = s
    .object({ a: s.int(), b: s.when({ a: s.literal(1) }, s.string(), s.int().optional()) })
    .toJSONSchema();
  expect(allOf).toHaveLength(1);
  expect(allOf[0].if).toEqual({ type: "object", properties: { a: { const: 1 } }, required: ["a"] });
  expect([allOf[0].then, allOf[0].else]).toEqual([
    { properties: { b: string }, required: ["b"] },
    { properties: { b: integer } },
  ]);
});

test.each([
  [s.int().refine(Boolean), "input", integer, "a refinement"],
  [s.int().transform(String), "output", {}, "the output of a transform"],
  [s.coerce.number(), "input", { type: ["number", "string"] }, "a coercion"],
  [s.string().trim().min(1), "input", string, "a check after a rewrite"],
  [s.date().min(new Date(0)), "input", { ...string, format: "date-time" }, "a bound on a Date"],
  [s.string().regex(/^..$/), "input", string, "the regular expression /^..$/"],
  [
    s.set(s.int()).pipe(s.any()),
    "input",
    { type: "array", items: integer, uniqueItems: true },
    "the second schema of a pipe",
  ],
  [s.not(s.int().refine(Boolean)), "input", {}, "the opposite of a rule that it cannot express"],
])("loss %# is reported, and leaves a wider schema", (item, io, items, reason) => {
  const [schema, losses] = [s.object({ a: s.array(item) }), []];
  expect(schema.toJSONSchema({ io, onLoss: (loss) => losses.push(loss) }).properties.a.items).toEqual(items);
  expect(losses).toEqual([{ path: ["a", "*"], reason }]);
  expect(() => schema.toJSONSchema({ io, onLoss: "throw" })).toThrow(reason);
});

test("a condition that reads a default becomes anyOf its branches", () => {
  const json = s
    .object({ a: s.int().default(1), b: s.when({ a: s.literal(1) }, s.string(), s.int()) })
    .toJSONSchema();
  expect([json.properties.b, json.allOf]).toEqual([{ anyOf: [string, integer] }, undefined]);
});

test("~standard.jsonSchema writes either side, and refuses an unknown target", () => {
  const { input, output } = s.coerce.number()["~standard"].jsonSchema;
  expect([input({ target: "draft-07" }), output({ target: "draft-2020-12" })]).toEqual([
    { type: ["number", "string"] },
    { type: "number" },
  ]);
  expect(() => input({ target: "draft-04" })).toThrow("The target must be one of");
  expect(() => s.int().toJSONSchema({ onLoss: "trow" })).toThrow("onLoss must be");
});

test("a record's rewritten keys are described on the input side only", () => {
  const schema = s.record(s.string().max(3).toLowerCase(), s.int());
  expect(schema.toJSONSchema().propertyNames).toEqual({ type: "string", maxLength: 3 });
  const renamed = s.record(
    s.enum(["a"]).transform(() => "b"),
    s.int(),
  );
  expect(renamed.toJSONSchema({ io: "output" }).propertyNames).toBeUndefined();
});

test("an empty tuple is an array of no items", () => {
  expect(s.tuple([]).toJSONSchema()).toEqual({ type: "array", maxItems: 0 });
});
