import { FAILED } from "../../parse/context.ts";
import { copyOf } from "../../values.ts";
import { seemsValid, verdictOn } from "./judge.ts";
import { fitsOverride, isMergeable, knowsKeys, merged, readOverride } from "./overrides.ts";
import {
  ATTEMPTS,
  aimAt,
  type Built,
  type Conversion,
  type Draft,
  ENDLESS,
  type Entry,
  type Failure,
  fail,
  isSpent,
  MOST_VALUES,
  type Need,
  type Place,
  TOO_LARGE,
  take,
  tentatively,
  type Way,
} from "./place.ts";
import { isAffordable, patternsIn } from "./regex/cost.ts";
import { buildBigInt } from "./values/bigints.ts";
import { buildArray, buildMap, buildSet } from "./values/collections.ts";
import { buildDate } from "./values/dates.ts";
import { fieldRulesOf } from "./values/fields.ts";
import { buildFile } from "./values/files.ts";
import { buildNumber } from "./values/numbers.ts";
import { buildObject } from "./values/objects.ts";
import { buildAnything, buildInstance } from "./values/others.ts";
import { buildText } from "./values/text.ts";
import { findWay, NO_RULES, timesIn } from "./ways.ts";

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

/** Large values have fewer tries: they end once this many parts have been made for them. */
const PARTS_IN_RETRIES = 1_000;
/** A sample enters this many recursive schemas on the way to a value, and is plain from there on. */
const MOST_LINKS = 6;
const DEEPEST = 200;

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
          style: attempt === 1 ? "plain" : "varied",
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
  const failed = (explain: string | Failure["explain"]): boolean => fail(place, explain) ?? false;
  if (value === FAILED) return failed("It cannot be written in the form that the schema reads");
  if (place.isTaken?.(value)) return failed("There are too few different values");
  for (const { schema } of needs) {
    // The whole sample is checked by the schema's own `parse`.
    const isValid =
      place.depth === 0 ? verdictOn(schema, value).issues.length === 0 : seemsValid(schema, value);
    if (!isValid) return failed(() => verdictOn(schema, value));
  }
  return true;
}

/** Whether a container needs no check of its own, as its parts have had theirs. */
function isSure({ rules: [rule], isInDoubt }: Way, { depth, override, isTaken }: Place): boolean {
  if (!rule || isInDoubt || depth === 0 || override || isTaken) return false;
  const { kind } = rule.described;
  return kind === "array" || (kind === "object" && fieldRulesOf([rule]).conditions.size === 0);
}

/** Text that was put together from parts has not been tried against the regular expressions yet. */
const mayStall = ({ value }: Built, { conversion, rules }: Way, { patterns }: Place): boolean =>
  typeof value === "string" &&
  (conversion ? !conversion.wire : rules.some(({ described }) => described.kind === "templateLiteral")) &&
  !isAffordable(value, patterns);

/** Tries each value of a list, from the one that is yet to be reached or else from any. */
function pickListed(
  listed: readonly unknown[],
  way: Way,
  needs: readonly Need[],
  place: Place,
): Draft | undefined {
  const { search, override, random, style } = place;
  const aim = aimAt(place, way.target, listed.length);
  const start = aim ?? (style === "plain" ? 0 : random.below(listed.length));
  search.made++;
  for (let turn = 0; turn < listed.length; turn++) {
    const index = (start + turn) % listed.length;
    const value = override ? merged(copyOf(listed[index]), override.value) : copyOf(listed[index]);
    if (passes(value, needs, place)) {
      take(place, way.target, index);
      search.kept++;
      return { value, way, place };
    }
    if (index === aim) way.target?.alternative(index).noteTry();
  }
  return undefined;
}

function follow(way: Way, needs: readonly Need[], outside: Place): Draft | undefined {
  if (way.listed && !way.conversion) return pickListed(way.listed, way, needs, outside);
  const place = inside(way, needs, outside);
  const { search } = place;
  let deadline = Infinity;
  for (let attempt = 0; attempt < ATTEMPTS && search.made < deadline && !isSpent(place); attempt++) {
    let isHopeless = false;
    const draft = tentatively(place, () => {
      search.made++;
      search.kept++;
      const built = build(way, place, attempt);
      // A part that was not found has had all of its own tries.
      isHopeless = !built && way.avoided.length === 0;
      if (!built || mayStall(built, way, place)) return undefined;
      if (!((built.parts && isSure(way, place)) || passes(built.value, needs, place))) return undefined;
      return {
        value: built.value,
        parts: built.parts,
        assemble: built.assemble,
        grow: built.grow,
        way,
        place,
      };
    });
    if (draft || isHopeless) return draft;
    if (attempt === 2) deadline = search.made + PARTS_IN_RETRIES;
  }
  return undefined;
}

function takeOverride(needs: readonly Need[], place: Place, override: unknown): Draft | undefined {
  const value = readOverride(override, needs, place);
  place.search.made++;
  return passes(value, needs, place) ? { value, way: NO_RULES, place } : undefined;
}

/** Finds a value that passes all of some schemas. If there is none, the search's `failure` says why. */
export function draw(needs: readonly Need[], place: Place): Draft | undefined {
  const { search, override } = place;
  if (place.depth > DEEPEST) return fail(place, ENDLESS);
  if (search.kept >= MOST_VALUES) return fail(place, TOO_LARGE);
  const whole = override && !isMergeable(override.value) && takeOverride(needs, place, override.value);
  if (whole) return whole;
  // Of several ways that fail, the one that got furthest has the most to tell.
  let telling: Failure | undefined;
  let furthest = -1;
  const attempt = (way: Way): Draft | undefined => {
    const { made } = search;
    const found = follow(way, needs, place);
    if (!found && search.made - made > furthest) [telling, furthest] = [search.failure, search.made - made];
    return found;
  };
  // An option that knows each key of an override goes before one that would only let them pass.
  const withOverride = (mustKnow: boolean) => (way: Way) =>
    fitsOverride(way, place) && knowsKeys(way, place) === mustKnow ? attempt(way) : undefined;
  const draft = override
    ? (findWay(needs, place, withOverride(true)) ?? findWay(needs, place, withOverride(false)))
    : findWay(needs, place, attempt);
  if (draft) return draft;
  const last = override && takeOverride(needs, place, override.value);
  search.failure = telling ?? search.failure;
  return last;
}
