import process from "node:process";

/** Controls, the marks that reorder text, line separators, and halves of a surrogate pair. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu;

/** Any text as one line that a terminal shows and does not obey: an escape character becomes `\u001b`. */
export const printable = (text: string): string =>
  text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/** Resolves once the text has left the process, so that a slow reader slows the command and fills no buffer. */
function write(stream: NodeJS.WriteStream, lines: readonly string[]): Promise<void> {
  const text = lines.map((line) => `${printable(line)}\n`).join("");
  return new Promise((resolve) => stream.write(text, () => resolve()));
}

/** Writes lines to standard output, each made `printable`. */
export const print = (lines: readonly string[]): Promise<void> => write(process.stdout, lines);

/** Writes a line that is no result to standard error, made `printable`. */
export const warn = (line: string): Promise<void> => write(process.stderr, [line]);

/** Resolves once all that was written has left the process. */
export const flushed = (): Promise<unknown> =>
  Promise.all([write(process.stdout, []), write(process.stderr, [])]);
