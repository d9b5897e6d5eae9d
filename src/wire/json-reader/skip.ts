// Steps over JSON without building it. Each function takes a position and returns a later one, or BROKEN.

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
} from "../json-signs.ts";
import { readCharacter, readEscape } from "./characters.ts";
import { cursor } from "./cursor.ts";
import { skipPlainText } from "./runs.ts";

export const BROKEN = -1;

/** The reader leaves text that nests deeper than this to the ordinary path, which holds it to the limits. */
export const DEEPEST = 256;

export function skipSpace(start: number): number {
  const { view } = cursor;
  for (let at = start; ; ) {
    const byte = view.getUint8(at);
    if (byte !== 0x0a && byte !== SPACE && byte !== 0x0d && byte !== 0x09) return at;
    // An indent is taken four spaces at a time, and then two.
    for (at++; view.getInt32(at) === 0x20202020; ) at += 4;
    if (view.getInt16(at) === 0x2020) at += 2;
  }
}

/** Steps from within a string to just after its closing quote. */
function skipRestOfString(start: number): number {
  const { view } = cursor;
  for (let at = skipPlainText(start); ; ) {
    const four = view.getInt32(at, true);
    const byte = four & 0xff;
    if (byte === QUOTE) return at + 1;
    const point = byte >= 0x80 ? readCharacter(four) : byte === BACKSLASH ? readEscape(at) : -1;
    if (point < 0) return BROKEN;
    // The first of a character's bytes starts with a one for each of them.
    at = byte === BACKSLASH ? cursor.at : at + Math.clz32(~byte << 24);
    if (view.getInt8(at) >= 0) at = skipPlainText(at);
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
  let at = start;
  let depth = 0;
  let closer = 0;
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
