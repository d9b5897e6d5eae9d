// Each string is built afresh. One that was sliced from the decoded body would keep all of that alive.

import { cursor } from "./cursor.ts";
import { BACKSLASH, QUOTE, SPACE } from "./signs.ts";
import { BROKEN, readCharacter, skipPlainText, skipRestOfString } from "./skip.ts";

/** Past this many characters, a call of the native decoder pays for itself. */
const LONGEST_BUILT = 64;

const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
/** A list of each length, to hand to `String.fromCharCode`. */
const lists = Array.from({ length: LONGEST_BUILT + 1 }, (_, length) => Array.from({ length }, () => 0));
const units = new Uint16Array(LONGEST_BUILT + 1);

/** The text of bytes that are known to be UTF-8. */
export const decodedText = (start: number, end: number): string =>
  decoder.decode(cursor.bytes.subarray(start, end));

export function asciiText(start: number, end: number): string {
  const list = lists[end - start];
  if (list === undefined) return decodedText(start, end);
  const { view } = cursor;
  for (let index = 0; index < list.length; index++) list[index] = view.getUint8(start + index);
  return String.fromCharCode.apply(undefined, list);
}

/** Reads the string whose opening quote is at `quote`, and moves the cursor. */
export function readString(quote: number): string | undefined {
  const end = skipPlainText(quote + 1);
  if (cursor.view.getUint8(end) !== QUOTE) return readMixedString(quote);
  cursor.at = end + 1;
  return asciiText(quote + 1, end);
}

/** Reads a string with escapes or characters past ASCII. */
function readMixedString(quote: number): string | undefined {
  const { view } = cursor;
  for (let at = quote + 1, count = 0; count < LONGEST_BUILT; ) {
    let point = view.getInt8(at);
    if (point === QUOTE) {
      const list = lists[count] ?? [];
      for (let index = 0; index < count; index++) list[index] = units[index] ?? 0;
      cursor.at = at + 1;
      return String.fromCharCode.apply(undefined, list);
    }
    if (point >= SPACE && point !== BACKSLASH) {
      at++;
    } else {
      point = readCharacter(at);
      if (point < 0) return undefined;
      at = cursor.at;
      if (point > 0xffff) {
        units[count++] = 0xd7c0 + (point >> 10);
        point = 0xdc00 + (point & 0x3ff);
      }
    }
    units[count++] = point;
  }
  const end = skipRestOfString(quote + 1);
  if (end === BROKEN) return undefined;
  cursor.at = end;
  cursor.handedOn += end - quote;
  return JSON.parse(decodedText(quote, end));
}
