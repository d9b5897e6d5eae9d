import { ok, type Result } from "../result.ts";
import { CallLog, type LoggedCall } from "./async/call-log.ts";
import { Session } from "./async/tasks.ts";
import { FAILED, ParseContext } from "./context.ts";
import { type Answer, unlessHalted } from "./finding.ts";
import type { Parser } from "./parser.ts";
import { type ParseOptions, settingsFor } from "./settings.ts";

/** The interpreter takes several frames a level, so past this depth it goes on in tasks, which take none. */
export const DEEPEST_ON_STACK = 96;

/** The context that a parse starts with. */
class RootContext extends ParseContext {
  override get allowsGenerated(): boolean {
    return true;
  }

  override descend(schema: Parser, value: unknown): unknown {
    if (this.depth < DEEPEST_ON_STACK) return super.descend(schema, value);
    const answer = this.enter(value) ? this.recall(schema, value) : attemptOffStack(schema, value, this);
    this.depth--;
    return this.adopt(answer);
  }

  override solve(schema: Parser, value: unknown, limit: number): Answer {
    if (this.depth < DEEPEST_ON_STACK) return super.solve(schema, value, limit);
    return attemptOffStack(schema, value, this, limit);
  }
}

/** Like `ParseContext.attempt`, in tasks. */
export function attemptOffStack(
  schema: Parser,
  value: unknown,
  context: ParseContext,
  limit: number = context.room,
): Answer {
  const { depth, reading } = context;
  const answer = new Session(context, false).begin(schema, value, limit, context);
  context.depth = depth;
  context.reading = reading;
  return unlessHalted(answer);
}

export const contextFor = (options: ParseOptions | undefined): ParseContext =>
  new RootContext(settingsFor(options));

/** A context that logs its calls of user code, after this many that have only returned true. */
export function loggingContextFor(options: ParseOptions | undefined, calls: number): ParseContext {
  const context = contextFor(options);
  context.callLog = new CallLog(calls);
  return context;
}

/** Parses with user code that may be async. Returns a promise only if some of it really was. */
export function parseMaybeAsync(
  schema: Parser,
  value: unknown,
  options: ParseOptions | undefined,
  loggedCalls?: LoggedCall[],
): Result<unknown> | Promise<Result<unknown>> {
  const context = contextFor(options);
  const conclude = (answer: Answer): Result<unknown> =>
    context.adopt(answer) === FAILED ? context.toErr() : ok(answer.output);
  let answer: Answer | Promise<Answer>;
  try {
    answer = new Session(context, true, loggedCalls?.reverse()).answer(schema, value, context.limit, context);
  } catch (error) {
    return context.recover(error);
  }
  return answer instanceof Promise
    ? answer.then(conclude, (error) => context.recover(error))
    : conclude(answer);
}
