import type { DescriptionOf } from "../inspect/description.ts";
import { describeLevel } from "../inspect/inspect.ts";
import { isKind } from "../kinds/classes.ts";
import type { KindName, Slot } from "../schema/kind.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";
import type { WireSchema } from "./wire-schema.ts";

/** Rebuilds a schema to read an outside form. */
export type Visit = (schema: SchemaNode) => SchemaNode;

/** The kinds for which no format has a reader. Each takes a value as it comes, or hands it on to its children. */
// biome-ignore format: one name to a line would hide the three groups.
const WITHOUT_READER = [
  "symbol", "undefined", "null", "void", "nan", "any", "unknown", "never", "invalid", "custom", "instanceof",
  "pattern", "lazy", "intersection", "not", "when", "keyword", "extension", "standard",
  "optional", "nullable", "default", "prefault", "catch", "key", "transform", "preprocess", "pipe", "codec",
] as const;

const withoutReader = new Set<KindName>(WITHOUT_READER);

/** The description of any other kind. A new kind lands here, so that each format's `switch` must handle it. */
export type Readable = DescriptionOf<Exclude<KindName, (typeof WITHOUT_READER)[number]>>;

/** Rebuilds one schema for a format. `visit` does the same for a child. */
export type Adapt = (schema: SchemaNode, description: Readable, visit: Visit) => SchemaNode;

/** Rebuilds the children that are given raw input. A key is text in every format, so it needs no reader. */
export function mapInputs(
  schema: SchemaNode,
  visit: (child: SchemaNode, slot: Slot) => SchemaNode,
): SchemaNode {
  // The outer format's readers go behind those that a wire already has.
  if (isWire(schema)) return schema._with({ inner: visit(schema.inner, "same") });
  if (isKind(schema, "prefault"))
    return schema._with({ inner: visit(schema.inner, "same"), _unread: schema._unread ?? schema.inner });
  // The test of a `when` sees siblings that are already read.
  const skipped: Slot = kindOf(schema).name === "when" ? "test" : "key";
  return schema._mapChildren((child, slot) =>
    slot === "after" || slot === skipped ? child : visit(child, slot),
  );
}

/**
 * Makes a function that rebuilds schemas for one format: by `adapt` if their kind may have a reader, and else by
 * `handOn`. It visits each schema once, so recursion closes.
 */
export function rebuilder(
  adapt: Adapt,
  handOn: (schema: SchemaNode, visit: Visit) => SchemaNode = mapInputs,
): Visit {
  const done = new WeakMap<SchemaNode, SchemaNode>();
  const visit: Visit = (schema) => {
    const rebuilt =
      done.get(schema) ??
      (withoutReader.has(kindOf(schema).name)
        ? handOn(schema, visit)
        : adapt(schema, describeLevel(schema) as Readable, visit)); // The other kinds have just been ruled out.
    done.set(schema, rebuilt);
    return rebuilt;
  };
  return visit;
}

export const isWire = (schema: SchemaNode): schema is WireSchema<unknown, unknown> =>
  kindOf(schema).name === "wire";
