import { isSameData } from "../../../checks/contents.ts";
import { addTo, isDate } from "../../../values.ts";
import type { Target } from "../coverage.ts";
import { rulesIn } from "../layers.ts";
import { negated } from "../options.ts";
import {
  aimAtBound,
  type Built,
  below,
  briefly,
  CROWDED,
  type Entry,
  fail,
  MOST_VALUES,
  type Need,
  type Part,
  type Place,
  TOO_LARGE,
  type Way,
} from "../place.ts";
import { clamp } from "../random.ts";
import { argumentsOf, endsOf, type Range, sizesOf } from "./checks.ts";

/** The most items that a container is given only to reach its `max`. */
export const MOST_ITEMS_AT_A_BOUND = 1_000;

export const entriesOf = (parts: readonly Part[]): Entry[] =>
  parts.map(({ key, draft }) => [key, draft.value]);

/** How many items to draw, or nothing if there can be no such container. */
export function pickSize(
  sizes: Range,
  target: Target | undefined,
  place: Place,
  attempt: number,
): number | undefined {
  const { least, most } = sizes;
  if (least > most) return fail(place, "No size lies within its bounds");
  if (least > MOST_VALUES) return fail(place, `It needs more than ${MOST_VALUES} items`);
  const bound = aimAtBound(place, target?.part("size"), endsOf(sizes, MOST_ITEMS_AT_A_BOUND));
  if (bound !== undefined) return bound;
  if (place.style === "plain") return least;
  return clamp(attempt > 1 ? place.random.below(7) : place.random.between(1, 3), least, most);
}

/** Remembers values, to tell whether another is the same data as one of them. */
class Seen {
  private readonly groups = new Map<unknown, unknown[]>();

  /** Values that are the same have one summary, so few need to be compared in full. */
  private summaryOf(value: unknown): unknown {
    if (typeof value !== "object" || value === null) return value;
    const parts = isDate(value) ? [value.getTime()] : Object.values(value);
    return `${parts.filter((part) => /^(string|number)$/.test(typeof part)).sort()}`;
  }

  readonly has = (value: unknown): boolean =>
    this.groups.get(this.summaryOf(value))?.some((other) => isSameData(other, value)) ?? false;

  add(value: unknown): void {
    const summary = this.summaryOf(value);
    addTo(this.groups, summary, value);
  }
}

type Grow = (index: number) => readonly Part[] | undefined;

/** Draws items until there are `size` of them. It makes do with fewer, down to `least`. */
function fill(
  place: Place,
  size: number,
  least: number,
  grow: Grow,
  assemble: (entries: readonly Entry[]) => unknown,
): Built | undefined {
  const parts: Part[] = [];
  let count = 0;
  for (; count < size; count++) {
    const { kept } = place.search;
    const item = grow(count);
    if (!item) break;
    // By now items are as small as they can be, so this one tells what the rest will take.
    if (kept > CROWDED && (place.search.kept - kept) * (least - count) > MOST_VALUES)
      return fail(place, TOO_LARGE);
    parts.push(...item);
  }
  return count < least
    ? undefined
    : { value: assemble(entriesOf(parts)), parts, assemble, grow: () => grow(count++) };
}

function drawPart(
  needs: readonly Need[],
  place: Place,
  key: number,
  changes: Partial<Place>,
  seen?: Seen,
): Part | undefined {
  const draft = place.search.draw(needs, {
    ...below(place, key, needs.at(-1)?.target),
    isTaken: seen?.has,
    ...changes,
  });
  if (draft) seen?.add(draft.value);
  return draft && { key, draft };
}

const valuesOf = (entries: readonly Entry[]): unknown[] => entries.map(([, value]) => value);

/** The sizes that tuples and `contains` allow too. */
export function lengthsOf(way: Way): Range {
  let { least, most } = sizesOf(way);
  for (const { described } of way.rules) {
    if (described.kind === "keyword" && described.keyword === "contains")
      least = Math.max(least, described.fewest);
    if (described.kind !== "tuple") continue;
    least = Math.max(
      least,
      described.items.findLastIndex((item) => item._absence("input") === "refused") + 1,
    );
    if (!described.rest) most = Math.min(most, described.items.length);
  }
  return { least, most };
}

/** What the item at an index must pass. Each `contains` is met by the items from its own start on. */
function itemNeeds({ rules }: Way, index: number, startOf: (rule: number, count: number) => number): Need[] {
  const [needs, otherwise]: [Need[], Need[]] = [[], []];
  for (const [at, { described, target }] of rules.entries()) {
    const add = (schema: Need["schema"] | undefined, label: string): unknown =>
      schema && needs.push({ schema, target: target?.part(label) });
    if (described.kind === "array") add(described.element, "item");
    else if (described.kind === "tuple")
      add(described.items[index] ?? described.rest, `${Math.min(index, described.items.length)}`);
    else if (described.kind !== "keyword") continue;
    else if (described.keyword === "unevaluatedItems")
      otherwise.push({ schema: described.item, target: target?.part("item") });
    else if (described.keyword === "contains") {
      const offset = index - startOf(at, described.fewest);
      if (offset >= 0 && offset < described.fewest) add(described.item, "item");
      else if (described.most < Infinity) needs.push({ schema: negated(described.item) });
    }
  }
  return needs.length > 0 ? needs : otherwise;
}

