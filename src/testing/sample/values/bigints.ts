import { aimAtBound, type Built, fail, type Place, type Way } from "../place.ts";
import { argumentsOf } from "./checks.ts";

/** The bigints that some rules allow. `first` and `last` are among them, where there are such bounds. */
interface BigInts {
  readonly first: bigint | undefined;
  readonly last: bigint | undefined;
  readonly step: bigint;
}

const greatestDivisor = (one: bigint, other: bigint): bigint =>
  other === 0n ? one : greatestDivisor(other, one % other);

export function bigintsOf(way: Way): BigInts {
  const steps = argumentsOf<bigint>(way, "multipleOf");
  const step = steps.reduce((common, one) => (common * one) / greatestDivisor(common, one), 1n);
  const shifted = (name: string, by: bigint): bigint[] =>
    argumentsOf<bigint | number>(way, name).map((bound) => BigInt(bound) + by);
  const ascending = (one: bigint, other: bigint): number => (one < other ? -1 : 1);
  const low = [...shifted("min", 0n), ...shifted("gt", 1n)].sort(ascending).at(-1);
  const high = [...shifted("max", 0n), ...shifted("lt", -1n)].sort(ascending)[0];
  const excess = (value: bigint): bigint => ((value % step) + step) % step;
  return {
    first: low === undefined ? low : low + excess(-low),
    last: high === undefined ? high : high - excess(high),
    step,
  };
}

export function buildBigInt(way: Way, place: Place, attempt: number): Built | undefined {
  const { first, last, step } = bigintsOf(way);
  const bounds = [first, last].filter((bound) => bound !== undefined);
  const bound = attempt === 0 ? aimAtBound(place, way.target, bounds) : undefined;
  if (bound !== undefined) return { value: bound };
  const distance = BigInt(place.random.between(attempt > 0 ? 0 : 1, attempt > 2 ? 1_000_000 : 1000)) * step;
  if (first !== undefined && last !== undefined) {
    if (first > last) return fail(place, "No bigint lies within its bounds");
    const start = first < 0n && last > 0n && attempt === 0 ? 0n : first;
    return { value: start + (distance % (last - start + step)) };
  }
  if (last !== undefined) return { value: distance <= last ? distance : last - distance };
  return { value: first !== undefined && first > 0n ? first + distance : distance };
}
