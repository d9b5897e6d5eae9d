// When the generated reader runs, and what it leaves behind. tests/properties shows that its answers are right.

import { afterEach, expect, spyOn, test } from "bun:test";
import { spawnSync } from "node:child_process";
import examples from "@octokit/webhooks-examples";
import { s } from "../../src/index.ts";
import { ndjson } from "../../src/live/index.ts";
import { json, jsonText } from "../../src/wire/index.ts";
import { interpreted, outcome } from "../support/engines.ts";
import { watchReaders } from "../support/reader.ts";
import { root } from "../support/typescript.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const repeat = (count, run) => Array.from({ length: count }, run);

const watchers = [];
const watch = (options?) => watchers[watchers.push(watchReaders(options)) - 1];
afterEach(() => watchers.pop()?.stop());

test("a hot schema is read without JSON.parse", () => {
  const User = jsonText(s.object({ name: s.string() }));
  const body = bytesOf('{"extra":[{}],"name":"Åse"}');
  const native = spyOn(JSON, "parse");
  const results = repeat(100, () => User.parse(body).data);
  const { length } = native.mock.calls;
  native.mockRestore();
  expect(length).toBe(32);
  expect(results).toEqual(repeat(100, () => ({ name: "Åse" })));
});

test("a reader that keeps missing rests, and comes back", () => {
  const User = jsonText(s.object({ name: s.string() }));
  const readers = watch({ isEager: false });
  repeat(100, () => User.parse('\ufeff{"name":"a"}'));
  repeat(10, () => User.parse('{"name":"a"}'));
  expect(readers.hits).toBe(0);
  repeat(400, () => User.parse('{"name":"a"}'));
  expect(readers.hits).toBeGreaterThan(200);
});

test("a reader that reads at a loss rests too", () => {
  const Notes = jsonText(s.array(s.string()));
  const notes = repeat(100, () => `${"long ".repeat(20)}\n`);
  const body = bytesOf(JSON.stringify(notes));
  const readers = watch({ isEager: false });
  expect(repeat(200, () => Notes.parse(body).data)).toEqual(repeat(200, () => notes));
  expect(readers.hits).toBeGreaterThan(0);
  expect(readers.hits).toBeLessThan(20);
});

test("a record that was read is its own output, and no two parses share one", () => {
  const Counts = jsonText(s.record(s.int()));
  const results = repeat(3000, () => Counts.parse('{"a":1,"__proto__":2}').data);
  expect(new Set(results).size).toBe(3000);
  expect(Object.entries(results.at(-1))).toEqual([
    ["a", 1],
    ["__proto__", 2],
  ]);
  const shared = { a: 1 };
  const Replaced = jsonText(s.preprocess(() => shared, s.record(s.int())));
  expect(repeat(3000, () => Replaced.parse("0").data)).not.toContain(shared);
});

test("lost digits are found however long the schema has seen none", () => {
  const Row = jsonText(s.object({ text: s.string(), id: s.int() }));
  const body = (id) => `{"text":"${"x".repeat(300)}","id":${id}}`;
  const reasons = interpreted(() =>
    repeat(
      200,
      (_, index) => Row.parse(body(index % 50 === 49 ? "9007199254740993" : 1)).error?.issues[0].reason,
    ),
  );
  expect(reasons.filter(Boolean)).toEqual(repeat(4, () => "precision"));
});

test("with compilation off, there is no reader", () => {
  const readers = watch();
  expect(interpreted(() => jsonText(s.array(s.int())).parse("[1]")).data).toEqual([1]);
  expect(readers).toMatchObject({ hits: 0, misses: 1 });
});

const Tagged = s.discriminatedUnion("type", [
  s.object({ type: s.literal("a"), data: s.object({ n: s.int() }) }),
  s.object({ type: s.literal("b"), data: s.array(s.string()), at: s.date().optional() }).strict(),
]);

