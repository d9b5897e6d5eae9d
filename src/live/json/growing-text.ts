import { PairJoiner } from "./surrogates.ts";

const [SPACE, QUOTE, BACKSLASH, FIRST_SURROGATE] = [0x20, 0x22, 0x5c, 0xd800];

/** A JSON string that is read a piece at a time. It never ends in a part of an escape or of a surrogate pair. */
export class GrowingText {
  text = "";
  private readonly pairs = new PairJoiner();
  private cutEscape = "";

  /** Takes source text that the scanner has checked, of which the last `unsettled` units are a part of an escape. */
  add(piece: string, unsettled: number): void {
    let whole = piece;
    if (unsettled > 0 || this.cutEscape !== "") {
      const source = this.cutEscape + piece;
      whole = source.slice(0, source.length - unsettled);
      this.cutEscape = source.slice(whole.length);
    }
    this.text += this.pairs.join(whole.includes("\\") ? JSON.parse(`"${whole}"`) : whole);
  }

  /** Takes source text that nothing has checked, if it has units and each stands for itself. Says whether it did. */
  addPlain(piece: string): boolean {
    for (let at = 0; at < piece.length; at++) {
      const unit = piece.charCodeAt(at);
      if (unit < SPACE || unit === QUOTE || unit === BACKSLASH || unit >= FIRST_SURROGATE) return false;
    }
    if (piece === "") return false;
    this.text += this.pairs.finish() + piece;
    return true;
  }

  /** Takes the last piece, and returns the whole string. It is then ready for another. */
  finish(piece: string): string {
    this.add(piece, 0);
    const whole = this.text + this.pairs.finish();
    this.text = "";
    return whole;
  }
}
