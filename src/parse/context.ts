import { issue, type Message, type PathKey, UNPLACED, type ValidationIssue } from "../issues/issue.ts";
import { ParseError, StacklessParseError } from "../issues/parse-error.ts";
import type { Err } from "../result.ts";
import { hasInheritedKeys, isThenable } from "../values.ts";
import type { CallLog } from "./async/call-log.ts";
import { type Answer, bundle, countOf, type Finding, MOST_LOOSE, unlessHalted } from "./finding.ts";
import { Budget, Halt, isStackOverflow, SAMPLE_INTERVAL, STEPS_OF_A_COPY } from "./limits.ts";
import type { OwnMessage, Parser, Routine, Test } from "./parser.ts";
import { publishAll, withDefaultMessage } from "./publish.ts";
import { DEFAULT_MAX_ISSUES, type Settings, settingsFor } from "./settings.ts";

/** What a schema returns in place of an output, after telling the context why. */
export const FAILED: unique symbol = Symbol("failed");
/** The type of `FAILED`. */
export type Failed = typeof FAILED;

/** An issue as user code reports it. Its path starts at the value in hand. */
export type CustomIssue = Partial<Omit<ValidationIssue, "path">> & { path?: readonly PathKey[] };

/** What `superRefine` and `transform` callbacks report issues with. */
export interface RefinementContext {
  /** Refuses the value. Its result is typed `never`, so a transform can `return context.addIssue(…)`. */
  addIssue(issue: CustomIssue | string): never;
}

/** A function of the user's that the context calls. */
export type Callback<Value, Returned> = (value: Value, context: RefinementContext) => Returned;

export function refusePromise(promise: PromiseLike<unknown>): never {
  // Nobody will wait for it, so its rejection must not end the process as well.
  promise.then(undefined, () => {});
  throw new TypeError("A callback of this schema returned a promise: use parseAsync");
}

/** Below this depth, a full stack is the fault of user code rather than of the data. */
const DEPTH_THAT_CAN_OVERFLOW = 32;

/** Where a parse is, with regard to rules that read their own output: in none, in one, or in a nested second reading. */
export type Reading = "once" | "twice" | "copies";

/**
 * Collects the issues of one parse. A schema reaches its children and user code only through the context,
 * which is how paths, limits and async parsing come to every kind for nothing.
 */
export class ParseContext {
  /** @internal */ findings: Finding[] = [];
  /** @internal */ depth = 0;
  /** @internal */ reading: Reading = "once";
  /** @internal */ callLog: CallLog | undefined = undefined;
  private ownBudget: Budget | undefined = undefined;
  /** The work since the budget last heard of any. */
  private work = 0;
  private polluted: boolean | undefined = undefined;

  /** @internal */
  constructor(
    /** @internal */ readonly settings: Settings = settingsFor(undefined),
    /** @internal */ public limit: number = settings.abortEarly ? 1 : settings.maxIssues,
  ) {}

  /** Whether the limit on issues is reached. A loop over children should then stop. */
  get isFull(): boolean {
    return countOf(this.findings) >= this.limit;
  }

  /** @internal How many more issues it takes. */
  get room(): number {
    return this.limit - countOf(this.findings);
  }

  /** @internal Most parses are too small to need it. It is the same object for all the contexts of one parse. */
  get budget(): Budget {
    this.ownBudget ??= new Budget(this.settings.maxRepeats);
    return this.ownBudget;
  }

  /** Reports an issue with the value in hand. */
  addIssue(report: CustomIssue | string): Failed {
    const { path, message, ...details }: CustomIssue =
      typeof report === "string" ? { message: report } : report;
    const found = { ...issue("custom"), ...details, path: UNPLACED };
    found.code ??= "custom";
    const text = message ?? (found.code === "custom" ? undefined : this.settings.messages.custom({}));
    return this.fail(found, undefined, text, path);
  }

  /** Parses a child. Its issues become issues of this parse, under `key` if there is one. */
  run<Child extends Parser>(schema: Child, value: unknown, key?: PathKey): Child["_output"] | Failed {
    const mark = this.findings.length;
    const output = schema._parse(value, this);
    const isDone = output !== FAILED && schema._steps.length === 0 && this.findings.length === mark;
    return isDone ? output : this.complete(schema, value, output, mark, key);
  }

