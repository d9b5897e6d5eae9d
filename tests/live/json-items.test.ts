import { expect, test } from "bun:test";
import { configure, SchemaDefinitionError, s } from "../../src/index.ts";
import { jsonItems } from "../../src/live/index.ts";
import { json, jsonText, llm } from "../../src/wire/index.ts";
import { ENCODINGS, inChunks, sourceOf, through, tick } from "../support/streams.ts";

const brief = ({ ok, data, error, index }) => {
  if (ok) return data;
  const [{ code, reason, cause, path }] = error.issues;
  return [index ?? "last", cause ?? reason ?? code, ...path].join(" ");
};

/** What comes of a document, after making sure that it is the same whole and a unit at a time. */
async function read(whole, schema = s.int(), options = {}) {
  const results = await through(jsonItems(schema, options), [whole]);
  expect((await through(jsonItems(schema, options), inChunks(whole, 1))).map(brief)).toEqual(
    results.map(brief),
  );
  return results.map(brief);
}

test("each item has its index, and a bad one does not end the stream", async () => {
  const Row = s.object({ at: s.date() });
  const results = await through(jsonItems(Row), ['[{"at":"2026-01-02T00:00:00Z","x":1},{},', "7]"]);
  expect(results[0]).toEqual({ ok: true, data: { at: new Date("2026-01-02") }, index: 0 });
  expect(results.slice(1).map(brief)).toEqual(["1 missing_property at", "2 invalid_type"]);
  expect(await read(" [ ] ")).toEqual([]);
});

test.each([
  ['{"meta":{"data":[9]},"note":"data","data":[1,2],"after":[3]}', ["data"], [1, 2]],
  ['{"d\\u0061ta":[1],"datadatadatadatadatadatadatadata":[2]}', ["data"], [1]],
  ['{"pages":[[9],{"é":[8]},{"é":[1]},{"é":[7]}]}', ["pages", 2, "é"], [1]],
  ["[[1],[2],[3]]", [1], [2]],
  ['{"__proto__":[1],"":[2]}', ["__proto__"], [1]],
  ['{"a":{"b":[1]}}', ["a", "c"], ["last missing_property a c"]],
  ["[[1]]", [1], ["last missing_property 1"]],
  ['{"0":[1]}', [0], ["last invalid_type"]],
  ["[[1]]", ["0"], ["last invalid_type"]],
  ['{"data":null}', ["data"], ["last invalid_type data"]],
  ['{"data":{"a":[1]}}', ["data"], ["last invalid_type data"]],
  ["12", [], ["last invalid_type"]],
  ['{"x":1,"x":2,"data":[1],"data":[2]}', ["data"], [1, "last not_unique data"]],
  ['{"a":{"b":[1]},"a":{}}', ["a", "b"], [1, "last not_unique a"]],
  ['{"x":[1,],"data":[1]}', ["data"], ["last trailing_comma"]],
  ['{"data":[1],"x":"\\q"}', ["data"], [1, "last invalid_escape"]],
  ['{"data":[1]', ["data"], [1, "last unexpected_end"]],
  ["[1][2]", [], [1, "last several_values"]],
  ["[1,23", [], [1, "last unexpected_end"]],
  ["[1,023]", [], [1, "last invalid_number"]],
  ["not found", [], ["last unquoted_text"]],
  ["<html>", [], ["last HTML_or_XML"]],
  ["", [], ["last empty_text"]],
])("%s at %j", async (text, path, expected) => {
  expect(await read(text, s.int(), { path })).toEqual(expected);
});

test("a syntax error's place is that in the whole stream", async () => {
  for (const encode of Object.values(ENCODINGS)) {
    const results = await through(jsonItems(s.any()), inChunks(encode('[1,\r\n2,\n"é🌵", {"a" 1}]'), 3));
    expect(results.at(-1).error.issues).toMatchObject([{ line: 3, column: 13, cause: "missing_colon" }]);
  }
});

