import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { counterSamples } from "../../src/testing/index.ts";
import { WIRES } from "../properties/wires.ts";

/** Each counter-sample as "path code", after making sure that this is its one issue. */
function brokenIn(schema) {
  return counterSamples(schema)
    .map(({ input, path, code }) => {
      expect(schema.parse(input).error?.issues).toMatchObject([{ path, code }]);
      return `${path.join(".")} ${code}`.trim();
    })
    .sort();
}

const TYPE = "invalid_type";
const TEXT = "invalid_string";

test.each([
  [s.string().min(2).max(5), [TYPE, "too_small", "too_big"]],
  [s.email().max(30), [TYPE, TEXT, "too_big"]],
  [s.string().startsWith("a").endsWith("z").includes("-").lowercase(), [TYPE, TEXT, TEXT, TEXT, TEXT]],
  [
    s
      .string()
      .regex(/^[A-Z]+$/)
      .regex(/X/)
      .min(3),
    [TYPE, TEXT, TEXT, "too_small"],
  ],
  [s.int().gt(0).max(100).multipleOf(5), [TYPE, "too_small", "too_big", "not_multiple_of"]],
  [s.int(), [TYPE, TYPE]],
  [s.number().finite().lt(0.5), [TYPE, "too_big", "not_finite"]],
  [s.bigint().min(0n).max(10n).multipleOf(2n), [TYPE, "too_small", "too_big", "not_multiple_of"]],
  [s.date().min(new Date(0)), [TYPE, "too_small", "invalid_date"]],
  [s.enum(["a", "b"]), ["invalid_enum_value"]],
  [s.file().maxSize(9).mimeType("image/png"), [TYPE, "too_big", "invalid_mime_type"]],
  [s.array(s.boolean()).min(1).max(2), [TYPE, `0 ${TYPE}`, "too_small", "too_big"]],
  [s.tuple([s.null(), s.boolean()]), [TYPE, `0 ${TYPE}`, `1 ${TYPE}`, "too_small", "too_big"]],
  [s.set(s.boolean()).has(true), [TYPE, `0 ${TYPE}`, "missing_entry"]],
  [s.map(s.boolean(), s.null()).max(1), [TYPE, `0.0 ${TYPE}`, `0.1 ${TYPE}`, "too_big"]],
  [
    s.object({ a: s.null(), b: s.null().optional() }).strict(),
    [TYPE, `a ${TYPE}`, `b ${TYPE}`, "a missing_property", "unrecognized_keys"],
  ],
  [s.number().refine((n) => n > 0), [TYPE, "custom"]],
  [s.string().and(s.not(s.literal("root"))), [TYPE, "not_allowed"]],
  [s.xor([s.number().min(0), s.number().max(10)]), ["ambiguous_union", "invalid_union"]],
  [fromJSONSchema({ type: "array", uniqueItems: true }), [TYPE, "3 not_unique"]],
  [s.record(s.enum(["a"]), s.null()), [TYPE, `a ${TYPE}`, "unexpected invalid_enum_value"]],
  [
    s
      .string()
      .min(3)
      .refine((text) => text === "T-1")
      .example("T-1"),
    [TYPE, "too_small", "custom"],
  ],
  [s.unknown(), []],
])("each rule is broken once (%#)", (schema, expected) => {
  const anyIndex = (line) => line.replace(/^\d+ not_unique/, "not_unique");
  expect(brokenIn(schema).map(anyIndex).sort()).toEqual(expected.map(anyIndex).sort());
});

test("a bound is broken by the nearest round value", () => {
  const inputs = counterSamples(s.number().min(18).lt(65)).map(({ input }) => input);
  expect(inputs).toEqual(["text", 17, 65]);
});

test("the rules of every option and branch are broken", () => {
  const schema = s.object({
    pay: s.discriminatedUnion("by", [
      s.object({ by: s.literal("card"), n: s.number().min(1) }),
      s.object({ by: s.literal("cash"), n: s.number().max(9) }),
    ]),
    count: s.number(),
    reason: s.when({ count: s.number().min(1000) }, s.string().min(5)),
  });
  expect(brokenIn(schema)).toEqual(
    expect.arrayContaining([
      "pay.n too_small",
      "pay.n too_big",
      "pay.by invalid_union",
      "reason too_small",
      "reason missing_property",
    ]),
  );
});

test("a rule across fields is broken by trial", () => {
  const schema = s
    .object({ low: s.number(), high: s.number() })
    .refine(({ low, high }) => low < high, { path: ["high"] });
  expect(brokenIn(schema)).toContain("high custom");
});

test.each(["json", "jsonText", "query", "form", "env"])(
  "wire.%s is given each fault in its own form",
  (name) => {
    const schema = WIRES[name].around(
      s.object({ qty: s.int().min(1), at: s.date().max(new Date("2030-01-01")) }),
    );
    expect(brokenIn(schema)).toEqual(
      expect.arrayContaining(["qty too_small", "qty missing_property", "at too_big"]),
    );
  },
);

test("JSON text is also cut off", () => {
  expect(brokenIn(WIRES.jsonText.around(s.array(s.int())))).toContain("invalid_json");
});

test("an async refinement does not hide the other rules", async () => {
  const schema = s.object({
    user: s
      .string()
      .min(3)
      .refine(async () => true),
    age: s.number().min(18),
  });
  const found = counterSamples(schema);
  expect(found.filter(({ code }) => code === "too_small").map(({ path }) => path)).toEqual([
    ["user"],
    ["age"],
  ]);
  for (const { input, path, code } of found)
    expect((await schema.parseAsync(input)).error?.issues).toMatchObject([{ path, code }]);
});

test("inputs share no parts", () => {
  const found = counterSamples(s.object({ a: s.int().min(1), list: s.array(s.int()) }));
  const lists = found.map(({ input }) => input.list).filter(Array.isArray);
  expect(new Set(lists).size).toBe(lists.length);
  expect(lists.length).toBeGreaterThan(2);
});
