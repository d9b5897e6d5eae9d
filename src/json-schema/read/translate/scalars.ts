import { hasFormat } from "../../../checks/string.ts";
import { EnumSchema, LiteralSchema } from "../../../kinds/scalars/literal.ts";
import { NumberSchema } from "../../../kinds/scalars/number.ts";
import { StringSchema } from "../../../kinds/scalars/string.ts";
import type { SomeSchema } from "../../../schema/schema.ts";
import { isPrimitive } from "../../../values.ts";
import type { Subschema } from "../document/subschema.ts";
import { formatNamed } from "../formats/index.ts";
import { ConstantsSchema } from "../kinds/constants.ts";
import { nothing } from "./conjoin.ts";

export const anyString = (): StringSchema => new StringSchema();
export const anyNumber = (): NumberSchema => new NumberSchema();

const ifChecked = (schema: SomeSchema): SomeSchema[] => (schema._steps.length > 0 ? [schema] : []);

export function stringKinds({
  minLength,
  maxLength,
  pattern,
  format: name,
  scalarStep,
}: Subschema): SomeSchema[] {
  const format = name === undefined ? undefined : formatNamed(name);
  let schema = anyString();
  if (minLength !== undefined) schema = schema.min(minLength);
  if (maxLength !== undefined) schema = schema.max(maxLength);
  if (pattern) schema = schema.regex(pattern);
  if (format) schema = schema._withStep(hasFormat(format, undefined, "format", name));
  if (scalarStep) schema = schema._withStep(scalarStep);
  return ifChecked(schema);
}

export function numberKinds(subschema: Subschema): SomeSchema[] {
  const { type, minimum, maximum, exclusiveMinimum, exclusiveMaximum, multipleOf } = subschema;
  // A list of values has been narrowed to the type already.
  const isListed = subschema.enum !== undefined || subschema.const !== undefined;
  let schema = anyNumber();
  if (type?.includes("integer") && !type.includes("number") && !isListed) schema = schema.int();
  if (minimum !== undefined) schema = schema.min(minimum);
  if (maximum !== undefined) schema = schema.max(maximum);
  if (exclusiveMinimum !== undefined) schema = schema.gt(exclusiveMinimum);
  if (exclusiveMaximum !== undefined) schema = schema.lt(exclusiveMaximum);
  if (multipleOf !== undefined) schema = schema.multipleOf(multipleOf);
  if (subschema.scalarStep) schema = schema._withStep(subschema.scalarStep);
  return ifChecked(schema);
}

/** Accepts just these JSON values. */
export function choiceOf(values: unknown[]): SomeSchema {
  if (values.length === 0) return nothing();
  if (!values.every(isPrimitive)) return new ConstantsSchema(values);
  return values.length === 1 ? new LiteralSchema(values[0]) : new EnumSchema(values);
}
