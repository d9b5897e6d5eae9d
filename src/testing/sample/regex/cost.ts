import { ifDefined } from "../../../definition-error.ts";
import { describeLevel } from "../../../inspect/inspect.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { memo } from "../../memo.ts";
import { type Pattern, patternOf, type Term } from "./parse.ts";

// An engine cannot be stopped, and /^(\w+\s?)*$/ takes years to refuse one sentence. So before a schema sees a text,
// the text is tried here, in the engine's own order, by a matcher that counts its steps.

/** An engine does this much work in a few milliseconds, so a text that cannot need more is not tried. */
const HARMLESS = 2_000_000;
const STEPS = 5_000;
const STEPS_PER_CHARACTER = 20;
const DEEPEST = 1_000;
/** A `lazy` may build a new schema on each call, so the search for expressions enters only this many. */
const MOST_LAZIES = 100;

/** At most how many ways a term has to match at one position. */
function waysToMatch(term: Term, length: number): number {
  switch (term.type) {
    case "character":
    case "reference":
    case "anchor":
      return 1;
    case "group":
    case "look":
      return waysToMatch(term.body, length);
    case "sequence":
      return term.items.reduce((product, item) => product * waysToMatch(item, length), 1);
    case "choice":
      return term.options.reduce((sum, option) => sum + waysToMatch(option, length), 0);
    case "repeat": {
      const [each, turns] = [
        waysToMatch(term.body, length),
        Math.min(term.most, Math.max(length, term.fewest)),
      ];
      let ways = turns - term.fewest + 1;
      for (let turn = 0; each > 1 && turn < turns && ways <= HARMLESS; turn++) ways *= each;
      return ways;
    }
  }
}

type Next = (position: number) => boolean;

/** A backtracking matcher. Once it is out of steps everything matches, which ends it at once. */
class Matcher {
  private readonly captures = new Map<string, readonly [start: number, end: number]>();
  private depth = 0;
  steps: number;

  constructor(
    private readonly text: readonly string[],
    private readonly flags: string,
  ) {
    this.steps = STEPS + STEPS_PER_CHARACTER * text.length;
  }

  match(term: Term, position: number, next: Next): boolean {
    if (this.depth > DEEPEST) this.steps = 0;
    if (--this.steps < 0) return true;
    this.depth++;
    const matches = this.step(term, position, next);
    this.depth--;
    return matches;
  }

  private step(term: Term, position: number, next: Next): boolean {
    const { text, captures } = this;
    switch (term.type) {
      case "character":
        return this.has(term, position) && next(position + 1);
      case "anchor":
        return this.isAt(term.sign, position) && next(position);
      case "sequence":
        return this.matchFrom(term.items, 0, position, next);
      case "choice":
        return term.options.some((option) => this.match(option, position, next));
      case "repeat":
        return term.body.type === "character"
          ? this.matchRun(term, position, next)
          : this.matchTurn(term, 0, position, next);
      case "group":
        return this.match(term.body, position, (end) => {
          for (const name of term.names) captures.set(name, [position, end]);
          return next(end);
        });
      case "reference": {
        const captured = text.slice(...(captures.get(term.name) ?? [0, 0]));
        return (
          captured.every((one, index) => one === text[position + index]) && next(position + captured.length)
        );
      }
      case "look": {
        let isFound = !term.isBehind && this.match(term.body, position, () => true);
        const earliest = term.isBehind ? Math.max(position - term.body.longest, 0) : Infinity;
        for (let start = position; start >= earliest && !isFound; start--)
          isFound = this.match(term.body, start, (end) => end === position);
        return isFound !== term.isNegative && next(position);
      }
    }
  }

  private has(term: Term, position: number): boolean {
    const character = this.text[position];
    this.steps--;
    return character !== undefined && term.type === "character" && term.characters.has(character);
  }

  private isAt(sign: string, position: number): boolean {
    const [before, after] = [this.text[position - 1], this.text[position]];
    const isEdge = (character?: string): boolean =>
      !character || (this.flags.includes("m") && character === "\n");
    if (sign === "^" || sign === "$") return isEdge(sign === "^" ? before : after);
    return (/\w/.test(before ?? "") !== /\w/.test(after ?? "")) === (sign === "\\b");
  }

  private matchFrom(items: readonly Term[], first: number, start: number, next: Next): boolean {
    for (let [index, position] = [first, start]; ; index++, position++) {
      const item = items[index];
      if (!item) return next(position);
      if (item.type !== "character")
        return this.match(item, position, (end) => this.matchFrom(items, index + 1, end, next));
      if (!this.has(item, position)) return false;
    }
  }

  /** Repeats one character in a loop, as a run may be far longer than the stack is deep. */
  private matchRun(
    { body, fewest, most, isLazy }: Term & { type: "repeat" },
    position: number,
    next: Next,
  ): boolean {
    let longest = 0;
    while (longest < most && this.has(body, position + longest)) longest++;
    for (let given = 0; given <= longest - fewest; given++)
      if (--this.steps < 0 || next(position + (isLazy ? fewest + given : longest - given))) return true;
    return false;
  }

  private matchTurn(term: Term & { type: "repeat" }, turn: number, position: number, next: Next): boolean {
    const isNeeded = turn < term.fewest;
    const again = (): boolean =>
      turn < term.most &&
      this.match(
        term.body,
        position,
        (end) => (isNeeded || end > position) && this.matchTurn(term, turn + 1, end, next),
      );
    if (isNeeded) return again();
    return term.isLazy ? next(position) || again() : again() || next(position);
  }
}

function isQuick({ root, flags }: Pattern, text: string): boolean {
  const { length } = text;
  const first = root.type === "sequence" ? root.items[0] : root;
  const isTied =
    flags.includes("y") || (first?.type === "anchor" && first.sign === "^" && !flags.includes("m"));
  const starts = isTied ? 1 : length + 1;
  if (waysToMatch(root, length) * starts <= HARMLESS) return true;
  const characters = /[uv]/.test(flags) ? [...text] : text.split("");
  const matcher = new Matcher(characters, flags);
  for (let start = 0; start < starts && !matcher.match(root, start, () => true); start++);
  return matcher.steps >= 0;
}

/** Whether each of the expressions soon comes to a verdict on a text, be it a match or not. */
export const isAffordable = (text: string, patterns: readonly Pattern[]): boolean =>
  patterns.every((pattern) => isQuick(pattern, text));

/** The regular expressions of a schema, and of all below it. */
export const patternsIn: (schema: SchemaNode) => readonly Pattern[] = /* @__PURE__ */ memo((root) => {
  const schemas = new Set([root]);
  const regexes: unknown[] = [];
  let lazies = 0;
  for (const schema of schemas) {
    const described = describeLevel(schema);
    regexes.push(...described.checks.map(({ args }) => args[0]), "pattern" in described && described.pattern);
    if (described.kind !== "lazy" || ++lazies <= MOST_LAZIES)
      for (const child of ifDefined(() => schema._children()) ?? []) schemas.add(child.schema);
  }
  return regexes.flatMap((regex) => (regex instanceof RegExp && patternOf(regex)) || []);
});
