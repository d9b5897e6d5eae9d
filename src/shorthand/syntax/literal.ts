import { Mistake } from "./mistake.ts";
import type { Scanner } from "./scanner.ts";
import type { Literal, Word } from "./tree.ts";

const KEYWORDS = new Map<string, unknown>([
  ["true", true],
  ["false", false],
  ["null", null],
  ["undefined", undefined],
]);

const SINGLE_QUOTED = /'([^']*)'/y;
const JSON_TOKEN = /"(?:[^"\\]|\\.)*"|[^"[\]{}]+/sy;

export const literalOf = ({ start, end }: Word, value: unknown): Literal => ({
  kind: "literal",
  value,
  start,
  end,
});

/** The value of a word that is always one: a keyword, or a number that prints back the same. */
export function asValue(word: Word): Literal | undefined {
  const { text } = word;
  if (KEYWORDS.has(text)) return literalOf(word, KEYWORDS.get(text));
  return Number.isFinite(Number(text)) && `${Number(text)}` === text
    ? literalOf(word, Number(text))
    : undefined;
}

/** Whether text reads as itself with no quotes, in a path or as a value. */
export const isBare = (text: string): boolean => !KEYWORDS.has(text) && /^[\p{L}_][\p{L}\d_-]*$/u.test(text);

/** Text that `parseLiteral` reads as this value, for the editor extension to offer. */
export const writeLiteral = (value: unknown): string =>
  typeof value === "string" && isBare(value) ? value : `${JSON.stringify(value)}`;

export const seesQuote = (scanner: Scanner): boolean => scanner.sees('"') || scanner.sees("'");

/** Reads JSON, text in single quotes, or a word. */
export function parseLiteral(scanner: Scanner, stops: string): Literal {
  const { start } = scanner;
  if (seesQuote(scanner) || scanner.sees("[") || scanner.sees("{")) {
    const value = scanner.sees("'") ? scanner.match(SINGLE_QUOTED)?.[1] : parseJSON(scanner);
    if (value === undefined) throw neverClosed(scanner, start);
    return { kind: "literal", value, ...scanner.since(start) };
  }
  const word = scanner.word("a value", stops);
  return asValue(word) ?? literalOf(word, word.text);
}

const neverClosed = ({ text }: Scanner, start: number): Mistake =>
  new Mistake("This value is never closed", { start, end: text.length });

/** Finds where the JSON ends by counting brackets, and leaves the rest to `JSON.parse`. */
function parseJSON(scanner: Scanner): unknown {
  const { start, text } = scanner;
  let depth = 0;
  do {
    if (scanner.open("[") || scanner.open("{")) depth++;
    else if (scanner.take("]") || scanner.take("}")) depth--;
    else if (!scanner.match(JSON_TOKEN)) throw neverClosed(scanner, start);
  } while (depth > 0);
  try {
    return JSON.parse(text.slice(start, scanner.end));
  } catch {
    throw new Mistake(
      "This is not valid JSON, which puts keys and text in double quotes",
      scanner.since(start),
    );
  }
}
