import process from "node:process";
import { printable } from "./terminal.ts";

/** The part of a stream that a status line uses. */
interface Screen {
  readonly isTTY?: boolean;
  readonly columns?: number;
  write(text: string): unknown;
}

const ERASE_LINE = "\r\x1b[K";
const MILLISECONDS_BETWEEN_DRAWS = 100;

/** One line of progress that is written over in place. Where the stream is no terminal, it writes nothing. */
export class StatusLine {
  readonly isOnTerminal: boolean;
  private isDrawn = false;
  private drawnAt = Number.NEGATIVE_INFINITY;

  constructor(
    private readonly screen: Screen,
    terminalType: string | undefined = process.env.TERM,
  ) {
    this.isOnTerminal = screen.isTTY === true && terminalType !== "dumb";
  }

  show(describe: () => string): void {
    if (!this.isOnTerminal || performance.now() - this.drawnAt < MILLISECONDS_BETWEEN_DRAWS) return;
    // A line that wraps could not be erased.
    this.screen.write(ERASE_LINE + printable(describe()).slice(0, (this.screen.columns || 80) - 1));
    this.isDrawn = true;
    this.drawnAt = performance.now();
  }

  /** Makes way for other output. */
  erase(): void {
    if (this.isDrawn) this.screen.write(ERASE_LINE);
    this.isDrawn = false;
  }
}