test.each([
  ["a tag that comes first", Tagged, '{"type":"a","data":{"x":{},"n":1}}'],
  ["a tag that comes last", Tagged, '{"data":["x"],"at":"2027-03-04T10:00:00Z","type":"b"}'],
  ["indents", Tagged, JSON.stringify({ type: "a", data: { n: 1 } }, undefined, "\t")],
  ["escaped keys and tags", Tagged, '{"t\\u0079pe" : "\\u0061", "data": {"\\u006e": 1, "\\n": 2}}'],
  ["a value of the wrong type", Tagged, '{"type":"a","data":{"n":"1"}}'],
  [
    "records and other keys",
    s.object({ a: s.record(s.int()) }).passthrough(),
    '{"z":[1],"a":{"__proto__":1,"5":2}}',
  ],
  ["a body larger than the kept buffer", s.array(s.int()), `[${repeat(200_000, (_, index) => index)}]`],
])("it reads %s", (_name, schema, text) => {
  const readers = watch();
  expect(outcome(jsonText(schema).parse(bytesOf(text)))).toEqual(
    outcome(json(schema).parse(JSON.parse(text))),
  );
  expect(readers).toMatchObject({ hits: 1, misses: 0 });
});

const Nested = s.array(s.lazy(() => Nested));

test.each([
  ["a tag that comes again", Tagged, '{"type":"a","data":["x"],"type":"b"}'],
  ["a second tag after fitting fields", Tagged, '{"type":"a","data":{"n":1},"at":1,"type":"b"}'],
  ["a body that is mostly of unknown shape", s.object({ a: s.unknown() }), `{"a":[${repeat(500, () => 1)}]}`],
  ["deep data", Nested, `${"[".repeat(600)}${"]".repeat(600)}`],
  ["deep data that it skips", s.object({}), `{"x":${"[".repeat(1e5)}${"]".repeat(1e5)}}`],
])("it gives way on %s", (_name, schema, text) => {
  const readers = watch();
  expect(outcome(jsonText(schema).parse(bytesOf(text)))).toEqual(
    outcome(json(schema).parse(JSON.parse(text))),
  );
  expect(readers.hits).toBe(0);
});

test("it reads each of GitHub's webhooks", () => {
  const User = s.object({ login: s.string(), id: s.int(), type: s.enum(["User", "Bot", "Organization"]) });
  const repository = s.object({ full_name: s.string(), description: s.string().nullable(), owner: User });
  const Hook = s.object({ action: s.string(), sender: User, repository, label: s.unknown() }).deepPartial();
  const payloads = examples.flatMap((event) => event.examples);
  const readers = watch();
  for (const payload of payloads)
    expect(outcome(jsonText(Hook).parse(bytesOf(JSON.stringify(payload))))).toEqual(
      outcome(Hook.parse(payload)),
    );
  expect(readers).toMatchObject({ hits: payloads.length, misses: 0 });
});

test("a body never shows through in the next, whatever holds its bytes", () => {
  const Text = jsonText(s.string());
  const readers = watch();
  expect(Text.parse(bytesOf('"a secret"')).ok).toBe(true);
  expect(Text.parse(bytesOf('"a')).error.issues[0].cause).toBe("unexpected_end");
  const padded = bytesOf('x"b"x');
  const views = [
    padded.subarray(1, 4),
    Buffer.from('"b"'),
    new DataView(padded.buffer, 1, 3),
    bytesOf('"b"').buffer,
  ];
  expect(views.map((view) => Text.parse(view).data)).toEqual(["b", "b", "b", "b"]);
  expect(readers.hits).toBe(5);
  structuredClone(padded.buffer, { transfer: [padded.buffer] });
  expect(views.map((view) => Text.parse(view).error?.issues[0].cause)).toEqual([
    "empty_text",
    undefined,
    "empty_text",
    undefined,
  ]);
});

test("a callback runs once, whether the reader succeeds or gives way late", async () => {
  const seen = [];
  const first = s.string().transform((text) => seen.push(text));
  const Pair = jsonText(s.object({ first, second: s.int() }));
  const readers = watch();
  const texts = [
    '{"first":"read","second":1}',
    '{"first":"late","second":{}}',
    '{"first":"never","second":1',
  ];
  for (const text of texts) Pair.parse(text);
  for (const text of texts) await Pair.parseAsync(text);
  expect(seen).toEqual(["read", "late", "read", "late"]);
  expect(readers).toMatchObject({ hits: 2, misses: 4 });
});

test("an async parse reads the text once, however often it waits", async () => {
  const readers = watch();
  const Slow = jsonText(s.array(s.int().refine(async () => true)));
  expect((await Slow.parseAsync("[1,2]")).data).toEqual([1, 2]);
  expect(readers).toMatchObject({ hits: 1, misses: 0 });
});

