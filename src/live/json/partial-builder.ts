import type { PathKey } from "../../issues/issue.ts";
import { Container, show } from "./container.ts";
import { type Expectation, HIDDEN, LongNumber } from "./expectation.ts";
import { GrowingText } from "./growing-text.ts";
import { ChunkScanner, type Token } from "./scanner.ts";

/** A container that is still open. */
interface Level {
  readonly container: Container;
  readonly outer: Level | undefined;
  /** The cost of copying the levels around it, which cannot change while it is open. */
  readonly outerCost: number;
  /** That of its entry that is open. */
  key: PathKey;
}

/** How a key or a scalar is read. Only free text is shown before it is whole. */
type Reading = "string" | "free text" | "word or number";

/** A double holds any number of this many digits. */
const SAFE_DIGITS = 15;

/** Stands for any character that is not ASCII, so that the scanner's positions are those of the text. */
const ANY_LETTER = 0x7f;

function readWordOrNumber(text: string): unknown {
  if (text === "null") return null;
  if (text === "true" || text === "false") return text === "true";
  return text.length > SAFE_DIGITS ? new LongNumber(text) : Number(text);
}

/** Reads JSON text a piece at a time, each piece once, and can show at any time what it has read. */
export class PartialBuilder {
  /** Whether a snapshot would differ from the last. */
  hasChanged = false;
  private readonly scanner = new ChunkScanner(Infinity);
  private readonly string = new GrowingText();
  private bytes = new Uint8Array(64);
  private isBroken = false;
  private level: Level | undefined = undefined;
  /** What the whole document shows, once it has ended. */
  private whole: unknown = HIDDEN;
  /** What is being read of the key or the scalar that is open, and where in the piece that starts. */
  private reading: Reading | undefined = undefined;
  private start = 0;
  private wordOrNumber = "";

  constructor(
    private readonly expected: Expectation,
    private readonly deepest: number,
  ) {}

  /** About how much work a snapshot is. Only what is still open has to be copied. */
  get cost(): number {
    return this.level ? this.level.outerCost + this.level.container.cost : 0;
  }

  read(piece: string): void {
    if (this.isBroken) return;
    const { scanner } = this;
    // Most chunks of a model's answer only add some words to a string, and leave the scanner as it was.
    if (this.reading === "free text" && scanner.unsettled === 0 && this.string.addPlain(piece)) {
      this.hasChanged = true;
      return;
    }
    scanner.take(this.asBytes(piece), piece.length);
    this.start = 0;
    let stop = scanner.next();
    for (; stop === "start" || stop === "end"; stop = scanner.next()) {
      if (stop === "start") this.onStart();
      else this.onEnd(piece);
    }
    this.isBroken = stop !== "more";
    if (this.reading === undefined) return;
    const rest = piece.slice(this.start, scanner.at);
    const { length } = this.string.text;
    if (this.reading === "word or number") this.wordOrNumber += rest;
    else this.string.add(rest, scanner.unsettled);
    this.hasChanged ||= this.reading === "free text" && this.string.text.length > length;
  }

  /** Says that the text has ended, which is the only way to tell that a number with nothing around it is whole. */
  finish(): void {
    if (!this.isBroken && this.scanner.finish() === "end") this.onEnd("");
  }

  snapshot(): unknown {
    this.hasChanged = false;
    let value = this.reading === "free text" ? this.string.text : this.whole;
    for (let { level } = this; level; level = level.outer) value = level.container.snapshot(level.key, value);
    return value;
  }

  private asBytes(piece: string): Uint8Array {
    if (piece.length > this.bytes.length) this.bytes = new Uint8Array(piece.length * 2);
    const { bytes } = this;
    for (let at = 0; at < piece.length; at++) bytes[at] = Math.min(piece.charCodeAt(at), ANY_LETTER);
    return bytes;
  }

  private onStart(): void {
    const { token } = this.scanner;
    if (token === "key") this.startReading("string");
    else this.startValue(token);
  }

  private startValue(token: Token): void {
    const { level } = this;
    if (typeof level?.key === "number") level.key = level.container.length;
    const expected = level ? level.container.expectedAt(level.key) : this.expected;
    if (!expected) return;
    if (token === "object" || token === "array") this.open(token === "object", expected);
    else if (token === "string") this.startReading(expected.takesText ? "free text" : "string");
    else this.startReading("word or number");
    this.hasChanged ||= this.reading === "free text";
  }

  private startReading(reading: Reading): void {
    this.reading = reading;
    // A string's quotes are left out.
    this.start = reading === "word or number" ? this.scanner.at - 1 : this.scanner.at;
  }

  /** The scanner passes over all that is inside a container which is not opened here. */
  private open(isObject: boolean, expected: Expectation): void {
    const container = new Container(isObject, expected);
    if (!container.isShown || this.scanner.depth >= this.deepest) return;
    this.level = { container, outer: this.level, outerCost: this.cost, key: isObject ? "" : 0 };
    this.scanner.watchedDepth++;
    this.hasChanged = true;
  }

  private onEnd(piece: string): void {
    const { scanner, reading } = this;
    const open = reading === "free text" ? this.string.text : HIDDEN;
    const value = this.finishValue(piece);
    const { level } = this;
    if (!level) {
      this.whole = show(value, this.expected);
      this.hasChanged ||= !(value instanceof Container) && this.whole !== open;
    } else if (scanner.token === "key") level.key = `${value}`;
    else if (level.container.add(level.key, value, open)) this.hasChanged = true;
  }

  private finishValue(piece: string): unknown {
    const { scanner, reading, level } = this;
    this.reading = undefined;
    if (reading === "word or number") {
      const text = this.wordOrNumber + piece.slice(this.start, scanner.at);
      this.wordOrNumber = "";
      return readWordOrNumber(text);
    }
    if (reading) return this.string.finish(piece.slice(this.start, scanner.at - 1));
    if (!level || scanner.depth === scanner.watchedDepth) return HIDDEN;
    scanner.watchedDepth--;
    this.level = level.outer;
    return level.container;
  }
}
