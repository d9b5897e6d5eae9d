import { optionless } from "../definition-error.ts";
import { ArraySchema } from "../kinds/collections/array.ts";
import { MapSchema } from "../kinds/collections/map.ts";
import { RecordSchema } from "../kinds/collections/record.ts";
import { SetSchema } from "../kinds/collections/set.ts";
import { TupleSchema } from "../kinds/collections/tuple.ts";
import { type InterfaceSchema, type InterfaceShape, interfaceOf } from "../kinds/object/interface.ts";
import { ObjectSchema } from "../kinds/object/object.ts";
import type { CheckedShape, OpenShape } from "../kinds/object/types.ts";
import { StringSchema } from "../kinds/scalars/string.ts";
import type { SchemaNode, Shape } from "../schema/node.ts";

/** An object with these fields. Other keys are dropped. */
export const object = <Of extends OpenShape>(
  shape: Of & CheckedShape<Of>,
  ...surplus: []
): ObjectSchema<Of> => optionless("object", surplus, new ObjectSchema<Of>(shape));

/** An array of such items. */
export const array = <Element extends SchemaNode>(element: Element, ...surplus: []): ArraySchema<Element> =>
  optionless("array", surplus, new ArraySchema(element));

/** An array with a schema for each place. */
export const tuple = <const Items extends readonly SchemaNode[]>(
  items: Items,
  ...surplus: []
): TupleSchema<Items> => optionless("tuple", surplus, new TupleSchema(items));

/** A Set of such items. */
export const set = <Element extends SchemaNode>(element: Element, ...surplus: []): SetSchema<Element> =>
  optionless("set", surplus, new SetSchema(element));

/** A Map of such keys and values. */
export const map = <Key extends SchemaNode, Value extends SchemaNode>(
  key: Key,
  value: Value,
  ...surplus: []
): MapSchema<Key, Value> => optionless("map", surplus, new MapSchema(key, value));

/** An object with any keys, or with such keys, and such values. */
export function record<Value extends SchemaNode>(value: Value): RecordSchema<StringSchema, Value>;
export function record<Key extends SchemaNode, Value extends SchemaNode>(
  key: Key,
  value: Value,
): RecordSchema<Key, Value>;
export function record(first: SchemaNode, second?: SchemaNode, ...surplus: []): SchemaNode {
  const schema =
    second === undefined ? new RecordSchema(new StringSchema(), first) : new RecordSchema(first, second);
  return optionless("record", surplus, schema);
}

/** An object in which `"key?"` may be absent, and `.optional()` only lets a value be undefined. `"key\\?"` escapes. */
function describeInterface<Of extends OpenShape>(
  marked: Of & CheckedShape<Of>,
): InterfaceSchema<InterfaceShape<Of>>;
function describeInterface(marked: Shape, ...surplus: []): SchemaNode {
  return optionless("interface", surplus, interfaceOf(marked));
}

export { describeInterface as interface };
