import type { PathKey } from "../../issues/issue.ts";
import { isThenable } from "../../values.ts";
import { type Callback, FAILED, type Failed, ParseContext, type Reading, refusePromise } from "../context.ts";
import { type Answer, type Finding, unlessHalted } from "../finding.ts";
import { type Budget, Halt } from "../limits.ts";
import { isPure, mayRecurse, type Parser } from "../parser.ts";
import type { LoggedCall } from "./call-log.ts";

const PENDING = Symbol("pending");
const NO_FINDINGS: readonly Finding[] = [];
/** Stands in for an answer that has not come. The run that meets it is thrown away. */
const UNKNOWN: Answer = { output: FAILED, findings: NO_FINDINGS };

const DEEPEST_NESTING = 200;

/** A rule runs again after each batch of children. Batches grow by this share, so that the runs cost linear time. */
const BATCH_SHARE = 1 / 8;

/** Where in a parse a task stands. */
export interface Place {
  readonly depth: number;
  readonly reading: Reading;
}

/** Runs the tasks of one parse. However deep the data, it uses little stack. */
export class Session {
  isOver = false;
  /** How many calls of user code have not answered yet. */
  openCalls = 0;
  private reject: (error: unknown) => void = () => {};
  private nesting = 0;
  readonly postponed: { start(): void }[] = [];

  constructor(
    /** It keeps the limits, and runs the parts that need no task. */
    readonly context: ParseContext,
    /** Whether the tasks are there to wait for user code, or only to spare the stack. */
    readonly isAsync: boolean,
    /** What stands in for the calls that a sync try has made already, the first one last. */
    readonly loggedCalls: LoggedCall[] = [],
  ) {}

  /** Parses a whole value. It gives a promise only if user code did, and an exception ends the session. */
  answer(schema: Parser, value: unknown, limit: number, place: Place): Answer | Promise<Answer> {
    try {
      const answer = this.begin(schema, value, limit, place);
      if (!isPending(answer)) return unlessHalted(answer);
      return new Promise((resolve, reject) => {
        answer.notify({ wake: () => (answer.halt ? this.abort(answer.halt) : resolve(answer)) });
        this.reject = reject;
      });
    } catch (error) {
      this.isOver = true;
      throw error;
    }
  }

  /** Ends the session, so that the answers which are still to come are ignored. */
  abort(error: unknown): void {
    this.isOver = true;
    this.reject(error);
  }

  /** Starts on a schema. Only the answer of an async session can still be pending afterwards. */
  begin(schema: Parser, value: unknown, limit: number, { depth, reading }: Place): Answer {
    this.context.depth = depth;
    this.context.reading = reading;
    if (isPure(schema) && (this.isAsync || !mayRecurse(schema)))
      return this.context.attempt(schema, value, limit);
    const task = new SchemaTask(this, schema, value, limit, depth, reading);
    this.schedule(task);
    return task;
  }

  /** Runs a task now or, if the stack is already deep, as soon as it has unwound. */
  schedule(task: { start(): void }): void {
    // Postponing would change the order of the calls, which is all that ties a logged one to its place.
    if (this.nesting > DEEPEST_NESTING && this.loggedCalls.length === 0) {
      this.postponed.push(task);
      return;
    }
    this.nesting++;
    task.start();
    while (this.nesting === 1 && this.postponed.length > 0) this.postponed.pop()?.start();
    this.nesting--;
  }
}

interface Waiter {
  wake(): void;
}

/** One logged answer. The log is a linked list, because most hold one or two, and an array makes room for 17. */
interface Entry {
  readonly answer: Answer;
  readonly key: PathKey | undefined;
  next: Entry | undefined;
}

/** An answer that may come later. Thousands can be waiting at once, so each keeps as little alive as it can. */
class Task implements Answer {
  output: unknown = PENDING;
  findings: readonly Finding[] = NO_FINDINGS;
  halt: Halt | undefined = undefined;
  private waiters: Waiter | Waiter[] | undefined = undefined;

  notify(waiter: Waiter): void {
    if (Array.isArray(this.waiters)) this.waiters.push(waiter);
    else this.waiters = this.waiters ? [this.waiters, waiter] : waiter;
  }

  protected finish(output: unknown): void {
    this.output = output;
    if (Array.isArray(this.waiters)) for (const waiter of this.waiters) waiter.wake();
    else this.waiters?.wake();
  }
}

const isPending = (answer: Answer): answer is Task => answer.output === PENDING;

/** One call of user code. */
class CallTask extends Task {
  private own: ParseContext | undefined = undefined;

  constructor(
    private readonly session: Session,
    private readonly limit: number,
  ) {
    super();
  }

  /** Where the call's issues go. Most calls report none, and never make it. */
  private get context(): ParseContext {
    this.own ??= new ParseContext(this.session.context.settings, this.limit);
    return this.own;
  }

  start<Value>(callback: Callback<Value, unknown>, value: Value): this {
    let returned: unknown;
    try {
      const called = this.session.loggedCalls.pop() ?? callback;
      returned = called(value, { addIssue: (report) => this.context.hear(report) });
    } catch (error) {
      this.context.absorb(error);
    }
    if (isThenable(returned)) {
      if (!this.session.isAsync) refusePromise(returned);
      this.session.openCalls++;
      Promise.resolve(returned).then(
        (output) => this.resume(output, false),
        (error) => this.resume(error, true),
      );
    } else {
      this.conclude(returned);
    }
    return this;
  }

