import { describe, expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/load.ts";
import { jsonText, llm } from "../../src/wire/index.ts";
import { advises, brokenRules } from "./strict-rules.ts";

const Tree = s.object({ kids: s.array(s.lazy(() => Tree)) });
const length = s.string().transform((text) => text.length);
const sides = (schema) => ["input", "output"].map((io) => schema.toJSONSchema({ io }));

describe("notes", () => {
  const three = s.int().default(3);

  test.each([
    three.optional(),
    three.nullish(),
    s.union([three, s.string()]).optional(),
    s.lazy(() => three).optional(),
    three.default(() => 4),
    s.int().catch(3).optional(),
    s.object({ n: three }).partial(),
  ])("a default that never applies is not written %#", (schema) => {
    for (const target of ["draft-2020-12", "llm-strict"])
      expect(JSON.stringify(schema.toJSONSchema({ target }))).not.toContain("default");
  });

  test("a default within an optional object still applies", () => {
    expect(s.object({ n: three }).optional().toJSONSchema().properties.n.default).toBe(3);
  });

  test("each is on the side where it is valid", () => {
    expect(sides(length.default(3).example("abc"))).toEqual([
      { type: "string", examples: ["abc"] },
      { default: 3 },
    ]);
    expect(sides(length.pipe(s.int()).example("abc"))).toEqual([
      { type: "string", examples: ["abc"] },
      { type: "integer" },
    ]);
    const examples = (schema) => sides(schema).map((json) => json.examples);
    expect(examples(s.string().trim().example(" a").example("b"))).toEqual([[" a", "b"], ["b"]]);
    expect(examples(s.string().example("a").min(2))).toEqual([undefined, undefined]);
    expect(
      examples(
        s
          .string()
          .refine(async () => false)
          .example("a"),
      ),
    ).toEqual([["a"], ["a"]]);
    expect(examples(jsonText(s.int()).example("1"))).toEqual([undefined, undefined]);
    const at = "1970-01-01T00:00:00.000Z";
    expect(examples(s.date().example(new Date(0)))).toEqual([[at], [at]]);
    expect(examples(s.date().meta({ examples: [at] }))).toEqual([[at], [at]]);
  });

  test("imported ones are on both sides", () => {
    const properties = { a: { type: "integer", default: 3, examples: [4] }, b: { type: "string" } };
    const document = { type: "object", properties, examples: [{ b: "b", a: 1 }] };
    for (const json of sides(fromJSONSchema(document))) expect(json).toMatchObject(document);
  });
});

describe.each(["draft-2020-12", "draft-07", "openapi-3.0", "llm-strict"])("the root, as %s", (target) => {
  const Plain = s.object({ a: s.int() });
  const Named = Plain.id("Plain");

  test.each(["input", "output"])("is an object on the %s side", (io) => {
    const written = (schema) => schema["~standard"].jsonSchema[io]({ target });
    expect(written(Named)).toEqual(written(Plain));
    expect(
      written(
        s
          .lazy(() => Named)
          .id("Renamed")
          .describe("Note"),
      ),
    ).toEqual(written(Plain.describe("Note")));
    const { type, properties, $defs, definitions = $defs } = written(Tree);
    expect([type, definitions[properties.kids.items.$ref.split("/")[2]].type]).toEqual(["object", "object"]);
    expect(Named.toJSONSchema().$ref).toBe("#/$defs/Plain");
  });
});

describe("llm-strict", () => {
  function strict(schema) {
    const losses = [];
    return {
      losses,
      document: schema.toJSONSchema({ target: "llm-strict", onLoss: (loss) => losses.push(loss) }),
    };
  }
  const keyed = (count, field) =>
    s.object(Object.fromEntries(Array.from({ length: count }, (_, key) => [`k${key}`, field])));
  const nested = (levels) => (levels > 0 ? s.object({ a: nested(levels - 1) }) : s.int());
  const choice = (count) => keyed(1, s.enum(Array.from({ length: count }, (_, index) => `${index}`)));

  test.each([
    [s.literal("x"), "x", "x"],
    [s.enum(["a", 1, null]), 1, 1],
    [s.ip(), "::1", "::1"],
    [s.union([s.never(), s.int()]), 1, 1],
    [s.record(s.enum(["a", "b"]), s.int()), { a: 1, b: null }, { a: 1 }],
    [s.record(s.enum(["a", 1]).id("Key"), s.int().nullable()), { a: 1, 1: null }, { a: 1, 1: null }],
    [s.union([s.int().id("Line item"), s.string().id("Line_item"), s.null().id("行/~")]), 1, 1],
  ])("writes what strict modes take %#", (v, answer, read) => {
    const { document, losses } = strict(s.object({ v }));
    expect([brokenRules(document), losses]).toEqual([[], []]);
    expect(fromJSONSchema(document).parse({ v: answer }).ok).toBe(true);
    expect(llm(s.object({ v })).parse({ v: answer }).data).toEqual({ v: read });
  });

  test.each([
    [s.array(s.int()), [], "wrap it in s.object"],
    [s.union([s.object({ a: s.int() }), s.object({ b: s.int() })]), [], "wrap it in s.object"],
    [s.object({ a: s.array(s.unknown().optional()) }), ["a", "*"], "give it a type"],
    [Tree, ["kids", "*", "kids", "*"], "nest to a fixed depth"],
    [nested(11), [], "split"],
    [keyed(5001, s.int()), [], "split"],
    [keyed(17, s.int().optional()), [], "split"],
    [choice(1001), [], "split"],
  ])("says what to do where they would refuse %#", (schema, path, advice) => {
    const { document, losses } = strict(schema);
    expect(brokenRules(document)).toHaveLength(1);
    expect(losses.filter(advises)).toEqual([{ path, reason: expect.stringContaining(advice) }]);
  });

  test("says what to use in place of a record", () => {
    const { losses } = strict(s.object({ a: s.record(s.string(), s.int()) }));
    expect(losses.filter(advises)).toEqual([
      { path: ["a"], reason: expect.stringContaining("use an array") },
    ]);
  });

  test("does not throw for what only one provider refuses", () => {
    for (const schema of [Tree, keyed(17, s.int().optional())]) {
      expect(schema.toJSONSchema({ target: "llm-strict", onLoss: "throw" })).toEqual(strict(schema).document);
    }
  });

  test("reports nothing at the limits", () => {
    for (const schema of [nested(10), keyed(5000, s.int()), keyed(16, s.int().optional()), choice(1000)]) {
      const { document, losses } = strict(schema);
      expect([brokenRules(document), losses]).toEqual([[], []]);
    }
  });

  test("is what wire.llm gives a framework", () => {
    const schema = s.object({ a: s.int().optional() });
    const { input, output } = llm(schema)["~standard"].jsonSchema;
    expect(input({ target: "draft-07" })).toEqual(strict(schema).document);
    expect(output({ target: "draft-07" })).toEqual(schema.toJSONSchema({ target: "draft-07", io: "output" }));
    expect(() => input({ target: "draft-03" })).toThrow("The target must be");
  });
});
