import { issue, type ValidationIssue } from "../../issues/issue.ts";
import { notText } from "../../wire/bytes.ts";
import { causeAt } from "../../wire/json-causes.ts";
import type { ChunkScanner } from "./scanner.ts";

/** How many bytes on each side of a fault are enough to tell its cause. */
const AROUND = 32;

/** Keeps the bytes around a syntax error, so that its cause is the same however the chunks were cut. */
export class FaultWindow {
  private before: number[] = [];
  private readonly after: number[] = [];

  /** Takes bytes that the scanner has passed. */
  addBefore(bytes: Uint8Array): void {
    this.before = [...this.before, ...bytes.subarray(-AROUND)].slice(-AROUND);
  }

  /** Takes bytes from where the scanner has stopped, and returns whether it now has enough. */
  addAfter(bytes: Uint8Array): boolean {
    this.after.push(...bytes.subarray(0, AROUND - this.after.length));
    return this.after.length === AROUND;
  }

  /** The issue that `wire.jsonText` would give for the whole text. */
  explain({ line, column, wanted, unsettled }: ChunkScanner): ValidationIssue {
    const decode = (bytes: number[]): string =>
      new TextDecoder("utf-8", { ignoreBOM: true }).decode(Uint8Array.from(bytes));
    const [before, after] = [decode(this.before), decode(this.after)];
    // An early zero byte is UTF-16 or UTF-32 that came without its mark.
    if (after.startsWith("\ufffd") || (after.startsWith("\0") && before.length < 2)) return notText();
    // Some causes are told by the end of the text, which the end of the window must not pass for.
    const more = this.after.length === AROUND ? "…" : "";
    const cause = causeAt(before + after + more, before.length - unsettled, wanted);
    return issue("invalid_json", { line, column, ...(cause && { cause }) });
  }
}
