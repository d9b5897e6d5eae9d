import type { JSONCause } from "../issues/issue.ts";
import { causeAt, type Wanted } from "./json-causes.ts";

const SPACES = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** One piece at a time, as a pattern for a whole string would fill the engine's stack. */
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** Steps over the tokens of JSON. A step that fails stops at the character in its way. */
class Scanner {
  position = 0;
  wanted: Wanted = "first value";

  constructor(private readonly text: string) {}

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  sign(sign: string): boolean {
    if (this.text.charCodeAt(this.position) <= 32) this.skip(SPACES);
    return this.character(sign);
  }

  key(): boolean {
    if (!(this.sign('"') && this.restOfString())) return false;
    this.wanted = "colon";
    return this.sign(":");
  }

  scalar(): boolean {
    return this.sign('"') ? this.restOfString() : this.skip(SCALAR);
  }

  private restOfString(): boolean {
    this.wanted = "rest of string";
    while (this.skip(STRING_PIECE));
    return this.character('"');
  }

  private character(character: string): boolean {
    if (this.text[this.position] !== character) return false;
    this.position++;
    return true;
  }
}

/** Moves on for as long as the text is JSON. It keeps its own stack, so depth does not matter. */
function scan(scanner: Scanner): void {
  const closers: string[] = [];
  for (;;) {
    if (closers.at(-1) === "}") {
      if (!scanner.key()) return;
      scanner.wanted = "value";
    }
    const closer = scanner.sign("{") ? "}" : scanner.sign("[") ? "]" : undefined;
    if (closer && !scanner.sign(closer)) {
      closers.push(closer);
      scanner.wanted = closer === "}" ? "first key" : "first item";
      continue;
    }
    if (!closer && !scanner.scalar()) return;
    while (scanner.sign(closers.at(-1) ?? "")) closers.pop();
    scanner.wanted = closers.length === 0 ? "end" : "comma";
    if (closers.length === 0 || !scanner.sign(",")) return;
    scanner.wanted = closers.at(-1) === "}" ? "next key" : "next item";
  }
}

/** Where text stops being JSON, and why. Engines word this differently in their errors, and often do not say. */
export class NotJSON {
  readonly details: { line: number; column: number; cause?: JSONCause };

  constructor(text: string, { position, wanted }: { position: number; wanted: Wanted }) {
    const lines = text.slice(0, position).split(/\r\n?|\n/);
    const cause = causeAt(text, position, wanted);
    this.details = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
    if (cause) this.details.cause = cause;
  }
}

function scanned(text: string): Scanner {
  const scanner = new Scanner(text);
  scan(scanner);
  return scanner;
}

/**
 * An error from `JSON.parse` costs as much as scanning a kilobyte. So after one, this many characters of short
 * texts are scanned before they are parsed, and a flood of bad ones throws only now and then.
 */
const WARY_LENGTH = 4096;
let waryFor = 0;

/** The value that JSON text spells, or a `NotJSON`. */
export function readJSON(text: string): unknown {
  if (text.length < waryFor) {
    waryFor -= text.length + 1;
    const scanner = scanned(text);
    if (scanner.wanted !== "end" || scanner.position < text.length) return new NotJSON(text, scanner);
  }
  try {
    return JSON.parse(text);
  } catch {
    waryFor = WARY_LENGTH;
    return new NotJSON(text, scanned(text));
  }
}
