import { demand, demandTextKeys } from "../../definition-error.ts";
import { isSchema, type Shape } from "../../schema/node.ts";
import { isObject, writeField } from "../../values.ts";
import { LazySchema } from "../wrappers/lazy.ts";

/** Whether a shape's getters are being read. One that builds an object of its own might do so for ever. */
let isReading = false;

function readAtOnce(shape: Shape): Shape | undefined {
  isReading = true;
  try {
    const copy = { ...shape };
    for (const key in copy) if (copy[key] === undefined) return undefined;
    return copy;
  } catch {
    return undefined;
  } finally {
    isReading = false;
  }
}

/**
 * A copy of a shape. A getter that names a schema which does not exist yet, as in a recursion, becomes a `lazy`.
 * To look for getters would slow every object down, so that is done only when reading the shape has failed.
 */
export function readShape<Of extends Shape>(shape: Of): Of;
export function readShape(shape: Shape): Shape {
  demand(isObject(shape) && !isSchema(shape), "Expected an object whose values are schemas");
  demandTextKeys(shape);
  const copy = isReading ? undefined : readAtOnce(shape);
  if (copy) return copy;
  const fields = {};
  for (const key of Object.keys(shape)) {
    const { get, value } = Object.getOwnPropertyDescriptor(shape, key) ?? {};
    writeField(fields, key, get ? new LazySchema(() => get.call(shape)) : value);
  }
  return fields;
}
