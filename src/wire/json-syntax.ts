const SPACES = /[ \t\r\n]*/y;
const SCALAR = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
/** One piece at a time, as a pattern for a whole string would fill the engine's stack. */
const STRING_PIECE = /[ !#-[\]-\uffff]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4}/y;

/** Steps over the tokens of JSON. A step that fails stops at the character in its way. */
class Scanner {
  position = 0;

  constructor(private readonly text: string) {}

  skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.text)) return false;
    this.position = pattern.lastIndex;
    return true;
  }

  sign(sign: string): boolean {
    this.skip(SPACES);
    return this.character(sign);
  }

  key(): boolean {
    return this.sign('"') && this.restOfString() && this.sign(":");
  }

  scalar(): boolean {
    return this.sign('"') ? this.restOfString() : this.skip(SCALAR);
  }

  private restOfString(): boolean {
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
    if (closers.at(-1) === "}" && !scanner.key()) return;
    const closer = scanner.sign("{") ? "}" : scanner.sign("[") ? "]" : undefined;
    if (closer && !scanner.sign(closer)) {
      closers.push(closer);
      continue;
    }
    if (!closer && !scanner.scalar()) return;
    while (scanner.sign(closers.at(-1) ?? "")) closers.pop();
    if (closers.length === 0 || !scanner.sign(",")) return;
  }
}

/** Where text stops being JSON. Engines word this differently in their errors, and often do not say. */
export function placeOfSyntaxError(text: string): { line: number; column: number } {
  const scanner = new Scanner(text);
  scan(scanner);
  const lines = text.slice(0, scanner.position).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}
