import { RECURSES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { memo } from "../memo.ts";
import type { Target } from "./coverage.ts";
import { type Layer, layerOf } from "./layers.ts";
import { type Option, UNDEFINED } from "./options.ts";
import { aimAt, ENDLESS, fail, isSpent, type Need, type Place, RARITY, take, type Way } from "./place.ts";

/** How often one recursive schema may be entered on the way to a value. A value that needs more has no end. */
const MOST_REENTRIES = 4;
/** How many wrappers and options there may be around one value. */
const MOST_LAYERS = 1_000;

export const NO_RULES: Way = {
  rules: [],
  avoided: [],
  links: [],
  type: undefined,
  listed: undefined,
  conversion: undefined,
  target: undefined,
  format: undefined,
  hasRivals: false,
  isInDoubt: false,
  hasCallbacks: false,
};

interface Pending extends Need {
  readonly skipsExamples?: boolean;
  /** Whether it has been put off until the value's type is known. */
  readonly wasPostponed?: boolean;
}

/** Is given one way after another, until it returns something. */
type Visit<Result> = (way: Way) => Result | undefined;

export const timesIn = (links: readonly SchemaNode[], link: SchemaNode): number =>
  links.reduce((count, other) => count + Number(other === link), 0);

const recurses = ({ passes }: Option): boolean => passes.some((schema) => schema._has(RECURSES));

const isOffered = (option: Option, place: Place): boolean =>
  option.rank !== "spare" && (option !== UNDEFINED || place.offersUndefined);

/** The index of the option to try first. */
function firstOf(options: readonly Option[], target: Target | undefined, place: Place): number {
  const { style, random } = place;
  const offered = options.findLastIndex((option) => isOffered(option, place)) + 1;
  const aim = aimAt(place, target, offered);
  if (aim !== undefined) return aim;
  if (style === "plain")
    return Math.max(
      options.slice(0, offered).findIndex((option) => !recurses(option)),
      0,
    );
  const usual = options.findLastIndex(({ rank }) => rank === "usual") + 1;
  return random.below(style === "varied" && random.chance(RARITY) ? offered : usual);
}

/** Tries one option after another, the most fitting first. */
function choose<Result>(
  options: readonly Option[],
  target: Target | undefined,
  place: Place,
  attempt: (option: Option, target: Target | undefined) => Result | undefined,
): Result | undefined {
  const { search } = place;
  const { length } = search.trail;
  const first = firstOf(options, target, place);
  for (let turn = 0; turn < options.length && !isSpent(place); turn++) {
    const index = turn === 0 ? first : turn <= first ? turn - 1 : turn;
    const option = options[index] as Option; // The index is in range.
    // A guess is never aimed at, but once it is needed, the schema behind it has bounds and options to reach.
    const isTracked = isOffered(option, place) || option.conversion !== undefined;
    const result = attempt(option, isTracked ? take(place, target, index) : undefined);
    if (result !== undefined) return result;
    search.trail.length = length;
    search.made++;
  }
  return undefined;
}

function withOption(way: Way, { fails, listed, conversion }: Option, target: Target | undefined): Way {
  if (fails) return { ...way, avoided: [...way.avoided, ...fails] };
  if (conversion && !way.conversion) return { ...way, conversion, target };
  // The shorter list is the quicker to go through.
  return listed && listed.length < (way.listed?.length ?? Infinity) ? { ...way, listed, target } : way;
}

function withRule(way: Way, { schema, target }: Need, { described, type, traits }: Layer): Way {
  return {
    ...way,
    isInDoubt: way.isInDoubt || way.rules.length > 0,
    ...traits,
    rules: [...way.rules, { schema, target, described }],
    type: type ?? way.type,
    target: way.listed || (!type && way.target) ? way.target : target,
  };
}

/** Most ways are one rule alone. Such a way is kept, so that what is worked out from it can be kept too. */
const wayOfRule = /* @__PURE__ */ memo((schema: SchemaNode) =>
  withRule(NO_RULES, { schema }, layerOf(schema)),
);

const needsOf = ({ passes }: Option, target: Target | undefined): Need[] =>
  passes.map((schema, index) => ({ schema, target: target?.part(`${index}`) }));

const EXAMPLE: Option = { rank: "usual", passes: [] };
const NO_EXAMPLE: Option = { rank: "rare", passes: [] };

/** Goes through the ways to pass all of some schemas, the most fitting first. It picks options, and builds no value. */
export const findWay = <Result>(
  needs: readonly Need[],
  place: Place,
  visit: Visit<Result>,
): Result | undefined => extend(NO_RULES, needs, place, visit, 0);

function extend<Result>(
  before: Way,
  pending: readonly Pending[],
  place: Place,
  visit: Visit<Result>,
  depth: number,
): Result | undefined {
  const [need] = pending;
  if (!need) return visit(before);
  if (depth > MOST_LAYERS) return fail(place, ENDLESS);
  const rest = pending.slice(1);
  const go = (way: Way, next: readonly Pending[]): Result | undefined =>
    extend(way, next, place, visit, depth + 1);
  const { schema, target } = need;
  const layer = layerOf(schema);
  const { options, type, onlyFor, link } = layer;

  const { examples } = layer.described.metadata;
  if (examples.length > 0 && !need.skipsExamples)
    return choose([EXAMPLE, NO_EXAMPLE], target?.part("examples"), place, (option, below) =>
      option === EXAMPLE
        ? visit({ ...(options ? before : withRule(before, need, layer)), listed: examples, target: below })
        : go(before, [{ schema, target: below, skipsExamples: true }, ...rest]),
    );

  if (type && before.type && before.type !== type) return fail(place, "Its rules call for different types");
  if (!options)
    return go(before === NO_RULES && !target ? wayOfRule(schema) : withRule(before, need, layer), rest);

  let way = layer.traits ? { ...before, ...layer.traits } : before;
  if (onlyFor && (way.listed || (way.type && way.type !== onlyFor))) return go(way, rest);
  if (onlyFor && !need.wasPostponed) return go(way, [...rest, { ...need, wasPostponed: true }]);
  if (link) {
    // An override may nest as deeply as it likes.
    const entries = timesIn(way.links, link) + (place.override ? 0 : timesIn(place.links, link));
    if (entries >= MOST_REENTRIES) return fail(place, ENDLESS);
    way = { ...way, links: [...way.links, link] };
  }

  const follow = (option: Option, below: Target | undefined): Result | undefined =>
    go(withOption(way, option, below), needsOf(option, below).concat(rest));
  const [first] = options;
  if (!first) return fail(place, "The schema accepts nothing");
  return options.length === 1 ? follow(first, target) : choose(options, target, place, follow);
}
