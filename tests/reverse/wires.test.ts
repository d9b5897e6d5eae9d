import { expect, test } from "bun:test";
import { encode, reverse, s } from "../../src/index.ts";
import * as wire from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";
import { at, DAY, Digits, Seconds } from "./support.ts";

const ISO = DAY.toJSON();

test.each([wire.json, wire.llm])("JSON has the forms that are read", async (read) => {
  const shape = {
    a: s.date(),
    b: s.set(s.bigint()),
    c: s.map(s.date(), Seconds),
    d: s.literal(2n),
    e: s.coerce.date(),
  };
  await behaves(reverse(read(s.object(shape))), {
    gives: [
      [
        { a: DAY, b: new Set([1n]), c: new Map([[DAY, new Date(0)]]), d: 2n, e: DAY, secret: 1 },
        { a: ISO, b: ["1"], c: [[ISO, 0]], d: "2", e: ISO },
      ],
    ],
  });
});

test.each([
  [s.number(), Infinity, { code: "not_finite" }],
  [s.nan(), Number.NaN, at("a")],
  [s.date(), new Date("+010000-01-01"), at("a")],
  [s.bigint(), 10n ** 4096n, at("a")],
  [s.enum([1n, "1"]), "1", at("a")],
  [s.unknown(), undefined, at("a")],
  [s.unknown(), { b: [1, DAY] }, at("a", "b", 1)],
  [s.unknown(), { toJSON: () => 1 }, at("a", "toJSON")],
  [s.unknown(), new Array(2 ** 32 - 1), at("a")],
  [s.array(s.int().optional()), [1, undefined], at("a", 1)],
  [s.tuple([s.int().optional(), s.int()]), [undefined, 1], at("a", 0)],
  [s.set(s.date()), new Set([DAY, new Date(DAY)]), at("a")],
  [s.string().or(s.date()), DAY, at("a")],
  [s.not(s.date()), ISO, at("a")],
])("JSON refuses what it would change: case %#", async (field, a, issue) => {
  await behaves(reverse(wire.jsonText(s.object({ a: field }))), { refuses: [[{ a }, issue]] });
});

const Order = s.object({
  at: s.date(),
  ids: s.array(s.int()),
  none: s.set(s.string()),
  lines: s.array(s.object({ qty: Digits })),
  gaps: s.array(s.int().nullable()),
  paid: s.boolean(),
  meta: wire.jsonText(s.object({ id: s.bigint() })),
});
const order = {
  at: DAY,
  ids: [1, 2],
  none: new Set(),
  lines: [{ qty: 3 }],
  gaps: [null, 1],
  paid: false,
  meta: { id: 1n },
  secret: 1,
};
const fieldsOf = (fields) => [...fields].map((field) => field.join("=")).join(" ");

test.each([
  [wire.query(Order), URLSearchParams, "ids=1 ids=2"],
  [wire.query(Order, { listSeparator: "|" }), URLSearchParams, "ids=1|2"],
  [wire.form(Order), FormData, "ids=1 ids=2"],
])("fields have the names that are read", (schema, Fields, ids) => {
  const { data } = encode(schema, order);
  expect(data).toBeInstanceOf(Fields);
  expect(fieldsOf(data)).toBe(
    `at=${ISO} ${ids} lines[0][qty]=3 gaps[0]= gaps[1]=1 paid=false meta={"id":"1"}`,
  );
});

test("variables are text, commas or JSON", () => {
  expect(encode(wire.env(Order), order).data).toStrictEqual({
    at: ISO,
    ids: "1,2",
    none: "[]",
    lines: '[{"qty":"3"}]',
    gaps: "[null,1]",
    paid: "false",
    meta: '{"id":"1"}',
  });
  const schema = wire.env(s.object({ A: s.array(s.string()), B: s.json() }));
  expect(encode(schema, { A: ["a,b"], B: "c" }).data).toEqual({ A: '["a,b"]', B: '"c"' });
});

