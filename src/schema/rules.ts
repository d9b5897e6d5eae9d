import { emitCall, emitTest } from "../compiler/chain.ts";
import { js } from "../compiler/code.ts";
import { demand, demandMessage, demandOptions, type OptionNames } from "../definition-error.ts";
import { issue, type Message, type PathKey } from "../issues/issue.ts";
import type { ParseContext, RefinementContext } from "../parse/context.ts";
import type { Refinement } from "./steps.ts";

/** How a failed `refine` is reported. */
export interface RefineOptions<Value> {
  message?: Message<Value> | undefined;
  /** Where the issue goes, starting at the refined value. */
  path?: readonly PathKey[] | undefined;
  /** Plain data to put on the issue. */
  params?: Record<string, unknown> | undefined;
  /** Runs the test even when an earlier check or refinement of the same value has failed. */
  always?: boolean | undefined;
}

export const REFINE_OPTIONS: OptionNames<RefineOptions<never>> = {
  message: true,
  path: true,
  params: true,
  always: true,
};

interface Scope {
  fields?: readonly string[] | undefined;
}

/** Returns a user's function, after making sure that it is one. */
export function demandFunction<Callback>(callback: Callback): Callback {
  demand(typeof callback === "function", "Expected a function");
  return callback;
}

export function refinement<Value>(
  test: (value: Value) => unknown,
  report: Message<Value> | (RefineOptions<Value> & Scope) | undefined,
  known: OptionNames<RefineOptions<never>> & { fields?: true } = REFINE_OPTIONS,
  owner = "refine",
): Refinement<Value> {
  demandFunction(test);
  const options: RefineOptions<Value> & Scope =
    typeof report === "object"
      ? demandOptions<RefineOptions<Value>>(owner, report, known)
      : { message: report };
  const { message, path, params, fields, always } = options;
  demandMessage(message ?? undefined);
  // A predicate such as `validator.isEmail` would take the context for its own second argument.
  const callback = (value: Value): unknown => test(value);
  const refuse = (value: Value, context: ParseContext): unknown =>
    context.fail(issue("custom", params && { params }), value, message, path);
  return {
    name: owner,
    argument: test,
    report,
    rule: (value, context) => context.call(callback, value) || refuse(value, context),
    emit: (emitter, value) => emitTest(emitter, test, value, js`${refuse}(${value}, c)`),
    refuse,
    fields,
    always,
  };
}

export function superRefinement<Value>(
  inspect: (value: Value, context: RefinementContext) => unknown,
  scope?: Scope,
): Refinement<Value> {
  demandFunction(inspect);
  return {
    name: "superRefine",
    argument: inspect,
    report: scope,
    rule: (value, context) => context.call(inspect, value),
    emit: (emitter, value) => emitCall(emitter, inspect, value),
    fields: scope?.fields,
  };
}
