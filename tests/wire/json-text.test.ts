// The options of jsonText. Each case runs on the ordinary path, with the generated reader, and async.

import { describe, expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { inspect } from "../../src/inspect/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { ndjson } from "../../src/live/index.ts";
import de from "../../src/locales/de.ts";
import { form, jsonText } from "../../src/wire/index.ts";
import { cold, compiled, interpreted, outcome, viaAsyncEngine } from "../support/engines.ts";
import { watchReaders } from "../support/reader.ts";

const encoder = new TextEncoder();

async function resultOf(schema, text, options?) {
  const result = interpreted(() => cold(schema).parse(text, options));
  const readers = watchReaders();
  try {
    for (const body of [text, encoder.encode(text)]) {
      expect(outcome(compiled(schema).parse(body, options))).toEqual(outcome(result));
      expect(outcome(await viaAsyncEngine(schema, body, options))).toEqual(outcome(result));
    }
  } finally {
    readers.stop();
  }
  return result;
}

const dataOf = async (schema, text) => (await resultOf(schema, text)).data;
const told = async (schema, text, show, options?) =>
  (await resultOf(schema, text, options)).error?.issues.map(show);
const reasons = (schema, text) =>
  told(schema, text, ({ path, code, reason }) => `${path.join(".")}: ${reason ?? code}`);

describe("lost digits", () => {
  const LOSSY = "9007199254740993";

  test.each([
    ["the root", s.int(), ` ${LOSSY}\n`, ""],
    ["a field", s.object({ id: s.int().optional() }), `{"id":-${LOSSY}}`, "id"],
    ["only the item that lost them", s.array(s.int()), `[9007199254740992,${LOSSY},1e23]`, "1"],
    ["a fraction", s.tuple([s.int()]), "[9007199254740992.5]", "0"],
    ["an exponent", s.tuple([]).rest(s.int()), "[9.007199254740993e15]", "0"],
    ["more than a double's range", s.record(s.int()), `{"k":1${"0".repeat(400)}}`, "k"],
    ["a Set", s.set(s.int()), `[9007199254740992,${LOSSY}]`, "1"],
    ["a Map", s.map(s.string(), s.int()), `[["k",${LOSSY}]]`, "0.1"],
    ["other keys", s.object({}).catchall(s.int()), `{"__proto__":${LOSSY}}`, "__proto__"],
    ["a union with text", s.array(s.union([s.string(), s.int()])), `[${LOSSY}]`, "0"],
    ["a union with a listed number", s.union([s.literal(-1), s.int().min(1)]), LOSSY, ""],
    ["a union with listed numbers", s.array(s.union([s.int(), s.enum([0.5, 1.5])])), `[0.5,${LOSSY}]`, "1"],
    ["an intersection of ints", s.int().and(s.int().min(0)), LOSSY, ""],
    ["an intersection that starts with an int", s.int().and(s.number()), LOSSY, ""],
    [
      "an intersection that ends with an int",
      s.number().and(s.number().and(s.int().refine(Boolean))),
      LOSSY,
      "",
    ],
    [
      "a field of two objects",
      s.object({ id: s.number() }).and(s.object({ id: s.int() })),
      `{"id":${LOSSY}}`,
      "id",
    ],
    ["a transform", s.array(s.int().transform(String)), `[${LOSSY}]`, "0"],
    ["the last of a repeated key", s.object({ id: s.int() }), `{"id":9007199254740992,"id":${LOSSY}}`, "id"],
    [
      "an imported schema",
      fromJSONSchema({ properties: { id: { type: "integer" } } }),
      `{"id":${LOSSY}}`,
      "id",
    ],
  ])("are an issue in %s", async (_name, schema, text, path) => {
    expect(await reasons(jsonText(schema), text)).toEqual([`${path}: precision`]);
  });

  test("have the int's own message in an intersection", async () => {
    const schema = jsonText(s.number().and(s.int().error("Not an id")));
    expect(await told(schema, LOSSY, ({ message }) => message)).toEqual(["Not an id"]);
  });

  test("give way to the fallbacks of an intersection, which are each made once", () => {
    let calls = 0;
    const caught = s.int().catch(() => {
      calls++;
      return 0;
    });
    expect(jsonText(caught.and(caught)).parse(LOSSY).data).toBe(0);
    expect(calls).toBe(2);
  });

  test("do not make two items of a Set the same", async () => {
    const text = `[${LOSSY},1,9007199254740997]`;
    expect(await reasons(jsonText(s.set(s.int())), text)).toEqual(["0: precision", "2: precision"]);
  });

  test("do not count in a value that a repeated key has replaced", async () => {
    const [list, record] = [s.array(s.int()), s.record(s.int())].map((a) => jsonText(s.object({ a })));
    expect(await dataOf(list, `{"a":{"0":${LOSSY}},"a":[1e20]}`)).toEqual({ a: [1e20] });
    expect(await dataOf(record, `{"a":[${LOSSY}],"a":{"0":1e20}}`)).toEqual({ a: { 0: 1e20 } });
  });

  test("come in schema order with other issues, and in a recursion", async () => {
    const Tree = s.object({ name: s.string(), id: s.int(), below: s.array(s.lazy(() => Tree)) });
    const text = `{"below":[{"id":${LOSSY},"name":"b","below":[]}],"id":${LOSSY},"name":${LOSSY}}`;
    expect(await reasons(jsonText(Tree), text)).toEqual([
      "name: invalid_type",
      "id: precision",
      "below.0.id: precision",
    ]);
  });

  test("matter to nothing but an int", async () => {
    const schema = s.object({ n: s.number(), any: s.unknown(), either: s.int().or(s.number()), id: s.int() });
    const text = `{"n":${LOSSY},"any":[${LOSSY}],"either":${LOSSY},"other":${LOSSY},"id":${LOSSY},"id":9007199254740992}`;
    expect(await dataOf(jsonText(schema), text)).toEqual({
      n: 2 ** 53,
      any: [2 ** 53],
      either: 2 ** 53,
      id: 2 ** 53,
    });
  });

  test("leave a later option its own view of the value", async () => {
    const schema = s.union([s.object({ id: s.int() }).transform(() => "exact"), s.unknown()]);
    expect(await dataOf(jsonText(schema), `{"id":${LOSSY}}`)).toEqual({ id: 2 ** 53 });
    expect(await dataOf(jsonText(s.array(s.int().catch(0))), `[${LOSSY}]`)).toEqual([0]);
  });

  test("are not lost in what JSON.stringify writes, or in a double's exact value", async () => {
    expect(await dataOf(jsonText(s.array(s.int())), `[${2 ** 60},${2n ** 60n}]`)).toEqual([2 ** 60, 2 ** 60]);
  });

  test("are found wherever they stand in the text", async () => {
    for (let indent = 0; indent < 20; indent++) {
      const text = `${" ".repeat(indent)}[1234567890.1234,${LOSSY}]`;
      expect(await reasons(jsonText(s.tuple([s.number(), s.int()])), text)).toEqual(["1: precision"]);
    }
  });

  test("are an issue in ndjson", async () => {
    const lines = new Response(`{"id":1}\n{"id":${LOSSY}}\n`).body.pipeThrough(
      ndjson(s.object({ id: s.int() })),
    );
    const results = await Array.fromAsync(lines);
    expect(results.map(({ error }) => error?.issues[0].reason)).toEqual([undefined, "precision"]);
  });
});

describe("bigints", () => {
  const exact = (schema) => jsonText(schema, { bigints: true });

  test("are read from bare integers, and still from strings", async () => {
    const long = `1${"2".repeat(400)}`;
    const text = `[0,-7,9007199254740992,9007199254740993,-18446744073709551617,"5",${long}]`;
    expect(await dataOf(exact(s.array(s.bigint())), text)).toEqual(text.match(/-?\d+/g).map(BigInt));
    expect(await dataOf(exact(s.bigint()), "9007199254740993")).toBe(9007199254740993n);
    expect(await dataOf(exact(s.set(s.bigint())), "[9007199254740992,9007199254740993]")).toHaveProperty(
      "size",
      2,
    );
    expect(await dataOf(exact(s.tuple([s.literal(2n), s.enum([1, 1n])])), "[2,1]")).toEqual([2n, 1]);
  });

  test("need the option, an integer, and at most 4,096 digits", async () => {
    expect(await reasons(jsonText(s.bigint()), "1")).toEqual([": invalid_type"]);
    expect(await reasons(exact(s.array(s.bigint().min(0n))), `[1.5,1e30,-1,${"9".repeat(5000)}]`)).toEqual([
      "0: invalid_type",
      "1: invalid_type",
      "2: too_small",
      "3: precision",
    ]);
  });

  test("that are too long are one issue, or what JSON.parse makes for an option that takes anything", async () => {
    const text = "1".repeat(5000);
    expect(await reasons(exact(s.bigint().and(s.bigint())), text)).toEqual([": precision"]);
    expect(await dataOf(exact(s.union([s.bigint(), s.unknown()])), text)).toBe(Infinity);
  });

  test("take from a union what a number could not hold", async () => {
    const schema = exact(s.array(s.union([s.int(), s.bigint()])));
    expect(await dataOf(schema, "[5,9007199254740993]")).toEqual([5, 9007199254740993n]);
  });
});

describe("duplicateKeys", () => {
  const refusing = (schema) => jsonText(schema, { duplicateKeys: "refuse" });

  test("lets the last win by default", async () => {
    expect(await dataOf(jsonText(s.object({ a: s.int() })), '{"a":"x","a":2}')).toEqual({ a: 2 });
  });

  test.each([
    [s.object({ a: s.int() }), '{"a":1,"\\u0061":1,"a":1}', ["a"]],
    [s.object({}), '{"x":[0,{"k":1,"k":1}],"y":1,"y":1}', ["x.1.k", "y"]],
    [s.record(s.int()), '{"__proto__":1,"__proto__":1}', ["__proto__"]],
    [s.unknown(), '{"a":{"b":1},"b":{"b":1,"b":1}}', ["b.b"]],
  ])("refuses a repeat anywhere (%#)", async (schema, text, paths) => {
    expect(await reasons(refusing(schema), text)).toEqual(paths.map((path) => `${path}: not_unique`));
  });

  test("says that the key must be given once, in the language of the parse", async () => {
    const messages = (options?) =>
      told(refusing(s.unknown()), '{"a":1,"a":2}', ({ message }) => message, options);
    expect(await messages()).toEqual(["Must be given only once"]);
    expect(await messages({ messages: de })).toEqual(["Darf nur einmal angegeben werden"]);
  });

  test("is one of its two words, and nothing that only prints as one", () => {
    expect(() => jsonText(s.unknown(), { duplicateKeys: ["refuse"] })).toThrow("duplicateKeys must be");
  });

  test("takes the same key in two objects", async () => {
    const text = '[{"a":1},{},{"a":"{\\"a\\":1,\\"a\\":1}\\\\"}]';
    expect(await dataOf(refusing(s.json()), text)).toEqual(JSON.parse(text));
  });

  test("keeps the error small for repeats at every level of deep text", () => {
    const levels = 100_000;
    const { error } = refusing(s.unknown()).parse(`${'{"a":1,"a":'.repeat(levels)}1${"}".repeat(levels)}`);
    expect(error.issues.length).toBeLessThan(1000);
  });
});

describe("positions", () => {
  const places = (schema, text, options?, parseOptions?) =>
    told(
      jsonText(schema, { positions: true, ...options }),
      text,
      ({ line, column }) => `${line}:${column}`,
      parseOptions,
    );

  test("are those of the value, of a missing key's object, and of an unknown key", async () => {
    const Order = s.object({
      id: s.int(),
      lines: s.array(s.object({ sku: s.string(), qty: s.int() }).strict()),
    });
    const text =
      '\ufeff{ "id": "7",\r\n  "lines": [\r    { "sku": "é", "qty": 1.5 },\n    { "sku": "b", "qyt": 1 }] }';
    expect(await places(Order, text)).toEqual(["1:9", "3:26", "4:5", "4:19"]);
  });

  test("follow the last of a repeated key", async () => {
    const schema = s.object({ a: s.object({ b: s.int() }) });
    expect(await places(schema, '{"a":{"b":1},"a":{}}')).toEqual(["1:18"]);
    expect(await places(schema, '{"a":1,\n"a":2}', { duplicateKeys: "refuse" })).toEqual(["2:5"]);
  });

  test("are given to rules, limits, lost digits and a union's closest issues", async () => {
    const ruled = s.object({ a: s.int() }).refine(() => false, { path: ["a", "nowhere"] });
    expect(await places(ruled, '{"a":1}')).toEqual(["1:6"]);
    const Nested = s.array(s.lazy(() => Nested));
    expect(await places(Nested, " [[[[]]]]", {}, { maxDepth: 1 })).toEqual(["1:2"]);
    expect(await places(s.array(s.int()), "[1,9007199254740993]")).toEqual(["1:4"]);
    const either = jsonText(s.union([s.object({ a: s.int() }), s.object({ b: s.int() })]), {
      positions: true,
    });
    const { error } = await resultOf(either, '{"a":"","b":""}');
    expect(error.issues[0].closest.flat().map(({ column }) => column)).toEqual([6, 13]);
  });

  test("leave the place of a syntax error as it is", async () => {
    expect(await places(s.unknown(), "[1,\n,]")).toEqual(["2:1"]);
    const inner = jsonText(s.object({ a: jsonText(s.int()) }), { positions: true });
    expect((await resultOf(inner, '{\n"a":"x"}')).error.issues).toMatchObject([
      { line: 2, column: 5, message: expect.stringContaining("line 1, column 1") },
    ]);
  });

  test("start at the text, where that is one field of a form", () => {
    const schema = form(s.object({ meta: jsonText(s.array(s.int()), { positions: true }) }));
    expect(schema.parse({ meta: "[1, {}]" }).error.issues).toMatchObject([
      { path: ["meta", 1], line: 1, column: 5 },
    ]);
  });

  test("are absent unless asked for", () => {
    expect(jsonText(s.int()).parse('"a"').error.issues[0]).not.toHaveProperty("line");
  });
});

test("options are checked, and can be inspected", () => {
  expect(() => jsonText(s.int(), { duplicateKeys: true })).toThrow(
    'duplicateKeys must be "last" or "refuse"',
  );
  expect(inspect(jsonText(s.int(), { bigints: true })).options).toEqual({ bigints: true });
  expect([s.int()].map(jsonText)[0].parse("1").data).toBe(1);
});

test("very long keys are repeats only if they are equal to the end", () => {
  const Once = jsonText(s.object({}), { duplicateKeys: "refuse" });
  const textOf = (...ends) => `{${ends.map((end) => `"${"k".repeat(32_000)}${end}":1`)}}`;
  expect(Once.parse(textOf("", "a", "b")).ok).toBe(true);
  expect(Once.parse(textOf("a", "b", "a")).error.issues.map(({ code }) => code)).toEqual(["not_unique"]);
});

test("a switch takes only true or false", () => {
  expect(() => jsonText(s.int(), { positions: "no" })).toThrow("positions must be true or false");
});
