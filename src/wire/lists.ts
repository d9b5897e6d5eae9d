import type { DescriptionOf } from "../inspect/description.ts";
import { tooBig } from "../issues/issue.ts";
import type { ParseContext } from "../parse/context.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Fields, isRecord, isSet } from "../values.ts";
import { isAbsentFor } from "./blanks.ts";
import { keysOf, valuesOf } from "./counted.ts";
import { keepingPlaces, ListReaderSchema } from "./dropped-items.ts";
import { type Read, withReader } from "./reader.ts";
import type { Visit } from "./rebuild.ts";
import { readingText, typesAsText } from "./scalars.ts";

/** Turns a raw value into an array, with its empty items still in it. `isAbsent` says whether an item counts as not given. */
export type ReadItems = (raw: unknown, context: ParseContext, isAbsent: IsAbsent) => unknown;
type IsAbsent = (item: unknown) => boolean;

/** Rebuilds an array, a set or a tuple to read text. */
export function adaptList(
  schema: SchemaNode,
  description: DescriptionOf<"array" | "set" | "tuple">,
  visitItem: Visit,
  readItems: ReadItems,
): SchemaNode {
  const list = schema._mapChildren(visitItem);
  // In a tuple, an empty item keeps its place.
  if (description.kind === "tuple")
    return readingText(list, (raw, context) => readItems(raw, context, () => false));
  const read: Read = (raw, context) => {
    const isAbsent: IsAbsent = (item) => isAbsentFor(description.element, item, context);
    const sent = isSet(raw) ? raw : readItems(raw, context, isAbsent);
    if (!Array.isArray(sent)) return sent;
    // Among names with indexes, an empty item is a gap, and stays one.
    const given = isRecord(raw) ? sent : sent.filter((item) => !isAbsent(item));
    return keepingPlaces(sent, description.kind === "set" ? new Set(given) : given);
  };
  return withReader(list, read, typesAsText(list), ListReaderSchema);
}

/** An array may be this long whatever its gaps. A longer one must be at least half full. */
const LONGEST_SPARSE = 100;

/** A gap costs no input and may become a whole row. At this price, a parse can pay for some 16,000, and one an item. */
const STEPS_OF_A_GAP = 256;

/** Items keep their indexes, so that an issue's path is the name of its field. */
function readIndexed(group: Fields, context: ParseContext, isAbsent: IsAbsent): unknown {
  const keys = keysOf(group, context);
  if (!keys.every((key) => /^(0|[1-9]\d*)$/.test(key))) return group;
  const longest = Math.max(LONGEST_SPARSE, 2 * keys.length);
  if (keys.some((key) => Number(key) >= longest)) return context.fail(tooBig("array", longest), group);
  const last = keys.findLast((key) => !isAbsent(group[key]));
  const items = Array.from({ length: Number(last ?? -1) + 1 }, (_, index) => group[index]);
  const unpaidGaps = items.length - 2 * keys.length;
  if (unpaidGaps > 0) {
    context.budget.disown(items);
    context.budget.draw(unpaidGaps * STEPS_OF_A_GAP, "gaps");
  }
  return items;
}

/** Reads a list as a form sends one: a name once, a name many times, or names with indexes. */
export const readSentItems: ReadItems = (raw, context, isAbsent) => {
  if (isRecord(raw)) return readIndexed(raw, context, isAbsent);
  if (raw === undefined || raw === null) return raw;
  return valuesOf(raw, context);
};

/** As `readSentItems`, and text under a name with no index is also cut at each separator. */
export const readSeparatedItems =
  (separator: string): ReadItems =>
  (raw, context, isAbsent) =>
    typeof raw === "string" || Array.isArray(raw)
      ? valuesOf(raw, context).flatMap((item) => (typeof item === "string" ? item.split(separator) : [item]))
      : readSentItems(raw, context, isAbsent);
