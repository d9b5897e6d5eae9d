import { issue, missingProperty, type PathKey, type ValidationIssue } from "../../issues/issue.ts";
import { notText } from "../../wire/bytes.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { FaultWindow } from "./fault.ts";
import { ChunkScanner } from "./scanner.ts";

/** Why a document cannot be read any further. */
export class DeadEnd {
  constructor(
    readonly issue: ValidationIssue,
    readonly path: readonly PathKey[] = [],
  ) {}
}

/** An item's bytes, which last until the next is asked for, or what there is in their place. */
export type Found = Uint8Array | "too big" | DeadEnd;

/** The most bytes in which JSON can spell a key: an escape for each unit, and the quotes. */
const longestSpelling = (key: PathKey): number => `${key}`.length * "\\u0000".length + 2;

/** Finds the items of the array at a path, in chunks of UTF-8. It checks all the rest, and keeps none of it. */
export class ItemFinder {
  private readonly scanner: ChunkScanner;
  private readonly window = new FaultWindow();
  /** An item's encoding is checked when it is parsed. This checks that of the text outside the array. */
  private readonly outsideDecoder = new TextDecoder("utf-8", { fatal: true });
  private readonly item: ByteBuffer;
  private readonly key: ByteBuffer;
  private chunk: Uint8Array = new Uint8Array();
  private isLastChunk = false;
  private isBroken = false;
  /** What is being gathered, and where in the chunk that starts. */
  private gathering: ByteBuffer | undefined = undefined;
  private start = 0;
  /** Where in the chunk the unchecked text outside the array starts. */
  private outsideStart = 0;
  /** How many of the open containers are on the path. The last of all is the array itself. */
  private entered = 0;
  /** Whether the value that starts next, or has started, is on the path. */
  private isOnPath = true;
  /** How many values have started in the container that was entered last. */
  private count = 0;
  private hasFoundArray = false;

  constructor(
    private readonly path: readonly PathKey[],
    maxItemBytes: number,
    private readonly deepest: number,
  ) {
    this.scanner = new ChunkScanner(deepest);
    this.item = new ByteBuffer(maxItemBytes);
    this.key = new ByteBuffer(path.reduce((most: number, key) => Math.max(most, longestSpelling(key)), 0));
  }

  take(chunk: Uint8Array, isLast: boolean): void {
    this.chunk = chunk;
    this.isLastChunk = isLast;
    this.start = this.outsideStart = 0;
    if (!this.isBroken) this.scanner.take(chunk);
  }

  /** Returns nothing once the chunk is used up. It must not be called after a `DeadEnd`. */
  next(): Found | undefined {
    if (this.isBroken) return this.explain(this.chunk);
    const { scanner } = this;
    for (;;) {
      let stop = scanner.next();
      if (stop === "more" && this.isLastChunk) stop = scanner.finish();
      if (!this.checkEncoding()) return new DeadEnd(notText());
      if (stop === "more") return this.leaveChunk();
      if (stop === "too deep") return new DeadEnd(issue("too_deep", { maximum: this.deepest }));
      if (stop === "broken") {
        this.isBroken = true;
        this.window.addBefore(this.chunk.subarray(0, scanner.at));
        return this.explain(this.chunk.subarray(scanner.at));
      }
      const found = stop === "start" ? this.onStart() : this.onEnd();
      if (found !== undefined) return found;
    }
  }

  private get isInArray(): boolean {
    return this.entered > this.path.length;
  }

  private onStart(): Found | undefined {
    const { token, depth } = this.scanner;
    if (this.isInArray) return this.gather(this.item);
    if (token === "key") return this.gather(this.key);
    const step = this.path[depth - 1];
    if (typeof step === "number") this.isOnPath = this.count++ === step && !this.hasFoundArray;
    if (!this.isOnPath) return undefined;
    // Text that only starts as a scalar does, such as `not found`, is better called broken than mistyped.
    if (token !== this.expectedAt(depth))
      return token === "object" || token === "array" ? this.mistyped() : undefined;
    this.scanner.watchedDepth = ++this.entered;
    this.hasFoundArray = this.isInArray;
    this.isOnPath = false;
    this.count = 0;
    return undefined;
  }

  private onEnd(): Found | undefined {
    const { token, depth } = this.scanner;
    if (depth < this.entered) {
      this.scanner.watchedDepth = --this.entered;
      return this.hasFoundArray ? undefined : new DeadEnd(missingProperty(), this.path.slice(0, depth + 1));
    }
    if (this.isInArray) return this.gathered(this.item) ?? "too big";
    if (token !== "key") return this.isOnPath ? this.mistyped() : undefined;
    const key = this.gathered(this.key);
    this.isOnPath = key !== undefined && JSON.parse(this.outsideDecoder.decode(key)) === this.path[depth - 1];
    // `JSON.parse` would take the later value, but the items of the earlier one have been handed on.
    const isRepeat = this.isOnPath && this.hasFoundArray;
    return isRepeat ? new DeadEnd(issue("not_unique"), this.path.slice(0, depth)) : undefined;
  }

  private expectedAt(depth: number): "object" | "array" {
    return typeof this.path[depth] === "string" ? "object" : "array";
  }

  private mistyped(): DeadEnd {
    const { token: received, depth } = this.scanner;
    const found = issue("invalid_type", { expected: this.expectedAt(depth), received });
    return new DeadEnd(found, this.path.slice(0, depth));
  }

  private gather(buffer: ByteBuffer): undefined {
    this.gathering = buffer;
    this.start = this.scanner.at - 1;
  }

  private gathered(buffer: ByteBuffer): Uint8Array | undefined {
    this.gathering = undefined;
    return buffer.takeWith(this.chunk.subarray(this.start, this.scanner.at));
  }

  private leaveChunk(): undefined {
    this.gathering?.add(this.chunk.subarray(this.start));
    this.window.addBefore(this.chunk);
  }

  /** Whether the bytes that were just scanned are text, if they lie outside the array. */
  private checkEncoding(): boolean {
    const start = this.outsideStart;
    this.outsideStart = this.scanner.at;
    if (this.isInArray) return true;
    try {
      this.outsideDecoder.decode(this.chunk.subarray(start, this.scanner.at), { stream: true });
      return true;
    } catch {
      return false;
    }
  }

  private explain(rest: Uint8Array): DeadEnd | undefined {
    const hasEnough = this.window.addAfter(rest) || this.isLastChunk;
    return hasEnough ? new DeadEnd(this.window.explain(this.scanner)) : undefined;
  }
}
