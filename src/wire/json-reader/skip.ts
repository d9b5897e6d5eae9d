// Steps over JSON without building it. Each function takes a position and returns a later one, or BROKEN.

import { cursor } from "./cursor.ts";
import {
  BACKSLASH,
  COLON,
  COMMA,
  DOT,
  FALS,
  isDigit,
  LETTER_E,
  LOWER_CASE,
  MINUS,
  NULL,
  OPEN_ARRAY,
  OPEN_OBJECT,
  PLUS,
  QUOTE,
  SPACE,
  TRUE,
  ZERO,
} from "./signs.ts";

export const BROKEN = -1;

/** The reader leaves text that nests deeper than this to the ordinary path, which holds it to the limits. */
export const DEEPEST = 256;

export function skipSpace(start: number): number {
  const { view } = cursor;
  for (let at = start; ; at++) {
    const byte = view.getUint8(at);
    if (byte !== SPACE && byte !== 0x0a && byte !== 0x0d && byte !== 0x09) return at;
    while (view.getInt32(at + 1) === 0x20202020) at += 4;
  }
}

/** Finds the first quote, backslash, control character or byte past ASCII. */
export function skipPlainText(start: number): number {
  const { view } = cursor;
  for (let at = start; ; at += 4) {
    const four = view.getInt32(at, true);
    // The first xor puts the quote just above the control characters, and the second makes a backslash zero. Each
    // subtraction then sets the top bit of those bytes, and one or the other leaves it set in any that had it.
    const found = (((four ^ 0x02020202) - 0x21212121) | ((four ^ 0x5c5c5c5c) - 0x01010101)) & 0x80808080;
    if (found !== 0) return at + ((31 - Math.clz32(found & -found)) >> 3);
  }
}

const ESCAPED = Uint8Array.from({ length: 256 }, (_, byte) =>
  '"\\/\b\f\n\r\t'.charCodeAt('"\\/bfnrt'.indexOf(String.fromCharCode(byte))),
);
const HEX_DIGITS = Int8Array.from({ length: 256 }, (_, byte) =>
  "0123456789abcdef".indexOf(String.fromCharCode(byte).toLowerCase()),
);

/** Reads an escape or a character past ASCII. Gives its code point and moves the cursor, or gives a negative number. */
export function readCharacter(at: number): number {
  const { view } = cursor;
  const four = view.getInt32(at, true);
  const [first, second, third] = [four & 0xff, (four >> 8) & 0xff, (four >> 16) & 0xff];
  if (first === BACKSLASH) {
    cursor.at = at + 2;
    if (second !== 0x75) return ESCAPED[second] || BROKEN;
    let unit = 0;
    for (let digit = at + 2; digit < at + 6; digit++)
      unit = (unit << 4) | (HEX_DIGITS[view.getUint8(digit)] ?? 0);
    cursor.at = at + 6;
    return unit;
  }
  // UTF-8 must use the shortest form, and has no surrogates.
  if ((four & 0xc0e0) === 0x80c0) {
    cursor.at = at + 2;
    return first >= 0xc2 ? ((first & 0x1f) << 6) | (second & 0x3f) : BROKEN;
  }
  const start = ((first & 0x0f) << 12) | ((second & 0x3f) << 6) | (third & 0x3f);
  if ((four & 0xc0c0f0) === 0x8080e0) {
    cursor.at = at + 3;
    return start >= 0x800 && (start & 0xf800) !== 0xd800 ? start : BROKEN;
  }
  const point = (start << 6) | ((four >> 24) & 0x3f);
  cursor.at = at + 4;
  return (four & 0xc0c0c0f8) === (0x808080f0 | 0) && point >= 0x10000 && point <= 0x10ffff ? point : BROKEN;
}

/** Steps from within a string to just after its closing quote. */
export function skipRestOfString(start: number): number {
  const { view } = cursor;
  for (let at = skipPlainText(start); ; ) {
    if (view.getUint8(at) === QUOTE) return at + 1;
    if (readCharacter(at) < 0) return BROKEN;
    at = view.getInt8(cursor.at) < 0 ? cursor.at : skipPlainText(cursor.at);
  }
}

function skipDigits(start: number): number {
  const { view } = cursor;
  let at = start;
  while (isDigit(view.getUint8(at))) at++;
  return at > start ? at : BROKEN;
}

export function skipNumber(start: number): number {
  const { view } = cursor;
  let at = view.getUint8(start) === MINUS ? start + 1 : start;
  at = view.getUint8(at) === ZERO ? at + 1 : skipDigits(at);
  if (at !== BROKEN && view.getUint8(at) === DOT) at = skipDigits(at + 1);
  if (at === BROKEN || (view.getUint8(at) | LOWER_CASE) !== LETTER_E) return at;
  const sign = view.getUint8(at + 1);
  return skipDigits(sign === PLUS || sign === MINUS ? at + 2 : at + 1);
}

/** The closing bracket of each container that `skipValue` is in. */
const closers = new Uint8Array(DEEPEST);

/** Steps over any value, and the space before it. */
export function skipValue(start: number): number {
  const { view } = cursor;
  let [at, depth, closer] = [start, 0, 0];
  for (;;) {
    let byte = view.getUint8(at);
    if (byte <= SPACE) {
      at = skipSpace(at);
      byte = view.getUint8(at);
    }
    if (closer === OPEN_OBJECT + 2) {
      if (byte !== QUOTE) return BROKEN;
      at = skipPlainText(at + 1);
      at = view.getUint8(at) === QUOTE ? at + 1 : skipRestOfString(at);
      if (at === BROKEN) return at;
      if (view.getUint8(at) !== COLON) at = skipSpace(at);
      if (view.getUint8(at++) !== COLON) return BROKEN;
      if (view.getUint8(at) <= SPACE) at = skipSpace(at);
      byte = view.getUint8(at);
    }
    if (byte === QUOTE) {
      at = skipPlainText(at + 1);
      at = view.getUint8(at) === QUOTE ? at + 1 : skipRestOfString(at);
    } else if (byte === OPEN_OBJECT || byte === OPEN_ARRAY) {
      at = view.getUint8(at + 1) <= SPACE ? skipSpace(at + 1) : at + 1;
      // In ASCII, each closing bracket is two after its opening one.
      if (view.getUint8(at) !== byte + 2) {
        if (depth === DEEPEST) return BROKEN;
        closers[depth++] = closer;
        closer = byte + 2;
        continue;
      }
      at++;
    } else {
      const four = view.getInt32(at, true);
      if (four === TRUE || four === NULL) at += 4;
      else if (four === FALS && view.getUint8(at + 4) === LETTER_E) at += 5;
      else at = skipNumber(at);
    }
    if (at === BROKEN) return at;
    for (;;) {
      if (depth === 0) return at;
      if (view.getUint8(at) <= SPACE) at = skipSpace(at);
      byte = view.getUint8(at++);
      if (byte === COMMA) break;
      if (byte !== closer) return BROKEN;
      closer = closers[--depth] ?? 0;
    }
  }
}
