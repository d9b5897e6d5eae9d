import { expect, test } from "bun:test";
import Ajv from "ajv/dist/2020";
import { z } from "zod";
import { s } from "../../src/index.ts";

const foreign = (document) =>
  s.standard({ "~standard": { validate: (value) => ({ value }), jsonSchema: { input: () => document } } });

test.each(["draft-2020-12", "llm-strict"])(
  "in %s, a note beside a reference replaces its target's",
  (target) => {
    const Name = z.string().meta({ id: "EmbeddedName", description: "A name" });
    const schema = s.standard(z.object({ author: Name.describe("Who wrote it"), editor: Name }));
    expect(schema.toJSONSchema({ target, onLoss: "throw" }).properties).toEqual({
      author: { type: "string", description: "Who wrote it" },
      editor: { type: "string", description: "A name" },
    });
  },
);

const closed = { properties: { a: {}, b: {} }, additionalProperties: false };

test.each([
  [{ type: "object", properties: { a: {} } }, closed],
  [{ type: "object", additionalProperties: true }, closed],
  [{ type: "object", additionalProperties: false }, { properties: { a: {} } }],
  [{ type: "array", prefixItems: [{ type: "string" }] }, { items: { type: "number" } }],
  [{ const: 1 }, { const: 2 }],
  [{ type: "number", minimum: 2 }, { minimum: 1 }],
  [{ type: "number" }, { type: "number", minimum: 2 }],
])("a reference to %j beside %j accepts what both do", (target, siblings) => {
  const document = { $defs: { target }, $ref: "#/$defs/target", ...siblings };
  const verdictsOf = (json) => {
    const accepts = new Ajv({ strict: false }).compile(json);
    return [{}, { a: 1 }, { b: 1 }, { c: 1 }, [], ["a"], ["a", 1], 1, 2].map((value) => accepts(value));
  };
  expect(verdictsOf(foreign(document).toJSONSchema({ onLoss: "throw" }))).toEqual(verdictsOf(document));
});

test("a reference's escapes are decoded", () => {
  const document = { $defs: { "a/b ~1": { type: "string" } }, $ref: "#/$defs/a~1b%20~01" };
  expect(foreign(document).toJSONSchema({ onLoss: "throw" })).toEqual({ type: "string" });
});
