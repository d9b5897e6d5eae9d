import type { ParseOptions } from "../parse/settings.ts";
import { demandLimit } from "../parse/settings.ts";
import { demandSchema, type SchemaNode } from "../schema/node.ts";
import { demandFunction } from "../schema/rules.ts";
import "../kinds/chain.ts";
import { Emitter } from "./emitter.ts";
import { Queue } from "./queue.ts";
import { unlessEmpty } from "./record-results.ts";
import { type FieldErrors, toValidationResult } from "./result.ts";
import { type Ending, Tally, type ValidationStats } from "./stats.ts";
import { judge, type Step, type Verdict } from "./steps.ts";
import { type Extended, StreamError, type StreamEvents, type Unchecked } from "./stream-events.ts";

/** Options of `Live.stream`. */
export interface StreamOptions extends ParseOptions {
  /** How many records may wait. Defaults to 100,000. */
  maxQueue?: number | undefined;
}

// biome-ignore lint/suspicious/noExplicitAny: any stream takes any record, whatever it makes of it.
type SomeStream = StreamValidator<any, any, any>;

/** The record whose turn it is. It has no verdict while an async step or rule is at work. */
interface Turn {
  readonly record: unknown;
  verdict?: Verdict;
}

/**
 * Validates records one at a time, in the order that they came. `Current` is what the steps so far make of a
 * record. Steps run before validation, so they get that type on trust.
 */
export class StreamValidator<Out, In = Out, Current = In> extends Emitter<
  StreamEvents<Extended<Out, In, Current>, In, Current>
