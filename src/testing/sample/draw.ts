import { FAILED } from "../../parse/context.ts";
import { copyOf, isPlainObject } from "../../values.ts";
import { accepts, verdictOn } from "./judge.ts";
import { isMergeable, merged, readOverride } from "./overrides.ts";
import {
  aimAt,
  type Built,
  type Conversion,
  type Draft,
  type Entry,
  type Failure,
  fail,
  type Need,
  type Place,
  take,
  tentatively,
  type Way,
} from "./place.ts";
import { patternsIn } from "./regex/cost.ts";
import { buildArray, buildMap, buildSet } from "./values/collections.ts";
import { buildBigInt, buildDate, buildNumber } from "./values/numbers.ts";
import { buildObject } from "./values/objects.ts";
import { buildAnything, buildFile, buildInstance } from "./values/others.ts";
import { buildText } from "./values/text.ts";
import { isSpent, NO_RULES, timesIn, waysOf } from "./ways.ts";

type Builder = (way: Way, place: Place, attempt: number) => Built | undefined;

const BUILDERS: Partial<Record<string, Builder>> = {
  string: buildText,
  number: buildNumber,
  bigint: buildBigInt,
  date: buildDate,
  symbol: (_way, { random }) => ({ value: Symbol.for(`sample-${random.below(1000)}`) }),
  instanceof: buildInstance,
  file: buildFile,
  object: buildObject,
  array: buildArray,
  set: buildSet,
  map: buildMap,
};

/** How many values are tried for one way, before the next way has its turn. */
export const ATTEMPTS = 24;
/** A sample enters this many recursive schemas on the way to a value, and is plain from there on. */
const MOST_LINKS = 6;
const DEEPEST = 200;

function buildListed(listed: readonly unknown[], { target }: Way, place: Place, turn: number): Built {
  const index = (turn === 0 ? aimAt(place, target, listed.length) : undefined) ?? turn % listed.length;
  take(place, target, index);
  const value = copyOf(listed[index]);
  return { value: place.override ? merged(value, place.override.value) : value };
}

function buildConverted({ source, write, wire }: Conversion, way: Way, place: Place): Built | undefined {
  const draft = place.search.draw([{ schema: source, target: way.target?.part("source") }], {
    ...place,
    parent: place,
    key: undefined,
    depth: place.depth + 1,
    isTaken: undefined,
    ...(wire && { wire, offersUndefined: false }),
  });
  if (!draft) return undefined;
  const assemble = (entries: readonly Entry[]): unknown => write(entries[0]?.[1]);
  return { value: write(draft.value), parts: [{ key: "", draft }], assemble };
}

/** Makes a value that is likely to follow a way. Later attempts stray further from the typical one. */
export function build(way: Way, place: Place, attempt: number): Built | undefined {
  const { conversion, type } = way;
  // Every other retry leaves what is yet to be reached aside, in case that is what fails.
  const retry: Place =
    attempt === 0
      ? place
      : {
          ...place,
          random: place.random.fork(attempt),
          style: attempt === 1 || place.links.length >= MOST_LINKS ? "plain" : "varied",
          aims: place.aims && attempt % 2 === 0,
        };
  if (conversion) return buildConverted(conversion, way, retry);
  return ((type && BUILDERS[type]) || buildAnything)(way, retry, attempt);
}

/** The place as it is inside a way: deeper in recursion, and in sight of more regular expressions. */
function inside(way: Way, needs: readonly Need[], place: Place): Place {
  let result = place;
  if (way.hasRivals || way.type === "string" || way.type === undefined) {
    const patterns = needs.flatMap(({ schema }) => patternsIn(schema));
    if (patterns.length > 0) result = { ...place, patterns: [...new Set([...place.patterns, ...patterns])] };
  }
  if (way.links.length === 0) return result;
  const links = [...place.links, ...way.links];
  const isDeep = links.length >= MOST_LINKS || way.links.some((link) => timesIn(links, link) > 1);
  return isDeep ? { ...result, links, style: "plain", aims: false } : { ...result, links };
}

