import { isDate, isMap, isPlainObject, isSet } from "../core/values.ts";

/** What `copyOf` copies in a value, or nothing if it shares the value. */
function contentsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value)) return ["array", value.length, ...Object.entries(value).flat()];
  if (isPlainObject(value)) return ["object", ...Object.entries(value).flat()];
  if (isSet(value)) return ["set", ...value];
  if (isMap(value)) return ["map", ...[...value].flat()];
  return isDate(value) ? ["date", value.getTime()] : undefined;
}

/** Whether two values hold the same data. Files and instances of other classes must be the very same. */
export function isSame(one: unknown, other: unknown, compared: Map<unknown, unknown> = new Map()): boolean {
  if (Object.is(one, other) || (compared.has(one) && compared.get(one) === other)) return true;
  const [these, those] = [contentsOf(one), contentsOf(other)];
  if (!these || !those || these.length !== those.length) return false;
  compared.set(one, other);
  return these.every((value, index) => isSame(value, those[index], compared));
}
