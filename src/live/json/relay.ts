import { BATCH } from "../limit.ts";
import { areChunks, type ChunkReader, ItemIterator } from "./from-chunks.ts";

/** A web stream from the bytes or text of one JSON document. */
export interface JSONStream<Item> extends TransformStream<Uint8Array | ArrayBuffer | string, Item> {
  /** Reads any iterable of chunks, in place of a pipe. For small chunks that is faster. */
  from(
    chunks: AsyncIterable<Uint8Array | ArrayBuffer | string> | Iterable<Uint8Array | ArrayBuffer | string>,
  ): AsyncIterableIterator<Item>;
}

/**
 * A stream around a reader. Unlike a plain `TransformStream`, it finishes a write only when the chunk is used
 * up, so that a source may fill the chunk again, and it fails only after the earlier items have been read.
 */
export function relay<Item>(reader: ChunkReader<Item>): JSONStream<Item> {
  let input: WritableStreamDefaultController;
  let output: ReadableStreamDefaultController<Item>;
  let onDemand: (() => void) | undefined;
  let onCancel: (() => void) | undefined;
  let isOpen = true;

  // The readable side wants nothing ahead, so each item that waits in it takes its desired size below zero.
  const waiting = (): number => (isOpen ? -(output.desiredSize ?? 0) : 0);
  const allRead = (): Promise<void> =>
    new Promise((resolve) => {
      if (waiting() === 0) resolve();
      else onDemand = resolve;
    });

  /** The item, or nothing once the consumer has gone. A write that still waits would keep the source open. */
  const unlessCancelled = (item: Promise<Item>): Promise<Item | undefined> =>
    new Promise((resolve, reject) => {
      onCancel = () => resolve(undefined);
      item.then(resolve, reject);
    });

  async function fail(error: unknown): Promise<void> {
    await allRead();
    output.error(error);
  }

  async function send(chunk: unknown, isEnd: boolean): Promise<void> {
    try {
      if (waiting() > 0) await allRead();
      if (isEnd) reader.end();
      else reader.take(chunk);
      while (isOpen) {
        const soon = reader.next();
        if (soon === undefined) break;
        const item = soon instanceof Promise ? await unlessCancelled(soon) : soon;
        if (isOpen && item !== undefined) output.enqueue(item);
        if (waiting() >= BATCH) await allRead();
      }
    } catch (error) {
      await fail(error);
      throw error;
    }
    if (!isEnd && !reader.refusal) return;
    // Node's `pipeline` stops the consumer when the source is cancelled, so the last item must be read first.
    if (!isEnd) await allRead();
    if (isOpen) output.close();
    if (!isEnd) throw reader.refusal;
  }

  const writable = new WritableStream({
    start(controller) {
      input = controller;
    },
    write: (chunk) => send(chunk, false),
    close: () => send(undefined, true),
    abort: (reason) => void fail(reason),
  });
  const readable = new ReadableStream<Item>(
    {
      start(controller) {
        output = controller;
      },
      pull() {
        onDemand?.();
        onDemand = undefined;
      },
      cancel(reason) {
        isOpen = false;
        input.error(reason);
        onCancel?.();
        onDemand?.();
      },
    },
    { highWaterMark: 0 },
  );
  const from: JSONStream<Item>["from"] = (chunks) => {
    if (!areChunks(chunks)) throw new TypeError("from takes a stream or an iterable, such as response.body");
    if (writable.locked)
      throw new TypeError("This stream has a source already. Make a new one for each source");
    // This locks the stream against any later source.
    writable.getWriter();
    return new ItemIterator(chunks, reader);
  };
  const sides = { writable: { value: writable }, readable: { value: readable } };
  return Object.assign(Object.defineProperties(new TransformStream(), sides), { from });
}
