import { issue, type ValidationIssue } from "../issues/issue.ts";
import { hasTag } from "../values.ts";

/** Whether a value is a buffer of any realm, or a view of one. */
export const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(value) || hasTag(value, "ArrayBuffer");

/** The bytes of a buffer or a view. One that has been transferred elsewhere has none. */
export function toBytes(source: ArrayBuffer | ArrayBufferView): Uint8Array {
  if (source instanceof Uint8Array) return source;
  try {
    return ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source);
  } catch {
    return new Uint8Array();
  }
}

export type Encoding = "utf-8" | "utf-16le" | "utf-16be";

/** Text is UTF-8, unless it starts with the byte order mark of UTF-16. */
export function encodingOf(bytes: Uint8Array): Encoding {
  const { 0: first, 1: second } = bytes;
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : "utf-8";
}

const decoders: Partial<Record<Encoding, TextDecoder>> = {};

/** Decodes UTF-8, or UTF-16 that starts with a byte order mark. Returns nothing for bytes that are neither. */
export function decodeText(bytes: Uint8Array): string | undefined {
  try {
    const encoding = encodingOf(bytes);
    decoders[encoding] ??= new TextDecoder(encoding, { fatal: true });
    const text = decoders[encoding].decode(bytes);
    // JSON starts with ASCII, so an early zero byte is UTF-16 or UTF-32 that came without its mark.
    return text.charCodeAt(0) === 0 || text.charCodeAt(1) === 0 ? undefined : text;
  } catch {
    return undefined;
  }
}

/** The issue of bytes that spell no text. */
export const notText = (expected = "JSON"): ValidationIssue =>
  issue("unreadable", { expected, reason: "encoding" });
