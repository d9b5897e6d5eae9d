// Each function reads the value that starts at a position, and moves the cursor. Undefined, which JSON never
// holds, means that the reader gives way.

import { FALS, LETTER_E, NULL, OPEN_ARRAY, OPEN_OBJECT, QUOTE, TRUE } from "../json-signs.ts";
import { mayHoldLargeNumber } from "../text/large-numbers.ts";
import { cursor } from "./cursor.ts";
import { readNumber } from "./numbers.ts";
import { skipPlainText } from "./runs.ts";
import { BROKEN, skipValue } from "./skip.ts";
import { readString } from "./strings.ts";
import { decodedText } from "./text.ts";

/** Reads anything but an object or an array. */
export function readScalar(at: number): unknown {
  const { view } = cursor;
  const four = view.getInt32(at, true);
  if (four === TRUE || four === NULL) {
    cursor.at = at + 4;
    return four === TRUE ? true : null;
  }
  if (four !== FALS) return (four & 0xff) === QUOTE ? readString(at) : readNumber(at);
  cursor.at = at + 5;
  return view.getUint8(at + 4) === LETTER_E ? false : undefined;
}

/** A call of `JSON.parse` costs about as much as this many bytes of it. */
const BYTES_OF_A_PARSE = 64;

/** Reads any value. `JSON.parse` builds an object of unknown keys faster than generated code can, so that is read twice. */
export function readWhole(at: number, needsDigits: boolean): unknown {
  const first = cursor.view.getUint8(at);
  if (first !== OPEN_OBJECT && first !== OPEN_ARRAY) return readScalar(at);
  const end = skipValue(at);
  if (end === BROKEN) return undefined;
  cursor.at = end;
  cursor.allowance -= 2 * (end - at) + BYTES_OF_A_PARSE;
  const text = cursor.allowance < 0 ? undefined : decodedText(at, end);
  return text === undefined || (needsDigits && mayHoldLargeNumber(text)) ? undefined : JSON.parse(text);
}

export const UNDECLARED = -1;

/** Steps over a key that is not in its usual spelling, and gives its place. Only an odd one can be declared. */
export function findKey(quote: number, places: ReadonlyMap<string, number>): number | undefined {
  const end = skipPlainText(quote + 1);
  cursor.at = end + 1;
  if (cursor.view.getUint8(end) === QUOTE) return UNDECLARED;
  const key = readString(quote);
  return key === undefined ? key : (places.get(key) ?? UNDECLARED);
}
