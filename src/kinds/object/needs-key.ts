import { isPure } from "../../parse/parser.ts";
import { is } from "../../schema/calls.ts";
import { mayHave, type SchemaNode } from "../../schema/node.ts";
import { isKind } from "../classes.ts";
import type { RefTracker } from "../protocol.ts";

/** Whether a document should require a field or an item. Unlike a parse, this may ask another library's schema. */
export function needsKey(schema: SchemaNode, tracker: RefTracker): boolean {
  if (schema._absence(tracker.io) === "refused") return true;
  if (isKind(schema, "standard")) return schema._refusesAbsence(tracker.io);
  if (isKind(schema, "nullable")) return needsKey(schema.inner, tracker);
  if (isKind(schema, "transform", "pipe")) return needsKey(schema.inner, tracker) && tracker.io === "input";
  if (!isKind(schema, "union", "xor")) return false;
  // An option such as `unknown` needs its key, yet takes the undefined that a union gives it for an absent one.
  const takesAbsence = (option: SchemaNode): boolean =>
    !needsKey(option, tracker) ||
    (mayHave(option, tracker.io) &&
      mayHave(option, "input") &&
      (isPure(option) ? is(option, undefined) : option._absence("input") === "refused"));
  const lenient = schema.options.filter(takesAbsence).length;
  // An xor refuses what two options take, unless a rule that no document states leaves only one.
  return (
    lenient === 0 ||
    (lenient > 1 && isKind(schema, "xor") && tracker.io === "input" && tracker.isExact(schema))
  );
}
