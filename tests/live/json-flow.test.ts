import { describe, expect, mock, test } from "bun:test";
import { ParseError, s } from "../../src/index.ts";
import { jsonItems, jsonPartial } from "../../src/live/index.ts";
import { through, tick } from "../support/streams.ts";

/** The text of an array that never ends, with a record of what was asked of it. */
function endless(opening = "[") {
  const seen = { pulls: 0, cancelled: undefined };
  const source = new ReadableStream({
    pull: (controller) => controller.enqueue(seen.pulls++ === 0 ? opening : "1,"),
    cancel(reason) {
      seen.cancelled = reason;
    },
  });
  return { source, seen };
}

describe.each([
  ["jsonItems", (item) => jsonItems(item), (updates) => updates.map(({ data }) => data)],
  [
    "jsonPartial",
    (item) => jsonPartial(s.array(item)),
    (updates) => updates.findLast(({ done }) => !done).partial,
  ],
])("%s", (_, make, itemsOf) => {
  test("a slow consumer holds back the source, and cancelling reaches it", async () => {
    const { source, seen } = endless();
    const reader = source.pipeThrough(make(s.int())).getReader();
    for (let count = 0; count < 3; count++) await reader.read();
    await tick();
    expect(seen.pulls).toBeLessThan(10);
    await reader.cancel("enough");
    await tick();
    expect(seen.cancelled).toBe("enough");
  });

  test("cancelling while a rule waits is quiet", async () => {
    const { promise, resolve } = Promise.withResolvers();
    const rule = mock(() => promise);
    const { writable, readable } = make(s.int().refine(rule));
    const writer = writable.getWriter();
    const ends = Promise.allSettled([writer.write("[1]"), writer.close()]);
    const reader = readable.getReader();
    const reads = Promise.all([reader.read(), reader.read()]);
    await tick();
    expect(rule).toHaveBeenCalled();
    await reader.cancel("enough");
    resolve(true);
    expect((await reads)[1].done).toBe(true);
    for (const { reason = "enough" } of await ends) expect(reason).toBe("enough");
  });

  test("a source that fails gives its error, after all that came before", async () => {
    const chunks = ["[1,2,3,4"];
    const source = new ReadableStream({
      async pull(controller) {
        await tick();
        if (chunks.length > 0) controller.enqueue(chunks.pop());
        else controller.error(new Error("cut off"));
      },
    });
    const stream = source.pipeThrough(make(s.int()));
    for (let count = 0; count < 4; count++) await tick();
    const updates = [];
    const reading = async () => {
      for await (const update of stream) updates.push(update);
    };
    await expect(reading()).rejects.toThrow("cut off");
    expect(itemsOf(updates)).toEqual([1, 2, 3]);
  });

  test("a writer may fill its chunk again once the write is done", async () => {
    const words = Array.from({ length: 900 }, (_, index) => `é${index}`);
    const whole = Buffer.from(JSON.stringify(words));
    const { writable, readable } = make(s.string().refine(async () => true));
    const updates = Array.fromAsync(readable);
    const [writer, chunk] = [writable.getWriter(), Buffer.alloc(3001)];
    for (let at = 0; at < whole.length; at += chunk.length) {
      await writer.write(chunk.subarray(0, whole.copy(chunk, 0, at)));
      chunk.fill(0);
    }
    await writer.close();
    expect(itemsOf(await updates)).toEqual(words);
    expect((await updates).at(-1).result?.data ?? words).toEqual(words);
  });

  test("from gives what a pipe does, and takes the stream's one place for a source", async () => {
    const [item, chunks] = [s.int().refine(async (n) => n < 9), ["[1,", Buffer.from("2,3"), "]"]];
    const stream = make(item);
    expect(await Array.fromAsync(stream.from(chunks))).toEqual(await through(make(item), chunks));
    expect(() => stream.from(chunks)).toThrow(TypeError);
    expect(() => stream.from(chunks)).toThrow("has a source already");
  });

  test("from refuses at once what has no chunks, and the stream can still be used", async () => {
    const stream = make(s.int());
    for (const wrong of [new Response("[1]"), null, Promise.resolve(["[1]"])])
      expect(() => stream.from(wrong)).toThrow("such as response.body");
    expect(itemsOf(await Array.fromAsync(stream.from(new Response("[1]").body)))).toEqual([1]);
  });

  test("from asks for a chunk only when it needs one, and stops its source when it is left", async () => {
    const { source, seen } = endless();
    for await (const update of make(s.int()).from(source)) if (itemsOf([update]).length > 0) break;
    expect(seen.pulls).toBeLessThan(4);
    expect(await source.getReader().read()).toMatchObject({ done: true });
  });

  test("from throws a source's error, after all that came before", async () => {
    async function* source() {
      yield "[1,2";
      throw new Error("cut off");
    }
    const updates = make(s.int()).from(source());
    expect(itemsOf([(await updates.next()).value])).toEqual([1]);
    await expect(updates.next()).rejects.toThrow("cut off");
  });

  test("a chunk that is neither bytes nor text is an error", async () => {
    await expect(through(make(s.int()), [{}])).rejects.toThrow("Expected a chunk of bytes or of text");
  });
});

test.each([
  ["jsonItems", () => jsonItems(s.int()), "[1,,", (last) => last],
  ["jsonPartial", () => jsonPartial(s.any(), { maxBytes: 20 }), "[", (last) => last.result],
])("%s cancels a source that it has refused", async (_, make, opening, resultOf) => {
  const { source, seen } = endless(opening);
  const updates = await Array.fromAsync(source.pipeThrough(make()));
  await tick();
  expect(seen.cancelled).toBeInstanceOf(ParseError);
  expect(seen.cancelled).toBe(resultOf(updates.at(-1)).error);
  expect((await Array.fromAsync(make().from(endless(opening).source))).length).toBe(updates.length);
});

test("cancelling jsonItems reaches the source while a rule has not answered", async () => {
  const { source, seen } = endless();
  const rule = mock(() => new Promise(() => {}));
  const reader = source.pipeThrough(jsonItems(s.int().refine(rule))).getReader();
  void reader.read();
  await tick();
  expect(rule).toHaveBeenCalledTimes(1);
  await reader.cancel("enough");
  await tick();
  expect(seen.cancelled).toBe("enough");
});
