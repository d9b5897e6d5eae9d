import type { OptionNames } from "../definition-error.ts";
import { readBigInt, readBoolean, readDate, readNumber, Unreadable } from "../formats/readers.ts";
import type { DescriptionOf } from "../inspect/description.ts";
import type { UnreadableCause } from "../issues/issue.ts";
import { settleReading } from "../kinds/scalars/reading.ts";
import type { ParseContext } from "../parse/context.ts";
import type { SchemaNode, ValueType } from "../schema/node.ts";
import { isBlank } from "./blanks.ts";
import { causeOfDate, settleWithCause } from "./causes.ts";
import { valuesOf } from "./counted.ts";
import { refusingInfinity } from "./json.ts";
import { type Read, withReader } from "./reader.ts";
import type { Readable } from "./rebuild.ts";
import { timeCompleter } from "./short-times.ts";
import { inTimeZone } from "./time-zone.ts";
import { nameOf } from "./value-types.ts";

/** Options of `form`, `query` and `env`. */
export interface TextOptions {
  /** The zone of a date and time that names none, such as `"Europe/Oslo"`. Without it, that is an issue. */
  timeZone?: string | undefined;
}

export const TEXT_OPTIONS: OptionNames<TextOptions> = { timeZone: true };

/** What the text form of a schema takes. Text may stand for any type, so a union tries it on every value. */
export const typesAsText = (schema: SchemaNode) => (): ValueType[] =>
  schema._valueTypes("input").map((sort) => {
    if (sort.type === "undefined") return sort;
    return { type: "unknown", name: nameOf(sort), ...(sort.values && { values: sort.values }) };
  });

/** Puts a reader of text in front of a schema. */
export const readingText = (schema: SchemaNode, read: Read): SchemaNode =>
  withReader(schema, read, typesAsText(schema));

/** The one of some values that text spells, or else the text. */
export function readChoice(text: string, values: readonly unknown[]): unknown {
  if (values.includes(text)) return text;
  const readings = [text.trim(), readNumber(text), readBigInt(text), readBoolean(text)];
  return readings.find((reading) => values.includes(reading)) ?? text;
}

/** The value of a field that may have been sent many times. */
export function single(raw: unknown, lastWins: boolean, context: ParseContext): unknown {
  if (!Array.isArray(raw)) return raw;
  const given = valuesOf(raw, context).filter((value) => !isBlank(value, context));
  return given.length > 1 && !lastWins ? new Unreadable("repeated") : given.at(-1);
}

/** A plus sign that is not escaped in a URL arrives as a space, which can mean nothing else before an offset. */
const withPlusSign = (date: string): string =>
  date.trim().replace(/(:\d\d(?:\.\d+)?) (\d\d:?\d\d)$/, "$1+$2");

/** The mistake behind some text that could not be read. */
type CauseOf = (text: string, fault: Unreadable) => UnreadableCause | undefined;

function readingOne(
  schema: SchemaNode,
  expected: string,
  read: (text: string) => unknown,
  causeOf?: CauseOf,
): SchemaNode {
  // A checkbox often follows a hidden field of its name, which says "off" for it.
  const lastWins = schema._valueTypes("output").every(({ type }) => type === "boolean");
  return readingText(schema, (raw, context) => {
    const value = single(raw, lastWins, context);
    if (typeof value !== "string") return settleReading(value, expected, raw, context);
    const reading = read(value);
    const cause = reading instanceof Unreadable ? causeOf?.(value, reading) : undefined;
    return settleWithCause(reading, cause, expected, raw, context);
  });
}

const SCALARS = [
  "string",
  "templateLiteral",
  "number",
  "bigint",
  "boolean",
  "date",
  "file",
  "literal",
  "enum",
] as const;

/** The description of a schema of single values. */
type Scalar = DescriptionOf<(typeof SCALARS)[number]>;

export const isScalar = (description: Readable): description is Scalar =>
  SCALARS.some((kind) => kind === description.kind);

/** Makes a function that rebuilds a schema of single values to read text. */
export function scalarAdapter(
  { timeZone }: TextOptions,
  causeOf?: CauseOf,
): (schema: SchemaNode, description: Scalar) => SchemaNode {
  const inZone = timeZone === undefined ? undefined : inTimeZone(timeZone);
  const causeForDate: CauseOf = (text, fault) => causeOfDate(text, fault) ?? causeOf?.(text, fault);
  return (schema, description) => {
    switch (description.kind) {
      case "string":
      case "templateLiteral":
        return readingOne(schema, "string", timeCompleter(schema));
      case "number":
        return readingOne(refusingInfinity(schema), "number", readNumber, causeOf);
      case "bigint":
        return readingOne(schema, "integer", readBigInt, causeOf);
      case "boolean":
        return readingOne(schema, "boolean", readBoolean, causeOf);
      case "date":
        return readingOne(schema, "date", (text) => readDate(withPlusSign(text), inZone), causeForDate);
      case "file":
        return readingOne(schema, "file", (text) => text);
      case "literal":
        return readingOne(schema, "value", (text) => readChoice(text, [description.value]));
      case "enum":
        return readingOne(schema, "value", (text) => readChoice(text, description.values));
    }
  };
}
