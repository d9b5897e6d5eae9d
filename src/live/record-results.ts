import type { PathKey, ValidationIssue } from "../issues/issue.ts";
import { ParseContext } from "../parse/context.ts";
import { type ParseOptions, settingsFor } from "../parse/settings.ts";
import type { Err, Result } from "../result.ts";
import { parseSoonest } from "../schema/calls.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Soon } from "./steps.ts";

/** What a stream numbers its records by. */
type Counter = "line" | "index";

/** Throws a rule's own error on, so that its class can be tested, with the place at which it was thrown. */
function throwAt(error: unknown, counter: Counter, place: number): never {
  const property = { value: place, enumerable: true, writable: true, configurable: true };
  if (typeof error === "object" && error && Reflect.defineProperty(error, counter, property)) throw error;
  const wrapper = new Error(`A rule threw at ${counter} ${place}`, { cause: error });
  throw Object.defineProperty(wrapper, counter, property);
}

/** A parse that is given options works its settings out anew, which a stream need not pay for on each record. */
export const unlessEmpty = (options: ParseOptions): ParseOptions | undefined =>
  Object.keys(options).length > 0 ? options : undefined;

/** Parses one record of a stream. If a rule throws, its error says which. */
export function parseRecord(
  schema: SchemaNode,
  value: unknown,
  options: ParseOptions | undefined,
  place: number,
  counter: Counter = "line",
): Soon<Result<unknown>> {
  try {
    const result = parseSoonest(schema, value, options);
    return result instanceof Promise ? result.catch((error) => throwAt(error, counter, place)) : result;
  } catch (error) {
    return throwAt(error, counter, place);
  }
}

/** The Err of something that never reached the schema. */
export function refuse(
  value: unknown,
  found: ValidationIssue,
  options: ParseOptions | undefined,
  path?: readonly PathKey[],
): Err {
  const context = new ParseContext(settingsFor(options));
  context.fail(found, value, undefined, path);
  return context.toErr();
}
