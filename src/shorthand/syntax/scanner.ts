import { quote } from "../../locales/catalogue.ts";
import { Mistake, Unexpected } from "./mistake.ts";
import type { Span, Word } from "./tree.ts";

const LONGEST_TEXT = 10_000;
/** Counting every opening, side by side or not, is the simplest bound on the depth of a tree. */
const MOST_OPENINGS = 100;

const SPACE = " \t\r\n";
const PUNCTUATION = `${SPACE}|()[]<>{},?!="'`;

/** Reads the tokens of one definition. White space may stand between any two. */
export class Scanner {
  /** The offset after the last token that was taken. */
  end = 0;
  private openings = 0;

  constructor(readonly text: string) {
    if (text.length > LONGEST_TEXT) {
      const excess = { start: LONGEST_TEXT, end: text.length };
      throw new Mistake(`A definition can have at most ${LONGEST_TEXT} characters`, excess);
    }
  }

  /** The offset of the next token. */
  get start(): number {
    let offset = this.end;
    while (offset < this.text.length && SPACE.includes(this.text.charAt(offset))) offset++;
    return offset;
  }

  get isDone(): boolean {
    return this.start === this.text.length;
  }

  since(start: number): Span {
    return { start, end: this.end };
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.start);
  }

  /** Whether a sticky regex matches next. */
  seesMatch(pattern: RegExp): boolean {
    pattern.lastIndex = this.start;
    return pattern.test(this.text);
  }

  take(token: string): boolean {
    const isNext = this.sees(token);
    if (isNext) this.end = this.start + token.length;
    return isNext;
  }

  /** Takes what a sticky regex matches. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.start;
    const found = pattern.exec(this.text);
    if (found) this.end = pattern.lastIndex;
    return found;
  }

  /** Takes a token that starts something nested. */
  open(token: string): boolean {
    if (!this.take(token)) return false;
    if (++this.openings <= MOST_OPENINGS) return true;
    const problem = `A definition can have at most ${MOST_OPENINGS} groups, arrays, records and conditions`;
    throw new Mistake(problem, this.since(this.end - token.length));
  }

  expect(token: string, advice?: string): void {
    if (!this.take(token)) throw this.unexpected(quote(token), advice);
  }

  /** Takes a word, which ends at punctuation, at `-->` or at one of `stops`. */
  word(expected: string, stops: string): Word {
    const { text, start } = this;
    const end = this.wordEnd(stops);
    if (end === start) throw this.unexpected(expected);
    this.end = end;
    return { kind: "word", text: text.slice(start, end), start, end };
  }

  unexpected(expected: string, advice?: string): Mistake {
    const { text, start, isDone } = this;
    const end = isDone ? start : Math.max(this.wordEnd(""), start + 1);
    const found = isDone ? "the end" : quote(text.slice(start, end));
    const problem = `Expected ${expected}, found ${found}${advice ? `. ${advice}` : ""}`;
    return new Unexpected(problem, { start, end }, expected);
  }

  private wordEnd(stops: string): number {
    const { text } = this;
    const enders = PUNCTUATION + stops;
    let end = this.start;
    while (end < text.length && !enders.includes(text.charAt(end)) && !text.startsWith("-->", end)) end++;
    return end;
  }
}
