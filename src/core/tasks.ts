import { isPure, mayRecurse } from "./analysis.ts";
import { type Callback, FAILED, type Failed, ParseContext, refusePromise } from "./context.ts";
import type { Answer } from "./finding.ts";
import type { PathKey } from "./issue.ts";
import type { SchemaNode } from "./node.ts";
import { isThenable } from "./values.ts";

const PENDING = Symbol("pending");
/** Stands in for an answer that has not come. The run that meets it is thrown away. */
const UNKNOWN: Answer = { output: FAILED, findings: [] };

const DEEPEST_NESTING = 200;

/** Runs the tasks of one parse. However deep the data, it uses little stack. */
export class Session {
  isOver = false;
  abort: (error: unknown) => void = () => {};
  private nesting = 0;
  private readonly postponed: { start(): void }[] = [];

  constructor(
    /** It keeps the limits, and runs the parts that need no task. */
    readonly context: ParseContext,
    /** Whether the tasks are there to wait for user code, or only to spare the stack. */
    readonly isAsync: boolean,
  ) {}

  /** Starts on a schema. Only the answer of an async session can still be pending afterwards. */
  begin(schema: SchemaNode, value: unknown, limit: number, depth: number): Answer {
    this.context.depth = depth;
    if (isPure(schema) && (this.isAsync || !mayRecurse(schema)))
      return this.context.attempt(schema, value, limit);
    const task = new SchemaTask(this, limit, schema, value);
    task.depth = depth;
    this.schedule(task);
    return task;
  }

  /** Runs a task now or, if the stack is already deep, as soon as it has unwound. */
  schedule(task: { start(): void }): void {
    if (this.nesting > DEEPEST_NESTING) {
      this.postponed.push(task);
      return;
    }
    this.nesting++;
    task.start();
    while (this.nesting === 1 && this.postponed.length > 0) this.postponed.pop()?.start();
    this.nesting--;
  }
}

/** A context whose answer may come later. */
export class Task extends ParseContext implements Answer {
  output: unknown = PENDING;
  readonly waiters: { wake(): void }[] = [];

  constructor(
    protected readonly session: Session,
    limit: number,
  ) {
    super(session.context.settings);
    this.limit = limit;
  }

  protected finish(output: unknown): void {
    this.output = output;
    for (const waiter of this.waiters) waiter.wake();
  }
}

export const isPending = (answer: Answer): answer is Task => answer.output === PENDING;

/** One call of user code. */
class CallTask extends Task {
  start<Value>(callback: Callback<Value, unknown>, value: Value): this {
    const returned = this.invoke(callback, value);
    if (isThenable(returned)) {
      if (!this.session.isAsync) refusePromise(returned);
      Promise.resolve(returned).then(
        (output) => this.resume(output, false),
        (error) => this.resume(error, true),
      );
    } else {
      this.output = this.findings.length > 0 ? FAILED : returned;
    }
    return this;
  }

  private resume(outcome: unknown, wasThrown: boolean): void {
    if (this.session.isOver) return;
    try {
      if (wasThrown) this.absorb(outcome);
      this.finish(this.findings.length > 0 ? FAILED : outcome);
    } catch (error) {
      this.session.abort(error);
    }
  }
}

/**
 * One schema on one value. It runs the schema's ordinary rule, and logs each answer that the rule asks for.
 * If some are pending, it waits for them and runs the rule again on the log, so no callback runs twice and
 * no container needs an async twin.
 */
class SchemaTask extends Task {
  private readonly answers: Answer[] = [];
  private readonly keys: (PathKey | undefined)[] = [];
  private position = 0;
  private pending = 0;
  /** Set once the rule has asked a question whose answer decides what it asks next. */
  private isBlocked = false;

  constructor(
    session: Session,
    limit: number,
    private readonly schema: SchemaNode,
    private readonly value: unknown,
  ) {
    super(session, limit);
  }

  start(): void {
    this.findings = [];
    this.position = 0;
    this.isBlocked = false;
    const output = super.run(this.schema, this.value);
    if (this.pending === 0) this.finish(output);
  }

  wake(): void {
    if (--this.pending === 0) this.session.schedule(this);
  }

  override run(schema: SchemaNode, value: unknown, key?: PathKey): unknown {
    const mark = this.findings.length;
    const answer = this.replay(key) ?? this.log(this.begin(schema, value, this.limit - mark), key);
    if (answer.output !== FAILED) return answer.output;
    this.adopt(answer);
    if (key !== undefined) this.prefix(mark, [key]);
    return FAILED;
  }

  override attempt(schema: SchemaNode, value: unknown): Answer {
    return this.decide(() => this.begin(schema, value, this.attemptLimit()));
  }

  override call<Value, Returned>(
    callback: Callback<Value, Returned>,
    value: Value,
  ): Awaited<Returned> | Failed {
    if (this.isFull) return FAILED;
    const answer = this.decide(() => new CallTask(this.session, this.limit).start(callback, value));
    return this.adopt(answer) as Awaited<Returned>; // The log holds what this callback resolved to.
  }

  override recall(schema: SchemaNode, value: unknown): Answer {
    const find = (): Answer => this.begin(schema, value, this.attemptLimit());
    return this.replay() ?? this.log(this.repeats?.recall(schema, value, this.depth, find) ?? find());
  }

  override settle(): void {
    this.isBlocked ||= this.pending > 0;
  }

  override spend(container: object, work: number): void {
    this.session.context.spend(container, work);
    this.repeats = this.session.context.repeats;
  }

  override reread(): void {
    this.session.context.reread();
  }

  /** Asks a question that depends on every answer before it, and that every later one depends on. */
  private decide(ask: () => Answer): Answer {
    this.settle();
    const answer = this.replay() ?? this.log(ask());
    this.settle();
    return answer;
  }

  private begin(schema: SchemaNode, value: unknown, limit: number): Answer {
    return this.session.begin(schema, value, limit, this.depth);
  }

  private replay(key?: PathKey): Answer | undefined {
    if (this.isBlocked) return UNKNOWN;
    if (this.position === this.answers.length) return undefined;
    if (this.keys[this.position] === key) return this.answers[this.position++];
    // The input changed during the wait, so the rest of the log belongs to other fields.
    this.answers.length = this.keys.length = this.position;
    return undefined;
  }

  private log(answer: Answer, key?: PathKey): Answer {
    this.answers.push(answer);
    this.keys.push(key);
    this.position++;
    if (!isPending(answer)) return answer;
    answer.waiters.push(this);
    // Siblings start in batches that double, so that the limit on issues also bounds the calls of user code.
    this.isBlocked = ++this.pending >= Math.max(this.limit, this.position / 2);
    return UNKNOWN;
  }
}
