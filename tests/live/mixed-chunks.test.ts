import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { jsonItems, jsonPartial, ndjson } from "../../src/live/index.ts";
import { through } from "../support/streams.ts";

const brief = ({ ok, data, error }) => (ok ? data : (error.issues[0].reason ?? error.issues[0].code));
const resultsOf = async (stream, chunks) => (await through(stream, chunks)).map(brief);
const answerOf = async (chunks) => brief((await through(jsonPartial(s.unknown()), chunks)).at(-1).result);

/** Every way to send some pieces, each as text or as bytes. */
const mixesOf = (pieces) =>
  Array.from({ length: 2 ** pieces.length }, (_, mix) =>
    pieces.map((piece, index) => ((mix >> index) & 1 ? Buffer.from(piece) : piece)),
  );

test("text and bytes keep their order, however they are mixed", async () => {
  for (const chunks of mixesOf(["[", "1", "2", "", ',"é', '"', "]"])) {
    expect(await answerOf(chunks)).toEqual([12, "é"]);
    expect(await resultsOf(jsonItems(s.unknown()), chunks)).toEqual([12, "é"]);
    expect(await resultsOf(ndjson(s.unknown()), chunks)).toEqual([[12, "é"]]);
  }
});

test("a first chunk of one byte is shown at once", async () => {
  const updates = await through(jsonPartial(s.string()), [Buffer.from('"'), Buffer.from('a"')]);
  expect(updates.map(({ partial }) => partial)).toEqual(["", "a", undefined]);
});

test("a character that text cuts short spoils its own place", async () => {
  const [start, end] = [Uint8Array.of(0xc3), Uint8Array.of(0xa9)];
  expect(await answerOf(['"', start, "a", end, '"'])).toBe("encoding");
  expect(await resultsOf(ndjson(s.string()), ['"', start, "", end, '"'])).toEqual(["é"]);
  const lines = ['"', start, '"\n"b"\n"', end, '"'];
  expect(await resultsOf(ndjson(s.string()), lines)).toEqual(["encoding", "b", "encoding"]);
});

test("half of a pair that bytes follow spoils its own item", async () => {
  const chunks = ['["\ud83c', Buffer.from('","b'), '"]'];
  expect(await resultsOf(jsonItems(s.string()), chunks)).toEqual(["encoding", "b"]);
});

test("bad bytes among text are told from bad syntax", async () => {
  expect(await answerOf(['"a', Uint8Array.of(0x80, 0x80), '"'])).toBe("encoding");
  expect(await answerOf(['"a', "\0", '"'])).toBe("invalid_json");
});
