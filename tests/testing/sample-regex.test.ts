// The samples read regular expressions by themselves, and must read them as the engine does.

import { expect, test } from "bun:test";
import { isAffordable } from "../../src/testing/sample/regex/cost.ts";
import { patternOf } from "../../src/testing/sample/regex/parse.ts";

test.each([
  [/a/, 1, 1],
  [/^\b$/, 0, 0],
  [/a?b{2}c{3,4}/, 5, 7],
  [/a+/, 1, Infinity],
  [/a*?/, 0, Infinity],
  [/a{2,}/, 2, Infinity],
  [/(a*){0}(?:)*/, 0, 0],
  [/ab|c|def/, 1, 3],
  [/(?=abc)a(?<!bc)/, 1, 1],
  [/(ab)\1/, 2, Infinity],
  [/[[\]a]b/, 2, 2],
  [/\u0041\x41\cJ/, 3, 3],
  [/🌵/, 2, 2],
  [/🌵\p{L}\ud83c\udf35/u, 3, 3],
])("%p matches from %p to %p characters", (regex, shortest, longest) => {
  expect(patternOf(regex).root).toMatchObject({ shortest, longest });
});

const TEXTS = ["", "a", "A", "b", "aa", "ab", "ba", "aaa", "aab", "abab", "ababab", "a b", "a\nb", "🌵"];

test.each([
  /a|b/,
  /a/i,
  /./u,
  /a{2}/,
  /a{1,2}?b/,
  /(?:ab){1,2}/,
  /(?:ab){2,}?/,
  /(?:a?)*b/,
  /(a|ab)\1/,
  /(?<x>.)\k<x>b/,
  /(?=a)../,
  /(?!a)../,
  /..(?<=ab)/,
  /.*(?<!a)/,
  /a\b.*/,
  /a\B.*/,
  /a$\n^b/m,
  /a$\n^b/,
])("a text reaches the costly part behind %p only if it matches", ({ source, flags }) => {
  const patterns = [patternOf(new RegExp(`^(?:${source})#(?:z+)+$`, flags))];
  const start = new RegExp(`^(?:${source})#`, flags);
  const stalling = TEXTS.filter((text) => !isAffordable(`${text}#${"z".repeat(40)}!`, patterns));
  expect(stalling).toEqual(TEXTS.filter((text) => start.test(`${text}#`)));
});

test.each([
  [/(?:z+)+$/, false],
  [/(?:z+)+$/y, true],
  [/^(?:z+)+$/, true],
  [/^(?:z+)+$/m, false],
])("whether %p stops at the start of a text", (regex, stops) => {
  expect(isAffordable(`\n${"z".repeat(40)}!`, [patternOf(regex)])).toBe(stops);
});
