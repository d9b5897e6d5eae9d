import { patternOf, type Term } from "../sample/regex/parse.ts";

/** Syntax whose length the parser may misjudge: a control escape, a group with flags, or a set of strings. */
const isUnusual = ({ source, flags }: RegExp): boolean =>
  /\\c|\(\?[a-z-]/.test(source) || flags.includes("v");

/** Without the `u` flag, two of these may match the two halves of one character. */
const MAY_MATCH_HALF = /[^ -~]|\.|\[\^|\\[DSWu]/;

const isAnchor = (term: Term | undefined, sign: string): boolean =>
  term?.type === "anchor" && term.sign === sign;

/** Bounds on the number of characters in any text that a regular expression matches. */
export function lengthsOfPattern(regex: RegExp): [shortest: number, longest: number] {
  const root = isUnusual(regex) ? undefined : patternOf(regex)?.root;
  if (!root) return [0, Infinity];
  const items = root.type === "sequence" ? root.items : [];
  const isWhole = !regex.multiline && isAnchor(items[0], "^") && isAnchor(items.at(-1), "$");
  const countsHalves = !regex.unicode && MAY_MATCH_HALF.test(regex.source);
  return [countsHalves ? Math.ceil(root.shortest / 2) : root.shortest, isWhole ? root.longest : Infinity];
}
