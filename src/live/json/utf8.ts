import { encodingOf, isBytes, toBytes } from "../../wire/bytes.ts";
import { ChunkDecoder, concatenate } from "../decoder.ts";
import { MOST_BYTES_IN_UNIT } from "../limit.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { PairJoiner } from "./surrogates.ts";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];
const NEVER_IN_UTF8 = 0xff;
const LONE_SURROGATE = /\p{Cs}/u;

/** Turns chunks of text, of UTF-8 or of UTF-16 with a byte order mark into UTF-8 with no mark. */
export class Utf8Converter {
  private readonly decoder = new ChunkDecoder();
  private readonly encoder = new TextEncoder();
  private readonly pairs = new PairJoiner();
  /** The first bytes, for as long as they are too few to tell whether they are a mark. */
  private opening: ByteBuffer | undefined = new ByteBuffer(Infinity);
  private isUtf16 = false;

  /** A chunk that is UTF-8 already is not copied. */
  convert(chunk: unknown): Uint8Array {
    const isText = this.isUtf16 || !isBytes(chunk);
    const bytes = isText
      ? this.encode(this.pairs.join(this.decoder.decode(chunk)))
      : this.afterText(toBytes(chunk));
    if (!this.opening) return bytes;
    const first = this.opening.takeWith(bytes) as Uint8Array; // It has no limit.
    if (first.length < BYTE_ORDER_MARK.length && (first[0] ?? 0x80) >= 0x80) {
      this.opening.add(first);
      return new Uint8Array();
    }
    if (!isText && encodingOf(first) !== "utf-8") {
      this.isUtf16 = true;
      return this.convert(first);
    }
    this.opening = undefined;
    const isMarked = BYTE_ORDER_MARK.every((byte, index) => first[index] === byte);
    return isMarked ? first.subarray(BYTE_ORDER_MARK.length) : first;
  }

  /** What is left when the input ends. */
  finish(): Uint8Array {
    const { opening } = this;
    if (!opening?.length) return this.encode(this.pairs.finish() + this.decoder.finish());
    const first = opening.bytes as Uint8Array; // It has no limit.
    return encodingOf(first) === "utf-8" ? first : new Uint8Array();
  }

  /** Bytes cannot end a surrogate pair that text began, so the half that was held back goes before them. */
  private afterText(bytes: Uint8Array): Uint8Array {
    if (!this.pairs.isHolding || bytes.length === 0) return bytes;
    return concatenate(this.encode(this.pairs.finish()), bytes);
  }

  /** UTF-8 cannot hold half a surrogate pair. An encoder would put another character for it, and this puts a bad byte. */
  private encode(text: string): Uint8Array {
    if (!LONE_SURROGATE.test(text)) return this.encoder.encode(text);
    const bytes = new Uint8Array(text.length * MOST_BYTES_IN_UNIT + 1);
    let length = 0;
    for (const piece of text.split(LONE_SURROGATE)) {
      length += this.encoder.encodeInto(piece, bytes.subarray(length)).written;
      bytes[length++] = NEVER_IN_UTF8;
    }
    return bytes.subarray(0, length - 1);
  }
}
