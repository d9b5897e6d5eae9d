import { quote } from "../../locales/catalogue.ts";
import { Mistake, Unexpected } from "./mistake.ts";
import { isAmong, isTextName, NUMBER_NAMES, type TypeName } from "./names.ts";
import type { Scanner } from "./scanner.ts";
import type { Named, Range, Span } from "./tree.ts";

const RANGE_ADVICE = "Write a range as (1,10), (1,) or (,10)";

/** A regex ends at the first `/flags)` that is neither escaped nor in a class, so other slashes need no escape. */
const REGEX = /\(\s*\/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^[\\])+?)\/([dgimsuvy]*)\)/sy;
const REGEX_START = /(?=\(\s*\/)/y;

/** Reads a finite number, however it is spelt. */
export function parseNumber(scanner: Scanner, stops = ""): number {
  const word = scanner.word("a number", stops);
  const number = word.text.trim() === "" ? Number.NaN : Number(word.text);
  if (!Number.isFinite(number)) throw new Mistake(`Expected a number, found ${quote(word.text)}`, word);
  return number;
}

function parseCount(scanner: Scanner): number {
  const { start } = scanner;
  const count = parseNumber(scanner);
  if (/^(?:0|[1-9]\d*)$/.test(scanner.text.slice(start, scanner.end))) return count;
  throw new Mistake("A length or size must be a whole number, 0 or more", scanner.since(start));
}

export function demandOrdered(minimum: number | undefined, maximum: number | undefined, span: Span): void {
  if (minimum === undefined || maximum === undefined || minimum <= maximum) return;
  throw new Mistake(`The minimum, ${minimum}, is more than the maximum, ${maximum}`, span);
}

/** Reads `(minimum,maximum)` if it is next. */
export function parseRange(scanner: Scanner, limits: "counts" | "numbers"): Range | undefined {
  const { start } = scanner;
  if (!scanner.take("(")) return undefined;
  const parseLimit = (): number | undefined => {
    if (scanner.isDone)
      throw new Unexpected(`This range is never closed. ${RANGE_ADVICE}`, scanner.since(start), "a range");
    if (scanner.sees(",") || scanner.sees(")")) return undefined;
    return limits === "counts" ? parseCount(scanner) : parseNumber(scanner);
  };
  const minimum = parseLimit();
  const hasComma = scanner.take(",");
  const maximum = hasComma ? parseLimit() : undefined;
  scanner.expect(")", RANGE_ADVICE);
  const span = scanner.since(start);
  if (minimum === undefined && maximum === undefined)
    throw new Mistake(`This range is empty. ${RANGE_ADVICE}`, span, [""]);
  if (!hasComma) {
    const readings = [`(${minimum},${minimum})`, `(${minimum},)`, `(,${minimum})`];
    throw new Mistake(`A range needs a comma: write ${readings.join(" or ")}`, span, readings);
  }
  demandOrdered(minimum, maximum, span);
  return { minimum, maximum, ...span };
}

const seesRegex = (scanner: Scanner): boolean => scanner.seesMatch(REGEX_START);

function parseRegex(scanner: Scanner): RegExp {
  const { start, text } = scanner;
  const [, source, flags] = scanner.match(REGEX) ?? [];
  if (source === undefined)
    throw new Mistake("This regex is never closed. Write it as (/pattern/flags)", {
      start,
      end: text.length,
    });
  try {
    return new RegExp(source, flags);
  } catch (error) {
    // Engines repeat the whole pattern before the reason.
    throw new Mistake(`This regex is not valid: ${`${error}`.split(": ").at(-1)}`, scanner.since(start));
  }
}

/** Reads what follows a type's name in parentheses: a range, a regex, or a range and then a regex. */
export function parseConstraints(scanner: Scanner, name: TypeName, word: Span): Named {
  const isNumber = isAmong(NUMBER_NAMES, name);
  const takesRange = isNumber || isTextName(name) || name === "array";
  if (!takesRange) throw new Mistake(`${name} takes no range or regex`, word);
  const range = seesRegex(scanner) ? undefined : parseRange(scanner, isNumber ? "numbers" : "counts");
  if (seesRegex(scanner) && !isTextName(name)) throw new Mistake(`${name} takes no regex`, word);
  const regex = seesRegex(scanner) ? parseRegex(scanner) : undefined;
  return { kind: "named", name, range, regex, ...scanner.since(word.start) };
}
