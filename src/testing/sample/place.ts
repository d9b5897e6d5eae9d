import type { Description, WireFormat } from "../../inspect/description.ts";
import type { PathKey } from "../../issues/issue.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Target } from "./coverage.ts";
import type { Verdict } from "./judge.ts";
import type { Random } from "./random.ts";
import type { Pattern } from "./regex/parse.ts";

/** A schema that a value must pass, with what is still to be reached in it. */
export interface Need {
  readonly schema: SchemaNode;
  readonly target?: Target | undefined;
}

/** A need whose schema has no wrapper or option left to look through. */
export interface Rule extends Need {
  readonly described: Description;
}

/** Makes an input from a value of another schema, as a codec's `encode` does. It may give `FAILED`. */
export interface Conversion {
  readonly source: SchemaNode;
  readonly write: (value: unknown) => unknown;
  readonly wire?: WireFormat;
}

/** One way to meet some needs: what is left of them once an option is picked at each choice. */
export interface Way {
  readonly rules: readonly Rule[];
  /** The schemas that the value must fail. */
  readonly avoided: readonly SchemaNode[];
  /** The type of value that the rules call for, if they call for one. */
  readonly type: string | undefined;
  /** The only values that can pass. */
  readonly listed: readonly unknown[] | undefined;
  readonly conversion: Conversion | undefined;
  /** What is still to be reached in the last of the rules, the list or the conversion. */
  readonly target: Target | undefined;
  /** The recursive schemas that were entered on the way. */
  readonly links: readonly SchemaNode[];
  /** The `format` of an imported schema, checked or not. */
  readonly format: string | undefined;
  /** Whether other options than the picked ones get to see the value too. */
  readonly hasRivals: boolean;
  /** Whether a value whose parts are all valid may still fail. */
  readonly isInDoubt: boolean;
  /** Whether the user's code has a say in it. */
  readonly hasCallbacks: boolean;
}

export type Entry = readonly [key: PathKey, value: unknown];

export interface Part {
  readonly key: PathKey;
  readonly draft: Draft;
}

/** A value. That of a container comes with its parts, so that a counter-sample can change one of them. */
export interface Built {
  readonly value: unknown;
  readonly parts?: readonly Part[];
  readonly assemble?: (entries: readonly Entry[]) => unknown;
  /** Draws the parts of one more item, whatever the bounds on the size. */
  readonly grow?: () => readonly Part[] | undefined;
}

/** A valid value, and how it came about. */
export interface Draft extends Built {
  readonly way: Way;
  readonly place: Place;
}

/** Why a value was not found. The verdict is put off, as few failures are ever told. */
export interface Failure {
  readonly place: Place;
  readonly explain: () => Verdict | string;
}

/** The state of the search for one sample. */
export interface Search {
  readonly draw: (needs: readonly Need[], place: Place) => Draft | undefined;
  /** The alternatives that the value so far has in it. */
  readonly trail: Target[];
  /** How many values were made in all, and how many of them are still part of the sample. */
  made: number;
  kept: number;
  failure?: Failure | undefined;
}

/** A `typical` value has every key and no null. A `varied` one lacks some, and a `plain` one all that it may. */
export type Style = "typical" | "varied" | "plain";

/** Where in a sample a value is to stand. */
export interface Place {
  readonly search: Search;
  readonly random: Random;
  readonly parent: Place | undefined;
  readonly key: PathKey | undefined;
  readonly depth: number;
  /** The nearest field's name, which hints at what real data would be. */
  name: string;
  readonly style: Style;
  /** Whether choices go to what the samples have not reached yet. */
  readonly aims: boolean;
  override: { readonly value: unknown } | undefined;
  /** The wire that will carry the value. */
  readonly wire: WireFormat | undefined;
  /** Whether an optional schema has undefined among its options. For a key, being absent stands for that. */
  offersUndefined: boolean;
  /** The recursive schemas that were entered above. */
  readonly links: readonly SchemaNode[];
  /** The regular expressions that a text here may be tested with. */
  readonly patterns: readonly Pattern[];
  /** The search gives up here once it has made this many values in vain. */
  readonly patience: number;
  /** Whether a value would repeat one of its siblings. */
  readonly isTaken: ((value: unknown) => boolean) | undefined;
}

