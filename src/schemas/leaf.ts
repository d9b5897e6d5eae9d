import type { SchemaNode } from "../core/node.ts";
import type { Check } from "../core/steps.ts";
import { BooleanSchema } from "./boolean.ts";
import { NumberSchema } from "./number.ts";
import { StringSchema } from "./string.ts";

/**
 * The interpreter's own guard. Most fields are text, numbers or booleans with only checks, and asking about
 * them here saves a call that engines cannot predict. A miss goes to the schema, which explains.
 */
export const Leaf = { None: 0, String: 1, Number: 2, Boolean: 3 } as const;

export function leafOf(schema: SchemaNode): number {
  const rule = schema._parse;
  const isString = rule === StringSchema.prototype._parse;
  const isNumber = rule === NumberSchema.prototype._parse;
  if (!isString && !isNumber && rule !== BooleanSchema.prototype._parse) return Leaf.None;
  for (const step of schema._steps) if (!("test" in step)) return Leaf.None;
  return isString ? Leaf.String : isNumber ? Leaf.Number : Leaf.Boolean;
}

/** Whether a value passes a leaf with these steps. */
export function passesLeaf(leaf: number, steps: SchemaNode["_steps"], value: unknown): boolean {
  const hasType =
    leaf === Leaf.String
      ? typeof value === "string"
      : leaf === Leaf.Number
        ? typeof value === "number" && !Number.isNaN(value)
        : leaf === Leaf.Boolean && typeof value === "boolean";
  if (!hasType) return false;
  // A leaf has only checks.
  for (let index = 0; index < steps.length; index++)
    if (!(steps[index] as Check<unknown>).test(value)) return false;
  return true;
}
