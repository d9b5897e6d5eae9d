// `JSON.parse` rounds an integer that a double cannot hold, and does not say so. These find such numbers in the text.

import { DOT, NINE, ZERO } from "../json-signs.ts";
import { bareValueAt, walk } from "./walk.ts";

/** A number of fewer digits than this always keeps them. */
const FEWEST_DIGITS = 16;

const isInNumber = (code: number): boolean => (code >= ZERO && code <= NINE) || code === DOT;
const BEFORE_A_VALUE = /^[\s,:[]?$/;

/** Whether a value is a number past the integers that are all exact. */
export const isLarge = (value: unknown): boolean =>
  typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER;

/** Whether a number's text is large, and long enough to lose digits. */
const mayLoseDigits = (text: string): boolean => /^-?[\d.]{16}/.test(text) && isLarge(Number(text));

/** Whether the characters at both places could belong to a number. */
const isRun = (text: string, far: number, near: number): boolean =>
  far < text.length && isInNumber(text.charCodeAt(far)) && isInNumber(text.charCodeAt(near));

/** A quick look, at every 16th character. What a string holds can make it say yes in error. */
export function mayHoldLargeNumber(text: string): boolean {
  for (let at = FEWEST_DIGITS - 1; at < text.length; at += FEWEST_DIGITS) {
    if (!isInNumber(text.charCodeAt(at))) continue;
    // A long number goes on for at least half of that length, on one side or the other.
    if (!(isRun(text, at - 8, at - 4) || isRun(text, at + 8, at + 4))) continue;
    let start = at;
    while (start > 0 && isInNumber(text.charCodeAt(start - 1))) start--;
    while (at < text.length && isInNumber(text.charCodeAt(at))) at++;
    if (at - start >= FEWEST_DIGITS && startsLargeNumber(text, start, at)) return true;
  }
  return false;
}

function startsLargeNumber(text: string, start: number, end: number): boolean {
  let dot = start;
  while (dot < end && text.charCodeAt(dot) !== DOT) dot++;
  if (dot - start < FEWEST_DIGITS && text[end] !== "e" && text[end] !== "E") return false;
  const before = text.charAt(text[start - 1] === "-" ? start - 2 : start - 1);
  return BEFORE_A_VALUE.test(before) && mayLoseDigits(bareValueAt(text, start));
}

/** For each object and array of parsed JSON that holds large numbers: their text, by key or index. */
const digitsByContainer = new WeakMap<object, Map<string, string>>();

export const digitsIn = (container: unknown): ReadonlyMap<string, string> | undefined =>
  digitsByContainer.get(Object(container));

/** Notes the text of each large number below `root`, which `JSON.parse` made of `text`. Says whether there is any. */
export function noteLargeNumbers(text: string, root: unknown): boolean {
  const values = [root];
  let isFound = false;
  walk(text, (path, start) => {
    const [key, container] = [path.at(-1), values[path.length - 1]];
    if (key === undefined) return;
    // Under a key that comes again later, the text describes a value that has been replaced.
    const isHeld = typeof container === "object" && container !== null && Object.hasOwn(container, key);
    const value: unknown = isHeld ? Reflect.get(container, key) : undefined;
    values[path.length] = value;
    if (!isHeld || !isLarge(value)) return;
    const [digits, written] = [digitsByContainer.get(container) ?? new Map(), bareValueAt(text, start)];
    if (mayLoseDigits(written)) digitsByContainer.set(container, digits.set(`${key}`, written));
    else digits.delete(`${key}`);
    isFound = true;
  });
  return isFound;
}