/** Past this many values, a sample leaves out what it may, except where that has not been reached yet. */
const AMPLE = 1_000;
/** Past this many, it makes no exception. */
export const CROWDED = 5_000;

/** How many values are tried for one way, before the next way has its turn. */
export const ATTEMPTS = 24;
/** The most values that a sample may hold. */
export const MOST_VALUES = 200_000;
export const TOO_LARGE = "The sample would be too large";
export const ENDLESS = "The schema has no end";
/** How many values may be made in vain for one sample, and how many more for each that it holds. */
export const PATIENCE = 30_000;
const PATIENCE_PER_VALUE = 4;
const BRIEF_PATIENCE = 200;

/** How often a `varied` value has one of the rare options, such as null, or lacks a key. */
export const RARITY = 0.25;

const wasteOf = ({ made, kept }: Search): number => made - kept * (1 + PATIENCE_PER_VALUE);

/** Whether the search has gone on for too long. */
export const isSpent = ({ search, patience }: Place): boolean =>
  search.kept > MOST_VALUES || wasteOf(search) > patience;

/** The same place, for a value that would be welcome but is not worth a long search. */
export const briefly = (place: Place): Place => ({
  ...place,
  patience: Math.min(place.patience, wasteOf(place.search) + BRIEF_PATIENCE),
});

/** The place of a part. */
export function below(place: Place, key: PathKey, target: Target | undefined): Place {
  const { search, name, wire, links, patterns, patience } = place;
  const aims = place.aims && search.kept < CROWDED;
  const isAmple = search.kept > AMPLE && !(aims && target?.isOpen);
  return {
    search,
    random: place.random.fork(key),
    parent: place,
    key,
    depth: place.depth + 1,
    name,
    style: isAmple ? "plain" : place.style,
    aims,
    override: undefined,
    wire,
    offersUndefined: wire === undefined,
    links,
    patterns,
    patience,
    isTaken: undefined,
  };
}

export function pathOf(place: Place): PathKey[] {
  const path: PathKey[] = [];
  for (let above: Place | undefined = place; above; above = above.parent)
    if (above.key !== undefined) path.push(above.key);
  return path.reverse();
}

/** Gives up on a value. */
export function fail(place: Place, explain: string | Failure["explain"]): undefined {
  place.search.failure = { place, explain: typeof explain === "string" ? () => explain : explain };
  return undefined;
}

/** The one of `count` alternatives that the samples have yet to reach, if there is one. */
export const aimAt = (place: Place, target: Target | undefined, count: number): number | undefined =>
  place.aims ? target?.neediest(count) : undefined;

/** Takes an alternative, and gives what is to be reached below it. */
export function take(place: Place, target: Target | undefined, index: number): Target | undefined {
  const alternative = place.aims ? target?.alternative(index) : undefined;
  alternative?.noteTry();
  if (alternative) place.search.trail.push(alternative);
  return alternative;
}

/** One of the bounds that is yet to be reached, or nothing when it is the turn of an ordinary value. */
export function aimAtBound<Bound>(
  place: Place,
  target: Target | undefined,
  bounds: readonly Bound[],
): Bound | undefined {
  const index = bounds.length > 0 ? aimAt(place, target, bounds.length + 1) : undefined;
  if (index === undefined) return undefined;
  take(place, target, index);
  return bounds[index - 1];
}

/** Runs a try, and forgets what it drew if it gives nothing. */
export function tentatively<Result>(
  { search }: Place,
  attempt: () => Result | undefined,
): Result | undefined {
  const [{ kept }, { length }] = [search, search.trail];
  const result = attempt();
  if (result === undefined) {
    search.kept = kept;
    search.trail.length = length;
  }
  return result;
}
