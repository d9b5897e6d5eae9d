import type { CheckDescription } from "../../../inspect/description.ts";
import type { Way } from "../place.ts";

/** The checks of all of a way's rules. */
export const checksOf = ({ rules }: Way): readonly CheckDescription[] =>
  rules.length === 1 && rules[0] ? rules[0].described.checks : rules.flatMap((rule) => rule.described.checks);

/** What the checks of some names were given. The caller knows from the names what type that has. */
export const argumentsOf = <Argument>(way: Way, ...names: string[]): Argument[] =>
  checksOf(way).flatMap(({ name, args }) => (names.includes(name) ? [args[0] as Argument] : []));

export interface Range {
  readonly least: number;
  readonly most: number;
}

const SETS_LEAST = new Set(["min", "minSize", "length", "size", "nonempty"]);
const SETS_MOST = new Set(["max", "maxSize", "length", "size"]);

/** The length that a text may have, or the size that a container or a file may. */
export function sizesOf(way: Way): Range {
  let [least, most] = [0, Infinity];
  for (const { name, args } of checksOf(way)) {
    const size = typeof args[0] === "number" ? args[0] : 1;
    if (SETS_LEAST.has(name)) least = Math.max(least, size);
    if (SETS_MOST.has(name)) most = Math.min(most, size);
  }
  return { least, most };
}

/** The ends of a range that are small enough to build. */
export const endsOf = ({ least, most }: Range, largest: number): number[] =>
  least < most && most <= largest ? [least, most] : [least];
