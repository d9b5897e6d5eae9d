import { sourceFormOf } from "../compiler/compilable.ts";
import { groupsFromTheLeaves } from "../inspect/cycles.ts";
import { isOnSide } from "../json-schema/write/sides.ts";
import { type ClassOf, isKind } from "../kinds/classes.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";
import { writtenChildren } from "./one-way.ts";

/** Where the form of a value may differ from its data. Each case includes those before it. */
const [NEVER, IN_JSON, ANYWHERE] = [0, 1, 2];

/** Whether a schema's rule is a user's, so that nothing is known of it. */
export const isForeign = (schema: SchemaNode): boolean =>
  /^(extension|standard)$/.test(kindOf(schema).name) || !sourceFormOf(schema);

/** Whether a fallback may be a value that the schema inside would never give, as in `s.email().default("")`. */
export const hasOddFallback = ({ inner, _fallback, _isMade }: ClassOf<"default" | "catch">): boolean =>
  !_isMade && !isOnSide(inner, _fallback, "output");

function ownConversion(schema: SchemaNode): number {
  const { name } = kindOf(schema);
  if (isForeign(schema) || /^(codec|pipe|wire|pattern)$/.test(name)) return ANYWHERE;
  if (isKind(schema, "default", "catch")) return hasOddFallback(schema) ? ANYWHERE : NEVER;
  const holdsBigInt =
    isKind(schema, "literal", "enum") && schema.values.some((value) => typeof value === "bigint");
  return holdsBigInt || /^(date|bigint|set|map)$/.test(name) ? IN_JSON : NEVER;
}

const known = new WeakMap<SchemaNode, number>();

function conversionOf(root: SchemaNode): number {
  const below = (schema: SchemaNode): SchemaNode[] =>
    known.has(schema) ? [] : writtenChildren(schema).map((child) => child.schema);
  for (const group of known.has(root) ? [] : groupsFromTheLeaves(root, below)) {
    let widest = NEVER;
    for (const schema of group) {
      widest = Math.max(widest, known.get(schema) ?? ownConversion(schema));
      for (const child of below(schema)) widest = Math.max(widest, known.get(child) ?? NEVER);
    }
    for (const schema of group) known.set(schema, widest);
  }
  return known.get(root) ?? ANYWHERE;
}

/** Whether any part of a schema's data may be written as something else. */
export const converts = (schema: SchemaNode, isJSON: boolean): boolean =>
  conversionOf(schema) >= (isJSON ? IN_JSON : ANYWHERE);