/** For each schema that an array must fail, an index and what the item there should be to that end. */
function spoilersOf({ avoided }: Way, size: number, { random }: Place): [index: number, need: Need][] {
  return avoided.flatMap(rulesIn).flatMap((rule): [number, Need][] => {
    const index = random.below(size);
    const item =
      rule.kind === "array" ? rule.element : rule.kind === "tuple" && (rule.items[index] ?? rule.rest);
    return item ? [[index, { schema: negated(item) }]] : [];
  });
}

export function buildArray(way: Way, place: Place, attempt: number): Built | undefined {
  const lengths = lengthsOf(way);
  const given = place.override?.value as readonly unknown[] | undefined; // Only an array fits this way.
  const described = way.rules.map((rule) => rule.described);
  const places = Math.max(0, ...described.map((one) => (one.kind === "tuple" ? one.items.length : 0)));
  const wanted = described.reduce((sum, one) => sum + ("fewest" in one ? one.fewest : 0), 0);
  const picked = given?.length ?? pickSize(lengths, way.target, place, attempt);
  if (picked === undefined) return undefined;
  const isAtLeast = given || (picked === lengths.least && wanted === 0);
  const size = isAtLeast ? picked : clamp(Math.max(picked, places + wanted), lengths.least, lengths.most);
  // Items that a `contains` wants go after those of a tuple, and after those of an earlier `contains`.
  const startOf = (rule: number, count: number): number => {
    const later = described.slice(rule + 1).reduce((sum, one) => sum + ("fewest" in one ? one.fewest : 0), 0);
    return Math.max(size - later - count, 0);
  };
  const isUnique = described.some((one) => one.kind === "keyword" && one.keyword === "uniqueItems");
  const seen = isUnique ? new Seen() : undefined;
  const spoilers = attempt > 1 ? spoilersOf(way, size, place) : [];
  const grow: Grow = (index) => {
    const override = given && index in given ? { value: given[index] } : undefined;
    const needs = itemNeeds(way, index, startOf);
    const wished = spoilers.flatMap(([at, need]) => (at === index ? need : []));
    const part =
      (wished.length > 0 && drawPart([...needs, ...wished], briefly(place), index, { override }, seen)) ||
      drawPart(needs, place, index, { override }, seen);
    return part && [part];
  };
  return fill(place, size, given ? size : lengths.least, grow, valuesOf);
}

/** The needs that one slot of each rule adds up to. */
const needsOf = ({ rules }: Way, slot: "element" | "key" | "value"): Need[] =>
  rules.flatMap(({ described, target }) =>
    slot in described ? { schema: Reflect.get(described, slot), target: target?.part(slot) } : [],
  );

/** Values that must be in a collection, each of them once, as overrides of its first items. */
function required(values: readonly unknown[]): { value: unknown }[] {
  const seen = new Seen();
  const distinct: { value: unknown }[] = [];
  for (const value of values) {
    if (!seen.has(value)) distinct.push({ value });
    seen.add(value);
  }
  return distinct;
}

export function buildSet(way: Way, place: Place, attempt: number): Built | undefined {
  const held = [...argumentsOf(way, "has"), ...argumentsOf<unknown[]>(way, "superset").flat()];
  const subsets = argumentsOf<unknown[]>(way, "subset");
  const allowed = subsets[0]?.filter((item) =>
    subsets.every((subset) => subset.some((one) => isSameData(one, item))),
  );
  const fixed = required([...held, ...(allowed ?? [])]);
  const { least, most } = sizesOf(way);
  const sizes = {
    least: Math.max(least, required(held).length),
    most: allowed ? Math.min(most, fixed.length) : most,
  };
  const size = pickSize(sizes, way.target, place, attempt);
  const [needs, seen] = [needsOf(way, "element"), new Seen()];
  const grow: Grow = (index) => {
    const part = drawPart(needs, place, index, { override: fixed[index] }, seen);
    return part && [part];
  };
  return size === undefined
    ? size
    : fill(place, size, sizes.least, grow, (entries) => new Set(valuesOf(entries)));
}

/** A Map's parts are its keys and its values, by turns. */
function toMap(entries: readonly Entry[]): Map<unknown, unknown> {
  const values = valuesOf(entries);
  return new Map(
    values.flatMap((key, index) => (index % 2 === 0 ? [[key, values[index + 1]] as const] : [])),
  );
}

export function buildMap(way: Way, place: Place, attempt: number): Built | undefined {
  const pairs = argumentsOf<[unknown, unknown][]>(way, "entries").flat();
  const keys = required([...pairs.map(([key]) => key), ...argumentsOf(way, "hasKey")]);
  const paired = pairs.map(([, value]) => ({ value }));
  const lacking = argumentsOf(way, "hasValue").filter(
    (value) => !pairs.some((pair) => isSameData(pair[1], value)),
  );
  const values = [...paired, ...required(lacking)];
  const { least, most } = sizesOf(way);
  const sizes = { least: Math.max(least, keys.length, values.length), most };
  const size = pickSize(sizes, way.target, place, attempt);
  const seen = new Seen();
  const grow: Grow = (index) => {
    const key = drawPart(needsOf(way, "key"), place, index, { override: keys[index], name: "tag" }, seen);
    const random = place.random.fork(`value ${index}`);
    const value = key && drawPart(needsOf(way, "value"), place, index, { override: values[index], random });
    return value && [key, value];
  };
  return size === undefined ? size : fill(place, size, sizes.least, grow, toMap);
}
