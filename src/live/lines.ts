import { MOST_BYTES_IN_UNIT } from "./limit.ts";

/** A line of text, or undefined for one that is over the limit. */
export type Line = string | undefined;

/** A line that shows a file to be indented JSON, and not JSON Lines. */
export const LONE_BRACKET: RegExp = /^\s*(?:[[{]|[\]}],?)\s*$/;

/** Cuts text into lines at LF, CRLF or CR. It never holds more of a line than the limit allows. */
export class LineSplitter {
  private unfinished: Line = "";
  private endedInReturn = false;

  constructor(private readonly maxBytes: number) {}

  /** The lines that this text completes. */
  split(chunk: string): Line[] {
    if (chunk === "") return [];
    const text = this.endedInReturn && chunk.startsWith("\n") ? chunk.slice(1) : chunk;
    this.endedInReturn = chunk.endsWith("\r");
    const lines: Line[] = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
    const mayBeLong = this.unfinished === undefined || !this.surelyFits(this.unfinished + text);
    lines[0] = this.unfinished === undefined ? undefined : this.unfinished + lines[0];
    const last = lines.pop();
    // No character takes less than a byte, and counting bytes again for each chunk would be slow.
    this.unfinished = last !== undefined && last.length > this.maxBytes ? undefined : last;
    return mayBeLong
      ? lines.map((line) => (line !== undefined && this.fits(line) ? line : undefined))
      : lines;
  }

  private surelyFits(text: string): boolean {
    return text.length * MOST_BYTES_IN_UNIT <= this.maxBytes;
  }

  private fits(line: string): boolean {
    if (this.surelyFits(line)) return true;
    return line.length <= this.maxBytes && new TextEncoder().encode(line).length <= this.maxBytes;
  }
}
