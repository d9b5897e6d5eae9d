// Each of these gives a code point, or a negative number where there is none.

import { ESCAPED } from "../json-signs.ts";
import { cursor } from "./cursor.ts";

const NONE = -1;

const HEX_DIGITS = Int8Array.from({ length: 256 }, (_, byte) =>
  "0123456789abcdef".indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** Reads the escape whose backslash is at `at`, and moves the cursor. It may be half of a surrogate pair. */
export function readEscape(at: number): number {
  const { view } = cursor;
  const letter = view.getUint8(at + 1);
  cursor.at = at + 2;
  if (letter !== 0x75) return ESCAPED[letter] || NONE;
  let unit = 0;
  for (let digit = at + 2; digit < at + 6; digit++)
    unit = (unit << 4) | (HEX_DIGITS[view.getUint8(digit)] ?? 0);
  cursor.at = at + 6;
  return unit;
}

/** The character of several bytes that these four start with. UTF-8 must use the shortest form, and has no surrogates. */
export function readCharacter(four: number): number {
  if ((four & 0xc0e0) === 0x80c0)
    return (four & 0x1e) === 0 ? NONE : ((four & 0x1f) << 6) | ((four >> 8) & 0x3f);
  const start = ((four & 0x0f) << 12) | ((four >> 2) & 0xfc0) | ((four >> 16) & 0x3f);
  if ((four & 0xc0c0f0) === 0x8080e0) return start >= 0x800 && (start & 0xf800) !== 0xd800 ? start : NONE;
  const point = (start << 6) | ((four >> 24) & 0x3f);
  return (four & 0xc0c0c0f8) === (0x808080f0 | 0) && point >= 0x10000 && point <= 0x10ffff ? point : NONE;
}

/** Whether four bytes are two characters of two bytes each, as most of Greek, Cyrillic or Arabic text is. */
export const areTwoPairs = (four: number): boolean =>
  (four & 0xc0e0c0e0) === (0x80c080c0 | 0) && (four & 0x1e) !== 0 && (four & 0x1e0000) !== 0;
