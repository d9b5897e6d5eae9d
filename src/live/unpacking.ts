import { BATCH } from "./limit.ts";

/** Gives the items of one chunk, each when it is asked for. */
type Items<Item> = Iterator<Item | Promise<Item>>;

function itemsOf<Item>(chunks: ReadableStreamDefaultReader<Items<Item>>): ReadableStream<Item> {
  let items: Items<Item> | undefined;
  let fault: { error: unknown } | undefined;

  async function pull(controller: ReadableStreamDefaultController<Item>): Promise<void> {
    let count = 0;
    while (count === 0 && !fault) {
      items ??= (await chunks.read()).value;
      if (!items) return controller.close();
      try {
        while (items && count < BATCH) {
          const { done, value } = items.next();
          if (done) items = undefined;
          else {
            controller.enqueue(value instanceof Promise ? await value : value);
            count++;
          }
        }
      } catch (error) {
        fault = { error };
      }
    }
    // A stream that fails drops what it holds, so a fault waits until the items before it are read.
    if (count > 0 || !fault) return;
    // This stops the source. Should that have failed as well, the fault is still the error to report.
    chunks.cancel(fault.error).catch(() => {});
    throw fault.error;
  }

  return new ReadableStream({ pull, cancel: (reason) => chunks.cancel(reason) }, { highWaterMark: 0 });
}

/**
 * A stream that turns each chunk into many items, only as fast as they are read. A plain `TransformStream` has
 * to queue all of a chunk's items at once, so this one queues their iterator, behind a readable side of its own.
 */
export function unpacking<Chunk, Item>(
  ofChunk: (chunk: Chunk) => Items<Item>,
  ofEnd: () => Items<Item>,
): TransformStream<Chunk, Item> {
  const stream = new TransformStream({
    transform: (chunk: Chunk, controller) => controller.enqueue(ofChunk(chunk)),
    flush: (controller) => controller.enqueue(ofEnd()),
  });
  const readable = itemsOf<Item>(stream.readable.getReader());
  return Object.defineProperty(stream, "readable", { value: readable });
}
