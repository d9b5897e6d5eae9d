// The exact text of each message, as messages.txt lists it.

import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { ErrorCode } from "../../src/index.ts";
import { list, quote, showPath } from "../../src/locales/catalogue.ts";
import de from "../../src/locales/de.ts";
import en from "../../src/locales/en.ts";
import es from "../../src/locales/es.ts";
import fr from "../../src/locales/fr.ts";
import ja from "../../src/locales/ja.ts";
import pt from "../../src/locales/pt.ts";
import zh from "../../src/locales/zh.ts";

const [, ...blocks] = readFileSync(new URL("messages.txt", import.meta.url), "utf8")
  .trim()
  .split(/\r?\n\r?\n/);
const rows = blocks.map((block) => {
  const [heading, ...lines] = block.split(/\r?\n/);
  return [...heading.split(/ (.*)/, 2), lines];
});

test.each(rows)("%s %s", (code, parameters, lines) => {
  const texts = Object.entries({ en, de, es, fr, ja, pt, zh })
    .filter(([, messages]) => code in messages)
    .map(([language, messages]) => `${language}  ${messages[code](JSON.parse(parameters))}`);
  expect(texts).toEqual(lines);
});

test("the table has every code", () => {
  expect(rows.map(([code]) => code)).toEqual(expect.arrayContaining(Object.values(ErrorCode)));
});

test("text, lists and paths are whole up to their limits, and cut past them", () => {
  const letters = (count) => [..."abcdefghijklmnopq".slice(0, count)];
  const forty = "x".repeat(40);
  expect([quote(forty), quote(`${forty}y`)]).toEqual([`"${forty}"`, `"${forty}…"`]);
  expect(quote("\x7f\u202e")).toBe('"\\u007f\\u202e"');
  expect(list(letters(10), " or ")).toBe("a, b, c, d, e, f, g, h, i or j");
  expect(list(letters(11), " or ")).toBe("a, b, c, d, e, f, g, h, i, j, …");
  expect(showPath(letters(16))).toBe("a.b.c.d.e.f.g.h.i.j.k.l.m.n.o.p");
  expect(showPath(letters(17))).toBe("a.b.c.d.e.f.g.h…j.k.l.m.n.o.p.q");
});
