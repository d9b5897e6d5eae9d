import { demand, demandTextKeys } from "../../definition-error.ts";
import { quote } from "../../locales/catalogue.ts";
import { hintFor, isSchema, type SchemaNode, type Shape } from "../../schema/node.ts";
import { isObject, writeField } from "../../values.ts";
import { LazySchema } from "../wrappers/lazy.ts";
import type { Conditions } from "./parse.ts";

/** Whether a shape's getters are being read. One that builds an object of its own might do so for ever. */
let isReading = false;

/** A copy of a shape, unless its getters cannot be read now. */
export function readAtOnce<Of extends Shape>(shape: Of): Of | undefined {
  demand(isObject(shape) && !isSchema(shape), "Expected an object whose values are schemas");
  demandTextKeys(shape);
  if (isReading) return undefined;
  isReading = true;
  try {
    return { ...shape };
  } catch {
    return undefined;
  } finally {
    isReading = false;
  }
}

/** Whether every field is a schema, and none is conditional. Such a copy needs nothing below. */
export function isOrdinary(copy: Shape): boolean {
  for (const key in copy) {
    const field = copy[key];
    if (!isSchema(field) || field._arrange) return false;
  }
  return true;
}

/**
 * Finishes what `readAtOnce` began. A getter that names a schema which does not exist yet, as in a recursion, becomes
 * a `lazy`. To look for getters would slow every object down, so that is done only when reading the shape has failed.
 */
export function finishReading<Of extends Shape>(shape: Of, copy: Of | undefined): Of;
export function finishReading(shape: Shape, copy: Shape | undefined): Shape {
  if (copy && !Object.values<unknown>(copy).includes(undefined)) return copy;
  const fields = {};
  for (const key of Object.keys(shape)) {
    const { get, value } = Object.getOwnPropertyDescriptor(shape, key) ?? {};
    writeField(fields, key, get ? new LazySchema(() => get.call(shape)) : value);
  }
  return fields;
}

/** A copy of a shape, with no getters. */
export const readShape = <Of extends Shape>(shape: Of): Of => finishReading(shape, readAtOnce(shape));

/** Checks that every field is a schema, and lets the conditional ones, if any, arrange themselves. */
export function conditionsOf(shape: Shape): Conditions | undefined {
  let conditional: SchemaNode | undefined;
  for (const [key, field] of Object.entries(shape)) {
    if (!isSchema(field)) demand(false, `The field ${quote(key)} is not a schema${hintFor(field)}`);
    if (field._arrange) conditional = field;
  }
  return conditional?._arrange?.(shape) as Conditions | undefined; // Only `when` has that method.
}
