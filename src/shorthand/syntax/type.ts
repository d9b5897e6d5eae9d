import { parseConstraints, parseRange } from "./constraints.ts";
import { asValue, parseLiteral, seesQuote } from "./literal.ts";
import { Mistake } from "./mistake.ts";
import { isAmong, isTextName, TYPE_NAMES } from "./names.ts";
import type { Scanner } from "./scanner.ts";
import type { Type, Word } from "./tree.ts";
import { asType, settleWords, unknownType } from "./words.ts";

/** Marks belong to one member only when more follows. The last ones cover the whole union. */
const MEMBER_MARKS = /(?:!\??|\?)(?=[ \t\r\n]*(?:\[\]|\|))/y;
const LAST_MARKS = /!\??|\?/y;
const REST_OF_PHRASE = /[\p{L}\d ]+\|/uy;

/** Reads a union, or a single type, with its marks. A word in it also ends at any of `stops`. */
export function parseType(scanner: Scanner, stops: string): Type {
  const { start } = scanner;
  const parsed = [parseMember(scanner, stops)];
  while (scanner.take("|")) parsed.push(parseMember(scanner, stops));
  // Before the words are settled, or the first of `in progress|done` would be taken for a misspelt type.
  if (scanner.seesMatch(REST_OF_PHRASE)) throw scanner.unexpected('"|"', "Put text with spaces in quotes");
  const members = settleWords(parsed);
  const [only, second] = members;
  const type: Type = only && !second ? only : { kind: "union", members, ...scanner.since(start) };
  return withMarks(type, scanner.match(LAST_MARKS)?.[0] ?? "", scanner);
}

function withMarks(type: Type, marks: string, scanner: Scanner): Type {
  const span = scanner.since(type.start);
  const inner: Type = marks.includes("!") ? { kind: "nonempty", inner: type, ...span } : type;
  return marks.includes("?") ? { kind: "optional", inner, ...span } : inner;
}

function parseMember(scanner: Scanner, stops: string): Type | Word {
  const { start } = scanner;
  let member = parsePrimary(scanner, stops);
  for (;;) {
    const marks = scanner.match(MEMBER_MARKS)?.[0];
    if (marks) member = withMarks(asType(member), marks, scanner);
    if (!scanner.open("[]")) return member;
    const item = asType(member);
    member = { kind: "array", item, range: parseRange(scanner, "counts"), ...scanner.since(start) };
  }
}

function parsePrimary(scanner: Scanner, stops: string): Type | Word {
  const { start } = scanner;
  if (scanner.take("=") || seesQuote(scanner)) return { ...parseLiteral(scanner, stops), start };
  if (scanner.open("(")) {
    const type = parseType(scanner, stops);
    scanner.expect(")");
    return type;
  }
  const word = scanner.word("a type", stops);
  if (/^[rR]ecord$/.test(word.text) && scanner.open("<")) return parseRecord(scanner, stops, start);
  if (!scanner.sees("(")) return asValue(word) ?? word;
  if (!isAmong(TYPE_NAMES, word.text)) throw unknownType(word);
  return parseConstraints(scanner, word.text, word);
}

function parseRecord(scanner: Scanner, stops: string, start: number): Type {
  const advice = "Write a record as record<string, number>";
  const key = parseType(scanner, stops);
  if (!isText(key))
    throw new Mistake("The keys of a record are text: use a text type, or text literals", key);
  scanner.expect(",", advice);
  const item = parseType(scanner, stops);
  scanner.expect(">", advice);
  return { kind: "record", key, item, ...scanner.since(start) };
}

function isText(type: Type): boolean {
  if (type.kind === "named") return isTextName(type.name);
  if (type.kind === "literal") return typeof type.value === "string";
  if (type.kind === "union") return type.members.every(isText);
  return type.kind === "nonempty" && isText(type.inner);
}
