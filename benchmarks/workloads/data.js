// Made-up data that is the same in every process.

let state = 1;

export function between(min, max) {
  state = (state * 48271) % 2147483647;
  return min + (state % (max - min + 1));
}

export const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
export const pick = (choices) => choices[between(0, choices.length - 1)];
export const flip = () => between(0, 1) === 1;
export const price = () => between(100, 99_999) / 100;

const drawFrom = (alphabet, length) => times(length, () => pick(alphabet)).join("");
export const word = (min = 4, max = 12) => drawFrom("abcdefghijklmnopqrstuvwxyz", between(min, max));
export const hex = (length) => drawFrom("0123456789abcdef", length);

/** Gives a value the layout and the flat strings that it would have if it came in a request. */
export const throughJSON = (value) => JSON.parse(JSON.stringify(value));
export const pool = (count, make) => times(count, (index) => throughJSON(make(index)));
