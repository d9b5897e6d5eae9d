import { parseCondition } from "./condition.ts";
import { Mistake } from "./mistake.ts";
import { Scanner } from "./scanner.ts";
import type { Definition, Field } from "./tree.ts";
import { parseType } from "./type.ts";

/** Where a definition stands: by itself, or in a branch that this many elses may follow. */
type Place = "alone" | number;

const elsesAfter = (place: Place): number => (place === "alone" ? 0 : place);

/** `when` is a keyword only before a condition, so that `when|where` is two literals. */
const WHEN = /(?=when[ \t\r\n(!])/y;
const UP_TO_SPACED_ELSE = /[^ \t\r\n]+[ \t\r\n]+:[ \t\r\n]/y;
const SPACED_ELSE = /[ \t\r\n]:[ \t\r\n]/;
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
  const advice = scanner.sees("|")
    ? "Test for one of several values with .$in(a,b)"
    : "Write a conditional as: when condition *? type : type";
  scanner.expect("*?", advice);
  const ifTrue = parseBranch(scanner, elsesAfter(place) + 1);
  const ifFalse = scanner.take(":") ? parseBranch(scanner, elsesAfter(place)) : undefined;
  return { kind: "when", condition, ifTrue, ifFalse, ...scanner.since(start) };
}

/** A colon inside a word, as in `=10:30`, is text where no else is left for it to start. */
function stopsAt(scanner: Scanner, elses: number): string {
  return elses > (scanner.seesMatch(UP_TO_SPACED_ELSE) ? 1 : 0) ? ":" : "";
}

function parseField(scanner: Scanner, place: Place): Field {
  const { start } = scanner;
  const isMarked = scanner.sees("=");
  const type = parseType(scanner, stopsAt(scanner, elsesAfter(place)));
  const message = scanner.take("-->") ? parseMessage(scanner, place) : undefined;
  const fills = place !== "alone" && isMarked && type.kind === "literal";
  return { kind: "field", type, fills, message, ...scanner.since(start) };
}

function parseMessage(scanner: Scanner, place: Place): string {
  const { text, end: start } = scanner;
  const cut = elsesAfter(place) > 0 ? text.slice(start).search(SPACED_ELSE) : -1;
  scanner.end = cut < 0 ? text.length : start + cut;
  const message = text.slice(start, scanner.end).trim();
  if (message === "") throw new Mistake("Expected a message after -->", scanner.since(start - "-->".length));
  return message;
}
