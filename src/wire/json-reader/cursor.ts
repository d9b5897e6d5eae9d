// The reader works on its own copy of the bytes. Engines read fastest from a buffer that they know, nobody can
// change it meanwhile, and it ends in a zero byte. No JSON holds one, so every loop stops there unasked.

/** The buffer that is kept between bodies. A larger body gets one of its own. */
const KEPT_BYTES = 1 << 20;
/** A comparison of several bytes may start at the final zero. */
const PADDING = 32;
/** A small body gains enough from not being decoded to add this much to its allowance. */
const FREE_BYTES = 64;

/** Node's `Buffer`, which Bun and Deno have too. It makes a string in half the time that a `TextDecoder` takes. */
export interface NodeBuffer {
  toString(encoding: "latin1" | "utf16le", start: number, end: number): string;
}

export const nodeBufferOf = ({ buffer }: ArrayBufferView): NodeBuffer | undefined =>
  Reflect.get(globalThis, "Buffer")?.from?.(buffer);

interface Room {
  bytes: Uint8Array;
  view: DataView;
  buffer: NodeBuffer | undefined;
}

function roomFor(length: number): Room {
  const bytes = new Uint8Array(length + PADDING);
  return { bytes, view: new DataView(bytes.buffer), buffer: nodeBufferOf(bytes) };
}

const kept = roomFor(KEPT_BYTES);

/** Jest's jsdom has neither class. The library must still load there, and no schema gets a reader. */
export const hasTextCoders: boolean = typeof TextEncoder === "function" && typeof TextDecoder === "function";
const encoder = hasTextCoders ? new TextEncoder() : undefined;

/** The body being read. The reader calls no user code, so there is only ever one. */
export const cursor: Room & {
  /** Where the last value that was read ends. */
  at: number;
  /**
   * The reader gains on keys, numbers, short strings and what it skips. It loses a little on long strings and on what
   * it leaves to `JSON.parse`. This is how many more bytes of those it can read before the ordinary path is faster.
   */
  allowance: number;
} = { bytes: kept.bytes, view: kept.view, buffer: kept.buffer, at: 0, allowance: 0 };

/** Copies bytes in, or text if it is all ASCII, and says whether it did. */
export function load(body: Uint8Array | string): boolean {
  const { length } = body;
  if (length > KEPT_BYTES) Object.assign(cursor, roomFor(length));
  const { bytes } = cursor;
  if (typeof body !== "string") bytes.set(body);
  else if (encoder?.encodeInto(body, bytes).written !== length) return false;
  bytes[length] = 0;
  cursor.allowance = typeof body === "string" ? length >> 1 : length - (length >> 2) + FREE_BYTES;
  return true;
}

/** Lets go of a large body's buffer. */
export function unload(): void {
  if (cursor.bytes !== kept.bytes) Object.assign(cursor, kept);
}
