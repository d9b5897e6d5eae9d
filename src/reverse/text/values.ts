import { FAILED, type ParseContext } from "../../parse/context.ts";
import { type Fields, isDate, isMap, isPlainObject, isSet, writeField } from "../../values.ts";

/** The text of a single value, and nothing for any other. */
export function textOf(value: unknown): string | undefined {
  if (isDate(value)) return value.toJSON() ?? undefined;
  const isSingle = /^(string|number|bigint|boolean)$/.test(typeof value) || value instanceof URLSearchParams;
  return isSingle ? `${value}` : undefined;
}

export const isList = (value: unknown): value is unknown[] | Set<unknown> =>
  Array.isArray(value) || isSet(value);

/** The items with a separator between them, or `FAILED`. */
export function joined(items: readonly unknown[], separator: string): unknown {
  try {
    return items.join(separator);
  } catch {
    // It is too long for a string.
    return FAILED;
  }
}

/** Visits the parts of a list, an object or a Map, within the parse's limits. Says whether the value is one. */
export function eachPart(
  value: unknown,
  context: ParseContext,
  visit: (key: unknown, part: unknown) => void,
): boolean {
  let parts: [unknown, unknown][];
  if (isList(value))
    parts = Object.values(isSet(value) ? [...value] : value).map((item, index) => [index, item]);
  else if (isMap(value)) parts = [...value];
  else if (isPlainObject(value)) parts = Object.entries(value);
  else return false;
  context.enter(value);
  context.spend(value, parts.length);
  for (const [key, part] of parts) if (!context.isFull) visit(key, part);
  context.depth--;
  return true;
}

/** A value as `wire.json` would read it. What has no such form stays as it is. */
export function asJSON(value: unknown, context: ParseContext): unknown {
  const copy: Fields | unknown[] = isPlainObject(value) ? {} : [];
  const addPart = (key: unknown, part: unknown): void => {
    if (Array.isArray(copy)) copy.push(asJSON(isMap(value) ? [key, part] : part, context));
    else writeField(copy, `${key}`, asJSON(part, context));
  };
  if (eachPart(value, context, addPart)) return copy;
  return typeof value === "object" || typeof value === "bigint" ? (textOf(value) ?? value) : value;
}
