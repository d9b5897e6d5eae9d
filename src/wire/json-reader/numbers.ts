import { DOT, isDigit, LETTER_E, LOWER_CASE, MINUS, ZERO } from "../json-signs.ts";
import { cursor } from "./cursor.ts";
import { BROKEN, skipNumber } from "./skip.ts";
import { asciiText } from "./text.ts";

/** This many digits fit in 32 bits, in which they add up fastest. */
const EXACT_DIGITS = 9;
/** Every power of ten that a double holds exactly. */
const POWERS = Float64Array.from({ length: 23 }, (_, exponent) => Number(`1e${exponent}`));
const power = (exponent: number): number => POWERS[exponent] ?? Number.NaN;

/** Reads a number to the same last bit as `JSON.parse`, and moves the cursor. */
export function readNumber(start: number): number | undefined {
  const { view } = cursor;
  const first = view.getUint8(start) === MINUS ? start + 1 : start;
  let at = first;
  let digits = 0;
  let byte = view.getUint8(at);
  for (; isDigit(byte); byte = view.getUint8(++at)) digits = (digits * 10 + (byte - ZERO)) | 0;
  if (at === first || (at > first + 1 && view.getUint8(first) === ZERO)) return undefined;
  const dot = at;
  if (byte === DOT) {
    if (areDigits(view.getInt32(at + 1, true))) return readLongNumber(start, first);
    for (byte = view.getUint8(++at); isDigit(byte); byte = view.getUint8(++at))
      digits = (digits * 10 + (byte - ZERO)) | 0;
    if (at === dot + 1) return undefined;
  }
  if (at - first > EXACT_DIGITS || (byte | LOWER_CASE) === LETTER_E) return readLongNumber(start, first);
  cursor.at = at;
  // Both sides of the division are exact, so it rounds only once.
  const size = at === dot ? digits : digits / power(at - dot - 1);
  return first === start ? size : -size;
}

const areDigits = (four: number): boolean =>
  ((four & 0xf0f0f0f0) | (((four + 0x06060606) & 0xf0f0f0f0) >>> 4)) === 0x33333333;

/** The number that four digits spell. It joins them in pairs, and then the pairs. */
function valueOfFour(four: number): number {
  const digits = four & 0x0f0f0f0f;
  const pairs = (Math.imul(digits, 10) + (digits >> 8)) & 0x00ff00ff;
  return (pairs & 0xff) * 100 + (pairs >> 16);
}

/** Reads a number that is known to start well. Its digits go into `head` while that stays exact, and then into `tail`. */
function readLongNumber(start: number, first: number): number | undefined {
  const { view } = cursor;
  let head = 0;
  let tail = 0;
  let tailScale = 1;
  let fraction = 0;
  let at = first;
  for (;;) {
    const four = view.getInt32(at, true);
    let value = four & 0x0f;
    let scale = 10;
    if (areDigits(four)) {
      value = valueOfFour(four);
      scale = 1e4;
      at += 4;
    } else if (isDigit(four & 0xff)) at++;
    else if ((four & 0xff) === DOT && fraction === 0) {
      fraction = ++at;
      continue;
    } else break;
    if (head < 9e11) head = head * scale + value;
    else {
      tail = tail * scale + value;
      tailScale *= scale;
    }
  }
  if ((view.getUint8(at) | LOWER_CASE) === LETTER_E || tailScale > 1e9) return readByEngine(start);
  const divisor = fraction === 0 ? 1 : power(at - fraction);
  const size =
    head * tailScale < 9e15 ? (head * tailScale + tail) / divisor : divide(head, tail, tailScale, divisor);
  if (Number.isNaN(size)) return readByEngine(start);
  cursor.at = at;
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
  const leftLow = left - leftHigh;
  const rightLow = right - rightHigh;
  return leftHigh * rightHigh - product + leftHigh * rightLow + leftLow * rightHigh + leftLow * rightLow;
}

/**
 * Divides the 17 or so digits that a computed number is printed with, by keeping each rounding error in a second
 * double. Gives NaN if the result lies too near the middle of two doubles to tell.
 */
function divide(head: number, tail: number, tailScale: number, divisor: number): number {
  const high = head * tailScale;
  const low = productError(head, tailScale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const rest = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const size = quotient + rest * (1 + 2 ** -30);
  return size === quotient + rest * (1 - 2 ** -30) ? size : Number.NaN;
}
