import { typeName } from "../values.ts";

/** What went wrong, as a stable code that programs can test. */
export const ErrorCode = {
  InvalidType: "invalid_type",
  MissingProperty: "missing_property",
  UnrecognizedKeys: "unrecognized_keys",
  TooSmall: "too_small",
  TooBig: "too_big",
  NotMultipleOf: "not_multiple_of",
  NotFinite: "not_finite",
  NotUnique: "not_unique",
  NotAllowed: "not_allowed",
  MissingEntry: "missing_entry",
  InvalidString: "invalid_string",
  InvalidEnumValue: "invalid_enum_value",
  InvalidLiteral: "invalid_literal",
  InvalidUnion: "invalid_union",
  AmbiguousUnion: "ambiguous_union",
  InvalidIntersection: "invalid_intersection",
  InvalidDate: "invalid_date",
  InvalidMimeType: "invalid_mime_type",
  InvalidJson: "invalid_json",
  Unreadable: "unreadable",
  Irreversible: "irreversible",
  TooDeep: "too_deep",
  TooComplex: "too_complex",
  Custom: "custom",
} as const;

/** One of the built-in codes. */
export type ErrorCode = (typeof ErrorCode)[keyof typeof ErrorCode];

/** One step of a path: a key or an index. */
export type PathKey = string | number;

/** A value of a schema as an issue holds it. A bigint or a Date is text, so that issues survive JSON. */
export type Plain = string | number | boolean | null;

/** What a size or a bound measures. */
export type Origin = "string" | "number" | "bigint" | "date" | "array" | "set" | "map" | "object" | "file";

/** Why text could not be read as the type that a schema expects. */
export type UnreadableReason =
  | "syntax"
  | "precision"
  | "ambiguous_number"
  | "ambiguous_date"
  | "no_time_zone"
  | "repeated"
  | "conflict"
  | "encoding";

/** A common mistake behind an `unreadable` issue, which says more than its `reason` does. */
export type UnreadableCause = "comma_list" | "space_before_time" | "date_form" | "offset_form";

/** The mistake in text that is not JSON. Each reads as English, which spares that catalogue a table. */
export type JSONCause =
  | "empty_text"
  | "unexpected_end"
  | "several_values"
  | "comment"
  | "trailing_comma"
  | "extra_comma"
  | "missing_comma"
  | "missing_colon"
  | "missing_value"
  | "unmatched_bracket"
  | "single_quotes"
  | "curly_quotes"
  | "unquoted_key"
  | "unquoted_text"
  | "unescaped_quote"
  | "invalid_escape"
  | "line_break_in_string"
  | "control_character"
  | "invisible_character"
  | "misspelled_keyword"
  | "NaN_or_Infinity"
  | "decimal_comma"
  | "invalid_number"
  | "HTML_or_XML"
  | "code_fence"
  | "value_on_several_lines";

/** The parameters that come with each code. */
export interface IssueParameters {
  invalid_type: { expected: string; received: string };
  missing_property: object;
  unrecognized_keys: { keys: string[]; suggestion?: string };
  too_small: { origin: Origin; minimum: number | string; inclusive: boolean; exact: boolean };
  too_big: { origin: Origin; maximum: number | string; inclusive: boolean; exact: boolean };
  not_multiple_of: { multipleOf: number | string };
  not_finite: object;
  not_unique: object;
  not_allowed: object;
  missing_entry: { expected?: Plain };
  invalid_string: { format: string; expected?: string };
  invalid_enum_value: { options: Plain[] };
  invalid_literal: { expected: Plain };
  invalid_union: { types: string[]; options: Plain[]; closest?: ValidationIssue[][]; path?: PathKey[] };
  ambiguous_union: object;
  invalid_intersection: object;
  invalid_date: object;
  invalid_mime_type: { options: string[] };
  invalid_json: { line?: number; column?: number; cause?: JSONCause };
  unreadable: { expected: string; reason: UnreadableReason; cause?: UnreadableCause };
  irreversible: object;
  too_deep: { maximum: number };
  too_complex: { maximum?: number; cause?: "gaps" };
  custom: object;
}

/** One fault in the data. It is plain JSON, and a built-in one never holds the input's value. */
export interface ValidationIssue {
  code: ErrorCode | (string & {});
  /** The keys and indexes that lead to the value at fault. */
  path: PathKey[];
  message: string;
  expected?: Plain;
  /** The name of the type that arrived. */
  received?: string;
  origin?: Origin;
  minimum?: number | string;
  maximum?: number | string;
  inclusive?: boolean;
  exact?: boolean;
  multipleOf?: number | string;
  format?: string;
  keys?: string[];
  options?: Plain[];
  types?: string[];
  /** The first issues of each option of a union that came as close as any other. */
  closest?: ValidationIssue[][];
  /** A declared key that is missing, and that an unknown one may be a slip for. */
  suggestion?: string;
  reason?: string;
  /** The mistake behind an `unreadable` or `invalid_json` issue, where it can be told. */
  cause?: string;
  line?: number;
  column?: number;
  /** Whatever a custom rule attached. */
  params?: Record<string, unknown>;
}

/** Text for an issue, or a function that writes it. */
export type Message<Value = unknown> = string | ((value: Value, issue: ValidationIssue) => string);

/** The path of an issue until the parse ends, when its real path and its message are filled in. */
export const UNPLACED: PathKey[] = [];

/** Starts an issue of any built-in code. */
export function issue<Code extends ErrorCode>(
  code: Code,
  parameters?: IssueParameters[Code],
): ValidationIssue {
  return { code, path: UNPLACED, message: "", ...parameters };
}

// The commonest issues are written out whole, because a literal is several times faster than a spread.

export function invalidType(expected: string, value: unknown): ValidationIssue {
  return { code: "invalid_type", path: UNPLACED, message: "", expected, received: typeName(value) };
}

export function missingProperty(): ValidationIssue {
  return { code: "missing_property", path: UNPLACED, message: "" };
}

export const LONGEST_KEY = 256;

/** A key of the data as an issue holds it, so that a huge one does not make a huge error. */
export const shortened = (key: string): string =>
  key.length > LONGEST_KEY ? `${key.slice(0, LONGEST_KEY)}…` : key;

export const invalidLiteral = (value: unknown): ValidationIssue =>
  issue("invalid_literal", { expected: plain(value) });

export function invalidEnumValue(options: Plain[]): ValidationIssue {
  return { code: "invalid_enum_value", path: UNPLACED, message: "", options };
}

export function invalidString(format: string): ValidationIssue {
  return { code: "invalid_string", path: UNPLACED, message: "", format };
}

export function tooSmall(
  origin: Origin,
  minimum: number | string,
  inclusive = true,
  exact = false,
): ValidationIssue {
  return { code: "too_small", path: UNPLACED, message: "", origin, minimum, inclusive, exact };
}

export function tooBig(
  origin: Origin,
  maximum: number | string,
  inclusive = true,
  exact = false,
): ValidationIssue {
  return { code: "too_big", path: UNPLACED, message: "", origin, maximum, inclusive, exact };
}

/** Turns a value from a schema's definition into one that survives JSON. */
export function plain(value: unknown): Plain {
  if (value === null || typeof value === "string" || typeof value === "boolean") return value;
  if (typeof value === "number" && Number.isFinite(value)) return value + 0;
  if (value instanceof Date) return value.toJSON();
  return typeof value === "object" ? typeName(value) : String(value);
}
