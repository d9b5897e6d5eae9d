import { expect, spyOn, test } from "bun:test";
import { configure, SchemaDefinitionError, s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { jsonPartial } from "../../src/live/index.ts";
import { json, jsonText, llm } from "../../src/wire/index.ts";
import { inChunks, through, tick } from "../support/streams.ts";

async function read(schema, chunks, options?) {
  const updates = await through(jsonPartial(schema, options), chunks);
  expect(updates.map(({ done }) => done)).toEqual(updates.map((_, index) => index === updates.length - 1));
  return { partials: updates.slice(0, -1).map(({ partial }) => partial), result: updates.at(-1).result };
}

const partialsOf = async (schema, ...chunks) => (await read(schema, chunks)).partials;

test("text grows, and all else appears when it is whole and valid", async () => {
  const Answer = s.object({ text: s.string().max(4), n: s.int(), mood: s.enum(["good"]), to: s.email() });
  const chunks = [
    '{"te',
    'xt":"a',
    "b",
    'cde"',
    ',"n":1',
    '2,"mood":"go',
    'od","x":{"n":',
    '1},"to":"a@b.c',
    '"}',
  ];
  const { partials, result } = await read(Answer, chunks);
  expect(partials).toEqual([
    {},
    { text: "a" },
    { text: "ab" },
    { text: "abcde" },
    { text: "abcde", n: 12 },
    { text: "abcde", n: 12, mood: "good" },
  ]);
  expect(result.error.issues.map(({ path }) => path)).toEqual([["text"], ["to"]]);
});

test("no part of an escape or of a pair is shown", async () => {
  const growth = ["", "a", "a\n", "a\né", "a\né🌵", "a\né🌵🌵"];
  expect(await partialsOf(s.string(), ...inChunks('"a\\n\\u00e9\\ud83c\\udf35🌵"', 1))).toEqual(growth);
  expect(await partialsOf(s.string(), ...inChunks(Buffer.from(' "a\\né🌵🌵"'), 1))).toEqual(growth);
});

test("escapes of one letter are read inside a chunk and across two", async () => {
  const chunks = ['"', 'a\\n\\"b', "\\\\", "\\/\\", "t", "\ud83c", "\\n", "\\x"];
  const growth = ["", 'a\n"b', 'a\n"b\\', 'a\n"b\\/', 'a\n"b\\/\t', 'a\n"b\\/\t\ud83c\n'];
  expect(await partialsOf(s.string(), ...chunks)).toEqual(growth);
});

test("generated code copies an open object, for only so many sets of keys", async () => {
  const Notes = s.array(s.record(s.string(), s.string()));
  const keys = [
    '"',
    "\u2028${",
    "1",
    ...Array.from({ length: 100 }, (_, index) => `key${index}`),
    "__proto__",
  ];
  const chunks = keys.flatMap((key, index) => [
    `${index ? "," : "["}{"z":"z",${JSON.stringify(key)}:"`,
    ..."abc",
    '"}',
  ]);
  const generate = spyOn(Reflect, "construct");
  const partials = await partialsOf(Notes, ...chunks);
  const copiers = generate.mock.calls.filter(([, [, source]]) => `${source}`.includes("(shown, open)"));
  generate.mockRestore();
  expect(copiers).toHaveLength(64);
  expect(partials.map((partial) => JSON.stringify(partial.at(-1)))).toEqual(
    keys.flatMap((key) => ["", "a", "ab", "abc"].map((text) => JSON.stringify({ z: "z", [key]: text }))),
  );
  configure({ compile: false });
  const without = await partialsOf(s.array(Notes.element), ...chunks).finally(() =>
    configure({ compile: true }),
  );
  expect(without).toEqual(partials);
});

test("finished parts are shared", async () => {
  const [first, second] = await partialsOf(
    s.array(s.object({ a: s.array(s.int()) })),
    '[{"a":[1]},{',
    '"a":[2,',
  );
  expect([first, second]).toEqual([
    [{ a: [1] }, {}],
    [{ a: [1] }, { a: [2] }],
  ]);
  expect(second[0]).toBe(first[0]);
});

const text = s.string();
const date = "2026-01-02T00:00:00Z";
const Tree = s.object({ name: text, below: s.array(s.lazy(() => Tree)) });
const imported = fromJSONSchema({
  allOf: [{ $ref: "#/$defs/a" }, { properties: { b: { type: "integer" } } }],
  $defs: { a: { type: "object", properties: { a: { type: "string" } } } },
});

test.each([
  [
    "recursion",
    Tree,
    '{"below":[{"name":"a","below":[{"name":"b',
    { below: [{ name: "a", below: [{ name: "b" }] }] },
  ],
  ["a record", s.record(s.enum(["a", "b"]), s.int()), '{"a":1,"c":2,"b":3,', { a: 1, b: 3 }],
  ["a catchall", s.object({}).catchall(s.int()), '{"a":1,"b":"x",', { a: 1 }],
  ["unknown", s.unknown(), '{"a":[1,null,true,{"b":"c', { a: [1, null, true, { b: "c" }] }],
  ["a tuple", s.tuple([s.int(), text]).rest(s.boolean()), '[1,"a",true,2,', [1, "a", true]],
  ["a tuple with a bad item", s.tuple([s.int(), s.int(), s.int()]), '[1,"a",3]', [1]],
  ["an array with bad items", s.array(s.int()), '[1,"a",[2],{},1.5,1e999,3,4', [1, 3]],
  ["null", s.object({ a: text.nullable(), b: text.optional() }), '{"a":null,"b":null,', { a: null }],
  [
    "fallbacks",
    s.object({ a: s.int().default(1), b: s.int().catch(2), c: text.catch("") }),
    '{"b":"x","c":"y',
    { c: "y" },
  ],
  [
    "a Date and a bigint",
    s.tuple([s.date(), s.bigint(), s.date()]),
    `["${date}","12","${date}`,
    [new Date(date), 12n],
  ],
  ["a Set", s.set(text), '["a","b', new Set(["a", "b"])],
  [
    "a Map",
    s.map(text, s.array(s.int())),
    '[["a",[1]],["b",[2,3',
    new Map([
      ["a", [1]],
      ["b", [2]],
    ]),
  ],
  ["a Map's open key", s.map(text, s.int()), '[["a",1],["b', new Map([["a", 1]])],
  ["a rewrite", s.array(text.trim()), '[" a "," b ', ["a", " b "]],
  ["a pipe with no callback", s.array(text.pipe(s.coerce.number())), '["1","x","2', [1]],
  ["a long number", s.array(s.number()), "[0.12345678901234568,", [0.12345678901234568]],
  [
    "an intersection",
    s.object({ a: text }).and(s.record(text.min(1))),
    '{"a":"x","b":"y',
    { a: "x", b: "y" },
  ],
  ["an intersection of scalars", s.array(text.and(s.email())), '["x","a@b.example","y', ["a@b.example"]],
  ["a condition", s.object({ a: s.int(), b: s.when({ a: s.literal(1) }, text) }), '{"b":"x', { b: "x" }],
  ["an imported document", imported, '{"b":1,"a":"x', { b: 1, a: "x" }],
  ["a repeated key", s.object({ a: text, b: s.int() }), '{"a":"x","b":1,"b":"no","a":"y', { a: "y" }],
  ["an inherited name", s.object({}), '{"constructor":1,"__proto__":{},', {}],
  ["broken text", s.array(text), '["a","b\\q","c"]', ["a", "b"]],
])("it shows %s", async (_, schema, source, expected) => {
  for (const size of [1, source.length])
    expect((await partialsOf(schema, ...inChunks(source, size))).at(-1)).toStrictEqual(expected);
});

test("__proto__ is a key like any other", async () => {
  for (const partial of await partialsOf(s.record(s.any()), '{"__proto__":{"a":', '1},"b":', "2}")) {
    expect(Object.getPrototypeOf(partial)).toBe(Object.prototype);
    expect(Object.keys(partial)[0]).toBe("__proto__");
  }
});

const Event = s.discriminatedUnion("type", [
  s.object({ type: s.literal("note"), body: s.object({ text }), at: text }),
  s.object({ type: s.literal("count"), body: s.object({ n: s.int() }), at: s.date() }),
]);

test("a tag picks its option, and one that comes last takes back what that option lacks", async () => {
  const rest = `"body":{"text":"a","n":1},"at":"${date}"`;
  const count = { type: "count", body: { n: 1 }, at: new Date(date) };
  expect(await partialsOf(Event, `{"type":"count",${rest}`)).toEqual([count]);
  expect(await partialsOf(Event, `{${rest}`, ',"type":"count"')).toEqual([
    { body: { text: "a", n: 1 }, at: date },
    count,
  ]);
});

test("late tags in a recursion do not have the lower levels read again", async () => {
  const Link = s.union(
    ["a", "b"].map((type) => s.object({ next: s.lazy(() => Link).optional(), type: s.literal(type) })),
  );
  const [before, after] = await partialsOf(
    Link,
    '{"next":{"next":{"next":{"type":"a"},"type":"b"},"type":"a"}',
    ',"type":"b"',
  );
  expect(after.type).toBe("b");
  expect(after.next.next).toBe(before.next.next);
});

test("callbacks run once, at the end, and what they make is not shown before", async () => {
  const calls = [];
  const noting = (name, answer) => () => calls.push(name) && answer;
  const schema = s.object({
    refined: text.refine(
      noting(
        "refine",
        tick().then(() => true),
      ),
    ),
    changed: text.transform(noting("transform", 1)),
    prepared: s.preprocess(noting("preprocess", "x"), text),
    made: s.int().default(noting("default", 2)),
    caught: s.int().min(5, noting("message", "small")).catch(5),
  });
  const { writable, readable } = jsonPartial(schema);
  const [writer, reader] = [writable.getWriter(), readable.getReader()];
  await writer.write('{"refined":"a","changed":"b","prepared":"c","caught":1}');
  expect([(await reader.read()).value.partial, calls]).toEqual([{ refined: "a" }, []]);
  await writer.close();
  const data = { refined: "a", changed: 1, prepared: "x", made: 2, caught: 5 };
  expect((await reader.read()).value).toEqual({ done: true, result: { ok: true, data } });
  expect(calls.sort()).toEqual(["default", "preprocess", "refine", "transform"]);
});

test("it looks through the JSON wires", async () => {
  const Reply = s.object({ a: text.optional(), b: text });
  const chunks = ['{"a":null,"b":"x', '"}'];
  for (const schema of [llm(Reply), jsonText(llm(Reply))])
    expect(await read(schema, chunks)).toEqual({
      partials: [{ b: "x" }],
      result: { ok: true, data: { b: "x" } },
    });
  expect(await read(json(Reply), chunks)).toMatchObject({ partials: [{ b: "x" }], result: { ok: false } });
});

test("a number is not shown with digits lost, and the options of jsonText hold for the Result", async () => {
  expect(await partialsOf(s.array(s.int()), "[1,9007199254740993,")).toEqual([[1]]);
  const Big = s.union([s.object({ n: s.bigint(), a: text }), s.object({ b: text })]);
  expect(await read(jsonText(Big, { bigints: true }), ['{"n":1,"a":"x"}'])).toEqual({
    partials: [{ a: "x" }],
    result: { ok: true, data: { n: 1n, a: "x" } },
  });
});

test("the copies of a long list or a wide record are in proportion to its text", async () => {
  const numbers = Array.from({ length: 20_000 }, (_, index) => 1000 + index);
  const wide = Object.fromEntries(numbers.slice(0, 3000).map((index) => [`k${index}`, index]));
  for (const [schema, value, perCharacter] of [
    [s.array(s.int()), numbers, 320],
    [s.record(s.int()), wide, 20],
  ]) {
    const source = JSON.stringify(value).slice(0, -1);
    const sizes = (await partialsOf(schema, ...inChunks(`${source} `, 4))).map(
      (partial) => partial.length ?? Object.keys(partial).length,
    );
    expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(source.length * perCharacter);
    // While it is short every entry is shown as it comes, and nothing is held back at the end.
    expect(sizes).toEqual(expect.arrayContaining([40, 41, 42, Object.keys(value).length]));
  }
});

test("what lies deeper than maxDepth waits for the Result", async () => {
  const deep = await read(s.any(), ["[[1,[2]],3]"], { maxDepth: 2 });
  expect(deep).toEqual({ partials: [[[1], 3]], result: { ok: true, data: [[1, [2]], 3] } });
  const { result } = await read(Tree, inChunks('{"below":['.repeat(50_000), 1000));
  expect(result.error.issues[0].cause).toBe("unexpected_end");
});

test("an answer over maxBytes ends at once", async () => {
  for (const encode of [(chunk) => chunk, (chunk) => Buffer.from(chunk)]) {
    const chunks = ['"é', "🌵", '"'].map(encode);
    expect((await read(text, chunks, { maxBytes: 8 })).result.ok).toBe(true);
    const { partials, result } = await read(text, chunks, { maxBytes: 6 });
    expect([partials, result.error.issues]).toMatchObject([["é"], [{ code: "too_big", maximum: 6 }]]);
  }
});

test("text that came well below maxBytes still counts as UTF-8", async () => {
  const chunks = ['"', ..."€".repeat(100), Buffer.from("é"), '"'];
  expect((await read(text, chunks, { maxBytes: 304 })).result.ok).toBe(true);
  expect((await read(text, chunks, { maxBytes: 303 })).result.ok).toBe(false);
  expect((await read(text, ['"€', Buffer.from("a".repeat(26)), '"'], { maxBytes: 30 })).result.ok).toBe(
    false,
  );
});

test("bad bytes are told from bad syntax", async () => {
  const { result } = await read(text, [Buffer.from('"é"', "latin1")]);
  expect(result.error.issues[0].reason).toBe("encoding");
});

test("a wrong call is refused at once", () => {
  expect(() => jsonPartial(text, { maxBytes: 0 })).toThrow(RangeError);
  expect(() => jsonPartial(text, { path: [] })).toThrow(SchemaDefinitionError);
  expect(() => jsonPartial({})).toThrow("Expected a schema");
});

test.each([
  ["an array", s.array(s.int())],
  ["a tuple", s.tuple([]).rest(s.int())],
])("%s is cheap to copy, so it still shows each of hundreds of items as it comes", async (_name, schema) => {
  const items = Array(300).fill("1,");
  const partials = await partialsOf(schema, "[", ...items);
  expect(partials.map(({ length }) => length)).toEqual([0, ...items.map((_, index) => index + 1)]);
});

test("a number that is the whole answer is shown when the input ends, unless it was cut off", async () => {
  expect(await partialsOf(s.number(), "1", "2")).toEqual([12]);
  for (const source of ["12.", "12x", "[12"]) expect(await partialsOf(s.number(), source)).toEqual([]);
  expect((await read(s.number(), ["12", "3"], { maxBytes: 2 })).partials).toEqual([]);
});
