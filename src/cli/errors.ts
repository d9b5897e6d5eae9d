import { getSystemErrorMap } from "node:util";

/** Why a command cannot do its work. The user sees the message as one line, and the exit code is 2. */
export class CommandError extends Error {}

/** A mistake in the arguments. Its line also points to the command's help. */
export class UsageError extends CommandError {}

/** A field of a value that may be anything, as what is thrown or exported may. */
export const fieldOf = (value: unknown, name: string): unknown => Reflect.get(Object(value), name);

/** What went wrong, in one line. An error of the system gives its plain words, such as "permission denied". */
export function reasonOf(thrown: unknown): string {
  const [, words] = getSystemErrorMap().get(Number(fieldOf(thrown, "errno"))) ?? [];
  if (words) return fieldOf(thrown, "code") === "EISDIR" ? "it is a folder" : words;
  const message = fieldOf(thrown, "message") ?? thrown;
  const text =
    message !== null && typeof message === "object"
      ? "an object that is no Error was thrown"
      : String(message);
  const lines = text.split(/[\r\n]/).map((line) => line.trim());
  return lines.filter(Boolean).join(" ") || "an error with no message was thrown";
}
