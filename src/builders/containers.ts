import { demand } from "../core/definition-error.ts";
import type { SchemaNode, Shape } from "../core/node.ts";
import { writeField } from "../core/values.ts";
import { quote } from "../locales/catalogue.ts";
import { ArraySchema } from "../schemas/array.ts";
import { eachBranch, mayBeUndefined } from "../schemas/derive.ts";
import { KeySchema } from "../schemas/key.ts";
import { MapSchema } from "../schemas/map.ts";
import { ObjectSchema } from "../schemas/object.ts";
import { RecordSchema } from "../schemas/record.ts";
import { SetSchema } from "../schemas/set.ts";
import { StringSchema } from "../schemas/string.ts";
import { TupleSchema } from "../schemas/tuple.ts";

/** An object with these fields. Other keys are dropped. */
export const object = <Of extends Shape>(shape: Of): ObjectSchema<Of> => new ObjectSchema(shape);

/** An array of such items. */
export const array = <Element extends SchemaNode>(element: Element): ArraySchema<Element> =>
  new ArraySchema(element);

/** An array with a schema for each place. */
export const tuple = <const Items extends readonly SchemaNode[]>(items: Items): TupleSchema<Items> =>
  new TupleSchema(items);

/** A Set of such items. */
export const set = <Element extends SchemaNode>(element: Element): SetSchema<Element> =>
  new SetSchema(element);

/** A Map of such keys and values. */
export const map = <Key extends SchemaNode, Value extends SchemaNode>(
  key: Key,
  value: Value,
): MapSchema<Key, Value> => new MapSchema(key, value);

/** An object with any keys, or with such keys, and such values. */
export function record<Value extends SchemaNode>(value: Value): RecordSchema<StringSchema, Value>;
export function record<Key extends SchemaNode, Value extends SchemaNode>(
  key: Key,
  value: Value,
): RecordSchema<Key, Value>;
export function record(first: SchemaNode, second?: SchemaNode): SchemaNode {
  return second === undefined ? new RecordSchema(new StringSchema(), first) : new RecordSchema(first, second);
}

type FieldName<Key> = Key extends `${infer Name}\\?` ? `${Name}?` : Key extends `${infer Name}?` ? Name : Key;

type InterfaceField<Key, Field extends SchemaNode> = Key extends `${string}?`
  ? Key extends `${string}\\?`
    ? PresentField<Field>
    : KeySchema<Field, "optional">
  : PresentField<Field>;

type PresentField<Field extends SchemaNode> = undefined extends Field["_output"]
  ? KeySchema<Field, "present">
  : Field;

/** The fields of `s.interface`, with the marks taken off their keys. */
export type InterfaceShape<Of extends Shape> = {
  [Key in keyof Of as FieldName<Key>]: InterfaceField<Key, Of[Key]>;
};

/** An object in which `"key?"` may be absent, and `.optional()` only lets a value be undefined. `"key\\?"` escapes. */
function describeInterface<Of extends Shape>(marked: Of): ObjectSchema<InterfaceShape<Of>>;
function describeInterface(marked: Shape): SchemaNode {
  const shape = {};
  for (const [key, field] of Object.entries(marked)) {
    const mayBeAbsent = key.endsWith("?") && !key.endsWith("\\?");
    const name = mayBeAbsent ? key.slice(0, -1) : key.replace(/\\\?$/, "?");
    demand(!Object.hasOwn(shape, name), `The field ${quote(name)} is declared twice`);
    const mark = (branch: SchemaNode): SchemaNode =>
      mayBeAbsent
        ? new KeySchema(branch, "optional")
        : mayBeUndefined(branch)
          ? new KeySchema(branch, "present")
          : branch;
    writeField(shape, name, field && eachBranch(field, mark));
  }
  return new ObjectSchema(shape);
}

export { describeInterface as interface };
