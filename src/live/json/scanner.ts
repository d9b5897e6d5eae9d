import type { Wanted } from "../../wire/json-causes.ts";
import { ESCAPED } from "../../wire/json-signs.ts";

/** Why the scanner has stopped. A key or a value has started or ended, the chunk is used up, or it cannot go on. */
type Stop = "start" | "end" | "more" | "broken" | "too deep";

/** What a key or a value is, by its first character. */
export type Token = "key" | "string" | "number" | "boolean" | "null" | "object" | "array";

/** The parts of a number, each named for what was read last. */
type NumberPart = "minus" | "zero" | "whole" | "point" | "fraction" | "e" | "sign" | "exponent";

const code = (character: string): number => character.charCodeAt(0);
const [QUOTE, BACKSLASH, COMMA, COLON] = [code('"'), code("\\"), code(","), code(":")];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [code("["), code("]"), code("{"), code("}")];
const [SPACE, TAB, LINE_FEED, RETURN] = [code(" "), code("\t"), code("\n"), code("\r")];
const [ZERO, NINE, MINUS, PLUS, POINT] = [code("0"), code("9"), code("-"), code("+"), code(".")];
const [SMALL_E, CAPITAL_E, SMALL_U] = [code("e"), code("E"), code("u")];

const WORDS = new Map(["true", "false", "null"].map((word) => [code(word), word]));
const HEX_DIGITS = new Set([..."0123456789abcdefABCDEF"].map(code));
const LONG_ESCAPE = "\\u0000".length;

const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;
const isSpace = (byte: number): boolean =>
  byte === SPACE || byte === LINE_FEED || byte === RETURN || byte === TAB;

/** The part that a number is in after one more byte, if the byte belongs to it. */
function partAfter(part: NumberPart, byte: number): NumberPart | undefined {
  if (isDigit(byte)) {
    if (part === "whole") return part;
    if (part === "minus") return byte === ZERO ? "zero" : "whole";
    if (part === "zero") return undefined;
    return part === "point" || part === "fraction" ? "fraction" : "exponent";
  }
  if (part === "e") return byte === PLUS || byte === MINUS ? "sign" : undefined;
  const isInteger = part === "zero" || part === "whole";
  if (byte === POINT) return isInteger ? "point" : undefined;
  return (byte === SMALL_E || byte === CAPITAL_E) && (isInteger || part === "fraction") ? "e" : undefined;
}

/** Checks that chunks of UTF-8 spell JSON, and finds its keys and values. It builds nothing, and keeps no text. */
export class ChunkScanner {
  /** The next byte of the chunk. After a "start", the token's first byte is the one before it. */
  at = 0;
  /** What has started or ended, and how many containers are around it. */
  token: Token = "null";
  depth = 0;
  /** It does not stop for keys and values that lie deeper than this. */
  watchedDepth = 0;
  wanted: Wanted = "first value";
  /** How many of the last bytes mean nothing yet, as in `\u00`, `tru` or the end of `1e+`. A fault lies before them. */
  unsettled = 0;
  line = 1;

  private bytes: Uint8Array = new Uint8Array();
  private end = 0;
  /** How many bytes came in earlier chunks. */
  private passed = 0;
  /** Where the line would have started if each of its UTF-16 units, which are what a column counts, took one byte. */
  private lineStart = 0;
  private lastReturn = -2;
  /** The byte that closes each open container. */
  private readonly closers: number[] = [];
  private inside: "string" | "number" | "word" | undefined = undefined;
  private part: NumberPart = "zero";
  private word = "";

  constructor(private readonly deepest: number) {}

  /** Goes on to the next chunk. The last one must be used up. */
  take(bytes: Uint8Array, length: number = bytes.length): void {
    this.passed += this.end;
    this.bytes = bytes;
    this.at = 0;
    this.end = length;
  }

  /** The column of a fault, from 1. */
  get column(): number {
    return this.passed + this.at - this.unsettled - this.lineStart + 1;
  }

  next(): Stop {
    while (this.at < this.end) {
      const { inside } = this;
      let stop: Stop | undefined;
      if (inside === undefined) stop = this.betweenTokens();
      else if (inside === "string") stop = this.unsettled === 0 ? this.inString() : this.inEscape();
      else stop = inside === "number" ? this.inNumber() : this.inWord();
      if (stop !== undefined) return stop;
    }
    return "more";
  }

  /** Says that no more will come, which ends a number only if that is the whole document. */
  finish(): "end" | "more" | "broken" {
    if (this.inside === "number" && this.unsettled === 0 && this.depth === 0) {
      this.ended();
      return "end";
    }
    return this.wanted === "end" && this.inside === undefined ? "more" : "broken";
  }

  private get byte(): number {
    return this.bytes[this.at] as number; // `next` has made sure that there is one.
  }

