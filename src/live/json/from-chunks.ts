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

export const areChunks = (value: unknown): boolean =>
  value instanceof ReadableStream ||
  Symbol.asyncIterator in Object(value) ||
  Symbol.iterator in Object(value);

interface Pulled {
  done?: boolean | undefined;
  value?: unknown;
}

interface Source {
  next(): Soon<Pulled>;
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

type Step<Item> = Soon<IteratorResult<Item>>;

/**
 * The items of a reader. An async generator or function would be shorter, but its promises cost more than reading a
 * small chunk. Here a chunk that gives an item costs one promise.
 */
export class ItemIterator<Item> implements AsyncIterableIterator<Item> {
  private source: Source | undefined = undefined;
  private state: "reading" | "ended" | "closed" = "reading";
  /** The last call's answer, and whether it is still to come. Calls take turns, as a generator's do. */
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
    this.isBusy = true;
    const step = Promise.resolve(this.advance());
    this.step = step;
    return step;
  }

  async return(): Promise<IteratorResult<Item>> {
    return this.isBusy ? this.afterStep(() => this.return()) : this.close();
  }

  private afterStep<Value>(call: () => Promise<Value>): Promise<Value> {
    return Promise.resolve(this.step).then(call, call);
  }

  private advance(): Step<Item> {
    try {
      return this.ready() ?? this.pull().then(this.onChunk, this.fail);
    } catch (error) {
      return this.fail(error);
    }
  }

  /** The answer, if it needs no more of the source. */
  private ready(): Step<Item> | undefined {
    if (this.state === "closed") return this.close();
    const item = this.reader.next();
    if (item instanceof Promise) return item.then(this.give, this.fail);
    if (item !== undefined) return this.give(item);
    return this.reader.refusal || this.state === "ended" ? this.close() : undefined;
  }

  private pull(): Promise<Pulled> {
    this.source ??= open(this.chunks);
    // A source that throws has ended, and is not told to stop.
    this.state = "ended";
    return Promise.resolve(this.source.next());
  }

  private take(chunk: Pulled): Step<Item> | undefined {
    if (chunk.done) this.reader.end();
    else {
      this.state = "reading";
      this.reader.take(chunk.value);
    }
    return this.ready();
  }

  /** A loop, since a chain of promises would grow with each chunk that gives no item. */
  private async pullUntilReady(): Promise<IteratorResult<Item>> {
    try {
      for (;;) {
        const step = this.take(await this.pull());
        if (step) return step;
      }
    } catch (error) {
      return this.fail(error);
    }
  }

  private readonly onChunk = (chunk: Pulled): Step<Item> => {
    try {
      return this.take(chunk) ?? this.pullUntilReady();
    } catch (error) {
      return this.fail(error);
    }
  };

  private readonly give = (value: Item): IteratorResult<Item> => {
    this.isBusy = false;
    return { done: false, value };
  };

  private readonly fail = async (error: unknown): Promise<never> => {
    await this.close().catch(() => undefined);
    throw error;
  };

  private async close(): Promise<IteratorResult<Item>> {
    const { state, source } = this;
    this.state = "closed";
    this.isBusy = false;
    if (state === "reading") await source?.return?.();
    else if (state === "ended") source?.release?.();
    return { done: true, value: undefined };
  }
}
