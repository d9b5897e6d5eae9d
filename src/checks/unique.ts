import type { ParseContext } from "../core/context.ts";
import { isDate } from "../core/values.ts";

/**
 * Text that is the same for two JSON values exactly when JSON Schema calls them equal. It counts its depth
 * and its work against the parse's limits.
 */
export function canonical(value: unknown, context: ParseContext): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value !== "object" || value === null)
    return typeof value === "bigint" ? `${value}n` : String(value);
  if (isDate(value)) return `@${value.getTime()}`;
  context.enter(value);
  const isList = Array.isArray(value);
  const keys = isList ? Object.keys(value) : Object.keys(value).sort();
  context.spend(value, keys.length);
  const parts = keys.map(
    (key) => `${isList ? "" : JSON.stringify(key)}${canonical(Reflect.get(value, key), context)}`,
  );
  context.depth--;
  return isList ? `[${parts}]` : `{${parts}}`;
}

/** The index of the first item that equals an earlier one, or -1. */
export function findRepeat(items: readonly unknown[], context: ParseContext): number {
  const seen = new Set<string>();
  context.spend(items, items.length);
  return items.findIndex((item) => seen.size === seen.add(canonical(item, context)).size);
}
