import type { SchemaNode } from "../../schema/node.ts";
import { isKind } from "../classes.ts";
import type { Side } from "../protocol.ts";

/** Whether a document should require a field or an item. Unlike a parse, this may ask another library's schema. */
export function needsKey(schema: SchemaNode, side: Side): boolean {
  if (schema._absence(side) === "refused") return true;
  if (isKind(schema, "standard")) return schema._refusesAbsence(side);
  if (isKind(schema, "nullable")) return needsKey(schema.inner, side);
  if (isKind(schema, "transform", "pipe")) return needsKey(schema.inner, "input") && side === "input";
  if (!isKind(schema, "union", "xor")) return false;
  const lenient = schema.options.filter((option) => !needsKey(option, side)).length;
  return lenient === 0 || (lenient > 1 && isKind(schema, "xor") && side === "input");
}
