import { expect, test } from "bun:test";
import Ajv2020 from "ajv/dist/2020";
import { s } from "../../src/index.ts";
import { blueprint, build } from "../properties/blueprints.ts";
import { dice } from "../properties/dice.ts";

const integer = { type: "integer" };

test("draft 7 has no prefixItems, and ignores what stands beside $ref", () => {
  const Id = s.int().id("Id");
  expect(s.tuple([Id.describe("x")]).toJSONSchema({ target: "draft-07" })).toEqual({
    type: "array",
    items: [{ allOf: [{ $ref: "#/definitions/Id" }], description: "x" }],
    additionalItems: false,
    minItems: 1,
    maxItems: 1,
    definitions: { Id: integer },
  });
});

test.each([
  [s.int().gt(0).nullable(), { ...integer, nullable: true, minimum: 0, exclusiveMinimum: true }],
  [s.literal("a").example("a"), { enum: ["a"], example: "a" }],
  [s.null(), { type: "string", nullable: true, enum: [null] }],
  [s.tuple([s.int(), s.int()]), { type: "array", items: integer, minItems: 2, maxItems: 2 }],
])("OpenAPI 3.0 says the same with its own keywords %#", (schema, expected) => {
  expect(schema.toJSONSchema({ target: "openapi-3.0", onLoss: "throw" })).toEqual(expected);
});

test("llm-strict closes objects, requires every key and tells other constraints", () => {
  const schema = s
    .object({
      name: s.string().min(1).describe("Who"),
      age: s.int().optional(),
      code: s.string().regex(/^(?!x)/),
    })
    .id("Person");
  expect(schema.toJSONSchema({ target: "llm-strict" })).toMatchObject({
    type: "object",
    properties: {
      name: { type: "string", description: "Who (minLength: 1)" },
      age: { type: ["integer", "null"] },
      code: { type: "string", description: '(pattern: "^(?!x)")' },
    },
    required: ["name", "age", "code"],
    additionalProperties: false,
  });
});

/** Every schema within a document that uses only the keywords that the two narrow targets have. */
const within = (json) => [
  json,
  ...[json.items, json.not, json.additionalProperties, json.anyOf, json.oneOf, json.allOf]
    .concat([json.properties, json.$defs, json.definitions].map((named) => Object.values(named ?? {})))
    .flat()
    .filter((child) => typeof child === "object")
    .flatMap(within),
];

test("random schemas keep within each narrow target", () => {
  const ajv = new Ajv2020();
  for (let seed = 0; seed < 1500; seed++) {
    const made = blueprint(dice(seed * 7919));
    const schema = build(made);
    if (!schema) continue;
    const strict = schema.toJSONSchema({ target: "llm-strict" });
    expect(ajv.validateSchema(strict), made.source).toBe(true);
    for (const json of within(strict)) {
      expect(Object.keys(json).join(" "), made.source).toMatch(
        /^(?:(?:type|enum|properties|required|additionalProperties|items|anyOf|\$ref|\$defs|description|pattern|format) ?)*$/,
      );
      if (json.properties)
        expect([json.required, json.additionalProperties], made.source).toEqual([
          Object.keys(json.properties),
          false,
        ]);
    }
    for (const json of within(schema.toJSONSchema({ target: "openapi-3.0" }))) {
      expect(Object.keys(json).join(" "), made.source).not.toMatch(
        /const|prefixItems|propertyNames|\bif\b|examples|\$ref | \$ref/,
      );
      expect(`${json.type}`, made.source).toMatch(/^(undefined|string|number|integer|boolean|object|array)$/);
    }
  }
});

test("llm-strict keeps the type under catch and pipe, and an object at the root", () => {
  const schema = s
    .object({ a: s.enum(["x"]).catch("x"), b: s.string().pipe(s.uuid()) })
    .id("Root")
    .describe("Note");
  expect(schema.toJSONSchema({ target: "llm-strict" })).toMatchObject({
    type: "object",
    description: "Note",
    properties: { a: { anyOf: [{ enum: ["x"] }, { type: "null" }] }, b: { type: "string" } },
  });
});
