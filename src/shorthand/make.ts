import { optionless } from "../definition-error.ts";
import { EnumSchema } from "../kinds/scalars/literal.ts";
import { OptionalSchema } from "../kinds/wrappers/optional.ts";
import type { Schema } from "../schema/schema.ts";
import type { Primitive } from "../values.ts";
import { constant } from "./assemble/constant.ts";

type Constant = Primitive | readonly Constant[] | { readonly [key: string]: Constant };

/** Each parse returns a new copy of a constant, which is the caller's to change. */
export type Mutable<Value> = Value extends object
  ? { -readonly [Key in keyof Value]: Mutable<Value[Key]> }
  : Value;

/** Fields made from values, which are never read as shorthand. */
export const Make: {
  /** Exactly this value: a primitive, or arrays and plain objects of such. */
  readonly const: <const Value extends Constant>(value: Value) => Schema<Mutable<Value>>;
  /** One of these values. */
  readonly union: <const Values extends readonly Primitive[]>(
    ...values: Values
  ) => EnumSchema<Values[number]>;
  /** One of these values, or absent. */
  readonly unionOptional: <const Values extends readonly Primitive[]>(
    ...values: Values
  ) => OptionalSchema<EnumSchema<Values[number]>>;
} = {
  const: (value, ...surplus) => optionless("Make.const", surplus, constant(value)) as Schema<never>, // It gives back only what equals the value.
  union: (...values) => new EnumSchema(values),
  unionOptional: (...values) => new OptionalSchema(new EnumSchema(values)),
};
