import type { Span } from "../../src/shorthand/syntax/tree.ts";
import type { Token } from "./tokens.ts";

const PIECE = /\\(?:u\{([\da-f]+)\}|u([\da-f]{4})|x([\da-f]{2})|(\r\n|[\s\S]))|\r\n|[\s\S]/gi;
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f", v: "\v", 0: "\0" };
const HIGHEST_CODE_POINT = 0x10ffff;

function decode([piece, braced, unit, byte, escaped]: RegExpMatchArray): string {
  const code = braced ?? unit ?? byte;
  if (code) return String.fromCodePoint(Math.min(Number.parseInt(code, 16), HIGHEST_CODE_POINT));
  if (escaped === undefined) return piece === "\r\n" ? "\n" : piece;
  return /[\r\n\u2028\u2029]/.test(escaped) ? "" : (ESCAPES[escaped] ?? escaped);
}

/** A string of the file: its value, and the way between offsets in the value and offsets in the file. */
export class StringLiteral {
  readonly value: string = "";
  readonly isClosed: boolean;
  /** Where it is in the file, without its quotes. */
  readonly span: Span;
  private readonly quote: string;
  /** The file's offset of each character of the value. */
  private readonly offsets: number[] = [];

  constructor({ kind, text, start, end }: Token) {
    this.isClosed = kind === "string";
    this.quote = text.charAt(0);
    this.span = { start: start + 1, end: this.isClosed ? end - 1 : end };
    for (const piece of text.slice(1, this.span.end - start).matchAll(PIECE)) {
      this.value += decode(piece);
      while (this.offsets.length < this.value.length) this.offsets.push(this.span.start + piece.index);
    }
  }

  inFile({ start, end }: Span): Span {
    return { start: this.offsets[start] ?? this.span.end, end: this.offsets[end] ?? this.span.end };
  }

  inValue(offset: number): number {
    const index = this.offsets.findIndex((found) => found >= offset);
    return index < 0 ? this.value.length : index;
  }

  /** Text as it must be written inside this string. */
  escape(text: string): string {
    return text.replaceAll("\\", "\\\\").replaceAll(this.quote, `\\${this.quote}`);
  }
}
