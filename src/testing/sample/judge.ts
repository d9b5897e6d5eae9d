import { issue, type PathKey, type ValidationIssue } from "../../issues/issue.ts";
import { type Callback, FAILED, type Failed, ParseContext } from "../../parse/context.ts";
import { isPure, type Parser } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { SomeSchema } from "../../schema/schema.ts";
import { isThenable } from "../../values.ts";

// A sample is wanted at once, so an async callback is taken to pass, and one that throws to refuse. The judge of
// `compare` assumes neither.

/** Thrown where the rest of a value's parse needs what an async function returns. */
const UNDECIDED: unique symbol = Symbol("undecided");

const isAsync = (callback: unknown): boolean =>
  typeof callback === "function" && Reflect.get(callback, Symbol.toStringTag) === "AsyncFunction";
const isAsyncStep = (step: object): boolean => isAsync(Reflect.get(step, "argument"));

/** Parses at once. An async refinement passes, and so does what follows an async transform within one field. */
class ImpatientContext extends ParseContext {
  private isRefining = false;

  override run<Child extends Parser>(
    schema: Child,
    value: unknown,
    key?: PathKey,
  ): Child["_output"] | Failed {
    return key === undefined ? super.run(schema, value) : this.runField(schema, value, key);
  }

  runField(schema: Parser, value: unknown, key?: PathKey): unknown {
    const { depth, findings } = this;
    const mark = findings.length;
    try {
      return super.run(schema, value, key);
    } catch (error) {
      if (error !== UNDECIDED) throw error;
      this.depth = depth;
      if (findings.length === mark) return value;
      if (key !== undefined) this.prefix(mark, [key]);
      return FAILED;
    }
  }

  override follow(steps: Parser["_steps"], input: unknown): unknown {
    this.isRefining = true;
    try {
      return super.follow(
        steps.some(isAsyncStep) ? steps.filter((step) => !isAsyncStep(step)) : steps,
        input,
      );
    } finally {
      this.isRefining = false;
    }
  }

  override invoke<Value>(callback: Callback<Value, unknown>, value: Value): unknown {
    if (isAsync(callback)) throw UNDECIDED;
    const returned = super.invoke(callback, value);
    if (!isThenable(returned)) return returned;
    // Nobody will wait for it, so its rejection must not end the process.
    returned.then(undefined, () => {});
    if (this.isRefining) return true;
    throw UNDECIDED;
  }
}

/** What a schema makes of a value, or `FAILED`. A callback that throws has refused the value. */
export function outputOf(schema: SchemaNode, value: unknown): unknown {
  try {
    if (isPure(schema)) return new ParseContext(undefined, 1).run(schema, value);
    return new ImpatientContext(undefined, 1).runField(schema, value);
  } catch {
    return FAILED;
  }
}

/** Whether a value passes, as far as can be told at once. */
export const seemsValid = (schema: SchemaNode, value: unknown): boolean => outputOf(schema, value) !== FAILED;

/** The issues of a parse, or what a callback threw. */
export interface Verdict {
  readonly issues: readonly ValidationIssue[];
  readonly thrown?: { readonly cause: unknown };
}

/** Parses as `outputOf` does, and tells all that is wrong. */
export function verdictOn(schema: SchemaNode, value: unknown): Verdict {
  try {
    // Every schema that users hold is a Schema. Its own `parse` is compiled once it is hot.
    if (isPure(schema)) return { issues: (schema as SomeSchema).parse(value).error?.issues ?? [] };
    const context = new ImpatientContext();
    return { issues: context.runField(schema, value) === FAILED ? context.toErr().error.issues : [] };
  } catch (cause) {
    return { issues: [{ ...issue("custom"), path: [], message: "A callback threw" }], thrown: { cause } };
  }
}
