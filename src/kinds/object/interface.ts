import { demand } from "../../definition-error.ts";
import type { Message } from "../../issues/issue.ts";
import { quote } from "../../locales/catalogue.ts";
import type { SchemaNode, Shape } from "../../schema/node.ts";
import { writeField } from "../../values.ts";
import { KeySchema } from "../wrappers/key.ts";
import { eachBranch, mayBeUndefined } from "./derive.ts";
import { ObjectSchema } from "./object.ts";
import { readShape } from "./shape.ts";
import type {
  CheckedShape,
  DeepPartialShape,
  Extended,
  OpenShape,
  PartialShape,
  RequiredShape,
  Without,
} from "./types.ts";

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

/** The fields that `extend` adds to an interface. One with no mark is as it would be in any object. */
type AddedShape<Of extends Shape> = {
  [Key in keyof Of as FieldName<Key>]: Key extends `${string}?` ? InterfaceField<Key, Of[Key]> : Of[Key];
};

/** The methods of an object schema that derive another, as they are typed on an interface. */
export interface InterfaceMethods<Of extends Shape, RestOut, RestIn> {
  /** Adds fields, or replaces those of the same name. `"key?"` may be absent. */
  extend<Added extends OpenShape>(
    added: Added & CheckedShape<Added>,
  ): InterfaceSchema<Extended<Of, AddedShape<Added>>, RestOut, RestIn>;
  /** Adds another object's fields and rules. */
  merge<Added extends Shape>(
    other: { readonly shape: Added } & SchemaNode,
  ): InterfaceSchema<Extended<Of, Added>, RestOut, RestIn>;
  /** Refuses keys that are not declared. */
  strict(message?: Message): InterfaceSchema<Of>;
  /** Drops keys that are not declared. */
  strip(): InterfaceSchema<Of>;
  /** Keeps keys that are not declared. */
  passthrough(): InterfaceSchema<Of, Record<string, unknown>>;
  /** Parses keys that are not declared with this schema. */
  catchall<Rest extends SchemaNode>(
    rest: Rest,
  ): InterfaceSchema<Of, Record<string, Rest["_output"]>, Record<string, Rest["_input"]>>;
  /** Keeps only these fields. */
  pick<Keys extends keyof Of & string>(...keys: Keys[]): InterfaceSchema<Pick<Of, Keys>, RestOut, RestIn>;
  /** Leaves out these fields. */
  omit<Keys extends keyof Of & string>(...keys: Keys[]): InterfaceSchema<Without<Of, Keys>, RestOut, RestIn>;
  /** Makes these fields optional, or all of them. */
  partial<Keys extends keyof Of & string = keyof Of & string>(
    ...keys: Keys[]
  ): InterfaceSchema<PartialShape<Of, Keys>, RestOut, RestIn>;
  /** Makes these fields required, or all of them. */
  required<Keys extends keyof Of & string = keyof Of & string>(
    ...keys: Keys[]
  ): InterfaceSchema<RequiredShape<Of, Keys>, RestOut, RestIn>;
  /** Makes every field optional, here and in the objects below. */
  deepPartial(): InterfaceSchema<DeepPartialShape<Of>, RestOut, RestIn>;
}

/** An object schema made by `s.interface`, or derived from one. Its `extend` reads the marks on keys. */
export type InterfaceSchema<Of extends Shape, RestOut = unknown, RestIn = RestOut> = InterfaceMethods<
  Of,
  RestOut,
  RestIn
> &
  ObjectSchema<Of, RestOut, RestIn>;

/** Takes the marks off the keys. With `isExtending`, a field that has none stays as it is. */
function readMarks(marked: Shape, isExtending: boolean): Shape {
  const shape = {};
  for (const [key, field] of Object.entries(marked)) {
    const mayBeAbsent = key.endsWith("?") && !key.endsWith("\\?");
    const name = mayBeAbsent ? key.slice(0, -1) : key.replace(/\\\?$/, "?");
    if (Object.hasOwn(shape, name)) demand(false, `The field ${quote(name)} is declared twice`);
    const mark = (branch: SchemaNode): SchemaNode =>
      mayBeAbsent
        ? new KeySchema(branch, "optional")
        : mayBeUndefined(branch)
          ? new KeySchema(branch, "present")
          : branch;
    writeField(shape, name, isExtending && name === key ? field : field && eachBranch(field, mark));
  }
  return shape;
}

const readAdded = (added: Shape): Shape => readMarks(added, true);

export const interfaceOf = (marked: Shape): SchemaNode =>
  Object.assign(new ObjectSchema(readMarks(readShape(marked), false)), { _readAdded: readAdded });
