import { quote } from "../../locales/catalogue.ts";
import { demandOrdered, parseNumber } from "./constraints.ts";
import { parseLiteral, seesQuote } from "./literal.ts";
import { Mistake, misspelt, nearest } from "./mistake.ts";
import { isAmong, METHODS, type Method } from "./names.ts";
import type { Scanner } from "./scanner.ts";
import type { Condition, Literal, Path, Step, Test } from "./tree.ts";

/** Outside a method's parentheses, a word also ends where `&&` or `*?` starts. */
const STOPS = "&*";
const LONGEST_PATH = 32;
/** A test of an index describes every item before it too. */
const HIGHEST_INDEX = 99;

export function parseCondition(scanner: Scanner): Condition {
  return parseChain(scanner, "or", () => parseChain(scanner, "and", () => parseNegation(scanner)));
}

function parseChain(scanner: Scanner, kind: "and" | "or", parsePart: () => Condition): Condition {
  const { start } = scanner;
  const first = parsePart();
  const parts = [first];
  while (scanner.take(kind === "and" ? "&&" : "||")) parts.push(parsePart());
  return parts.length === 1 ? first : { kind, parts, ...scanner.since(start) };
}

function parseNegation(scanner: Scanner): Condition {
  const { start } = scanner;
  if (!scanner.take("!")) return parseAtom(scanner);
  return { kind: "not", inner: parseAtom(scanner), ...scanner.since(start) };
}

function parseAtom(scanner: Scanner): Condition {
  const { start } = scanner;
  if (scanner.open("(")) {
    const condition = parseCondition(scanner);
    scanner.expect(")");
    return condition;
  }
  const path = parsePath(scanner);
  const test = scanner.take(".$") ? parseCall(scanner) : parseComparison(scanner);
  return { kind: "test", path, test, ...scanner.since(start) };
}

/** Reads a path, as far as its method or comparison. */
export function parsePath(scanner: Scanner): Path {
  const path: [Step, ...Step[]] = [scanner.take("[") ? parseBracketed(scanner) : parseName(scanner)];
  while (!scanner.sees(".$") && (scanner.sees(".") || scanner.sees("["))) {
    const step = scanner.take("[") ? parseBracketed(scanner) : parseName(scanner, ".");
    if (path.push(step) > LONGEST_PATH)
      throw new Mistake(`A path can have at most ${LONGEST_PATH} steps`, step);
  }
  return path;
}

function parseName(scanner: Scanner, lead = ""): Step {
  scanner.take(lead);
  const { text: key, start, end } = scanner.word("a field's name", `${STOPS}.`);
  if (!lead || !scanner.sees("(")) return { key, start, end };
  const meant = `$${nearest(key, METHODS) ?? key}`;
  throw new Mistake(`A method starts with "$", as in ${quote(meant)}`, { start, end }, [meant]);
}

function parseBracketed(scanner: Scanner): Step {
  const isQuoted = seesQuote(scanner);
  const { value, start, end } = parseLiteral(scanner, STOPS);
  const isIndex =
    typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= HIGHEST_INDEX;
  if (!isQuoted && !isIndex)
    throw new Mistake(`Brackets hold a name in quotes, or an index up to ${HIGHEST_INDEX}`, { start, end });
  scanner.expect("]");
  return { key: isIndex ? value : String(value), start, end };
}

/** A comparison is false on an absent value, so one with undefined would never do what it seems to. */
function parseCompared(scanner: Scanner, stops: string): Literal {
  const literal = parseLiteral(scanner, stops);
  if (literal.value !== undefined) return literal;
  throw new Mistake("A condition cannot compare with undefined. Use .$exists()", literal);
}

function parseComparison(scanner: Scanner): Test {
  const { start } = scanner;
  const doubled = scanner.match(/(!?=)=+/y);
  if (doubled?.[1]) throw new Mistake(`Compare with "${doubled[1]}"`, scanner.since(start), [doubled[1]]);
  for (const operator of ["!=", "="] as const) {
    if (scanner.take(operator)) return { operator, values: [parseCompared(scanner, STOPS)] };
  }
  for (const operator of [">=", "<=", ">", "<"] as const) {
    if (scanner.take(operator)) return { operator, bound: parseNumber(scanner, STOPS) };
  }
  throw scanner.unexpected("a comparison or a method", "Write one such as =true, >0 or .$exists()");
}

function parseCall(scanner: Scanner): Test {
  const word = scanner.word("a method", STOPS);
  if (!isAmong(METHODS, word.text)) {
    const advice = `The methods are ${METHODS.join(", ")}`;
    throw misspelt(`Unknown method ${quote(word.text)}`, word, nearest(word.text, METHODS), advice);
  }
  scanner.expect("(");
  const test = parseArguments(scanner, word.text);
  scanner.expect(
    ")",
    `Check the arguments of $${word.text}, and put text with spaces or punctuation in quotes`,
  );
  return test;
}

function parseArguments(scanner: Scanner, operator: Method): Test {
  const { start } = scanner;
  switch (operator) {
    case "between": {
      const minimum = parseNumber(scanner);
      scanner.expect(",", "$between takes two numbers");
      const maximum = parseNumber(scanner);
      demandOrdered(minimum, maximum, scanner.since(start));
      return { operator, minimum, maximum };
    }
    case "startsWith":
    case "endsWith": {
      const literal = parseLiteral(scanner, "");
      if (literal.value instanceof Object) throw new Mistake(`$${operator} takes text`, literal);
      return { operator, text: String(literal.value) };
    }
    case "contains":
    case "in": {
      const values: [Literal, ...Literal[]] = [parseCompared(scanner, "")];
      while (operator === "in" && scanner.take(",")) values.push(parseCompared(scanner, ""));
      return { operator, values };
    }
    default:
      return { operator };
  }
}
