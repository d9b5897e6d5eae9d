import { isKind } from "../../../kinds/classes.ts";
import { ObjectSchema } from "../../../kinds/object/object.ts";
import { UnknownSchema } from "../../../kinds/scalars/simple.ts";
import { KeySchema } from "../../../kinds/wrappers/key.ts";
import { NotSchema } from "../../../kinds/wrappers/not.ts";
import type { SchemaNode, Shape } from "../../../schema/node.ts";
import { kindOf } from "../../../schema/node.ts";
import type { SomeSchema } from "../../../schema/schema.ts";
import { addTo } from "../../../values.ts";
import { AllOfSchema } from "../kinds/all-of.ts";
import { keywordOf } from "../kinds/keyword.ts";

/** The schema `true`. */
export const anything = (): SomeSchema => new UnknownSchema();

const isAnything = (schema: SchemaNode): boolean => kindOf(schema).name === "unknown";

/** The schema `false`. Its issue says "not allowed", where that of `never` would speak of types. */
export const nothing = (): SomeSchema => new NotSchema(anything());

/** A schema as a field of an object. JSON has no undefined, so that never stands for a present key. */
export function fieldOf(schema: SchemaNode, isRequired: boolean): SchemaNode {
  if (!isRequired) return new KeySchema(schema, "optional");
  return isAnything(schema) ? new KeySchema(schema, "defined") : schema;
}

/** Any object that has these keys. */
export const having = (keys: readonly string[]): SomeSchema =>
  new ObjectSchema(Object.fromEntries(keys.map((key) => [key, fieldOf(anything(), true)]))).passthrough();

/** Accepts what all of the parts do. Objects become one where that means the same. */
export function conjoin(parts: readonly SomeSchema[]): SomeSchema {
  if (parts.length <= 1) return parts[0] ?? anything();
  const [first = anything(), ...others] = mergeObjects(parts.filter((part) => !isAnything(part)));
  return others.length === 0 ? first : new AllOfSchema([first, ...others]);
}

type SomeObject = ObjectSchema<Shape>;

/** The object that a part is, if any. Unless `mustBeTyped`, the part may also let other types pass. */
function mergeableObjectIn(part: SchemaNode, mustBeTyped: boolean): SomeObject | undefined {
  const found = keywordOf(part);
  if (found?.keyword === "$ref" || (found?.keyword === "ifType" && !mustBeTyped))
    return mergeableObjectIn(found.inner, mustBeTyped);
  if (!isKind(part, "object")) return undefined;
  const isSimple = typeof part._rest === "object" ? isAnything(part._rest) : part._rest === "strict";
  return isSimple ? part : undefined;
}

function mergeObjects(parts: SomeSchema[]): SomeSchema[] {
  const objects = parts.flatMap((part) => mergeableObjectIn(part, false) ?? []);
  if (objects.length < 2 || !parts.some((part) => mergeableObjectIn(part, true))) return parts;
  const fields = new Map<string, SchemaNode[]>();
  for (const [key, field] of objects.flatMap(({ shape }) => Object.entries(shape))) {
    addTo(fields, key, field);
  }
  const closed = objects.filter(({ _rest }) => _rest === "strict");
  // A closed object refuses the keys that only another declares.
  if (closed.some(({ shape }) => Object.keys(shape).length < fields.size)) return parts;
  const merged = new ObjectSchema(
    Object.fromEntries([...fields].map(([key, all]) => [key, mergeFields(all)])),
  );
  return [
    closed.length > 0 ? merged.strict() : merged.passthrough(),
    ...parts.filter((part) => !mergeableObjectIn(part, false)),
  ];
}

/** Fields are not merged in their turn, which could take exponential time where definitions are shared. */
function mergeFields(fields: readonly SchemaNode[]): SchemaNode {
  const isRequired = fields.some((field) => !(isKind(field, "key") && field._presence === "optional"));
  const inners = new Set<SchemaNode>(fields.map((field) => (isKind(field, "key") ? field.inner : field)));
  const [first = anything(), ...others] = [...inners].filter((inner) => !isAnything(inner));
  return fieldOf(others.length === 0 ? first : new AllOfSchema([first, ...others]), isRequired);
}
