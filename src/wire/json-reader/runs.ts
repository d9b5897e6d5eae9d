// Finds where a run of a string's bytes ends, by testing four at once.

import { cursor } from "./cursor.ts";

/**
 * The top bit of each byte that is a quote, a backslash, a control character or past ASCII. It is exact up to the first
 * of the former three. The first xor puts the quote just above the control characters, and the second makes a backslash
 * zero. A subtraction then sets the top bit of those, and one or the other leaves it set in any byte that had it.
 */
export const stopsIn = (four: number): number =>
  (((four ^ 0x02020202) - 0x21212121) | ((four ^ 0x5c5c5c5c) - 0x01010101)) & 0x80808080;

/** The place of the first byte whose top bit is set. */
export const firstOf = (stops: number): number => (31 - Math.clz32(stops & -stops)) >> 3;

/** Finds the first quote, backslash, control character or byte past ASCII. */
export function skipPlainText(start: number): number {
  const { view } = cursor;
  for (let at = start; ; at += 4) {
    const stops = stopsIn(view.getInt32(at, true));
    if (stops !== 0) return at + firstOf(stops);
  }
}
