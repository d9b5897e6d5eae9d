import { multipleOf } from "../../../checks/number.ts";
import { memo } from "../../memo.ts";
import { rulesIn } from "../layers.ts";
import { aimAtBound, type Built, fail, type Place, type Way } from "../place.ts";
import { clamp, type Random } from "../random.ts";
import { argumentsOf, checksOf } from "./checks.ts";
import { rangeFor } from "./hints.ts";

/** The nearest number above another, or with -1, below it. */
function adjacent(value: number, direction: number): number {
  if (value === 0) return direction * Number.MIN_VALUE;
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, value);
  view.setBigInt64(0, view.getBigInt64(0) + BigInt(direction * Math.sign(value)));
  return view.getFloat64(0);
}

/** Takes away the noise of binary arithmetic, by which 3 × 0.1 is not 0.3. */
const tidy = (value: number): number => (Number.isInteger(value) ? value : Number(value.toPrecision(15))) + 0;

/** The smallest step that is a multiple of all the others. */
function commonStep(steps: readonly number[]): number | undefined {
  let common = steps[0];
  for (const step of steps.slice(1)) {
    const [base, { test }] = [
      Math.max(common ?? step, step),
      multipleOf(Math.min(common ?? step, step), undefined),
    ];
    let times = 1;
    while (times < 10_000 && !test(tidy(base * times))) times++;
    common = tidy(base * times);
  }
  return common;
}

/** The numbers that some rules allow. `first` and `last` are among them, unless they are infinite. */
export interface Numbers {
  readonly first: number;
  readonly last: number;
  readonly step: number | undefined;
}

/** The first multiple of a step from a number on, going up or, with -1, down. */
export function onStep(value: number, step: number | undefined, direction: number): number {
  if (step === undefined || !Number.isFinite(value / step)) return value;
  const nearest = Math.round(value / step);
  const multiple = tidy(nearest * step);
  return (multiple - value) * direction >= 0 ? multiple : tidy((nearest + direction) * step);
}

/** The first multiple of a step past a number. */
export function pastStep(value: number, step: number | undefined, direction: number): number {
  const next = adjacent(value, direction);
  const multiple = onStep(next, step, direction);
  return (multiple - value) * direction > 0 ? multiple : next;
}

export const numbersOf: (way: Way) => Numbers = /* @__PURE__ */ memo((way) => {
  const checks = checksOf(way);
  const steps = argumentsOf<number>(way, "multipleOf");
  if (checks.some(([name]) => name === "int")) steps.push(1);
  const step = commonStep(steps);
  let [first, last] = [-Infinity, Infinity];
  for (const [name, bound] of checks) {
    if (typeof bound !== "number" || !Number.isFinite(bound)) continue;
    if (name === "min") first = Math.max(first, bound);
    else if (name === "max") last = Math.min(last, bound);
    else if (name === "gt") first = Math.max(first, pastStep(bound, step, 1));
    else if (name === "lt") last = Math.min(last, pastStep(bound, step, -1));
  }
  return { first: onStep(first, step, 1), last: onStep(last, step, -1), step };
});

/** A point in the wanted range if the allowed one overlaps it, and otherwise as near to it as is allowed. */
export function within(
  first: number,
  last: number,
  [low, high]: readonly [number, number],
  random: Random,
): number {
  const span = high - low;
  const from = first >= high ? first : Math.max(first, last <= low ? last - span : low);
  const to = Math.min(last, first >= high ? first + span : high);
  return from + (to - from) * random.fraction();
}

/** What a retry goes through, in case a refinement or another option rules out the typical numbers. */
const UNUSUAL = [0, 1, -1, 0.5, 2, 100, -100.5, 1000, 1e6, -1e6];

/** The numbers at and around the bounds of the schemas that a value must fail. */
const besideAvoided = ({ avoided }: Way): number[] =>
  avoided
    .flatMap(rulesIn)
    .flatMap(({ checks }) => checks.map(({ args }) => args[0]))
    .flatMap((bound) => (typeof bound === "number" ? [bound - 1, bound + 1, bound] : []));

/** Where a number should be, before it is rounded. Retries go further afield, and most of all for items that must differ. */
function pointFor(
  way: Way,
  { first, last, step = 0 }: Numbers,
  { random, name, isTaken }: Place,
  attempt: number,
): number {
  const unusual =
    attempt % 2 === 1 && !isTaken ? [...besideAvoided(way), ...UNUSUAL][attempt >> 1] : undefined;
  const [low, high] = rangeFor(name).range;
  const reach = Math.max(high - low, 10 * step) * (isTaken ? 1 + attempt * attempt * attempt * attempt : 1);
  return unusual ?? within(first, last, [attempt > 4 ? low - reach : low, low + reach], random);
}

const MOST_PROBES = 1_000;

/** Chance is slow to find the last free numbers of a narrow range, so items that must differ count up to one. */
function nextFree(start: number, { first, last, step }: Numbers, { isTaken }: Place): number {
  let value = start;
  for (let probe = 0; probe < MOST_PROBES && last - first < Infinity && isTaken?.(value); probe++)
    value = value >= last ? first : pastStep(value, step, 1);
  return value;
}

export function buildNumber(way: Way, place: Place, attempt: number): Built | undefined {
  const numbers = numbersOf(way);
  const { first, last, step } = numbers;
  if (first > last) return fail(place, "No number lies within its bounds");
  const bound =
    attempt === 0 ? aimAtBound(place, way.target, [first, last].filter(Number.isFinite)) : undefined;
  if (bound !== undefined) return { value: bound };
  const point = pointFor(way, numbers, place, attempt);
  // Adding 0 turns -0, which JSON would not keep, into 0.
  if (step !== undefined)
    return { value: nextFree(clamp(onStep(point - step / 2, step, 1), first, last), numbers, place) + 0 };
  const places =
    attempt === 0 && rangeFor(place.name).isWhole && last - first >= 10 ? 0 : attempt > 8 ? 6 : 2;
  const rounded = Number(point.toFixed(places)) + 0;
  return { value: rounded >= first && rounded <= last ? rounded : clamp(point, first, last) };
}
