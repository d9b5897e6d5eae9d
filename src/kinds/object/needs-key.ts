import { FAILED, ParseContext } from "../../parse/context.ts";
import { isPure } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isKind } from "../classes.ts";
import type { RefTracker, Side } from "../protocol.ts";

/** A kind such as `not` needs its key, yet may take the undefined that a union gives it for an absent one. */
const mayTakeUndefined = (option: SchemaNode, io: Side): boolean =>
  [io, "input" as const].every((side) => option._valueTypes(side).some(({ type }) => type === "unknown")) &&
  (isPure(option)
    ? new ParseContext().run(option, undefined) !== FAILED
    : option._absence("input") === "refused");

/** Whether a document should require a field or an item. Unlike a parse, this may ask another library's schema. */
export function needsKey(schema: SchemaNode, tracker: RefTracker): boolean {
  const { io } = tracker;
  if (schema._absence(io) === "refused") return true;
  if (isKind(schema, "standard")) return schema._refusesAbsence(io);
  if (isKind(schema, "nullable")) return needsKey(schema.inner, tracker);
  if (isKind(schema, "transform", "pipe")) return io === "input" && needsKey(schema.inner, tracker);
  if (!isKind(schema, "union", "xor")) return false;
  const lenient = schema.options.filter(
    (option) => !needsKey(option, tracker) || mayTakeUndefined(option, io),
  );
  if (lenient.length === 0) return true;
  // An xor refuses what two options take. But an option with a rule that no document states may yet refuse it.
  return (
    isKind(schema, "xor") && io === "input" && lenient.filter((option) => tracker.isExact(option)).length > 1
  );
}