test("ndjson has the reader, and a second stream finds it warm", async () => {
  const Row = s.object({ id: s.int() });
  const read = (count) =>
    Array.fromAsync(new Response('{"id":1}\n'.repeat(count)).body.pipeThrough(ndjson(Row)));
  await read(40);
  const readers = watch({ isEager: false });
  expect((await read(3)).map(({ data }) => data.id)).toEqual([1, 1, 1]);
  expect(readers.hits).toBe(3);
});

test("options that meet in very many ways make a reader of bounded size", () => {
  // Which of the last 30 keys were "a" decides the options that are left, so there are 2^30 sets of them.
  const after = (count) =>
    count === 0 ? s.object({}) : ((next) => s.object({ a: next, b: next }))(after(count - 1).optional());
  const next = s.lazy(() => Any).optional();
  const Any = s.union([s.object({ a: next, b: next }), s.object({ a: after(30) })]);
  const readers = watch();
  expect(jsonText(Any).parse('{"a":{"b":{"c":1}}}').data).toEqual({ a: { b: {} } });
  expect(readers.hits).toBe(1);
});

function runOnNode(flags, program) {
  const imports = 'import { s } from "./dist/index.js"; import { jsonText } from "./dist/wire/index.js";';
  const { stdout, stderr } = spawnSync("node", [...flags, "--input-type=module", "-e", imports + program], {
    cwd: root,
  });
  expect(`${stderr}`).toBe("");
  return JSON.parse(`${stdout}`);
}

test("a short field does not keep its large body alive", () => {
  const { megabytes, nativeCalls } = runOnNode(
    ["--expose-gc"],
    `const Doc = jsonText(s.object({ id: s.string(), title: s.string(), url: s.string() }));
    const bodyOf = (n) => JSON.stringify({ id: "a-long-enough-id-" + n, title: "é".repeat(20) + n, url: "u".repeat(200) + n, rest: "x".repeat(500_000) });
    const used = () => { gc(); gc(); const { heapUsed, external } = process.memoryUsage(); return heapUsed + external; };
    const { parse } = JSON;
    let nativeCalls = 0;
    JSON.parse = (text) => (nativeCalls++, parse(text));
    const before = used();
    const kept = Array.from({ length: 200 }, (_, n) => Doc.parse(n % 2 ? Buffer.from(bodyOf(n)) : bodyOf(n).replaceAll("é", "e")).data);
    console.log(JSON.stringify({ megabytes: (used() - before) / 1e6, nativeCalls, kept: kept.length }));`,
  );
  expect(nativeCalls).toBeLessThan(10);
  expect(megabytes).toBeLessThan(5);
});

test("without Node's Buffer, as in a browser, strings are the same", () => {
  const texts = ["short", "long ".repeat(20), "é😀\n\ud800".repeat(10), "é".repeat(5000)];
  const program = `delete globalThis.Buffer;
    const { s } = await import("./dist/index.js");
    const { jsonText } = await import("./dist/wire/index.js");
    const texts = ${JSON.stringify(texts)};
    const body = new TextEncoder().encode(JSON.stringify({ texts, skipped: "x".repeat(100_000) }));
    const Texts = jsonText(s.object({ texts: s.array(s.string()) }));
    for (let round = 0; round < 40; round++) Texts.parse(body);
    JSON.parse = undefined;
    console.log(JSON.stringify(Texts.parse(body).data.texts));`;
  const { stdout } = spawnSync("node", ["--input-type=module", "-e", program], { cwd: root });
  expect(JSON.parse(`${stdout}`)).toEqual(texts);
});

test("where code generation is forbidden, the options still work", () => {
  const answers = runOnNode(
    ["--disallow-code-generation-from-strings"],
    `const Row = jsonText(s.object({ id: s.bigint(), n: s.int() }), { bigints: true, positions: true, duplicateKeys: "refuse" });
    const texts = ['{"id":9007199254740993,"n":1}', '{"id":1,"n":9007199254740993}', '{"n":1,"n":1}'];
    const answer = (text) => { const { data, error } = Row.parse(Buffer.from(text)); return data ? String(data.id) : error.issues[0].code + error.issues[0].column; };
    console.log(JSON.stringify([...new Set(Array.from({ length: 100 }, () => texts.map(answer).join()))]));`,
  );
  expect(answers).toEqual(["9007199254740993,unreadable13,not_unique12"]);
});
