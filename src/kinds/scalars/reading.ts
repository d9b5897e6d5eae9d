import { type Code, js } from "../../compiler/code.ts";
import { Unreadable } from "../../formats/readers.ts";
import { issue } from "../../issues/issue.ts";
import { REWRITES } from "../../parse/parser.ts";
import type { Emitter, Failed, JSONSchema, Kind, ParseContext, RefTracker, SchemaNode } from "../protocol.ts";

/** Returns what a reader read, or reports why it could not. */
export function settleReading<Value>(
  reading: Value | Unreadable,
  expected: string,
  raw: unknown,
  context: ParseContext,
): Value | Failed {
  if (!(reading instanceof Unreadable)) return reading;
  return context.fail(issue("unreadable", { expected, reason: reading.reason }), raw);
}

/** Writes a coercion. Text that `read` can read needs no context, and all else goes to the schema's own rule. */
export function emitReading(
  emitter: Emitter,
  schema: SchemaNode,
  value: Code,
  read: (text: string) => unknown,
): Code {
  const reading = emitter.variable();
  const isRead = js`typeof ${value} === "string" && !((${reading} = ${read}(${value})) instanceof ${Unreadable})`;
  return emitter.choose(isRead, reading, () => emitter.ownRule(schema, value));
}

/** The input side of a coercion: the JSON types that it may read. Returns nothing for the output side. */
export function describeCoerced(tracker: RefTracker, types: string[]): JSONSchema | undefined {
  if (tracker.io === "output") return undefined;
  tracker.lose("a coercion");
  return { type: types };
}

/** The record of a kind's coercion. */
export const coercing = (kind: Kind): Kind => ({ ...kind, coerces: true, facts: REWRITES });