  /** The rest of `run`: the chain, or a failure. It stands apart so that deep data takes little stack. */
  private complete(
    schema: Parser,
    value: unknown,
    parsed: unknown,
    mark: number,
    key: PathKey | undefined,
  ): unknown {
    if (parsed !== FAILED && this.findings.length === mark) {
      const output = this.follow(schema._steps, parsed);
      if (output !== FAILED) return output;
    }
    if (this.findings.length === mark) this.fail(issue("custom"), value);
    if (schema._ownMessage) this.replaceMessages(mark, schema._ownMessage);
    if (key !== undefined) this.prefix(mark, [key]);
    return FAILED;
  }

  /** Tries a child, and keeps quiet about its issues. */
  tryRun<Child extends Parser>(schema: Child, value: unknown): Child["_output"] | Failed {
    return this.attempt(schema, value).output;
  }

  /** Calls user code, which may be async under `parseAsync`. A thrown `ParseError` becomes issues. */
  call<Value, Returned>(callback: Callback<Value, Returned>, value: Value): Awaited<Returned> | Failed {
    if (this.isFull) return FAILED;
    const mark = this.findings.length;
    const returned = this.invoke(callback, value);
    if (isThenable(returned)) refusePromise(returned);
    return this.findings.length > mark ? FAILED : (returned as Awaited<Returned>); // It is no promise.
  }

  /** @internal Whether generated code may stand in for a rule. It reaches children and user code directly. */
  get allowsGenerated(): boolean {
    return false;
  }

  /** @internal Whether some other code has assigned to Object.prototype, so that any key may be inherited. */
  get isPolluted(): boolean {
    this.polluted ??= hasInheritedKeys();
    return this.polluted;
  }

  /** @internal Says that what the rule asks next depends on the answers so far. Only async parsing cares. */
  settle(): void {}

  /** @internal Takes a report from user code. */
  hear(report: CustomIssue | string): never {
    this.callLog?.hear(report);
    return this.addIssue(report) as never; // Once an issue is added, the callback's result is dropped.
  }

  /** @internal */
  invoke<Value>(callback: Callback<Value, unknown>, value: Value): unknown {
    try {
      const returned = callback(value, { addIssue: (report) => this.hear(report) });
      this.callLog?.note(returned);
      return returned;
    } catch (error) {
      return this.absorb(error);
    }
  }

  /** @internal */
  absorb(error: unknown): Failed {
    if (!(error instanceof ParseError)) throw error;
    for (const report of error.issues.length > 0 ? error.issues : [{}]) this.hear(report);
    this.callLog?.note(FAILED);
    return FAILED;
  }

  /** @internal Reports a built-in issue. */
  fail(found: ValidationIssue, value: unknown, message?: Message<never>, keys?: readonly PathKey[]): Failed {
    const total = countOf(this.findings) + 1;
    if (total - 1 < this.limit) {
      const path = keys?.length ? { keys: keys.slice(), rest: undefined } : undefined;
      this.findings.push({ issue: found, value, message, path, members: undefined, size: 1, total });
    }
    return FAILED;
  }

  /** @internal */
  failCheck(check: Test<never>, found: ValidationIssue, value: unknown): Failed {
    return this.fail(withDefaultMessage(found, check, this.settings.messages), value, check.message);
  }

  /** @internal Runs steps in order. Every check reports, but user code sees only a value that is sound so far. */
  follow(steps: Parser["_steps"], input: unknown): unknown {
    let value = input;
    let failed = false;
    for (const step of steps) {
      if ("test" in step) {
        if (step.test(value)) continue;
        this.failCheck(step, step.issue(value), value);
        failed = true;
      } else if ("rewrite" in step) {
        value = step.rewrite(value);
      } else if ((!failed || step.always) && step.rule(value, this) === FAILED) {
        failed = true;
      }
    }
    return failed ? FAILED : value;
  }

  /** @internal Parses apart from this parse's issues, and from its limit on them. */
  attempt(schema: Parser, value: unknown, limit: number = this.attemptLimit(), routine?: Routine): Answer {
    const { findings: outerFindings, limit: outerLimit } = this;
    const findings: Finding[] = [];
    this.findings = findings;
    this.limit = limit;
    try {
      return { output: routine ? routine(value, this) : this.run(schema, value), findings };
    } finally {
      this.findings = outerFindings;
      this.limit = outerLimit;
    }
  }

  /** @internal A low limit must not change which option of a union has the fewest issues. */
  attemptLimit(): number {
    return Math.max(this.settings.maxIssues, DEFAULT_MAX_ISSUES);
  }

  /** @internal Makes an answer's issues this parse's own, under `key` if there is one. */
  adopt({ output, findings, halt }: Answer, key?: PathKey): unknown {
    const mark = this.findings.length;
    this.append(findings);
    if (key !== undefined) this.prefix(mark, [key]);
    if (halt && !this.isFull) throw halt;
    return output;
  }