test("a fault within a variable has its own path", async () => {
  const schema = wire.env(s.object({ A: s.object({ b: s.array(s.number()) }) }));
  await behaves(reverse(schema), { refuses: [[{ A: { b: [1, Infinity] } }, at("A", "b", 1)]] });
});

test("an item that holds the separator gets an index", () => {
  const schema = wire.query(s.object({ a: s.array(s.string()) }), { listSeparator: "," });
  expect(fieldsOf(encode(schema, { a: ["b,c", "d"] }).data)).toBe("a[0]=b,c a[1]=d");
});

test("a form holds files", async () => {
  const { data } = encode(wire.form(s.object({ a: s.array(s.file()) })), { a: [new File(["b"], "c.txt")] });
  expect([data.get("a").name, await data.get("a").text()]).toEqual(["c.txt", "b"]);
});

test.each([
  [wire.form, s.string().optional(), ""],
  [wire.form, s.string(), "a\nb"],
  [wire.form, s.string(), "\ud800"],
  [wire.query, s.string(), "\ud800"],
  [wire.query, s.array(s.int()).optional(), []],
  [wire.query, s.string().or(s.int()), 1],
  [wire.query, s.unknown(), 1],
  [wire.query, s.file(), new File(["a"], "b")],
  [wire.env, s.string(), "a\0"],
  [wire.env, s.string().default("a"), ""],
  [wire.llm, s.int().nullable().catch(1), null],
])("a wire refuses what it would read as another value: case %#", async (read, field, a) => {
  await behaves(reverse(read(s.object({ a: field }))), { refuses: [[{ a }, at("a")]] });
});

const Tree = s.object({ left: s.lazy(() => Tree).optional(), right: s.lazy(() => Tree).optional() });

test.each([wire.jsonText, wire.query, wire.form, wire.env])(
  "no data makes writing throw or hang: case %#",
  (read) => {
    let [shared, deep] = [{}, {}];
    for (let level = 0; level < 60; level++) shared = { left: shared, right: shared };
    for (let level = 0; level < 100_000; level++) deep = { left: deep };
    const cycle = {};
    cycle.left = cycle;
    const options = { maxRepeats: 2 };
    for (const schema of [read(Tree), read(s.object({ left: s.unknown() }))]) {
      const codes = [shared, deep, cycle].map((data) => encode(schema, data, options).error?.issues[0].code);
      expect(codes).toEqual(["too_complex", "too_deep", "too_deep"]);
    }
  },
  60_000,
);

test("a key named __proto__ is written as any other", () => {
  const data = JSON.parse('{"__proto__":{"a":1}}');
  const Groups = s.record(s.record(Digits));
  expect(encode(wire.jsonText(Groups), data).data).toBe('{"__proto__":{"a":"1"}}');
  expect(fieldsOf(encode(wire.query(Groups), data).data)).toBe("__proto__[a]=1");
  expect(Object.entries(encode(wire.env(Groups), data).data)).toEqual([["__proto__", '{"a":"1"}']]);
});

test.each([
  ["a byte order mark in a form's value", wire.form, { a: "\ufeffb" }],
  ["a byte order mark in a form's name", wire.form, { "\ufeffa": "b" }],
  ["an object that only inherits from File", wire.form, { a: Object.create(File.prototype) }],
  ["a hidden toJSON", wire.jsonText, { a: Object.defineProperty({}, "toJSON", { value: () => 2 }) }],
])("%s is refused", (_name, read, data) => {
  const { issues } = encode(read(s.record(s.unknown())), data).error;
  expect(issues.map(({ code, path }) => [code, path[0]])).toEqual([["irreversible", Object.keys(data)[0]]]);
});

test.each([wire.jsonText, wire.query, wire.form, wire.env])("a field of text cannot be left out", (read) => {
  const schema = s.object({ text: read(s.object({ a: s.int() }).optional()) });
  expect(encode(schema, {}).ok).toBe(schema.parse({}).ok);
});

test("a test is read back on the JSON that would arrive", async () => {
  const NotAllText = wire.json(s.not(s.record(s.string())));
  await behaves(reverse(NotAllText), { refuses: [[{ a: "b", c: undefined }, at()]] });
});
