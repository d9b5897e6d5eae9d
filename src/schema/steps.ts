import type { InlineRule, InlineTest } from "../compiler/compilable.ts";
import type { DescribedTest } from "../json-schema/write/describable.ts";
import type { ParseContext } from "../parse/context.ts";
import type { Rewrite } from "../parse/parser.ts";

/** The method that made a step, and what it was given besides a message. Of one call's steps, only the first has a name. */
export interface Call {
  readonly name: string | undefined;
  readonly argument?: unknown;
}

/** A built-in test of a value, with everything that the library needs to know about it. */
export interface Check<Value> extends Call, InlineTest<Value>, DescribedTest<Value> {}

/** A test in the user's code. */
export interface Refinement<Value> extends Call, InlineRule<Value> {
  /** What the call was given after its function. */
  readonly report: unknown;
  /** It has this if its rule only calls `argument` as a predicate. It reports that the value was refused. */
  readonly refuse?: ((value: never, context: ParseContext) => unknown) | undefined;
  /** The fields that it reads, on an object. */
  readonly fields?: readonly string[] | undefined;
}

/** One link of a schema's chain. */
export type Step<Value = unknown> = Check<Value> | (Call & Rewrite<Value>) | Refinement<Value>;

/** A step for any one type of value. */
export type SomeStep = Check<never> | (Call & Rewrite<string>) | Refinement<never>;

/** Gives new checks the name of the one method that stands for them all, as `port` does for three. */
export const calledAs = <Value>(name: string, checks: Check<Value>[], argument?: unknown): Check<Value>[] =>
  checks.map((check, index) => Object.assign(check, { name: index === 0 ? name : undefined, argument }));
