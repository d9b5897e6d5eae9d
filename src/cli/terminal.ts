import process from "node:process";
import { fieldOf, reasonOf } from "./errors.ts";

/** Controls, the marks that reorder text, line separators, and halves of a surrogate pair. */
const UNSAFE = /[\p{Cc}\p{Bidi_Control}\p{Zl}\p{Zp}\p{Cs}]/gu;

/** Any text as one line that a terminal shows and does not obey: an escape character becomes `\u001b`. */
export const printable = (text: string): string =>
  text.replace(UNSAFE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`);

/**
 * Resolves, to the error if there is one, once the text has left the process. So a slow reader slows the
 * command, and fills no buffer.
 */
function write(stream: NodeJS.WriteStream, lines: readonly string[]): Promise<unknown> {
  const text = lines.map((line) => `${printable(line)}\n`).join("");
  return new Promise((resolve) => stream.write(text, resolve));
}

/** Writes a line that is no result to standard error, made `printable`. */
export async function warn(line: string): Promise<void> {
  await write(process.stderr, [line]);
}

/** Ends the process with the command's own verdict. Any other way of ending it counts as a failure. */
export function exit(code: number): never {
  process.removeListener("exit", refuseExit);
  process.exit(code);
}

/** If a user's module calls `process.exit(0)`, that must not pass for a clean result. */
export function refuseExit(): void {
  void warn("okshape: The module, or a rule, ended the process before the command was done");
  process.exitCode = 2;
}

/** Ends the process at once, for a failure that no `catch` of a command should see. */
export function stop(reason: string): never {
  void warn(`okshape: ${reason}`);
  exit(2);
}

/** Writes lines to standard output, each made `printable`. If they have nowhere to go, the process ends. */
export async function print(lines: readonly string[]): Promise<void> {
  const error = await write(process.stdout, lines);
  // A reader that has seen enough, as `head` has, needs no message.
  if (fieldOf(error, "code") === "EPIPE") exit(1);
  if (error) stop(`Cannot write the output: ${reasonOf(error)}`);
}

/** Resolves once all that was written has left the process. */
export const flushed = (): Promise<unknown> =>
  Promise.all([write(process.stdout, []), write(process.stderr, [])]);