  /** @internal Adds findings as far as there is room. They are copied, as an answer may be reused. */
  append(findings: readonly Finding[]): void {
    for (const { issue, value, message, path, members, size } of findings) {
      if (this.isFull) break;
      const total = Math.min(countOf(this.findings) + size, Math.ceil(this.limit));
      this.findings.push({ issue, value, message, path, members, size, total });
    }
  }

  /** @internal Parses one level of recursion deeper. */
  descend(schema: Parser, value: unknown): unknown {
    const output = this.enter(value) ? this.adopt(this.recall(schema, value)) : this.run(schema, value);
    this.depth--;
    return output;
  }

  /** @internal Counts a level of recursion, and says whether the value's answer should be remembered. */
  enter(value: unknown): boolean {
    const maximum = this.settings.maxDepth;
    if (++this.depth > maximum) throw new Halt(issue("too_deep", { maximum }));
    // The deeper a level, the more often backtracking may come back to it, so the closer it is watched.
    return typeof value === "object" && value !== null && this.spend(value, 1, this.depth);
  }

  /** @internal Like `attempt`, but a schema that has seen this value at this depth is not run again. */
  recall(schema: Parser, value: unknown, limit: number = this.room): Answer {
    const answer = this.budget.recall(schema, value, this.depth, limit, () =>
      this.solve(schema, value, limit),
    );
    return countOf(answer.findings) < limit ? unlessHalted(answer) : answer;
  }

  /** @internal Finds an answer that `recall` does not have. */
  solve(schema: Parser, value: unknown, limit: number): Answer {
    return this.attempt(schema, value, limit);
  }

  /** @internal Counts the steps of reading a container, and says whether the parse has been reading its input again. */
  spend(container: object, steps: number, work: number = steps): boolean {
    this.work += work;
    return this.work >= SAMPLE_INTERVAL && this.charge(container, steps);
  }

  private charge(container: object, steps: number): boolean {
    const { budget } = this;
    if (this.reading === "copies") budget.draw(steps * STEPS_OF_A_COPY);
    const hasRepeats = this.reading !== "copies" && budget.read(container, steps);
    this.work = budget.countsAll ? SAMPLE_INTERVAL : 0;
    return hasRepeats;
  }

  /**
   * @internal Runs a rule that reads its own output. Where a recursion nests such rules, the work can double at each
   * level. An output is a new object each time, so the budget must be told that it is no new input.
   */
  readTwice(first: () => unknown, second: (output: unknown) => unknown, mayNest: boolean): unknown {
    const outer = this.reading;
    const isNested = mayNest && outer !== "once";
    if (isNested) this.budget.countsAll = true;
    else if (mayNest) this.reading = "twice";
    let output = first();
    if (isNested) this.reading = "copies";
    if (output !== FAILED) output = second(output);
    this.reading = outer;
    return output;
  }

  /** @internal Puts keys in front of the paths of the issues found since `mark`. */
  prefix(mark: number, keys: PathKey[]): void {
    const { findings } = this;
    if (findings.length - mark > MOST_LOOSE) bundle(findings, mark);
    for (let index = mark; index < findings.length; index++) {
      const finding = findings[index] as Finding; // The index is in range.
      // A lone link's array becomes the issue's path, so no two issues may share one.
      finding.path = { keys: index > mark && !finding.path ? keys.slice() : keys, rest: finding.path };
    }
  }

  private replaceMessages(mark: number, { message, coversChildren }: OwnMessage): void {
    for (const finding of this.findings.slice(mark)) {
      if (coversChildren || (!finding.path && finding.message === undefined)) finding.message = message;
    }
  }

  /** @internal Ends a parse that found issues. */
  toErr(): Err {
    const { messages, maxIssues } = this.settings;
    const issues = publishAll(this.findings, messages);
    const isCut = issues.length >= maxIssues || issues.length < countOf(this.findings);
    return { ok: false, error: new StacklessParseError(issues, isCut) };
  }

  /** @internal Ends a parse that threw: with one issue if the data is to blame, or else by throwing again. */
  recover(error: unknown): Err {
    const overflowed = this.depth > DEPTH_THAT_CAN_OVERFLOW && isStackOverflow(error);
    if (!overflowed && !(error instanceof Halt)) throw error;
    this.findings = [];
    this.fail(
      error instanceof Halt ? error.issue : issue("too_deep", { maximum: this.depth - 1 }),
      undefined,
    );
    return {
      ok: false,
      error: new StacklessParseError(publishAll(this.findings, this.settings.messages), false),
    };
  }
}
