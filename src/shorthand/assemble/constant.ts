import { demand } from "../../definition-error.ts";
import { TupleSchema } from "../../kinds/collections/tuple.ts";
import { ObjectSchema } from "../../kinds/object/object.ts";
import { EnumSchema, LiteralSchema } from "../../kinds/scalars/literal.ts";
import { UnionSchema } from "../../kinds/union/union.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isPlainObject, isPrimitive } from "../../values.ts";

/** Enough for any constant written out, and few enough to refuse one that contains itself at once. */
const DEEPEST = 128;
const MOST_PARTS = 10_000;

/** The schema of exactly this value: a primitive, or arrays and plain objects of such. */
export function constant(whole: unknown): SchemaNode {
  let parts = 0;
  const visit = (value: unknown, depth: number): SchemaNode => {
    demand(depth <= DEEPEST && ++parts <= MOST_PARTS, "This constant is too large, or contains itself");
    if (isPrimitive(value)) return new LiteralSchema(value);
    if (Array.isArray(value)) return new TupleSchema(Array.from(value, (item) => visit(item, depth + 1)));
    demand(isPlainObject(value), "A constant can hold only primitives, arrays and plain objects");
    const fields = Object.entries(value).map(([key, field]) => [key, visit(field, depth + 1)]);
    return new ObjectSchema(Object.fromEntries(fields)).strict();
  };
  return visit(whole, 0);
}

/** A union, unless there is only one option. */
export const anyOf = (options: readonly SchemaNode[]): SchemaNode =>
  (options.length === 1 && options[0]) || new UnionSchema(options);

/** The schema of any one of these values. */
export function oneOf(values: readonly unknown[]): SchemaNode {
  const distinct = [...new Set(values)];
  return distinct.length > 1 && distinct.every(isPrimitive)
    ? new EnumSchema(distinct)
    : anyOf(distinct.map(constant));
}
