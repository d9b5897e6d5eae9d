import type { Result } from "../../result.ts";
import { interpret } from "../../schema/calls.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Truth } from "./rules.ts";

// A verdict must be sure, so nothing is assumed of a parse that gives no answer. The judge of samples is more lenient.

const LIMITS = new Set(["too_deep", "too_complex"]);

/** Parses a value. There is no result if a callback throws or is async, or if the parse ran into a limit. */
export function run(schema: SchemaNode, value: unknown): Result<unknown> | undefined {
  try {
    const result = interpret(schema, value, { abortEarly: true });
    return result.error?.issues.some(({ code }) => LIMITS.has(code)) ? undefined : result;
  } catch {
    return undefined;
  }
}

/** Whether a schema accepts a value, or undefined if the parse gives no result. */
export const accepts = (schema: SchemaNode, value: unknown): Truth => run(schema, value)?.ok;
