import { keywordOf } from "../json-schema/read/kinds/keyword.ts";
import { type ClassOf, isKind } from "../kinds/classes.ts";
import { isDecisive } from "../kinds/union/dispatch.ts";
import { testedFields } from "../kinds/when/tested-fields.ts";
import { REWRITES, STRIPS } from "../parse/parser.ts";
import { kindOf, mayHave, type SchemaNode } from "../schema/node.ts";
import { fromJSON } from "../wire/json.ts";
import { isWire } from "../wire/rebuild.ts";
import { converts, hasOddFallback, isForeign } from "./conversions.ts";

/** Whether a schema may let in a value of one of these types. */
export const mayTake = (schema: SchemaNode, ...types: string[]): boolean =>
  mayHave(schema, "input", ...types);

/** Whether types and tags send each written value to the option that wrote it. */
function keepsOptionsApart(union: ClassOf<"union">, isJSON: boolean): boolean {
  const reader = isJSON ? (fromJSON(union) as ClassOf<"union">) : union; // A union is rebuilt as a union.
  return isDecisive(reader._dispatch);
}

/** Whether two options that read different things may both give an object, as a codec can. */
function outputsOverlap(union: ClassOf<"union">): boolean {
  const givesObject = (option: SchemaNode): boolean => mayHave(option, "output", "object", "array");
  return (
    converts(union, false) &&
    union._exclusiveTag("output") === undefined &&
    union.options.filter(givesObject).length > 1
  );
}

/**
 * Whether data might not come back the same through a schema, although each of its children's would. Only then is
 * what was written parsed again.
 */
export function isInDoubt(schema: SchemaNode, isJSON: boolean): boolean {
  const mayChange = (): boolean => schema._has(REWRITES | STRIPS) || converts(schema, isJSON);
  /** A wrapper takes this value for itself, so it must not be what the schema inside writes for another. */
  const mayWrite = (inner: SchemaNode, type: string): boolean =>
    converts(inner, false) && mayTake(inner, type);

  // Nothing says that a user's two functions, or two schemas in a row, undo each other.
  if (isForeign(schema) || isKind(schema, "codec", "pipe", "pattern")) return true;
  if (isKind(schema, "union", "discriminatedUnion"))
    return mayChange() && (!keepsOptionsApart(schema, isJSON) || outputsOverlap(schema));
  if (isKind(schema, "xor")) return (isJSON || mayChange()) && !keepsOptionsApart(schema, isJSON);
  if (isKind(schema, "intersection")) return mayChange();
  if (isKind(schema, "optional", "default", "prefault", "key")) return mayWrite(schema.inner, "undefined");
  if (isKind(schema, "nullable")) return mayWrite(schema.inner, "null");
  if (isKind(schema, "catch")) return hasOddFallback(schema);
  // Two items or keys may be written alike.
  if (isKind(schema, "set"))
    return converts(schema.element, isJSON) || (isJSON && mayTake(schema.element, "object", "array"));
  if (isKind(schema, "map")) return converts(schema.key, isJSON);
  if (isKind(schema, "record")) return converts(schema.key, false);
  if (isKind(schema, "literal", "enum")) return isJSON && converts(schema, true);
  // In JSON, a test may read text as a Date, and a key that holds undefined is not there.
  if (isKind(schema, "not")) return isJSON;
  if (isKind(schema, "object"))
    return (
      isJSON &&
      schema._conditions !== undefined &&
      Object.values(schema.shape).some((field) => field._arrange && testsPresence(field))
    );
  if (kindOf(schema).name === "keyword")
    return !isReference(schema) && (schema._has(REWRITES) || converts(schema, isJSON));
  // Text has no types, and a model's null stands for an absent key.
  return isWire(schema) && !/^json/.test(schema._format);
}

/** Whether a conditional field could tell an absent sibling from one that holds undefined. */
function testsPresence(field: SchemaNode): boolean {
  return field._children().some(({ schema, slot }) => {
    if (slot !== "test") return schema._arrange && testsPresence(schema);
    return testedFields(schema)?.some(([, asked]) => mayTake(asked, "undefined")) ?? true;
  });
}

export const isReference = (schema: SchemaNode): boolean => keywordOf(schema)?.keyword === "$ref";

/** Whether a schema has a step or a condition that looks at what its children give. */
export const readsParts = (schema: SchemaNode): boolean =>
  (schema._steps.length > 0 && schema._children().length > 0) ||
  (isKind(schema, "object") && (schema._rules.length > 0 || schema._conditions !== undefined));
