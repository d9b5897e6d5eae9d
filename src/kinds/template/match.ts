import type { Piece, Span } from "./pieces.ts";

/** A text may take this many steps for each of its characters and each part, and some besides. */
const STEPS_OF_A_CHARACTER = 64;
const FREE_STEPS = 20_000;
/** A check reads this many characters in the time of one step. */
const CHARACTERS_OF_A_STEP = 32;

const isInNumber = (code: number): boolean => code >= 0x2d && code <= 0x39;

/**
 * Whether text can be cut so that each part takes one stretch of it. A regular expression would try the same cuts again
 * and again, and this remembers them. It gives undefined if parts with checks leave too many cuts to try.
 */
export function matches(parts: readonly (readonly Piece[])[], text: string): boolean | undefined {
  const { length } = text;
  let steps = FREE_STEPS + STEPS_OF_A_CHARACTER * length * parts.length;
  /** For each part, the answers of `fitsFrom` by their start. */
  const known: boolean[][] = [];
  /** For each part, a position from which on it is known that the later parts fit nowhere. */
  const barren: number[] = [];

  function fitsFrom(index: number, start: number): boolean {
    const pieces = parts[index];
    if (!pieces) return start === length;
    known[index] ??= [];
    known[index][start] ??= pieces.some((piece) =>
      typeof piece === "string"
        ? text.startsWith(piece, start) && fitsFrom(index + 1, start + piece.length)
        : spanFits(piece, index, start),
    );
    return known[index][start];
  }

  function spanFits({ test, isNumber, longest }: Span, index: number, start: number): boolean {
    const furthest = Math.min((barren[index] ?? Infinity) - 1, length);
    const last = Math.min(start + longest, furthest);
    let isBarren = !isNumber && last === furthest;
    for (let end = index === parts.length - 1 ? length : start; end <= last && steps-- > 0; end++) {
      if (isNumber && end > start && !isInNumber(text.charCodeAt(end - 1))) break;
      // No cut falls between the halves of a character.
      if ((text.codePointAt(end - 1) ?? 0) > 0xffff || !fitsFrom(index + 1, end)) continue;
      if (!test || test(text.slice(start, end))) return true;
      steps -= (end - start) / CHARACTERS_OF_A_STEP;
      isBarren = false;
    }
    if (isBarren) barren[index] = Math.min(start, last + 1);
    return false;
  }

  return fitsFrom(0, 0) || (steps > 0 ? false : undefined);
}
