import { showIssue } from "../locales/catalogue.ts";
import type { ValidationIssue } from "./issue.ts";

/** Why a value was refused: every issue, each at its path. */
export class ParseError extends Error {
  declare readonly code: "VALIDATION_ERROR";
  declare readonly issues: ValidationIssue[];
  /** Whether the list was cut short, at `maxIssues` or by the length of its paths, so that there may be more. */
  declare readonly truncated: boolean;

  constructor(issues: ValidationIssue[], truncated = false) {
    super(summarize(issues, truncated));
    fill(this, issues, truncated);
  }

  /** A module that `okshape compile` wrote has a copy of this class, and its errors count too. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass inherits this test, and must not take copies.
    return super[Symbol.hasInstance](value) || (this === ParseError && isCopy(value));
  }
}

const isCopy = (value: unknown): boolean =>
  value instanceof Error && value.name === "ParseError" && (value as ParseError).code === "VALIDATION_ERROR";

type Writable<Target> = { -readonly [Key in keyof Target]: Target[Key] };

function fill(error: Writable<ParseError>, issues: ValidationIssue[], truncated: boolean): void {
  error.code = "VALIDATION_ERROR";
  error.issues = issues;
  error.truncated = truncated;
}

function Stackless(this: ParseError, issues: ValidationIssue[], truncated: boolean): void {
  fill(this, issues, truncated);
}

/** A property that is worked out whenever it is read, until someone assigns to it. */
const computed = (key: string, get: (this: ParseError) => string): PropertyDescriptor => ({
  configurable: true,
  get,
  set(this: ParseError, value: string): void {
    Object.defineProperty(this, key, { value, writable: true, configurable: true });
  },
});

Object.defineProperties(ParseError.prototype, {
  name: { value: "ParseError", writable: true, configurable: true },
  message: computed("message", function () {
    return summarize(this.issues ?? [], this.truncated);
  }),
});

// Loggers print an error's `stack` and nothing else. On ParseError itself, this would hide Firefox's real one.
Stackless.prototype = Object.create(ParseError.prototype, {
  stack: computed("stack", Error.prototype.toString),
});

/**
 * The `ParseError` of an Err. Capturing a stack costs more than most whole parses, so this one skips
 * Error's constructor, and writes its message only when asked. The cast is how TypeScript spells a
 * constructor function.
 */
export const StacklessParseError = Stackless as unknown as new (
  issues: ValidationIssue[],
  truncated: boolean,
) => ParseError;

function summarize(issues: readonly ValidationIssue[], truncated: boolean): string {
  return issues.map((issue) => showIssue(issue)).join("\n") + (truncated ? "\n…" : "");
}
