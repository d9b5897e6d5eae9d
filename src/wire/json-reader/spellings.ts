import { type Code, join, js } from "../../compiler/code.ts";
import { addTo } from "../../values.ts";

// In the text that these write, `view` holds the bytes and `at` is the position.

/** The usual bytes of a string, quotes included, between any others. The reader decodes any other spelling. */
export const spell = (text: string, before = "", after = ""): Uint8Array =>
  new TextEncoder().encode(before + JSON.stringify(text) + after);

/** A condition that holds if these bytes are next. It compares four at a time, and stops at the first that differ. */
export function emitSees(spelling: Uint8Array): Code {
  const { length } = spelling;
  const bytes = new DataView(spelling.buffer, spelling.byteOffset, length);
  const width = length < 4 ? 2 : 4;
  const tests: Code[] = [];
  for (let start = 0; start < length; start += width) {
    const offset = Math.min(start, length - width);
    tests.push(
      width === 4
        ? js`view.getInt32(at + ${offset}, true) === ${bytes.getInt32(offset, true)}`
        : js`view.getInt16(at + ${offset}, true) === ${bytes.getInt16(offset, true)}`,
    );
  }
  return join(tests, "&&");
}

/** One of several spellings, with what to do when it is next. That must not go on to the code after it. */
export interface Choice {
  readonly spelling: Uint8Array;
  readonly whenSeen: Code;
}

/** A lone byte is looked at only this far ahead, which the buffer's padding allows. */
const FURTHEST_PEEK = 12;

/** Finds which spelling is next, if any, by switching on the bytes that best tell them apart. */
export function emitChoice(choices: readonly Choice[]): Code {
  const split = choices.length > 2 ? bestSplit(choices) : undefined;
  if (!split) {
    const tests = choices.map(({ spelling, whenSeen }) => js`if (${emitSees(spelling)}) { ${whenSeen} }`);
    return join(tests, "\n");
  }
  const cases = [...split.groups].map(([byte, group]) => js`case ${byte}: ${emitChoice(group)} break;`);
  return js`switch (view.getUint8(at + ${split.offset})) { ${join(cases, "\n")} }`;
}

function bestSplit(
  choices: readonly Choice[],
): { offset: number; groups: Map<number, Choice[]> } | undefined {
  let best: ReturnType<typeof bestSplit>;
  const shortest = choices.reduce((least, { spelling }) => Math.min(least, spelling.length), FURTHEST_PEEK);
  for (let offset = 1; offset < shortest; offset++) {
    const groups = new Map<number, Choice[]>();
    for (const choice of choices) {
      const byte = choice.spelling[offset] ?? 0;
      addTo(groups, byte, choice);
    }
    if (groups.size > (best?.groups.size ?? 1)) best = { offset, groups };
  }
  return best;
}
