import { parseCondition } from "./condition.ts";
import { Mistake } from "./mistake.ts";
import { Scanner } from "./scanner.ts";
import type { Definition, Field } from "./tree.ts";
import { parseType } from "./type.ts";

/** Where a definition stands: by itself, in a branch that an else may follow, or in the last branch. */
type Place = "alone" | "then" | "last";

/** `when` is a keyword only before a condition, so that `when|where` is two literals. */
const WHEN = /(?=when[ \t\r\n(!])/y;
const WORD_LIST = /^\s*[^\s,|<>()'"=]+(?:\s*,\s*[^\s,|<>()'"=]+)+\s*$/;

/** Turns a field's text into its syntax tree, or throws a `Mistake`. */
export function parseDefinition(text: string): Definition {
  const scanner = new Scanner(text);
  if (WORD_LIST.test(text)) {
    const union = text.replace(/\s/g, "").replaceAll(",", "|");
    throw new Mistake('Separate the choices with "|", not with commas', { start: 0, end: text.length }, [
      union,
    ]);
  }
  const definition = parseBranch(scanner, "alone");
  if (scanner.isDone) return definition;
  throw scanner.unexpected(
    "the end",
    "Put text with spaces or punctuation in quotes, and a message after -->",
  );
}

function parseBranch(scanner: Scanner, place: Place): Definition {
  const { start } = scanner;
  if (!scanner.match(WHEN) || !scanner.open("when")) return parseField(scanner, place);
  const condition = parseCondition(scanner);
  scanner.expect("*?", "Write a conditional as: when condition *? type : type");
  const ifTrue = parseBranch(scanner, "then");
  const ifFalse = scanner.take(":") ? parseBranch(scanner, place === "then" ? "then" : "last") : undefined;
  return { kind: "when", condition, ifTrue, ifFalse, ...scanner.since(start) };
}

function parseField(scanner: Scanner, place: Place): Field {
  const { start } = scanner;
  const isBranch = place !== "alone";
  const isMarked = scanner.sees("=");
  const type = parseType(scanner, isBranch ? ":" : "");
  const message = scanner.take("-->") ? parseMessage(scanner, place) : undefined;
  const fills = isBranch && isMarked && type.kind === "literal";
  return { kind: "field", type, fills, message, ...scanner.since(start) };
}

function parseMessage(scanner: Scanner, place: Place): string {
  const { text, end: start } = scanner;
  const cut = place === "then" ? text.indexOf(" : ", start) : -1;
  scanner.end = cut < 0 ? text.length : cut;
  const message = text.slice(start, scanner.end).trim();
  if (message === "") throw new Mistake("Expected a message after -->", scanner.since(start - "-->".length));
  return message;
}
