import type { DescriptionOf } from "../inspect/description.ts";
import type { ClassOf } from "../kinds/classes.ts";
import { BigIntSchema } from "../kinds/scalars/bigint.ts";
import { BooleanSchema } from "../kinds/scalars/boolean.ts";
import { DateSchema } from "../kinds/scalars/date.ts";
import { NumberSchema } from "../kinds/scalars/number.ts";
import { StringSchema } from "../kinds/scalars/string.ts";
import type { SchemaNode } from "../schema/node.ts";
import { refusingInfinity } from "../wire/json.ts";
import { dateAsText } from "./date-text.ts";
import { bigintAsText } from "./json.ts";
import { READS_BACK } from "./read-back.ts";
import type { Reverser } from "./reverser.ts";
import { type Finish, Finishing } from "./stages.ts";
import { refuse } from "./trail.ts";

type Scalar = "string" | "number" | "bigint" | "boolean" | "date";

const CLASSES: Record<Scalar, new () => SchemaNode> = {
  string: StringSchema,
  number: NumberSchema,
  bigint: BigIntSchema,
  boolean: BooleanSchema,
  date: DateSchema,
};

/** A coercion's kind without the coercion, as data already has its type. */
const withoutCoercion = (schema: SchemaNode, kind: Scalar): SchemaNode =>
  schema._with({})._copyInto(new CLASSES[kind]());

/** A string that `trim` or the like would change is no output, and would come back as another. */
function refusingRewritten(schema: SchemaNode): SchemaNode {
  if (!schema._steps.some((step) => "rewrite" in step)) return schema;
  const unlessRewritten: Finish = (output, context, input) =>
    output === input ? output : refuse(input, context);
  return new Finishing(schema, unlessRewritten, undefined, READS_BACK);
}

export function reverseScalar(
  reverser: Reverser,
  schema: SchemaNode,
  { kind, coerce }: DescriptionOf<Scalar>,
): SchemaNode {
  const checked = reverser.asItIs(coerce ? withoutCoercion(schema, kind) : schema);
  if (kind === "string") return refusingRewritten(checked);
  if (kind === "number") return coerce || reverser.isJSON ? refusingInfinity(checked) : checked;
  if (kind === "boolean" || !reverser.isJSON) return checked;
  return reverser.converting(checked, kind === "date" ? dateAsText : bigintAsText);
}

export function reverseChoice(reverser: Reverser, schema: ClassOf<"enum">): SchemaNode {
  const checked = reverser.asItIs(schema);
  const isOdd = (value: unknown): boolean =>
    typeof value === "bigint" || value === Infinity || value === -Infinity;
  if (!reverser.isJSON || !schema.values.some(isOdd)) return checked;
  return reverser.anyValue(reverser.converting(checked, bigintAsText));
}
