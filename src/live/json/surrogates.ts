/** Mends surrogate pairs that are cut between two pieces of text. */
export class PairJoiner {
  private half = "";

  get isHolding(): boolean {
    return this.half !== "";
  }

  /** The text, less a last unit that may be the first half of a pair. That comes with the next piece. */
  join(piece: string): string {
    const text = this.half + piece;
    const isCut = text !== "" && (text.charCodeAt(text.length - 1) & 0xfc00) === 0xd800;
    this.half = isCut ? text.slice(-1) : "";
    return isCut ? text.slice(0, -1) : text;
  }

  /** The half that was held back, for when no more will come. */
  finish(): string {
    const { half } = this;
    this.half = "";
    return half;
  }
}
