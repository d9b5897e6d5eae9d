import { cursor } from "./cursor.ts";
import { DOT, isDigit, LETTER_E, LOWER_CASE, MINUS, ZERO } from "./signs.ts";
import { BROKEN, skipNumber } from "./skip.ts";
import { asciiText } from "./strings.ts";

/** A double holds any integer of this many digits exactly. */
const EXACT_DIGITS = 15;
/** Every power of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const power = (exponent: number): number => POWERS[exponent] ?? Number.NaN;

/** Reads a number to the same last bit as `JSON.parse`, and moves the cursor. */
export function readNumber(start: number): number | undefined {
  const { view } = cursor;
  const first = view.getUint8(start) === MINUS ? start + 1 : start;
  let [at, digits, byte] = [first, 0, view.getUint8(first)];
  for (; isDigit(byte); byte = view.getUint8(++at)) digits = digits * 10 + (byte - ZERO);
  if (at === first || (at > first + 1 && view.getUint8(first) === ZERO)) return undefined;
  const dot = at;
  if (byte === DOT) {
    for (byte = view.getUint8(++at); isDigit(byte); byte = view.getUint8(++at))
      digits = digits * 10 + (byte - ZERO);
    if (at === dot + 1) return undefined;
  }
  if ((byte | LOWER_CASE) === LETTER_E) return readByEngine(start);
  cursor.at = at;
  // Both sides of the division are exact, so it rounds only once.
  if (at - first <= EXACT_DIGITS) {
    const size = at === dot ? digits : digits / power(at - dot - 1);
    return first === start ? size : -size;
  }
  const size = readLongDecimal(first, at, Math.max(at - dot - 1, 0));
  if (Number.isNaN(size)) return readByEngine(start);
  return first === start ? size : -size;
}

function readByEngine(start: number): number | undefined {
  const end = skipNumber(start);
  if (end === BROKEN) return undefined;
  cursor.at = end;
  return Number(asciiText(start, end));
}

/** What `product` lacks of being exactly `left * right`, by Dekker's method: halves of doubles multiply exactly. */
function productError(left: number, right: number, product: number): number {
  const splitter = 2 ** 27 + 1;
  const leftHigh = left * splitter - (left * splitter - left);
  const rightHigh = right * splitter - (right * splitter - right);
  const [leftLow, rightLow] = [left - leftHigh, right - rightHigh];
  return leftHigh * rightHigh - product + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/**
 * Reads the 17 or so digits that a computed number is printed with, by keeping each rounding error in a second
 * double. Gives NaN for many more digits, or if the number lies too near the middle of two doubles to tell.
 */
function readLongDecimal(start: number, end: number, places: number): number {
  const { view } = cursor;
  let [head, tail, tailScale] = [0, 0, 1];
  for (let at = start; at < end; at++) {
    const byte = view.getUint8(at);
    if (byte === DOT) continue;
    if (head < 10 ** (EXACT_DIGITS - 1)) {
      head = head * 10 + (byte - ZERO);
    } else {
      tail = tail * 10 + (byte - ZERO);
      tailScale *= 10;
    }
  }
  if (tailScale > 1e6) return Number.NaN;
  const [high, divisor] = [head * tailScale, power(places)];
  const low = productError(head, tailScale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const rest = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const size = quotient + rest * (1 + 2 ** -30);
  return size === quotient + rest * (1 - 2 ** -30) ? size : Number.NaN;
}
