import { ESCAPED } from "../../wire/json-signs.ts";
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

  /**
   * Takes source text that nothing has checked, if it has units and they are all plain characters or whole escapes of
   * one letter. Says whether it did.
   */
  addPlain(piece: string): boolean {
    if (piece === "" || this.pairs.isHolding) return false;
    let { text } = this;
    let from = 0;
    for (let at = 0; at < piece.length; at++) {
      const unit = piece.charCodeAt(at);
      if (unit < SPACE || unit === QUOTE || unit >= FIRST_SURROGATE) return false;
      if (unit !== BACKSLASH) continue;
      const meant = at + 1 < piece.length && ESCAPED[piece.charCodeAt(at + 1)];
      if (!meant) return false;
      text += piece.slice(from, at) + String.fromCharCode(meant);
      from = ++at + 1;
    }
    this.text = text + (from === 0 ? piece : piece.slice(from));
    return true;
  }

  /** Takes the last piece, and returns the whole string. It is then ready for another. */
  finish(piece: string): string {
    this.add(piece, 0);
    // The joiner reads a unit of the text, for which engines copy it into one block. That frees its many small pieces.
    const whole = this.pairs.join(this.text + this.pairs.finish()) + this.pairs.finish();
    this.text = "";
    return whole;
  }
}
