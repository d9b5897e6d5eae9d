import { isBytes, toBytes } from "../../wire/bytes.ts";
import { ChunkDecoder, NOT_TEXT } from "../decoder.ts";
import { MOST_BYTES_IN_UNIT } from "../limit.ts";
import { ByteBuffer } from "./byte-buffer.ts";

/** How many bytes text takes as UTF-8. Each half of a surrogate pair counts two, so a cut pair counts the same. */
function byteLength(text: string): number {
  let length = text.length;
  for (let at = 0; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (unit >= 0x80) length += unit < 0x800 || (unit & 0xf800) === 0xd800 ? 1 : 2;
  }
  return length;
}

const PIECES_TO_JOIN = 256;

/** Keeps all the chunks of a document, up to a limit, for one parse at the end. */
export class Transcript {
  private readonly decoder = new ChunkDecoder();
  private text = "";
  /** The text's newest part. A string that grows by many tiny pieces keeps the garbage collector busy. */
  private readonly pieces: string[] = [];
  private isAtStart = true;
  /** The bytes themselves, which alone can tell a bad encoding. They are given up if any chunk is text. */
  private bytes: ByteBuffer | undefined;
  /** Counting the bytes of text takes time, so it starts only when there are enough `units` to pass the limit. */
  private size: number | undefined = undefined;
  private units = 0;
  private hasHadBytes = false;

  constructor(private readonly maxBytes: number) {
    this.bytes = new ByteBuffer(maxBytes);
  }

  get isTooBig(): boolean {
    return this.size !== undefined && this.size > this.maxBytes;
  }

  /** The document, or nothing if it came as both text and bytes, and some of those are not text. */
  get whole(): string | Uint8Array | undefined {
    const whole = this.bytes?.bytes ?? this.wholeText;
    return this.hasHadBytes && typeof whole === "string" && whole.includes(NOT_TEXT) ? undefined : whole;
  }

  /** Returns the text that a chunk adds, without a byte order mark. A chunk that passes the limit adds none. */
  add(chunk: unknown): string {
    if (typeof chunk === "string") {
      this.bytes = undefined;
      this.units += chunk.length;
      if (this.size !== undefined || this.units * MOST_BYTES_IN_UNIT > this.maxBytes)
        this.count(byteLength(chunk));
    } else if (isBytes(chunk)) {
      this.hasHadBytes = true;
      this.count(chunk.byteLength);
      this.bytes?.add(toBytes(chunk));
    }
    return this.isTooBig ? "" : this.append(this.decoder.decode(chunk));
  }

  /** Returns the text that is left when the input ends. */
  finish(): string {
    return this.append(this.decoder.finish());
  }

  private get wholeText(): string {
    return this.text + this.pieces.join("");
  }

  private count(bytes: number): void {
    this.size = (this.size ?? byteLength(this.wholeText)) + bytes;
  }

  private append(piece: string): string {
    const isMarked = this.isAtStart && piece.startsWith("\ufeff");
    this.isAtStart &&= piece === "";
    if (this.pieces.push(piece) === PIECES_TO_JOIN) this.text += this.pieces.splice(0).join("");
    return isMarked ? piece.slice(1) : piece;
  }
}
