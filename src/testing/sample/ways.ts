import type { Description } from "../../inspect/description.ts";
import { RECURSES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Target } from "./coverage.ts";
import { describe, type Option, optionsOf, UNDEFINED } from "./options.ts";
import { aimAt, fail, type Need, type Place, take, type Way } from "./place.ts";

/** The kinds that share a type of value with another kind. */
const TYPES: Partial<Record<string, string>> = {
  templateLiteral: "string",
  record: "object",
  tuple: "array",
};

/** The kinds that pass whatever their picked option does. */
const TRANSPARENT = /^(key|lazy|optional|default|prefault|nullable|catch|union|discriminatedUnion)$/;
/** The kinds that hand their value to one schema at most. */
const WITHOUT_RIVALS = /^(key|lazy|optional|default|prefault|nullable|catch|transform|wire)$/;

/** How often a `varied` value has one of the rare options, such as null. */
export const RARITY = 0.25;
/** How often one recursive schema may be entered on the way to a value. A value that needs more has no end. */
const MOST_REENTRIES = 4;
/** How many wrappers and options there may be around one value. */
const MOST_LAYERS = 500;

export const NO_RULES: Way = { rules: [], avoided: [], links: [] };

interface Pending extends Need {
  readonly skipsExamples?: boolean;
  /** Whether it has been put off until the value's type is known. */
  readonly hasWaited?: boolean;
}

const keywordOf = (described: Description): string | undefined =>
  described.kind === "keyword" ? described.keyword : undefined;

const hasCallbacks = ({ kind, checks }: Description): boolean =>
  kind === "transform" || checks.some(({ args }) => typeof args[0] === "function");

export const timesIn = (links: readonly SchemaNode[], link: SchemaNode): number =>
  links.reduce((count, other) => count + Number(other === link), 0);

const recurses = ({ passes }: Option): boolean => passes.some((schema) => schema._has(RECURSES));

/** The index of each option, in the order in which to try them. */
function* inOrder(options: readonly Option[], target: Target | undefined, place: Place): Generator<number> {
  let [usual, offered] = [0, 0];
  for (const option of options) {
    if (option.rank === "usual") usual++;
    if (option.rank !== "spare" && (option !== UNDEFINED || place.offersUndefined)) offered++;
  }
  const { style, random } = place;
  const pick = (): number =>
    style === "plain"
      ? Math.max(
          options.findIndex((option, index) => index < offered && !recurses(option)),
          0,
        )
      : random.below(style === "varied" && random.chance(RARITY) ? offered : usual);
  const first = aimAt(place, target, offered) ?? pick();
  yield first;
  for (let index = 0; index < options.length; index++) if (index !== first) yield index;
}

/** Lists each way to pass all of some schemas, the most fitting first. It picks options, and builds no value. */
export const waysOf = (needs: readonly Need[], place: Place): Iterable<Way> =>
  extend(NO_RULES, needs, place, 0);

function* extend(start: Way, needs: readonly Pending[], place: Place, depth: number): Generator<Way> {
  let [way, pending] = [start, needs];
  // Only a real choice calls this function again, as most layers leave none.
  for (let layers = depth; pending[0]; layers++) {
    if (layers > MOST_LAYERS + needs.length) return fail(place, "The schema has no end");
    const need = pending[0];
    const rest = pending.slice(1);
    const { schema, target } = need;
    const described = describe(schema);
    const { examples } = described.metadata;
    if (examples.length > 0 && !need.skipsExamples) {
      const options: Option[] = [
        { rank: "usual", passes: [], listed: examples },
        { rank: "rare", passes: [] },
      ];
      const own = target?.part("examples");
      for (const index of inOrder(options, own, place)) {
        const below = take(place, own, index);
        if (index === 0) yield { ...way, listed: examples, target: below };
        else yield* extend(way, [{ schema, target: below, skipsExamples: true }, ...rest], place, layers);
      }
      return;
    }

    if (hasCallbacks(described)) way = { ...way, hasCallbacks: true };
    const options = optionsOf(schema);
    if (!options) {
      const type = described.kind === "keyword" ? way.type : (TYPES[described.kind] ?? described.kind);
      if (way.type && way.type !== type) return fail(place, "Its rules call for different types");
      const isInDoubt = way.isInDoubt || way.rules.length > 0 || schema._steps.length > 0;
      const rules = [...way.rules, { schema, target, described }];
      const own = described.kind === "keyword" ? (way.target ?? target) : target;
      way = { ...way, rules, isInDoubt, ...(type && { type }), ...(!way.listed && { target: own }) };
      pending = rest;
      continue;
    }

    if (described.kind === "keyword" && described.keyword === "ifType") {
      way = { ...way, isInDoubt: true };
      const isMoot = way.listed || (way.type && way.type !== described.type);
      if (isMoot || !need.hasWaited) {
        pending = isMoot ? rest : [...rest, { ...need, hasWaited: true }];
        continue;
      }
    }

    const isReference = keywordOf(described) === "$ref";
    if (described.kind === "lazy" || (isReference && schema._has(RECURSES))) {
      const link = options[0]?.passes[0] ?? schema;
      const entries = timesIn(way.links, link) + (place.override ? 0 : timesIn(place.links, link));
      if (entries >= MOST_REENTRIES) return fail(place, "The schema has no end");
      way = { ...way, links: [...way.links, link] };
    }
    if (schema._steps.length > 0 || !(isReference || TRANSPARENT.test(described.kind)))
      way = { ...way, isInDoubt: true };
    if (!isReference && !WITHOUT_RIVALS.test(described.kind)) way = { ...way, hasRivals: true };

    const follow = (option: Option, below: Target | undefined): [Way, Pending[]] => [
      withOption(way, option, below),
      [...option.passes.map((one, index) => ({ schema: one, target: below?.part(`${index}`) })), ...rest],
    ];
    const [only] = options;
    if (!only) return fail(place, "The schema accepts nothing");
    if (options.length === 1) {
      [way, pending] = follow(only, target);
      continue;
    }
    const { search } = place;
    const { length } = search.trail;
    for (const index of inOrder(options, target, place)) {
      if (isSpent(place)) return;
      search.trail.length = length;
      search.made++;
      const option = options[index] as Option; // The index is in range.
      const isOffered = option.rank !== "spare" && (option !== UNDEFINED || place.offersUndefined);
      yield* extend(...follow(option, isOffered ? take(place, target, index) : undefined), place, layers + 1);
    }
    return;
  }
  yield way;
}

function withOption(way: Way, { fails, listed, conversion }: Option, target: Target | undefined): Way {
  if (fails) return { ...way, avoided: [...way.avoided, ...fails] };
  if (conversion && !way.conversion) return { ...way, conversion, target };
  // The shorter list is the quicker to go through.
  return listed && listed.length < (way.listed?.length ?? Infinity) ? { ...way, listed, target } : way;
}

/** The most values that a sample may hold, and that may be made in vain on top of ten for each of those. */
export const MOST_VALUES = 200_000;
const MOST_IN_VAIN = 30_000;

/** Whether the search has gone on for too long. */
export const isSpent = ({ search: { made, kept } }: Place): boolean =>
  kept > MOST_VALUES || made > MOST_IN_VAIN + 10 * kept;
