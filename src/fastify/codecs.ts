import { isKind } from "../kinds/classes.ts";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import { PipeSchema } from "../kinds/wrappers/pipe.ts";
import { isPure, UNRESOLVED } from "../parse/parser.ts";
import { readsParts } from "../reverse/doubts.ts";
import { reverse } from "../reverse/encode.ts";
import type { Slot } from "../schema/kind.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";

/** Whether a child's output is known to be part of its parent's. The first half of a pipe only feeds the second. */
function isSent(parent: SchemaNode, slot: Slot): boolean {
  if (slot === "after") return kindOf(parent).name !== "extension";
  return slot !== "test" && !isKind(parent, "pipe", "transform");
}

function sendsCodec(root: SchemaNode): boolean {
  // A lazy that throws or has no end cannot be searched.
  if (isPure(root) || root._has(UNRESOLVED)) return false;
  const reached = new Set([root]);
  for (const parent of reached) {
    if (isKind(parent, "codec")) return true;
    for (const { schema, slot } of parent._children()) if (isSent(parent, slot)) reached.add(schema);
  }
  return false;
}

/** A fallback is data as well, so it is put in before the codec is reached. */
function fillingFirst(fallback: SchemaNode & { inner: SchemaNode }, encoding: SchemaNode): SchemaNode {
  return new PipeSchema(fallback._with({ inner: new UnknownSchema().optional() }), encoding);
}

/**
 * Rebuilds a reply's schema so that each codec in it encodes. The rest is still parsed, which fills in defaults and
 * runs transforms. Where a rule must see the data rather than its form, the whole of that part is reversed.
 */
export function encodingCodecs(root: SchemaNode): SchemaNode {
  const done = new Map<SchemaNode, SchemaNode>();
  const rebuild = (schema: SchemaNode): SchemaNode => {
    if (!sendsCodec(schema)) return schema;
    if (isKind(schema, "codec", "catch", "prefault") || readsParts(schema)) return reverse(schema);
    // The whole pipe is parsed first. Its output is only encoded, as to parse it again would repeat a transform.
    if (isKind(schema, "pipe")) return new PipeSchema(schema, reverse(schema.next));
    if (isKind(schema, "default")) return fillingFirst(schema, visit(schema.inner));
    return schema._mapChildren((child, slot) => (isSent(schema, slot) ? visit(child) : child));
  };
  const visit = (schema: SchemaNode): SchemaNode => {
    const rebuilt = done.get(schema) ?? rebuild(schema);
    done.set(schema, rebuilt);
    return rebuilt;
  };
  return visit(root);
}
