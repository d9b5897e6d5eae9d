import type { Soon } from "../steps.ts";

/** Turns chunks into items, each when it is asked for. */
export interface ChunkReader<Item> {
  take(chunk: unknown): void;
  /** Says that there are no more chunks. */
  end(): void;
  /** The next item, or nothing once the chunk is used up. */
  next(): Soon<Item> | undefined;
  /** Set once it has given its last item ahead of the input's end. The source is cancelled with this. */
  readonly refusal: Error | undefined;
}

export type Chunks = AsyncIterable<unknown> | Iterable<unknown>;

interface Source {
  next(): Soon<{ done?: boolean | undefined; value?: unknown }>;
  /** Tells the source that no more is wanted. */
  return?(): unknown;
  /** Lets go of a source that has ended or failed. */
  release?(): void;
}

function open(chunks: Chunks): Source {
  if (chunks instanceof ReadableStream) {
    // A stream's reader is faster than its iterator, which not every browser has.
    const reader = chunks.getReader();
    const release = (): void => reader.releaseLock();
    return { next: () => reader.read(), return: () => reader.cancel().finally(release), release };
  }
  return Symbol.asyncIterator in Object(chunks)
    ? (chunks as AsyncIterable<unknown>)[Symbol.asyncIterator]() // The test above says which it is.
    : (chunks as Iterable<unknown>)[Symbol.iterator]();
}

const DONE: IteratorReturnResult<undefined> = Object.freeze({ done: true, value: undefined });

/** The items of a reader. An async generator would do, but its promises cost more than reading a small chunk. */
export class ItemIterator<Item> implements AsyncIterableIterator<Item> {
  private source: Source | undefined = undefined;
  private state: "reading" | "ended" | "closed" = "reading";
  /** The step that is under way. Calls take turns, as a generator's do. */
  private step: Promise<unknown> | undefined = undefined;
  private isBusy = false;

  constructor(
    private readonly chunks: Chunks,
    private readonly reader: ChunkReader<Item>,
  ) {}

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Item>> {
    if (this.isBusy) return this.afterStep(() => this.next());
    const step = this.advance();
    this.step = step;
    return step;
  }

  async return(): Promise<IteratorResult<Item>> {
    if (this.isBusy) return this.afterStep(() => this.return());
    await this.close();
    return DONE;
  }

  private afterStep<Value>(call: () => Promise<Value>): Promise<Value> {
    return Promise.resolve(this.step).then(call, call);
  }

  private async advance(): Promise<IteratorResult<Item>> {
    const { reader } = this;
    this.isBusy = true;
    try {
      while (this.state !== "closed") {
        const item = reader.next();
        if (item !== undefined) return { done: false, value: item instanceof Promise ? await item : item };
        if (reader.refusal || this.state === "ended") break;
        this.source ??= open(this.chunks);
        // A source that throws has ended, and is not told to stop.
        this.state = "ended";
        const chunk = await this.source.next();
        if (chunk.done) reader.end();
        else {
          this.state = "reading";
          reader.take(chunk.value instanceof Promise ? await chunk.value : chunk.value);
        }
      }
      await this.close();
      return DONE;
    } catch (error) {
      await this.close().catch(() => undefined);
      throw error;
    } finally {
      this.isBusy = false;
    }
  }

  private async close(): Promise<void> {
    const { state, source } = this;
    this.state = "closed";
    if (state === "reading") await source?.return?.();
    else if (state === "ended") source?.release?.();
  }
}
