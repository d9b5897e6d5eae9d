import { expect, spyOn, test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { Live, ndjson, validateStream } from "../../src/live/index.ts";
import { ENCODINGS, through, tick } from "../support/streams.ts";

const Note = s.object({ text: s.string() });

const brief = (results) =>
  results.map(({ ok, data, error, line }) => [
    line,
    ok ? data : (error.issues[0].reason ?? error.issues[0].code),
  ]);

function cut(whole, places) {
  const ends = [...places.map((place) => place % (whole.length + 1)).sort((a, b) => a - b), whole.length];
  return ends.map((end, index) => whole.slice(ends[index - 1] ?? 0, end));
}

test("validateStream keeps the order, whichever rule answers first", async () => {
  const schema = s.int().refine((n) => (n === 1 ? tick().then(() => true) : n > 0));
  const results = await through(validateStream(schema), [1, 2, 0, undefined]);
  expect(results.map(({ data, error }) => data ?? error.issues[0].code)).toEqual([
    1,
    2,
    "custom",
    "invalid_type",
  ]);
});

test("chunks, encodings, line endings and blank lines make no difference", async () => {
  const blank = fc.constantFrom("", " \t");
  const note = fc.record({ text: fc.string({ unit: fc.constantFrom(..."aé€🌵\n\u2028\ufeff\ufffd") }) });
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.oneof(note, note, blank)),
      fc.constantFrom("\n", "\r\n", "\r"),
      fc.constantFrom(...Object.values(ENCODINGS)),
      fc.array(fc.nat(), { maxLength: 80, size: "max" }),
      async (lines, ending, save, places) => {
        const text = lines
          .map((line) => (typeof line === "string" ? line : JSON.stringify(line)))
          .join(ending);
        const expected = lines
          .map((line, index) => [index + 1, line])
          .filter(([, line]) => typeof line !== "string");
        expect(brief(await through(ndjson(Note), cut(save(text), places)))).toEqual(expected);
      },
    ),
    { seed: 6, numRuns: 500 },
  );
});

test("a bad line is an Err that names its cause, and the stream goes on", async () => {
  const bytes = Buffer.concat([
    Buffer.from('{"text":"café"}\n', "latin1"),
    Buffer.from(`{"text":\n{"text":1}\n{"text":"${"é".repeat(10)}"}\n{"text":"${"a".repeat(99)}"}\n`),
    Buffer.from(`{"text":"${"a".repeat(19)}"}\r\n\ufeff{"text":"joined"}\n{"text":"é`).subarray(0, -1),
  ]);
  for (const chunks of [[bytes], [...bytes].map((byte) => Uint8Array.of(byte))]) {
    expect(brief(await through(ndjson(Note, { maxLineBytes: 30 }), chunks))).toEqual([
      [1, "encoding"],
      [2, "invalid_json"],
      [3, "invalid_type"],
      [4, "too_big"],
      [5, "too_big"],
      [6, { text: "a".repeat(19) }],
      [7, { text: "joined" }],
      [8, "encoding"],
    ]);
  }
  const unmarked = Buffer.from('{"text":"a"}', "utf16le");
  expect(brief(await through(ndjson(Note), [unmarked]))).toEqual([[1, "encoding"]]);
  expect(brief(await through(ndjson(s.int()), [Uint8Array.of(55)]))).toEqual([[1, 7]]);
  await expect(through(ndjson(Note), [{ text: "a" }])).rejects.toThrow(
    "Expected a chunk of bytes or of text",
  );
});

test("a syntax error has its line in the file, and its column", async () => {
  const results = await through(ndjson(Note), ['\ufeff]\n\n  {"text":"a"},']);
  expect(results.map(({ error }) => error.issues)).toMatchObject([
    [{ line: 1, column: 1 }],
    [{ line: 3, column: 15 }],
  ]);
});

test("lines are read as wire.json reads them, and rules may be async", async () => {
  const schema = s.date().refine(async (date) => date.getTime() > 0);
  const results = await through(ndjson(schema), ['"2027-01-01T00:00:00Z"\n"1970-01-01T00:00:00Z"']);
  expect(brief(results)).toEqual([
    [1, new Date("2027-01-01")],
    [2, "custom"],
  ]);
});

test.each([
  [ndjson, '{"text":"a"}\n'],
  [validateStream, { text: "a" }],
])("a consumer that stops reading stops the source", async (transform, chunk) => {
  let pulled = 0;
  const source = new ReadableStream({
    pull: (controller) => (++pulled > 1000 ? controller.close() : controller.enqueue(chunk)),
  });
  const reader = source.pipeThrough(transform(Note)).getReader();
  expect((await reader.read()).value.ok).toBe(true);
  for (let round = 0; round < 20; round++) await tick();
  expect(pulled).toBeLessThan(6);
  await reader.cancel();
});