  private resume(outcome: unknown, wasThrown: boolean): void {
    this.session.openCalls--;
    if (this.session.isOver) return;
    try {
      this.conclude(wasThrown ? this.context.absorb(outcome) : outcome);
    } catch (error) {
      this.session.abort(error);
    }
  }

  private conclude(returned: unknown): void {
    if (this.own) this.findings = this.own.findings;
    this.finish(this.findings.length > 0 ? FAILED : returned);
  }
}

/**
 * One schema on one value. It runs the schema's ordinary rule, and logs each answer that the rule asks for.
 * If some are pending, it waits for them and runs the rule again on the log, so no callback runs twice and
 * no container needs an async twin.
 */
class SchemaTask extends Task {
  log: Entry | undefined = undefined;
  pending = 0;

  constructor(
    readonly session: Session,
    private readonly schema: Parser,
    private readonly value: unknown,
    readonly limit: number,
    readonly depth: number,
    readonly reading: Reading,
  ) {
    super();
  }

  start(): void {
    const replay = new Replay(this);
    let output: unknown = FAILED;
    this.halt = undefined;
    try {
      output = replay.runOwn(this.schema, this.value);
    } catch (error) {
      // A sync parse may stop at an issue that is still pending here, so a limit counts only once those have come.
      if (!(error instanceof Halt)) throw error;
      this.halt = error;
      // A rule that has lifted the limit on issues would have gone on past them.
      if (replay.limit !== this.limit) replay.findings = [];
    }
    if (this.pending > 0) return;
    if (output === FAILED) this.findings = replay.findings;
    this.log = undefined;
    this.finish(output);
  }

  wake(): void {
    if (--this.pending === 0) this.session.schedule(this);
  }
}

/** One run of a task's rule. It answers from the log as far as that goes, and adds to it from there. */
class Replay extends ParseContext {
  /** The entry that this run has reached, and how many that makes. */
  private last: Entry | undefined = undefined;
  private position = 0;
  /** Set once the rule has asked a question whose answer decides what it asks next. */
  private isBlocked = false;

  constructor(private readonly task: SchemaTask) {
    super(task.session.context.settings, task.limit);
    this.depth = task.depth;
    this.reading = task.reading;
  }

  /** Runs the task's own schema, which `run` would look for in the log. */
  runOwn(schema: Parser, value: unknown): unknown {
    return super.run(schema, value);
  }

  override run(schema: Parser, value: unknown, key?: PathKey): unknown {
    const answer = this.replay(key) ?? this.log(this.solve(schema, value, this.room), key);
    return answer.output === FAILED ? this.adopt(answer, key) : answer.output;
  }

  // An attempt or a call depends on every answer before it, and every later question depends on its answer.

  override attempt(schema: Parser, value: unknown, limit: number = this.attemptLimit()): Answer {
    this.settle();
    const answer = this.replay() ?? this.log(this.solve(schema, value, limit));
    this.settle();
    return unlessHalted(answer);
  }

  override call<Value, Returned>(
    callback: Callback<Value, Returned>,
    value: Value,
  ): Awaited<Returned> | Failed {
    if (this.isFull) return FAILED;
    this.settle();
    const answer =
      this.replay() ?? this.log(new CallTask(this.task.session, this.limit).start(callback, value));
    this.settle();
    return this.adopt(answer) as Awaited<Returned>; // The log holds what this callback resolved to.
  }

  override recall(schema: Parser, value: unknown): Answer {
    const { budget, depth, room } = this;
    return (
      this.replay() ??
      this.log(budget.recall(schema, value, depth, room, () => this.solve(schema, value, room)))
    );
  }

  override solve(schema: Parser, value: unknown, limit: number): Answer {
    return this.task.session.begin(schema, value, limit, this);
  }

  override settle(): void {
    this.isBlocked ||= this.task.pending > 0;
  }

  override get budget(): Budget {
    return this.task.session.context.budget;
  }

  override spend(container: object, steps: number, work?: number): boolean {
    // An earlier run has paid for all that the log holds.
    if (this.isBlocked || this.nextEntry) return false;
    const { context } = this.task.session;
    context.reading = this.reading;
    return context.spend(container, steps, work);
  }

  private get nextEntry(): Entry | undefined {
    return this.last ? this.last.next : this.task.log;
  }

  private replay(key?: PathKey): Answer | undefined {
    if (this.isBlocked) return UNKNOWN;
    const entry = this.nextEntry;
    // Another key means that the input changed during the wait, so the rest of the log is of no use.
    if (entry === undefined || entry.key !== key) return undefined;
    this.last = entry;
    this.position++;
    return entry.answer;
  }

  private log(answer: Answer, key?: PathKey): Answer {
    const entry = { answer, key, next: undefined };
    if (this.last) this.last.next = entry;
    else this.task.log = entry;
    this.last = entry;
    this.position++;
    if (!isPending(answer)) return answer;
    answer.notify(this.task);
    const { task } = this;
    // No more calls start than could each find an issue, or else a batch. A child that only waits for the stack goes
    // first too, or an endless recursion would grow wide before it grew too deep.
    const isBusy = task.session.openCalls >= this.limit || task.session.postponed.length > 0;
    task.halt ??= answer.halt;
    this.isBlocked = (++task.pending >= this.position * BATCH_SHARE && isBusy) || answer.halt !== undefined;
    return UNKNOWN;
  }
}
