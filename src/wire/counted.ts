import type { ParseContext } from "../parse/context.ts";
import { FREE_ITEMS } from "../parse/limits.ts";

/**
 * Returns the keys or values that were listed of a group, and charges the parse for them. The schema behind a reader
 * sees only a new copy, so it could not tell that the input holds one group many times.
 */
export function counted<Item>(group: object, listed: Item[], context: ParseContext): Item[] {
  if (listed.length > FREE_ITEMS) context.spend(group, listed.length);
  return listed;
}

/** The values sent under one name. Unlike a loop, this takes no time over the holes of a vast array. */
export const valuesOf = (raw: unknown, context: ParseContext): unknown[] =>
  Array.isArray(raw) ? counted(raw, Object.values(raw), context) : [raw];

export const keysOf = (group: object, context: ParseContext): string[] =>
  counted(group, Object.keys(group), context);
