import type { Message, ValidationIssue } from "../issues/issue.ts";
import type { Result } from "../result.ts";
import type { ParseContext } from "./context.ts";
import type { MessageCache } from "./publish.ts";
import type { ParseOptions } from "./settings.ts";

/** A schema, as much of it as a parse needs. */
export interface Parser {
  readonly _output: unknown;
  _parse(value: unknown, context: ParseContext): unknown;
  /** @internal */ readonly _steps: readonly (Test<unknown> | Rewrite<unknown> | Rule<unknown>)[];
  /** @internal */ readonly _ownMessage: OwnMessage | undefined;
  /** @internal */ _has(facts: number): boolean;
}

/** A built-in test of a value. */
export interface Test<Value> extends MessageCache {
  test(value: Value): boolean;
  /** Its parameters must not depend on the value, as its default message is kept. */
  issue(value: Value): ValidationIssue;
  readonly message: Message<never> | undefined;
}

/** A built-in change to a value, such as `trim`. */
export interface Rewrite<Value> {
  rewrite(value: Value): Value;
}

/** A test in the user's code. It runs only on a value that passed every step before it, and may return `FAILED`. */
export interface Rule<Value> {
  rule(value: Value, context: ParseContext): unknown;
  /** Whether it also runs after a step has failed. */
  readonly always?: boolean | undefined;
}

/** A message that replaces the default ones. */
export interface OwnMessage {
  readonly message: Message<never>;
  /** Whether it is the message of every issue below the schema too. */
  readonly coversChildren: boolean;
}

// Facts, one to a bit. A schema has each that holds of it, or of any schema below it.

export const CALLS_USER_CODE = 1;
/** Its parse can run into the limit on depth. */
export const RECURSES = 2;
/** Some value comes out as another, or is not itself JSON. */
export const REWRITES = 4;
/** Some key is dropped. */
export const STRIPS = 8;
export const HOLDS_FILE = 16;
/** Some lazy throws, or has no end. */
export const UNRESOLVED = 32;

/** Whether no user code can run anywhere below a schema. It may then be run twice, and is never async. */
export const isPure = (schema: Parser): boolean => !schema._has(CALLS_USER_CODE);

export const mayRecurse = (schema: Parser): boolean => schema._has(RECURSES);

/** A compiled function that follows the protocol of `ParseContext.run`. */
export type Routine = (value: unknown, context: ParseContext) => unknown;

/** What an object does about a key that is not there. */
export type Absence = "refused" | "skipped" | "parsed";

/** What is worked out from a schema on first need. It is the only part of a schema that changes. */
export class Cache {
  uses = 0;
  parse: ((value: unknown, options?: ParseOptions) => Result<unknown>) | undefined = undefined;
  /** What `parseSoonest` runs, for as long as no callback has returned a promise. */
  soonest: Cache["parse"] | false = undefined;
  is: ((value: unknown) => boolean) | undefined = undefined;
  /** How often the interpreter has run the kind's own rule, and the generated code that has taken over. */
  runs = 0;
  rule: Routine | false | undefined = undefined;
  routines: Record<string, { run: Routine }> | undefined = undefined;
  facts: number | undefined = undefined;
  hasWaited = false;
  absence: Absence | undefined = undefined;
  standard: unknown = undefined;
  /** Whatever the kind itself prepares. */
  plan: unknown = undefined;
}