test("bytes that are not text spoil one item, or else the document", async () => {
  const latin = (text) => Buffer.from(text, "latin1");
  expect(await read(latin('["a","é","b"]'), s.string())).toEqual(["a", "1 encoding", "b"]);
  expect(await read('["a","\ud83c","\\ud83c"]', s.string())).toEqual(["a", "1 encoding", "\ud83c"]);
  expect(await read(latin('{"x":"é","a":[1]}'), s.int(), { path: ["a"] })).toEqual(["last encoding"]);
  expect(await read(latin('{"a":[1],"é":1}'), s.int(), { path: ["a"] })).toEqual([1, "last encoding"]);
  expect(await read(Buffer.from("[1]", "utf16le"))).toEqual(["last encoding"]);
});

test("an item over maxItemBytes is an Err, and is still held to the syntax", async () => {
  const options = { maxItemBytes: 6 };
  expect(await read('["éé", "ééa" ,"b"]', s.string(), options)).toEqual(["éé", "1 too_big", "b"]);
  expect(await read('[["abcdefgh",],"b"]', s.any(), options)).toEqual(["last trailing_comma"]);
});

test("nesting is bounded, inside an item and outside", async () => {
  const nested = (depth) => "[".repeat(depth) + "]".repeat(depth);
  const briefly = async (text, options) => (await through(jsonItems(s.int(), options), [text])).map(brief);
  expect(await briefly(`{"x":${nested(99_999)},"a":[1]}`, { path: ["a"] })).toEqual([1]);
  expect(await briefly(`{"x":${nested(100_000)},"a":[1]}`, { path: ["a"] })).toEqual(["last too_deep"]);
  expect(await briefly(`[1,${nested(100_000)}]`)).toEqual([1, "last too_deep"]);
  expect(await briefly(`[${nested(100_000)},1]`, { maxDepth: 200_000 })).toEqual(["0 invalid_type", 1]);
});

test("it takes wires, parse options and async rules", async () => {
  const Note = s.object({ a: s.int().optional() });
  expect(await read('[{"a":null}]', llm(Note))).toEqual([{}]);
  const strict = jsonText(Note, { duplicateKeys: "refuse" });
  expect(await read('[{"a":1},{"a":1,"a":2}]', strict)).toEqual([{ a: 1 }, "1 not_unique a"]);
  expect(await read("[9007199254740993]")).toEqual(["0 precision"]);
  expect(await read('["[1]"]', json(jsonText(s.array(s.int()))))).toEqual([[1]]);
  const [{ error }] = await through(jsonItems(s.array(s.int()), { abortEarly: true }), ['[["a","b"]]']);
  expect(error.issues).toHaveLength(1);
  const slow = s.string().refine((text) => (text === "aa" ? tick().then(() => true) : text !== "bb"));
  expect(await read('["aa","bb","cc"]', slow)).toEqual(["aa", "1 custom", "cc"]);
});

test("it works where code may not be generated", async () => {
  const numbers = Array.from({ length: 100 }, (_, index) => ({ index }));
  configure({ compile: false });
  try {
    expect(await read(JSON.stringify(numbers), s.object({ index: s.int() }))).toEqual(numbers);
  } finally {
    configure({ compile: true });
  }
});

test("a rule that throws ends the stream after the earlier Results, and its error has the index", async () => {
  const schema = s.int().refine((n) => {
    if (n === 3) throw new RangeError("three");
    return true;
  });
  const reader = sourceOf(["[1,2,3,4]"]).pipeThrough(jsonItems(schema)).getReader();
  expect((await reader.read()).value.data).toBe(1);
  await tick();
  expect((await reader.read()).value.data).toBe(2);
  expect(await reader.read().catch((error) => [error.name, error.index])).toEqual(["RangeError", 2]);
});

test("one large chunk is parsed only as fast as it is read", async () => {
  let calls = 0;
  const counted = s.int().refine(() => ++calls);
  const reader = sourceOf([`[${Array(5000).fill(1)}]`])
    .pipeThrough(jsonItems(counted))
    .getReader();
  await reader.read();
  await tick();
  expect(calls).toBeLessThanOrEqual(257);
});

test("a wrong call is refused at once", () => {
  for (const path of ["data", [-1], [1.5], [null], new Array(1)])
    expect(() => jsonItems(s.int(), { path })).toThrow("A path is an array");
  expect(() => jsonItems(s.int(), { maxItemBytes: 0 })).toThrow(RangeError);
  expect(() => jsonItems(s.int(), { maxLineBytes: 1 })).toThrow(SchemaDefinitionError);
  expect(() => jsonItems({})).toThrow("Expected a schema");
});
