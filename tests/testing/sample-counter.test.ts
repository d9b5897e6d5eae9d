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

test.each([
  ["jsonText", String],
  ["query", URLSearchParams],
  ["form", FormData],
  ["env", Object],
])("each input of wire.%s can be sent, also when the wire is wrapped", (name, form) => {
  const wired = WIRES[name].around(s.object({ qty: s.int().min(1) }));
  for (const schema of [wired, wired.optional(), wired.transform(({ qty }) => qty), s.lazy(() => wired)]) {
    expect(brokenIn(schema)).toContain("qty too_small");
    for (const { input } of counterSamples(schema)) expect(input.constructor).toBe(form);
  }
});

test("a field that holds a wire may still have the wrong type", () => {
  expect(brokenIn(s.object({ meta: WIRES.jsonText.around(s.unknown()) }))).toContain(`meta ${TYPE}`);
});

test("wire.json is given nothing that JSON would change", () => {
  const inputs = counterSamples(WIRES.json.around(s.object({ at: s.date(), n: s.number().finite() })));
  expect(inputs.map(({ path }) => path.join())).toContain("at");
  expect(JSON.parse(JSON.stringify(inputs))).toStrictEqual(inputs);
});

test("an option with a conditional field can be avoided", () => {
  const inner = s.when({ k: s.literal("b") }, s.null());
  const conditional = s.object({ k: s.string(), b: s.when({ k: s.literal("a") }, s.int(), inner) });
  const other = s.object({ a: s.int() });
  for (let seed = 0; seed < 8; seed++) {
    const codesOf = (schema) => counterSamples(schema, { seed }).map(({ code }) => code);
    expect(codesOf(s.xor([other, conditional]))).toContain("ambiguous_union");
    expect(codesOf(s.object({ k: s.string() }).and(s.not(conditional)))).toContain("not_allowed");
  }
});

const RESERVED_HOST = /(^|[@./])(example\.(com|org|net)|test)($|\/)/;

test.each([
  [s.email(), "a@example.com", RESERVED_HOST],
  [s.url(), "https://example.com", RESERVED_HOST],
  [s.hostname(), "example.com", RESERVED_HOST],
  [s.ipv6(), "2001:db8::1", /^2001:db8:/],
  [s.phone(), "+12125550123", /55501\d\d$/],
])("a refinement is broken with another reserved address (%#)", (format, example, reserved) => {
  const found = counterSamples(format.refine((text) => text === example).example(example));
  const addresses = found.filter(({ input }) => format.is(input));
  for (const { input } of addresses) expect(input).toMatch(reserved);
  expect(addresses.length).toBeGreaterThan(0);
});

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
