// The reader works on its own copy of the bytes. Engines read fastest from a buffer that they know, nobody can
// change it meanwhile, and it ends in a zero byte. No JSON holds one, so every loop stops there unasked.

/** The buffer that is kept between bodies. A larger body gets one of its own. */
const KEPT_BYTES = 1 << 20;
/** A comparison of several bytes may start at the final zero. */
const PADDING = 16;

const kept = new Uint8Array(KEPT_BYTES + PADDING);
const keptView = new DataView(kept.buffer);
const encoder = new TextEncoder();

/** The body being read. The reader calls no user code, so there is only ever one. */
export const cursor: {
  bytes: Uint8Array;
  view: DataView;
  /** Where the last value that was read ends. */
  at: number;
  /** How much was left to `JSON.parse`, in bytes, which have then been read twice. */
  handedOn: number;
} = { bytes: kept, view: keptView, at: 0, handedOn: 0 };

/** Copies bytes in, or text if it is all ASCII, and says whether it did. */
export function load(body: Uint8Array | string): boolean {
  const { length } = body;
  if (length > KEPT_BYTES) {
    cursor.bytes = new Uint8Array(length + PADDING);
    cursor.view = new DataView(cursor.bytes.buffer);
  }
  const { bytes } = cursor;
  if (typeof body !== "string") bytes.set(body);
  else if (encoder.encodeInto(body, bytes).written !== length) return false;
  bytes[length] = 0;
  cursor.handedOn = 0;
  return true;
}

/** Lets go of a large body's buffer. */
export function unload(): void {
  if (cursor.bytes === kept) return;
  cursor.bytes = kept;
  cursor.view = keptView;
}
