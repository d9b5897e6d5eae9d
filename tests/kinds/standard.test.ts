import { describe, expect, test } from "bun:test";
import Ajv from "ajv/dist/2020";
import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import { z as z3 } from "zod-3";
import { encode, SchemaDefinitionError, s } from "../../src/index.ts";
import { toOpenAPI } from "../../src/openapi/index.ts";
import * as wire from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";
import { outcome } from "../support/engines.ts";
import { ahead, traced } from "../support/standalone.ts";

const ADDRESSES = {
  "Zod 4": z.object({ city: z.string().trim(), lines: z.array(z.number()) }),
  "Zod 3": z3.object({ city: z3.string().trim(), lines: z3.array(z3.number()) }),
  Valibot: v.object({ city: v.pipe(v.string(), v.trim()), lines: v.array(v.number()) }),
  ArkType: type({ city: "string.trim", lines: "number[]" }),
};

const isFree = async (name) => name !== "taken";
const NAMES = {
  "Zod 4": z.object({ name: z.string().refine(isFree, "Taken") }),
  "Zod 3": z3.object({ name: z3.string().refine(isFree, "Taken") }),
  Valibot: v.objectAsync({ name: v.pipeAsync(v.string(), v.checkAsync(isFree, "Taken")) }),
};

describe.each(Object.entries(ADDRESSES))("a field of %s", (_name, Address) => {
  const good = { id: 1, home: { city: " Oslo ", lines: [1] } };
  const bad = { id: "1", home: { city: "Oslo", lines: [1, "2"] } };

  test("gives that library's output, and its issues at their whole paths", async () => {
    await behaves(s.object({ id: s.int(), home: s.standard(Address) }), {
      gives: [[good, { id: 1, home: { city: "Oslo", lines: [1] } }]],
      refuses: [
        [
          bad,
          { path: ["id"] },
          { code: "custom", path: ["home", "lines", 1], message: expect.stringMatching(/number/) },
        ],
        [{ id: 1 }, { path: ["home"] }],
      ],
    });
  });

  test("works beside an async rule, in JSON text, and when data is written", async () => {
    const User = s.object({ id: s.int().refine(async () => true), home: s.standard(Address) });
    expect((await User.parseAsync(good)).data.home.city).toBe("Oslo");
    const Text = wire.jsonText(s.object({ home: s.standard(Address) }));
    const { data } = Text.parse(JSON.stringify(good));
    expect(encode(Text, data).data).toBe('{"home":{"city":"Oslo","lines":[1]}}');
    expect(encode(Text, good).error.issues[0]).toMatchObject({ code: "irreversible" });
  });

  test("is taken whole from the source by a compiled module", async () => {
    const { s } = await traced("index");
    const User = s.object({ id: s.int(), home: s.standard(Address) });
    const { compiled, borrowedAt } = ahead(User);
    expect(borrowedAt).toEqual(["home"]);
    for (const value of [good, bad])
      expect(outcome(compiled.parse(value))).toEqual(outcome(User.parse(value)));
  });
});

test.each(Object.entries(NAMES))("an async schema of %s waits under parseAsync", async (_name, Named) => {
  const Team = s.array(s.standard(Named));
  expect((await Team.parseAsync([{ name: "a" }])).data).toEqual([{ name: "a" }]);
  expect((await Team.parseAsync([{ name: "a" }, { name: "taken" }])).error.issues).toEqual([
    { code: "custom", path: [1, "name"], message: "Taken" },
  ]);
  expect(() => Team.parse([{ name: "a" }])).toThrow(/parseAsync/);
});

test("the other library says what an absent key means", async () => {
  const Options = s.object({ a: s.standard(z.string().optional()), b: s.standard(z.number().default(3)) });
  await behaves(Options, { gives: [[{}, { b: 3 }]] });
  expect(Options.toJSONSchema({ io: "input" }).required).toBeUndefined();
  expect(Options.toJSONSchema({ io: "output" }).required).toEqual(["b"]);
});

test("its JSON Schema becomes a part of ours, recursion included", () => {
  const Tree = z.object({
    name: z.string().min(1),
    get children() {
      return z.array(Tree);
    },
  });
  const document = s
    .object({ tree: s.standard(Tree), size: s.standard(type("number > 1")) })
    .toJSONSchema({ io: "input", onLoss: "throw" });
  const passes = new Ajv().compile(document);
  const treeOf = (name) => ({ name: "a", children: [{ name, children: [] }] });
  expect(passes({ tree: treeOf("b"), size: 2 })).toBe(true);
  for (const bad of [{ tree: treeOf(""), size: 2 }, { tree: treeOf("b"), size: 1 }, { size: 2 }])
    expect(passes(bad)).toBe(false);
});

test("one with no JSON Schema is a loss", () => {
  expect(() => s.standard(v.string()).toJSONSchema({ onLoss: "throw" })).toThrow("another library's schema");
});

test("a path that JSON cannot hold becomes one that it can", async () => {
  const issues = [{ message: "No", path: [Symbol("a"), { key: {} }, { key: 2 }] }];
  await behaves(s.standard({ "~standard": { validate: () => ({ issues }) } }), {
    refuses: [[1, { path: ["Symbol(a)", "?", 2] }]],
  });
});

test("an empty list of issues is a refusal", async () => {
  await behaves(s.standard({ "~standard": { validate: () => ({ issues: [] }) } }), {
    refuses: [[1, "custom"]],
  });
});

test.each([[undefined], [{}], [{ parse() {} }]])("%p is a wrong definition", (foreign) => {
  expect(() => s.standard(foreign)).toThrow(SchemaDefinitionError);
});

const ZodList = z.lazy(() => z.array(ZodList));
const ValibotList = v.lazy(() => v.array(ValibotList));

test.each([[ZodList], [ValibotList]])(
  "data that fills the other library's stack is too deep",
  async (List) => {
    const deep = JSON.parse(`${"[".repeat(50_000)}${"]".repeat(50_000)}`);
    const Lenient = s.standard(List).catch([]);
    for (const result of [Lenient.parse(deep), await Lenient.parseAsync(deep)])
      expect(result.error.issues).toMatchObject([{ code: "too_deep" }]);
  },
);

test("a document requires it through wrappers, and in a tuple", () => {
  const text = s.standard(z.string());
  const shape = {
    a: text.nullable(),
    b: text.or(s.int()),
    c: text.transform(String),
    d: text.or(s.undefined()),
  };
  expect(s.object(shape).toJSONSchema({ io: "input" }).required).toEqual(["a", "b", "c"]);
  expect(s.tuple([text]).toJSONSchema().minItems).toBe(1);
});

test("a recursive one may stand in an OpenAPI document", () => {
  const routes = [
    { method: "post", path: "/", body: s.standard(z.json()), responses: { 200: s.standard(z.json()) } },
  ];
  expect(JSON.stringify(toOpenAPI({ info: { title: "A", version: "1" }, routes }))).toContain(
    "#/components/schemas/",
  );
});

test("its optional fields are a loss for a model's strict mode", () => {
  const Answer = s.object({ b: s.standard(z.object({ x: z.string().optional() })) });
  expect(() => Answer.toJSONSchema({ target: "llm-strict", onLoss: "throw" })).toThrow("optional field");
});

test("one that is not wrapped is a wrong definition that says so", () => {
  expect(() => s.array(z.string())).toThrow("use s.standard");
  expect(() => s.object({ a: z.string() })).toThrow("use s.standard");
});
