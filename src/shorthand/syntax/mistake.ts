import { SchemaDefinitionError } from "../../definition-error.ts";
import { quote } from "../../locales/catalogue.ts";
import type { Span } from "./tree.ts";

/** A fault at a known place in a definition's text. */
export class Mistake extends SchemaDefinitionError {
  constructor(
    problem: string,
    readonly span: Span,
    /** Texts that would mend it if put in the span's place, the likeliest first. */
    readonly replacements: readonly string[] = [],
  ) {
    super(problem);
  }
}

/** A mistake where the grammar wants something else, which is how an editor knows what to offer there. */
export class Unexpected extends Mistake {
  constructor(
    problem: string,
    span: Span,
    readonly expected: string,
  ) {
    super(problem, span);
  }
}

/** Longer words are not compared, since that takes quadratic time. */
const LONGEST_COMPARED = 64;

/** How many letters must be added, dropped, changed or swapped to turn one word into the other. */
function distance(one: string, other: string): number {
  const width = other.length + 1;
  const costs: number[] = [];
  const cost = (row: number, column: number): number => costs[row * width + column] ?? 0;
  for (let row = 0; row <= one.length; row++) {
    for (let column = 0; column < width; column++) {
      if (row === 0 || column === 0) {
        costs.push(row + column);
        continue;
      }
      const changed = cost(row - 1, column - 1) + (one[row - 1] === other[column - 1] ? 0 : 1);
      const isSwap = one[row - 1] === other[column - 2] && one[row - 2] === other[column - 1];
      const swapped = isSwap ? cost(row - 2, column - 2) + 1 : changed;
      costs.push(Math.min(changed, swapped, cost(row - 1, column) + 1, cost(row, column - 1) + 1));
    }
  }
  return cost(one.length, other.length);
}

/** The known word that was most likely meant, if any is close. */
export function nearest(word: string, known: Iterable<string>): string | undefined {
  if (word.length > LONGEST_COMPARED) return undefined;
  let best: string | undefined;
  // A long word may be two slips away, and a short word one.
  let least = word.length > 4 ? 3 : 2;
  for (const candidate of known) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const found = distance(word.toLowerCase(), candidate.toLowerCase());
    if (found < least) [best, least] = [candidate, found];
  }
  return best;
}

/** A mistake about a word that is not one of the known ones. `advice` is given when none of them is close. */
export function misspelt(
  problem: string,
  span: Span,
  meant: string | undefined,
  advice: string,
  ...alternatives: string[]
): Mistake {
  if (meant === undefined) return new Mistake(`${problem}. ${advice}`, span, alternatives);
  return new Mistake(`${problem}. Did you mean ${quote(meant)}?`, span, [meant, ...alternatives]);
}
