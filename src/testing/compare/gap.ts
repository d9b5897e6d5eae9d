import { addTo } from "../../values.ts";
import type { Case, ValueSet } from "./cases.ts";
import type { Rule } from "./rules.ts";

/** One step from a container into a part of it: a declared key, a tuple's place, any other part, or a key itself. */
export interface Step {
  readonly into: "field" | "rest" | "keys";
  readonly key?: string | number;
  /** What the key of another part must match. */
  readonly pattern?: RegExp | undefined;
  /** The container, on the narrow side and on the wide side. */
  readonly narrow: Case;
  readonly wide: Case;
}

/** What could not be proved at one place: that these cases of the narrow set are in the wide one. */
export interface Doubt {
  readonly cases: readonly Case[];
  readonly wide: ValueSet;
  /** The rule that they may fail. Without one, the wide set has nothing like them. */
  readonly rule?: Rule;
  /** Gaps within that rule, at which an example may be found. */
  readonly leads?: readonly Gap[];
}

/** A doubt, with the way to it. */
export interface Gap {
  readonly doubt: Doubt;
  readonly steps: readonly Step[];
}

/** What a proof gives. */
export const NO_GAPS: readonly Gap[] = [];

/** Parts that are shared can be reached in exponentially many ways. */
const MOST_WAYS = 4;
const MOST_GAPS = 1000;

export const gapAt = (doubt: Doubt): Gap[] => [{ doubt, steps: [] }];

export const behind = (step: Step, gaps: readonly Gap[]): Gap[] =>
  gaps.map(({ doubt, steps }) => ({ doubt, steps: [step, ...steps] }));

/** Keeps a few of the shortest ways to each doubt. An empty list becomes `NO_GAPS`. */
export function gathered(gaps: readonly Gap[]): readonly Gap[] {
  if (gaps.length === 0) return NO_GAPS;
  const ways = new Map<Doubt, Gap[]>();
  for (const gap of new Set(gaps)) addTo(ways, gap.doubt, gap);
  return [...ways.values()]
    .flatMap((all) => all.sort((one, other) => one.steps.length - other.steps.length).slice(0, MOST_WAYS))
    .slice(0, MOST_GAPS);
}
