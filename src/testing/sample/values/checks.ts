import type { Description } from "../../../inspect/description.ts";
import { memo } from "../../memo.ts";
import { type Call, plainCallsOf } from "../../plain-calls.ts";
import type { Way } from "../place.ts";

const callsIn = /* @__PURE__ */ memo(({ checks }: Description) => checks.flatMap(plainCallsOf));

/** The checks of all of a way's rules, in terms of the basic ones. */
export const checksOf = ({ rules }: Way): readonly Call[] =>
  rules.length === 1 && rules[0]
    ? callsIn(rules[0].described)
    : rules.flatMap((rule) => callsIn(rule.described));

/** What the checks of one name were given. The caller knows from the name what type that has. */
export const argumentsOf = <Argument>(way: Way, wanted: string): Argument[] =>
  checksOf(way).flatMap(([name, argument]) => (name === wanted ? [argument as Argument] : []));

export interface Range {
  readonly least: number;
  readonly most: number;
}

/** The length that a text may have, or the size that a container or a file may. */
export function sizesOf(way: Way): Range {
  let [least, most] = [0, Infinity];
  for (const [name, size] of checksOf(way)) {
    if (name === "min") least = Math.max(least, Number(size));
    if (name === "max") most = Math.min(most, Number(size));
  }
  return { least, most };
}

/** The ends of a range that are small enough to build. */
export const endsOf = ({ least, most }: Range, largest: number): number[] =>
  least < most && most <= largest ? [least, most] : [least];
