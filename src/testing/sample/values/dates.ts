import { aimAtBound, type Built, fail, type Place, type Way } from "../place.ts";
import { clamp, type Random } from "../random.ts";
import { argumentsOf } from "./checks.ts";
import { type Numbers, onStep, within } from "./numbers.ts";

const MINUTE = 60_000;
const LATEST_TIME = 8.64e15;
const TYPICAL_TIMES = [Date.UTC(2024, 0), Date.UTC(2027, 0)] as const;
/** What a retry goes through, in case a refinement wants the past or the future. */
const OTHER_TIMES = [
  [Date.UTC(1970, 0), Date.UTC(2000, 0)],
  [Date.UTC(2090, 0), Date.UTC(2100, 0)],
  TYPICAL_TIMES,
] as const;

/** A whole minute in the years around 2025. It never depends on the clock. */
export const typicalDate = (random: Random): Date =>
  new Date(onStep(within(-Infinity, Infinity, TYPICAL_TIMES, random), MINUTE, -1));

export function timesOf(way: Way): Numbers {
  const times = (name: string): number[] => argumentsOf<Date>(way, name).map((date) => date.getTime());
  return { first: Math.max(...times("min")), last: Math.min(...times("max")), step: 1 };
}

export function buildDate(way: Way, place: Place, attempt: number): Built | undefined {
  const { first, last } = timesOf(way);
  if (first > last) return fail(place, "No date lies within its bounds");
  const bound =
    attempt === 0 ? aimAtBound(place, way.target, [first, last].filter(Number.isFinite)) : undefined;
  const isBirth = attempt === 0 && /birth|^dob$/i.test(place.name);
  const wanted =
    attempt > 0 || isBirth ? (OTHER_TIMES[Math.max(attempt - 1, 0) % 3] ?? TYPICAL_TIMES) : TYPICAL_TIMES;
  const time = bound ?? clamp(within(first, last, wanted, place.random), -LATEST_TIME, LATEST_TIME);
  const minute = onStep(time, MINUTE, -1);
  return { value: new Date(bound === undefined && minute >= first ? minute : time) };
}