> {
  private readonly maxQueue: number;
  private readonly options: ParseOptions | undefined;
  private readonly steps: Step[] = [];
  private readonly queue = new Queue<unknown>();
  private readonly tally = new Tally();
  private readonly sources = new Set<SomeStream>();
  private readonly destinations = new Set<SomeStream>();
  /** What listeners threw. It is thrown on once the stream is at rest, so that no record is lost to it. */
  private readonly thrown: unknown[] = [];
  private turn: Turn | undefined = undefined;
  private state: "flowing" | "paused" | "destroying" | "destroyed" = "flowing";
  private isWorking = false;
  /** Whether `validate` has returned false since the last `drain`. */
  private owesDrain = false;

  /** @internal */
  constructor(
    private readonly schema: SchemaNode,
    { maxQueue = 100_000, ...options }: StreamOptions,
  ) {
    super();
    demandSchema(schema);
    this.maxQueue = demandLimit("maxQueue", maxQueue);
    this.options = unlessEmpty(options);
  }

  /** Whether `pause` is holding the records back. */
  get paused(): boolean {
    return this.state === "paused";
  }

  /** Whether `destroy` has been called. */
  get destroyed(): boolean {
    return this.state === "destroying" || this.state === "destroyed";
  }

  /** How many records wait for their turn. */
  get queueLength(): number {
    return this.queue.length;
  }

  /** Takes a record. Returns false if the next one would have to wait: `drain` then says when to go on. */
  validate(record: unknown): boolean {
    this.work(() => {
      if (this.destroyed) {
        this.end("error", new StreamError("DESTROYED", record, "The stream is destroyed"));
      } else if (this.queue.length >= this.maxQueue) {
        this.end(
          "error",
          new StreamError("QUEUE_FULL", record, `The queue is full, at ${this.maxQueue} records`),
        );
      } else if (this.isReady()) {
        this.begin(record);
      } else {
        this.queue.push(record);
        this.announce("queued", record);
      }
    });
    const isReady = this.isReady();
    if (!isReady) this.owesDrain = true;
    return isReady;
  }

  /** Adds a step that replaces each record. It may be async. */
  transform<Next>(change: (data: Current) => Next): StreamValidator<Out, In, Awaited<Next>>;
  transform(change: Step["run"]): unknown {
    this.steps.push({ run: demandFunction(change), isFilter: false });
    return this;
  }

  /** The same as `transform`. */
  map<Next>(change: (data: Current) => Next): StreamValidator<Out, In, Awaited<Next>> {
    return this.transform(change);
  }

  /** Adds a step that lets a record go on only if `test` gives something truthy. It may be async. */
  filter(test: (data: Current) => unknown): this {
    this.steps.push({ run: demandFunction(test), isFilter: true });
    return this;
  }

  /** Holds every record back until `resume`. */
  pause(): this {
    return this.change("flowing", "paused", "pause");
  }

  /** Goes on with the records that have waited. */
  resume(): this {
    return this.change("paused", "flowing", "resume");
  }

  /** Ends the stream. Each record that has no verdict yet is `dropped`. */
  destroy(): this {
    if (this.destroyed) return this;
    this.state = "destroying";
    return this.work();
  }

  /** Sends each valid record on to another stream, which it returns, and waits when that one is not ready. */
  pipe<Destination extends SomeStream>(destination: Destination): Destination {
    if (!(destination instanceof StreamValidator)) throw new TypeError("pipe takes a Live.stream");
    if (destination.leadsTo(this)) throw new TypeError("A stream cannot be piped back into itself");
    if (destination.destroyed) throw new TypeError("The destination is destroyed");
    this.destinations.add(destination);
    destination.sources.add(this);
    return destination;
  }

  /** Stops sending records to one stream, or to any. */
  unpipe(destination?: SomeStream): this {
    for (const stream of destination ? [destination] : this.destinations) {
      this.destinations.delete(stream);
      stream.sources.delete(this);
    }
    return this.work();
  }

  /** Listens for `valid`. Returns a function that unsubscribes. */
  onValid(listener: (data: Extended<Out, In, Current>) => void): () => void {
    return this.subscribe("valid", listener);
  }

  /** Listens for `invalid`. Returns a function that unsubscribes. */
  onInvalid(listener: (data: Unchecked<Current>, errors: FieldErrors) => void): () => void {
    return this.subscribe("invalid", listener);
  }

  /** Listens for `stats`, which follows each record. Returns a function that unsubscribes. */
  onStats(listener: (stats: ValidationStats) => void): () => void {
    return this.subscribe("stats", listener);
  }

  /** The counts as they are now. */
  getStats(): ValidationStats {
    return this.tally.toStats();
  }

  private leadsTo(other: SomeStream): boolean {
    // A Set visits what is added meanwhile, and only once, however many pipes lead to it.
    const reached = new Set<SomeStream>([this]);
    for (const stream of reached) for (const next of stream.destinations) reached.add(next);
    return reached.has(other);
  }

  private mayGoOn(): boolean {
    for (const destination of this.destinations)
      if (destination.owesDrain || destination.destroyed) return false;
    return this.state === "flowing";
  }

  private isReady(): boolean {
    return !this.turn && this.queue.length === 0 && this.mayGoOn();
  }

  private change(from: typeof this.state, to: typeof this.state, event: "pause" | "resume"): this {
    if (this.state !== from) return this;
    this.state = to;
    return this.work(() => this.announce(event));
  }

  /** Does one thing, and then all that can follow. A call from a listener leaves that to the outer call. */
  private work(action?: () => void): this {
    const isOutermost = !this.isWorking;
    this.isWorking = true;
    action?.();
    if (!isOutermost) return this;
    while (this.advance());
    this.isWorking = false;
    const thrown = this.thrown.splice(0);
    if (thrown.length === 0) return this;
    throw thrown.length === 1 ? thrown[0] : new AggregateError(thrown, "Several errors were not handled");
  }

  /** Takes the next small step, and says whether there was one. */
  private advance(): boolean {
    if (this.state === "destroying") this.close();
    else if (!this.mayGoOn()) return false;
    else if (this.turn?.verdict) this.deliver(this.turn.record, this.turn.verdict);
    else if (this.turn) return false;
    else if (this.queue.length > 0) this.begin(this.queue.shift());
    else if (this.owesDrain) this.drain();
    else return false;
    return true;
  }

  private begin(record: unknown): void {
    const turn: Turn = { record };
    this.turn = turn;
    this.announce("data", record);
    if (this.destroyed) return;
    const verdict = judge(record, this.steps, this.schema, this.options);
    if (verdict instanceof Promise)
      verdict.then((late) => this.work(() => Object.assign(turn, { verdict: late })));
    else turn.verdict = verdict;
  }

  private deliver(record: unknown, verdict: Verdict): void {
    if (verdict.kind === "threw") {
      const { error: cause } = verdict;
      const message = cause instanceof Error ? cause.message : "A step or a rule threw";
      this.end("error", new StreamError("CALLBACK_THREW", record, message, { cause }));
    } else if (verdict.kind === "filtered") {
      this.end("filtered", verdict.data);
    } else {
      const result = toValidationResult(verdict.result);
      this.announce("validated", verdict.data, result);
      if (result.isValid) this.send(result.data);
      else this.end("invalid", verdict.data, result.errors);
    }
    // Only now, so that a record from a listener waits behind this one.
    this.turn = undefined;
  }

  private send(data: unknown): void {
    this.end("valid", data);
    for (const destination of this.destinations) this.attempt(() => destination.validate(data));
  }

  private drain(): void {
    this.owesDrain = false;
    for (const source of this.sources) this.attempt(() => source.work());
    if (this.isReady()) this.announce("drain");
    else this.owesDrain = true;
  }

  private close(): void {
    this.state = "destroyed";
    if (this.turn) this.end("dropped", this.turn.record);
    this.turn = undefined;
    while (this.queue.length > 0) this.end("dropped", this.queue.shift());
    this.unpipe();
    for (const source of this.sources) this.attempt(() => source.unpipe(this));
    this.announce("destroy");
  }

  private end(ending: Ending, ...values: unknown[]): void {
    this.tally.count(ending);
    this.announce(ending, ...values);
    if (this.listenerCount("stats") > 0) this.announce("stats", this.getStats());
  }

  private announce(event: string, ...values: unknown[]): void {
    this.attempt(() => this.emit(event, ...values));
  }

  private attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      this.thrown.push(error);
    }
  }
}
