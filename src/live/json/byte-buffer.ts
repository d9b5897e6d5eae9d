/** Gathers copies of bytes, as a source may fill a chunk again. Past its limit it only counts them. */
export class ByteBuffer {
  length = 0;
  private room: Uint8Array = new Uint8Array();

  constructor(private readonly limit: number) {}

  add(bytes: Uint8Array): void {
    const start = this.length;
    this.length += bytes.length;
    if (this.length > this.limit) return;
    if (this.length > this.room.length) {
      const larger = new Uint8Array(Math.min(this.length * 2, this.limit));
      larger.set(this.room.subarray(0, start));
      this.room = larger;
    }
    this.room.set(bytes, start);
  }

  /** What it holds, until that is next changed, or nothing if that is over the limit. */
  get bytes(): Uint8Array | undefined {
    return this.length > this.limit ? undefined : this.room.subarray(0, this.length);
  }

  /** Empties it, and returns what it held followed by `last`. If it held nothing, no copy is made. */
  takeWith(last: Uint8Array): Uint8Array | undefined {
    if (this.length === 0) return last.length > this.limit ? undefined : last;
    this.add(last);
    const { bytes } = this;
    this.length = 0;
    return bytes;
  }
}
