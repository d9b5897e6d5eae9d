import type { ParseContext } from "../core/context.ts";
import { isDate } from "../core/values.ts";

/**
 * Makes a function that gives two JSON values the same number exactly when JSON Schema calls them equal. A
 * container is known by its parts' numbers, so no text is copied. Its depth and work count against the limits.
 */
function numbering(context: ParseContext): (value: unknown) => number {
  const primitives = new Map<unknown, number>();
  const containers = new Map<unknown, number>();
  const numberIn = (known: Map<unknown, number>, key: unknown): number => {
    const number = known.get(key) ?? primitives.size + containers.size;
    known.set(key, number);
    return number;
  };
  const numberOf = (value: unknown): number => {
    if (typeof value !== "object" || value === null) return numberIn(primitives, value);
    if (isDate(value)) return numberIn(containers, value.getTime());
    context.enter(value);
    const isList = Array.isArray(value);
    const keys = isList ? Object.keys(value) : Object.keys(value).sort();
    context.spend(value, keys.length);
    let parts = isList ? "[" : "{";
    for (const key of keys) parts += `${isList ? "" : numberOf(key)}:${numberOf(Reflect.get(value, key))},`;
    context.depth--;
    return numberIn(containers, parts);
  };
  return numberOf;
}

/** The index of the first item that equals an earlier one, or -1. */
export function findRepeat(items: readonly unknown[], context: ParseContext): number {
  const numberOf = numbering(context);
  const seen = new Set<number>();
  context.spend(items, items.length);
  return items.findIndex((item) => seen.size === seen.add(numberOf(item)).size);
}
