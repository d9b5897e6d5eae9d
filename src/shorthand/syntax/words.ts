import { quote } from "../../locales/catalogue.ts";
import { literalOf } from "./literal.ts";
import { Mistake, misspelt, nearest } from "./mistake.ts";
import { isAmong, SURE_NAMES, TYPE_NAMES, URL_NAMES } from "./names.ts";
import type { Type, Word } from "./tree.ts";

const MISPLACED_WHEN =
  'A conditional is a whole field or branch, with no parentheses around it: "when condition *? type : type"';

/** Every value of a type that is made only of literals. */
function valuesOf(type: Type): unknown[] | undefined {
  if (type.kind === "literal") return [type.value];
  if (type.kind === "optional" || type.kind === "nonempty") return valuesOf(type.inner);
  const lists = type.kind === "union" ? type.members.map(valuesOf) : [undefined];
  return lists.every((list) => list !== undefined) ? lists.flat() : undefined;
}

export function unknownType(word: Word): Mistake {
  const { text } = word;
  const meant = nearest(text, TYPE_NAMES);
  if (/^url\./i.test(text)) {
    const problem = `Invalid URL argument: ${quote(text).slice(1, -1)}. Valid arguments are: ${URL_NAMES.join(", ")}`;
    return new Mistake(problem, word, meant ? [meant] : []);
  }
  if (/^when$/i.test(text)) return new Mistake(MISPLACED_WHEN, word);
  const advice = `Write ${quote(`=${text}`)} to mean that very text`;
  return misspelt(`Unknown type ${quote(text)}`, word, meant, advice, `=${text}`);
}

/** A word that stands by itself, and so must name a type. */
export function asType(member: Type | Word): Type {
  if (member.kind !== "word") return member;
  const { text: name, start, end } = member;
  if (!isAmong(TYPE_NAMES, name)) throw unknownType(member);
  return { kind: "named", name, start, end };
}

/**
 * Decides what the bare words of a union are. If one is no type, all are literals, unless the other members
 * show that it is a type with a typo.
 */
export function settleWords(members: readonly (Type | Word)[]): Type[] {
  const words = members.filter((member) => member.kind === "word").map(({ text }) => text);
  const others = members.filter((member) => member.kind !== "word").map(valuesOf);
  const isLone =
    new Set(words).size === 1 && others.flat().every((value) => value === null || value === undefined);
  const areTypes =
    words.every((word) => isAmong(TYPE_NAMES, word)) ||
    words.some((word) => isAmong(SURE_NAMES, word)) ||
    others.includes(undefined) ||
    isLone;
  return members.map((member) =>
    member.kind === "word" && !areTypes ? literalOf(member, member.text) : asType(member),
  );
}