test("a syntax error in a line has its cause", async () => {
  const results = await through(ndjson(Note), ['{"text":"a"},\n{\'text\':1}\n{"text":"cu\n[NaN]']);
  const causes = results.map(({ error }) => error.issues[0].cause);
  expect(causes).toEqual(["trailing_comma", "single_quotes", "unexpected_end", "NaN_or_Infinity"]);
});

test("indented JSON, and a Markdown fence, are named for what they are", async () => {
  const causesIn = async (text) =>
    (await through(ndjson(Note), [text])).map(({ error }) => error?.issues[0].cause);
  const indented = await causesIn(JSON.stringify([{ text: "a" }, { text: "b" }], null, 2));
  expect(new Set(indented)).toEqual(new Set(["value_on_several_lines", undefined]));
  expect(await causesIn('```json\n{"text":"a"}\n```')).toEqual(["code_fence", undefined, "code_fence"]);
});

test.each(["x\n", "{\n", '"\n', "\xff\n", "1\nx\n"])(
  "a flood of %j seldom makes anything throw",
  async (lines) => {
    const spies = [spyOn(JSON, "parse"), spyOn(TextDecoder.prototype, "decode")];
    try {
      const results = await through(ndjson(s.int()), [Buffer.from(lines.repeat(5000), "latin1")]);
      expect(results.filter(({ ok }) => !ok)).toHaveLength(5000);
      const throws = spies.flatMap(({ mock }) => mock.results).filter(({ type }) => type === "throw");
      expect(throws.length).toBeLessThan(10);
    } finally {
      for (const spy of spies) spy.mockRestore();
    }
  },
);

test("a large chunk is checked only as fast as it is read, and cancelling stops its source", async () => {
  let checked = 0;
  let stoppedFor: unknown;
  const source = new ReadableStream({
    start: (controller) => controller.enqueue("1\n".repeat(50_000)),
    cancel: (reason) => {
      stoppedFor = reason;
    },
  });
  const transform = ndjson(s.int().refine(() => ++checked > 0));
  expect(transform).toBeInstanceOf(TransformStream);
  const reader = source.pipeThrough(transform).getReader();
  await reader.read();
  await tick();
  expect(checked).toBeLessThan(1000);
  await reader.cancel("enough");
  await tick();
  expect(stoppedFor).toBe("enough");
});

const numbers = Array.from({ length: 100 }, (_, index) => index + 1);

/** Reads slowly to the error that ends a stream. Its source never closes. */
async function untilError(transform, chunks) {
  const outcome = { lines: [], error: undefined, isStopped: false };
  const source = new ReadableStream({
    start: (controller) => void chunks.map((chunk) => controller.enqueue(chunk)),
    cancel: () => {
      outcome.isStopped = true;
    },
  });
  try {
    for await (const { data } of source.pipeThrough(transform))
      outcome.lines.push(await tick().then(() => data));
  } catch (error) {
    outcome.error = error;
  }
  await tick();
  return outcome;
}

test.each([
  ["ndjson", ndjson, [`${numbers.join("\n")}\n`]],
  ["validateStream", validateStream, numbers],
])(
  "%s gives every Result before a rule that throws, and then its error, with the line",
  async (_, make, chunks) => {
    for (const wrap of [(rule) => rule, (rule) => async (n) => rule(n)]) {
      for (const thrown of [new RangeError("down"), Object.freeze(new Error("down")), "down"]) {
        const rule = (n) => {
          if (n === 51) throw thrown;
          return true;
        };
        const { lines, error, isStopped } = await untilError(make(s.int().refine(wrap(rule))), chunks);
        expect(lines).toEqual(numbers.slice(0, 50));
        expect([error.line, isStopped]).toEqual([51, true]);
        expect(Object.isFrozen(thrown) ? error.cause : error).toBe(thrown);
      }
    }
  },
);

test("an option that is not known is refused, with those that are", () => {
  for (const make of [ndjson, validateStream, Live.stream, Live.validator, Live.form]) {
    expect(() => make(Note, { maxdepth: 3 })).toThrow(
      /has no option "maxdepth". Its options are: .*maxDepth/,
    );
  }
  expect(() => validateStream(Note, { maxLineBytes: 9 })).toThrow("validateStream has no option");
});

test("ndjson reads bare integers as bigints on request, cold and hot", async () => {
  const lines = new Blob(['{"id":9007199254740993}\n{"id":1}\n'.repeat(50)]).stream();
  const results = await Array.fromAsync(
    lines.pipeThrough(ndjson(s.object({ id: s.bigint() }), { bigints: true })),
  );
  expect(results.map(({ data }) => data?.id)).toEqual(Array(50).fill([9007199254740993n, 1n]).flat());
});

test("ndjson refuses a bigints that is not a boolean", () => {
  expect(() => ndjson(Note, { bigints: "false" })).toThrow("bigints must be true or false");
});