  private betweenTokens(): Stop | undefined {
    const { byte, wanted, closers } = this;
    if (byte <= SPACE) return this.skipSpace(byte);
    this.depth = closers.length;
    switch (wanted) {
      case "comma": {
        const closer = closers[closers.length - 1];
        if (byte === closer) return this.close();
        return this.sign(byte === COMMA, closer === CLOSE_OBJECT ? "next key" : "next item");
      }
      case "colon":
        return this.sign(byte === COLON, "value");
      case "first key":
      case "next key":
        if (byte === QUOTE) return this.startString("key");
        return byte === CLOSE_OBJECT && wanted === "first key" ? this.close() : "broken";
      case "end":
        return "broken";
      default:
        return byte === CLOSE_ARRAY && wanted === "first item" ? this.close() : this.startValue(byte);
    }
  }

  private skipSpace(byte: number): Stop | undefined {
    if (!isSpace(byte)) return "broken";
    const offset = this.passed + this.at++;
    if (byte === SPACE || byte === TAB) return undefined;
    if (byte === RETURN || this.lastReturn !== offset - 1) this.line++;
    if (byte === RETURN) this.lastReturn = offset;
    this.lineStart = offset + 1;
    return undefined;
  }

  private sign(isThere: boolean, next: Wanted): Stop | undefined {
    if (!isThere) return "broken";
    this.at++;
    this.wanted = next;
    return undefined;
  }

  private startValue(byte: number): Stop | undefined {
    if (byte === QUOTE) return this.startString("string");
    if (byte === OPEN_OBJECT) return this.open("object", CLOSE_OBJECT, "first key");
    if (byte === OPEN_ARRAY) return this.open("array", CLOSE_ARRAY, "first item");
    if (byte === MINUS || isDigit(byte)) {
      this.inside = "number";
      this.enterPart(partAfter("minus", byte) ?? "minus");
      return this.started("number");
    }
    const word = WORDS.get(byte);
    if (word === undefined) return "broken";
    this.inside = "word";
    this.word = word;
    this.unsettled = 1;
    return this.started(word === "null" ? "null" : "boolean");
  }

  private open(token: Token, closer: number, next: Wanted): Stop | undefined {
    if (this.depth >= this.deepest) return "too deep";
    this.closers.push(closer);
    this.wanted = next;
    return this.started(token);
  }

  private close(): Stop | undefined {
    this.token = this.closers.pop() === CLOSE_OBJECT ? "object" : "array";
    this.depth--;
    this.at++;
    return this.ended();
  }

  private startString(token: Token): Stop | undefined {
    this.inside = "string";
    this.wanted = "rest of string";
    return this.started(token);
  }

  private inString(): Stop | undefined {
    const { bytes, end } = this;
    let { at } = this;
    let byte = 0;
    for (; at < end; at++) {
      byte = bytes[at] as number; // It is before the end.
      if (byte === QUOTE || byte === BACKSLASH || byte < SPACE) break;
      // A character's later bytes take no column, and one of four bytes takes two.
      if (byte >= 0x80) this.lineStart += byte < 0xc0 ? 1 : byte >> 3 === 0b11110 ? -1 : 0;
    }
    this.at = at;
    if (at === end) return undefined;
    if (byte < SPACE) return "broken";
    this.at++;
    if (byte === QUOTE) return this.ended();
    this.unsettled = 1;
    return undefined;
  }

  private inEscape(): Stop | undefined {
    const { byte, unsettled } = this;
    if (unsettled === 1 && ESCAPED[byte] !== 0) this.unsettled = 0;
    else if (unsettled === 1 ? byte === SMALL_U : HEX_DIGITS.has(byte))
      this.unsettled = (unsettled + 1) % LONG_ESCAPE;
    else return "broken";
    this.at++;
    return undefined;
  }

  private inNumber(): Stop | undefined {
    for (; this.at < this.end; this.at++) {
      const { byte } = this;
      const part = partAfter(this.part, byte);
      if (part === undefined) {
        const mayFollow = byte === COMMA || byte === CLOSE_ARRAY || byte === CLOSE_OBJECT || isSpace(byte);
        return mayFollow && this.unsettled === 0 ? this.ended() : "broken";
      }
      if (part !== this.part) this.enterPart(part);
    }
    return undefined;
  }

  private enterPart(part: NumberPart): void {
    this.part = part;
    const needsDigit = part === "minus" || part === "point" || part === "e" || part === "sign";
    this.unsettled = needsDigit ? this.unsettled + 1 : 0;
    // From its first digit on there is a value, and a fault lies after that.
    if (!needsDigit) this.wanted = this.depth === 0 ? "end" : "comma";
  }

  private inWord(): Stop | undefined {
    if (this.byte !== this.word.charCodeAt(this.unsettled)) return "broken";
    this.at++;
    this.unsettled = (this.unsettled + 1) % this.word.length;
    return this.unsettled === 0 ? this.ended() : undefined;
  }

  private started(token: Token): Stop | undefined {
    this.token = token;
    this.at++;
    return this.depth <= this.watchedDepth ? "start" : undefined;
  }

  private ended(): Stop | undefined {
    this.inside = undefined;
    this.wanted = this.token === "key" ? "colon" : this.depth === 0 ? "end" : "comma";
    return this.depth <= this.watchedDepth ? "end" : undefined;
  }
}
