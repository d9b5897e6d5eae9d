// Makes strings. Each is built afresh: one that was sliced from the decoded body would keep all of that alive.

import { cursor, hasTextCoders, type NodeBuffer, nodeBufferOf } from "./cursor.ts";
import { MOST_CODES, shortText } from "./short-text.ts";

/** What a call out of JavaScript takes from the cursor's allowance. */
const BYTES_OF_A_CALL = 24;

const decoder = hasTextCoders ? new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }) : undefined;

/** The text of any bytes, or undefined if they are not UTF-8. */
export function decodedText(start: number, end: number): string | undefined {
  try {
    return decoder?.decode(cursor.bytes.subarray(start, end));
  } catch {
    return undefined;
  }
}

export function asciiText(start: number, end: number): string | undefined {
  if (end - start <= MOST_CODES) return shortText(cursor.bytes, start, end - start);
  cursor.allowance -= BYTES_OF_A_CALL;
  return cursor.buffer ? cursor.buffer.toString("latin1", start, end) : decodedText(start, end);
}

/** A longer string is put together in several pieces. */
export const MOST_UNITS = 4096;
/** One step of reading adds up to four. V8 drops its fast code if a write comes close to the end. */
export const units: Uint16Array = new Uint16Array(MOST_UNITS + 16);
export const unitsView: DataView = new DataView(units.buffer);
/** Units are written both one by one and in pairs, which agree only on a little-endian machine. */
export const isLowByteFirst: boolean = new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;
const unitsBuffer: NodeBuffer | undefined = nodeBufferOf(units);

/** The string of the first `count` of `units`. */
export function unitsText(count: number): string {
  cursor.allowance -= count;
  if (count <= MOST_CODES) return shortText(units, 0, count);
  return unitsBuffer
    ? unitsBuffer.toString("utf16le", 0, 2 * count)
    : Reflect.apply(String.fromCharCode, undefined, units.subarray(0, count));
}
