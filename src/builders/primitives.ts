import { demand, optionless } from "../definition-error.ts";
import type { Message } from "../issues/issue.ts";
import { JSONValueSchema } from "../kinds/collections/json.ts";
import { BigIntSchema, CoercedBigIntSchema } from "../kinds/scalars/bigint.ts";
import { BooleanSchema } from "../kinds/scalars/boolean.ts";
import {
  CoercedBooleanSchema,
  CoercedDateSchema,
  CoercedNumberSchema,
  CoercedStringSchema,
} from "../kinds/scalars/coerce.ts";
import { DateSchema } from "../kinds/scalars/date.ts";
import { FileSchema } from "../kinds/scalars/file.ts";
import { EnumSchema, LiteralSchema } from "../kinds/scalars/literal.ts";
import { NumberSchema } from "../kinds/scalars/number.ts";
import {
  AnySchema,
  NaNSchema,
  NeverSchema,
  NullSchema,
  SymbolSchema,
  UndefinedSchema,
  UnknownSchema,
  VoidSchema,
} from "../kinds/scalars/simple.ts";
import { StringSchema } from "../kinds/scalars/string.ts";
import type { Primitive } from "../values.ts";

/** Text. */
export const string = (...surplus: []): StringSchema => optionless("string", surplus, new StringSchema());
/** A number other than NaN. */
export const number = (...surplus: []): NumberSchema => optionless("number", surplus, new NumberSchema());
/** A whole number. */
export const int = (message?: Message<number>): NumberSchema => number().int(message);
/** Only NaN. */
export const nan = (...surplus: []): NaNSchema => optionless("nan", surplus, new NaNSchema());
/** True or false. */
export const boolean = (...surplus: []): BooleanSchema => optionless("boolean", surplus, new BooleanSchema());
/** A bigint. */
export const bigint = (...surplus: []): BigIntSchema => optionless("bigint", surplus, new BigIntSchema());
/** A valid Date. */
export const date = (...surplus: []): DateSchema => optionless("date", surplus, new DateSchema());
/** Any symbol. */
export const symbol = (...surplus: []): SymbolSchema => optionless("symbol", surplus, new SymbolSchema());
/** A File. */
export const file = (...surplus: []): FileSchema => optionless("file", surplus, new FileSchema());
/** Any JSON value. */
export const json = (...surplus: []): JSONValueSchema => optionless("json", surplus, new JSONValueSchema());
/** Anything, typed as `any`. */
export const any = (...surplus: []): AnySchema => optionless("any", surplus, new AnySchema());
/** Anything, typed as `unknown`. */
export const unknown = (...surplus: []): UnknownSchema => optionless("unknown", surplus, new UnknownSchema());
/** Nothing at all. */
export const never = (...surplus: []): NeverSchema => optionless("never", surplus, new NeverSchema());
/** Only null. */
const onlyNull = (...surplus: []): NullSchema => optionless("null", surplus, new NullSchema());
/** Only undefined. */
const onlyUndefined = (...surplus: []): UndefinedSchema =>
  optionless("undefined", surplus, new UndefinedSchema());
/** Only undefined, typed as `void`. */
const onlyVoid = (...surplus: []): VoidSchema => optionless("void", surplus, new VoidSchema());

/** Exactly this value. */
export const literal = <const Value extends Primitive>(value: Value, ...surplus: []): LiteralSchema<Value> =>
  optionless("literal", surplus, new LiteralSchema(value));

/** One of these values, or of a TypeScript enum's. */
function oneOf<const Value extends Primitive>(values: readonly Value[]): EnumSchema<Value>;
function oneOf<const Members extends Readonly<Record<string, string | number>>>(
  members: Members,
): EnumSchema<Members[keyof Members]> & { readonly enum: Members };
function oneOf(
  source: readonly Primitive[] | Readonly<Record<string, Primitive>>,
  ...surplus: []
): EnumSchema<Primitive> {
  return optionless("enum", surplus, new EnumSchema(source));
}

interface DbEnum<Value> {
  readonly enumValues: readonly Value[];
}

/** One of the values of a database's enum, or of a column of one, such as Drizzle's. */
export function fromDbEnum<const Value extends string>(
  column: DbEnum<Value> | { readonly _meta: DbEnum<Value> },
): EnumSchema<Value>;
export function fromDbEnum(
  column: Partial<DbEnum<string>> & { readonly _meta?: DbEnum<string> },
  ...surplus: []
): EnumSchema<string> {
  const values = column?._meta?.enumValues ?? column?.enumValues;
  demand(values, "fromDbEnum takes an enum or a column that has enumValues");
  return optionless("fromDbEnum", surplus, new EnumSchema(values));
}

/** Kinds that also read text. They never invent a value: `""` is not 0, and null is not 1970. */
export const coerce: {
  readonly string: () => CoercedStringSchema;
  readonly number: () => CoercedNumberSchema;
  readonly boolean: () => CoercedBooleanSchema;
  readonly bigint: () => CoercedBigIntSchema;
  readonly date: () => CoercedDateSchema;
} = {
  string: (...surplus) => optionless("string", surplus, new CoercedStringSchema()),
  number: (...surplus) => optionless("number", surplus, new CoercedNumberSchema()),
  boolean: (...surplus) => optionless("boolean", surplus, new CoercedBooleanSchema()),
  bigint: (...surplus) => optionless("bigint", surplus, new CoercedBigIntSchema()),
  date: (...surplus) => optionless("date", surplus, new CoercedDateSchema()),
};

export { oneOf as enum, onlyNull as null, onlyUndefined as undefined, onlyVoid as void };
