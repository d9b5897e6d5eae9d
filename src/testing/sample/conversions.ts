import type { DescriptionOf } from "../../inspect/description.ts";
import { type Callback, FAILED, ParseContext } from "../../parse/context.ts";
import { jsonAsText } from "../../reverse/json.ts";
import { asForm, asJSON, asQuery, variablesWriter } from "../../reverse/text.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isDate } from "../../values.ts";
import type { Conversion } from "./place.ts";

type Write = (value: unknown, context: ParseContext) => unknown;

/** A writer that throws, as a user's may on a value that it was not made for, has refused the value. */
const guarded =
  (write: Write): Conversion["write"] =>
  (value) => {
    try {
      return write(value, new ParseContext());
    } catch {
      return FAILED;
    }
  };

const asJSONText: Write = (value, context) => jsonAsText(asJSON(value, context));

function writerOf({ format, inner, options }: DescriptionOf<"wire">): Write {
  switch (format) {
    case "json":
    case "llm":
      return asJSON;
    case "jsonText":
      return asJSONText;
    case "query":
      return (value, context) => asQuery(value, context, options.listSeparator);
    case "form":
      return asForm;
    case "env":
      return variablesWriter(inner);
  }
}

/** Unlike `encode`, this goes by the value alone, so it also writes the input of a transform, and invalid data. */
export const throughWire = (wire: DescriptionOf<"wire">): Conversion => ({
  source: wire.inner,
  write: guarded(writerOf(wire)),
  wire: wire.format,
});

export const throughCodec = ({ to, encode }: DescriptionOf<"codec">): Conversion => ({
  source: to,
  // It is given a value of the codec's own `to`.
  write: guarded((value, context) => context.call(encode as Callback<unknown, unknown>, value)),
});

const GUESSES: readonly Write[] = [
  (value) => value,
  (value) => (isDate(value) ? value.toISOString() : String(value)),
  asJSONText,
  (value) => Number(value),
];

/** A one-way function cannot be undone, but most of them read a value from one of a few forms. */
export const throughGuesses = (source: SchemaNode): Conversion[] =>
  GUESSES.map((guess) => ({ source, write: guarded(guess) }));