function passes(value: unknown, needs: readonly Need[], place: Place): boolean {
  if (value === FAILED) return fail(place, "It cannot be written in the form that the schema reads") ?? false;
  if (place.isTaken?.(value)) return fail(place, "There are too few different values") ?? false;
  const isRoot = place.depth === 0;
  for (const { schema } of needs) {
    if (isRoot ? verdictOn(schema, value).issues.length === 0 : accepts(schema, value)) continue;
    return fail(place, () => verdictOn(schema, value)) ?? false;
  }
  return true;
}

/** Whether a container needs no check of its own, as its parts have had theirs. */
const isSure = ({ rules: [rule], isInDoubt }: Way, { depth, override, isTaken }: Place): boolean =>
  !isInDoubt &&
  depth > 0 &&
  !override &&
  !isTaken &&
  (rule?.described.kind === "array" ||
    (rule?.described.kind === "object" && rule.described.checks.length === 0));

function follow(way: Way, needs: readonly Need[], outside: Place): Draft | undefined {
  const place = inside(way, needs, outside);
  const { search, random, style } = place;
  const listed = way.conversion ? undefined : way.listed;
  const start = !listed || style === "plain" ? 0 : random.below(listed.length);
  // A list's first turn goes to what is yet to be reached, and then each of its values has one.
  const isAimed = listed && aimAt(place, way.target, listed.length) !== undefined;
  const attempts = listed ? listed.length + Number(isAimed) : ATTEMPTS;
  for (let attempt = 0; attempt < attempts && !isSpent(place); attempt++) {
    let isHopeless = false;
    const draft = tentatively(place, () => {
      search.made++;
      search.kept++;
      const built = listed
        ? buildListed(listed, way, place, isAimed && attempt === 0 ? 0 : listed.length + start + attempt)
        : build(way, place, attempt);
      // A part that was not found has had all of its own tries.
      isHopeless = !built && way.avoided.length === 0;
      if (!built || !((built.parts && isSure(way, place)) || passes(built.value, needs, place)))
        return undefined;
      return { ...built, way, place };
    });
    if (draft || isHopeless) return draft;
  }
  return undefined;
}

/** Whether a way can take in an override: as the parts of a container, or as what a wire is to write. */
function fitsOverride({ type, listed, conversion }: Way, { wire }: Place, override: unknown): boolean {
  if (conversion) return (conversion.wire ?? wire) !== undefined;
  if (listed) return isPlainObject(override) && listed.some(isPlainObject);
  return isMergeable(override) && type === (Array.isArray(override) ? "array" : "object");
}

function takeOverride(needs: readonly Need[], place: Place, override: unknown): Draft | undefined {
  const value = readOverride(override, needs, place);
  return passes(value, needs, place) ? { value, way: NO_RULES, place } : undefined;
}

/** Finds a value that passes all of some schemas. If there is none, the search's `failure` says why. */
export function draw(needs: readonly Need[], place: Place): Draft | undefined {
  const { search, override } = place;
  if (place.depth > DEEPEST) return fail(place, "The schema has no end");
  return tentatively(place, () => {
    const whole = override && !isMergeable(override.value) && takeOverride(needs, place, override.value);
    if (whole) return whole;
    // Of several ways that fail, the one that got furthest has the most to tell.
    let [telling, furthest]: [Failure | undefined, number] = [undefined, -1];
    for (const way of waysOf(needs, place)) {
      if (override && !fitsOverride(way, place, override.value)) continue;
      const { made } = search;
      const draft = follow(way, needs, place);
      if (draft) return draft;
      if (search.made - made > furthest) [telling, furthest] = [search.failure, search.made - made];
    }
    const last = override && takeOverride(needs, place, override.value);
    search.failure = telling ?? search.failure;
    return last;
  });
}
