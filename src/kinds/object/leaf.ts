import type { SchemaNode } from "../../schema/node.ts";
import type { Check, Step } from "../../schema/steps.ts";
import { BooleanSchema } from "../scalars/boolean.ts";
import { NumberSchema } from "../scalars/number.ts";
import { StringSchema } from "../scalars/string.ts";
import { NullableSchema, OptionalSchema } from "../wrappers/optional.ts";

const [NONE, STRING, NUMBER, BOOLEAN] = [0, 1, 2, 3];

/**
 * The interpreter's own guard. Most fields are text, numbers or booleans with only checks, and asking about
 * them here saves calls that engines cannot predict. A miss goes to the schema, which explains.
 */
export interface Leaf {
  readonly type: number;
  readonly steps: readonly Step[];
  readonly takesNull: boolean;
}

export const NO_LEAF: Leaf = { type: NONE, steps: [], takesNull: false };

// A kind is known by its rule, as a subclass may have replaced that. Engines are slow to look these up each time.
const STRING_RULE = StringSchema.prototype._parse;
const NUMBER_RULE = NumberSchema.prototype._parse;
const BOOLEAN_RULE = BooleanSchema.prototype._parse;
const NULLABLE_RULE = NullableSchema.prototype._parse;
const OPTIONAL_RULE = OptionalSchema.prototype._parse;

export function leafOf(schema: SchemaNode, takesNull = false): Leaf {
  const { _parse: rule, _steps: steps } = schema;
  if (rule === STRING_RULE) return { type: STRING, steps, takesNull };
  if (rule === NUMBER_RULE) return { type: NUMBER, steps, takesNull };
  if (rule === BOOLEAN_RULE) return { type: BOOLEAN, steps, takesNull };
  const isNullable = rule === NULLABLE_RULE;
  if (steps.length > 0 || !(isNullable || rule === OPTIONAL_RULE)) return NO_LEAF;
  return leafOf((schema as OptionalSchema<SchemaNode>).inner, takesNull || isNullable); // Both rules read `inner`.
}

export function passesLeaf({ type, steps, takesNull }: Leaf, value: unknown): boolean {
  const hasType =
    type === STRING
      ? typeof value === "string"
      : type === NUMBER
        ? typeof value === "number" && !Number.isNaN(value)
        : type === BOOLEAN && typeof value === "boolean";
  if (!hasType) return value === null && takesNull;
  // A step that is no check has no test, and so is a miss.
  for (let index = 0; index < steps.length; index++)
    if (!(steps[index] as Partial<Check<unknown>>).test?.(value)) return false;
  return true;
}
