import type { Message } from "../core/issue.ts";
import { BigIntSchema, CoercedBigIntSchema } from "../schemas/bigint.ts";
import { BooleanSchema } from "../schemas/boolean.ts";
import {
  CoercedBooleanSchema,
  CoercedDateSchema,
  CoercedNumberSchema,
  CoercedStringSchema,
} from "../schemas/coerce.ts";
import { DateSchema } from "../schemas/date.ts";
import { FileSchema } from "../schemas/file.ts";
import { JSONValueSchema } from "../schemas/json.ts";
import { EnumSchema, LiteralSchema, type Primitive } from "../schemas/literal.ts";
import { NumberSchema } from "../schemas/number.ts";
import {
  AnySchema,
  NaNSchema,
  NeverSchema,
  NullSchema,
  SymbolSchema,
  UndefinedSchema,
  UnknownSchema,
  VoidSchema,
} from "../schemas/simple.ts";
import { StringSchema } from "../schemas/string.ts";

/** Text. */
export const string = (): StringSchema => new StringSchema();
/** A number other than NaN. */
export const number = (): NumberSchema => new NumberSchema();
/** A whole number. */
export const int = (message?: Message<number>): NumberSchema => number().int(message);
/** Only NaN. */
export const nan = (): NaNSchema => new NaNSchema();
/** True or false. */
export const boolean = (): BooleanSchema => new BooleanSchema();
/** A bigint. */
export const bigint = (): BigIntSchema => new BigIntSchema();
/** A valid Date. */
export const date = (): DateSchema => new DateSchema();
/** Any symbol. */
export const symbol = (): SymbolSchema => new SymbolSchema();
/** A File. */
export const file = (): FileSchema => new FileSchema();
/** Any JSON value. */
export const json = (): JSONValueSchema => new JSONValueSchema();
/** Anything, typed as `any`. */
export const any = (): AnySchema => new AnySchema();
/** Anything, typed as `unknown`. */
export const unknown = (): UnknownSchema => new UnknownSchema();
/** Nothing at all. */
export const never = (): NeverSchema => new NeverSchema();
/** Only null. */
const onlyNull = (): NullSchema => new NullSchema();
/** Only undefined. */
const onlyUndefined = (): UndefinedSchema => new UndefinedSchema();
/** Only undefined, typed as `void`. */
const onlyVoid = (): VoidSchema => new VoidSchema();

/** Exactly this value. */
export const literal = <const Value extends Primitive>(value: Value): LiteralSchema<Value> =>
  new LiteralSchema(value);

/** One of these values, or of a TypeScript enum's. */
function oneOf<const Value extends Primitive>(values: readonly Value[]): EnumSchema<Value>;
function oneOf<const Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): EnumSchema<Members[keyof Members]>;
function oneOf(source: readonly Primitive[] | Readonly<Record<string, Primitive>>): EnumSchema<Primitive> {
  return new EnumSchema(source);
}

/** One of the values of a database's enum column. */
export function fromDbEnum<const Value extends string>(column: {
  readonly _meta: { readonly enumValues: readonly Value[] };
}): EnumSchema<Value> {
  return new EnumSchema(column?._meta?.enumValues);
}

/** Kinds that also read text. They never invent a value: `""` is not 0, and null is not 1970. */
export const coerce: {
  readonly string: () => CoercedStringSchema;
  readonly number: () => CoercedNumberSchema;
  readonly boolean: () => CoercedBooleanSchema;
  readonly bigint: () => CoercedBigIntSchema;
  readonly date: () => CoercedDateSchema;
} = {
  string: () => new CoercedStringSchema(),
  number: () => new CoercedNumberSchema(),
  boolean: () => new CoercedBooleanSchema(),
  bigint: () => new CoercedBigIntSchema(),
  date: () => new CoercedDateSchema(),
};

export { oneOf as enum, onlyNull as null, onlyUndefined as undefined, onlyVoid as void };
