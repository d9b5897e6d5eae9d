import { demand } from "../../definition-error.ts";
import type { Format } from "../../formats/format.ts";
import { FORMATS } from "../../formats/table.ts";
import { escapePattern } from "../../json-schema/write/pattern.ts";
import { isSchema, kindOf } from "../../schema/node.ts";
import type { Check } from "../../schema/steps.ts";
import { isKind } from "../classes.ts";

/** A stretch of text that a string or a number takes. */
export interface Span {
  /** A pattern for it, which accepts more than `test` does unless it `isExact`. */
  readonly source: string;
  readonly isExact: boolean;
  /** It is missing where any text will do. */
  readonly test: ((text: string) => boolean) | undefined;
  readonly isNumber: boolean;
  /** No longer text need be tried. */
  readonly longest: number;
}

/** To read a longer number takes more than linear time. */
const LONGEST_NUMBER = 4096;

/** These formats have no text longer than an IPv6 range, and no keyword that says so. */
const SHORT_FORMATS = /^(cidr|cuid2?|date|hexcolor|ip|ipv4|ipv6|phone|ulid|uuid)$/;
const LONGEST_SHORT = 49;

/** One thing that may stand at a place in a template: fixed text, or a span. */
export type Piece = string | Span;

export const sourceOf = (piece: Piece): string =>
  typeof piece === "string" ? escapePattern(piece) : piece.source;

const passes = (checks: readonly Check<unknown>[], value: unknown): boolean =>
  checks.every((check) => check.test(value));

function numberSpan(checks: readonly Check<unknown>[], read: (text: string) => unknown): Span {
  const others = checks.filter(({ name }) => name !== "int");
  const source = read === Number && others.length === checks.length ? "-?[0-9]+(?:\\.[0-9]+)?" : "-?[0-9]+";
  const spelling = new RegExp(`^${source}$`);
  const test = (text: string): boolean =>
    spelling.test(text) && (others.length === 0 || passes(others, read(text)));
  return { source, isExact: others.length === 0, test, isNumber: true, longest: LONGEST_NUMBER };
}

function textSpan(checks: readonly Check<unknown>[]): Span {
  const [{ name = "", argument } = {}] = checks;
  // Each format is a function of its options.
  const format: Format | undefined = Reflect.get(FORMATS, name)?.(argument);
  const stated = (keyword: string): number[] =>
    checks.flatMap(({ keywords }) => (keywords?.[keyword] as number) ?? []); // A pattern is only counted.
  const fewest = stated("minLength");
  const most = stated("maxLength");
  const count = `{${Math.max(0, ...fewest)},${most.length > 0 ? Math.min(...most) : ""}}`;
  return {
    source: format?.source ?? `[\\s\\S]${checks.length > 0 ? count : "*"}`,
    // A later format may state a length too, and is known by its pattern.
    isExact: format
      ? checks.length === 1 && !!format.source && most.length === 0
      : fewest.length + most.length === checks.length && stated("pattern").length === 0,
    test: checks.length > 0 ? (text) => passes(checks, text) : undefined,
    isNumber: false,
    // A character is one or two code units.
    longest: SHORT_FORMATS.test(name) ? LONGEST_SHORT : 2 * Math.min(...most),
  };
}

/** All that may stand for one part of a template. */
export function piecesOf(part: unknown): Piece[] {
  demand(
    isSchema(part) || (Object(part) !== part && part !== undefined),
    "A template's part is a schema or a constant",
  );
  if (!isSchema(part)) return [String(part)];
  const { name, coerces } = kindOf(part);
  demand(
    !coerces && part._steps.every((step) => "test" in step),
    "A template's part cannot change its value, or have a callback",
  );
  const checks = part._steps as readonly Check<unknown>[]; // It has no other steps.
  if (name === "string") return [textSpan(checks)];
  if (name === "number" || name === "bigint")
    return [numberSpan(checks, name === "number" ? Number : BigInt)];
  if (name === "boolean") return ["true", "false"];
  if (name === "null") return [name];
  if (isKind(part, "literal", "enum"))
    return part.values.map((value) => (value === undefined ? "" : `${value}`));
  if (isKind(part, "optional", "nullable"))
    return [...piecesOf(part.inner), name === "optional" ? "" : "null"];
  demand(isKind(part, "union"), `A template's part cannot be of the kind ${name}`);
  return part.options.flatMap(piecesOf);
}
