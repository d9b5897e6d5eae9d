import { typeName } from "../values.ts";
import { type Encoding, encodingOf, isBytes, toBytes } from "../wire/bytes.ts";

/** Stands for bytes that are not text. JSON never holds it, and UTF-16 read as UTF-8 is full of it. */
export const NOT_TEXT = "\0";

/** In UTF-8 it is the bytes EF BF BD. */
const REPLACEMENT = "\ufffd";

export function concatenate(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

/** One byte is enough, unless it may start a byte order mark of UTF-16. */
const tellsEncoding = (bytes: Uint8Array): boolean => bytes.length >= 2 || (bytes[0] ?? 0xff) < 0xfe;

/** How many bytes of UTF-8 come before a last character that is cut short. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back] ?? 0;
    // A first byte starts with as many ones as its character has bytes.
    if (byte >= 0xc0) return Math.clz32(~byte << 24) > back ? bytes.length - back : bytes.length;
    if (byte < 0x80) break;
  }
  return bytes.length;
}

function decodeUtf16(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  let text = "";
  for (let at = 0; at < bytes.length; at += 2)
    text += String.fromCharCode(view.getUint16(at, isLittleEndian));
  return text;
}

/**
 * Decodes chunks of UTF-8, or of UTF-16 that starts with a byte order mark. A `TextDecoder` in its streaming
 * mode would either hide a bad byte or give up at it; here it spoils only its own line.
 */
export class ChunkDecoder {
  private readonly lenient = new TextDecoder("utf-8", { ignoreBOM: true });
  private encoding: Encoding | undefined = undefined;
  /** The start of a character whose end is in the next chunk. */
  private held: Uint8Array = new Uint8Array();

  decode(chunk: unknown): string {
    // Text cannot end a character that bytes began.
    if (typeof chunk === "string") return chunk === "" ? chunk : this.finish() + chunk;
    if (!isBytes(chunk))
      throw new TypeError(`Expected a chunk of bytes or of text, received ${typeName(chunk)}`);
    const bytes = concatenate(this.held, toBytes(chunk));
    if (!this.encoding && tellsEncoding(bytes)) this.encoding = encodingOf(bytes);
    const { encoding } = this;
    const length = encoding === "utf-8" ? wholeLength(bytes) : bytes.length - (bytes.length % 2);
    // A Buffer's own `slice` would not copy, and the source may use its chunk again.
    this.held = new Uint8Array(bytes.subarray(length));
    const whole = bytes.subarray(0, length);
    return encoding === "utf-8" ? this.decodeUtf8(whole) : decodeUtf16(whole, encoding === "utf-16le");
  }

  /** What is left when the bytes end. */
  finish(): string {
    if (this.held.length === 0) return "";
    this.held = new Uint8Array();
    return NOT_TEXT;
  }

  /** Puts `NOT_TEXT` in place of bad bytes. A strict decoder would throw for each, which is slow. */
  private decodeUtf8(bytes: Uint8Array): string {
    const whole = this.lenient.decode(bytes);
    if (!whole.includes(REPLACEMENT)) return whole;
    // The text may itself hold the character that the decoder puts for bad bytes. Any between those is a bad byte.
    const pieces: Uint8Array[] = [];
    let start = 0;
    for (let at = bytes.indexOf(0xef); at >= 0; at = bytes.indexOf(0xef, at + 1)) {
      if (bytes[at + 1] !== 0xbf || bytes[at + 2] !== 0xbd) continue;
      pieces.push(bytes.subarray(start, at));
      start = at + 3;
    }
    pieces.push(bytes.subarray(start));
    return pieces
      .map((piece) => this.lenient.decode(piece).replaceAll(REPLACEMENT, NOT_TEXT))
      .join(REPLACEMENT);
  }
}
