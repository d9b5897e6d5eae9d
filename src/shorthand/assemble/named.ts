import { ArraySchema } from "../../kinds/collections/array.ts";
import { JSONValueSchema } from "../../kinds/collections/json.ts";
import { BooleanSchema } from "../../kinds/scalars/boolean.ts";
import { CoercedDateSchema } from "../../kinds/scalars/coerce.ts";
import { NumberSchema } from "../../kinds/scalars/number.ts";
import { AnySchema, UnknownSchema } from "../../kinds/scalars/simple.ts";
import { StringSchema } from "../../kinds/scalars/string.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isAmong, isTextName, NUMBER_NAMES, type NumberName, type TextName } from "../syntax/names.ts";
import type { Named, Range } from "../syntax/tree.ts";
import { AnyObjectSchema, holdsJSON, isUsername, NonzeroDateSchema, noneOf } from "./own-rules.ts";

const publicUrl = (text: StringSchema, ...protocols: string[]): StringSchema =>
  text.url({ protocols, public: true });

const TEXTS: Record<TextName, (text: StringSchema) => StringSchema> = {
  string: (text) => text,
  text: (text) => text,
  email: (text) => text.email(),
  uuid: (text) => text.uuid(),
  phone: (text) => text.phone(),
  slug: (text) => text.slug(),
  ip: (text) => text.ip(),
  hexcolor: (text) => text.hexcolor(),
  base64: (text) => text.base64(),
  jwt: (text) => text.jwt(),
  semver: (text) => text.semver(),
  password: (text) => text.min(8),
  username: (text) => text._withStep(isUsername()),
  url: (text) => publicUrl(text, "https", "http"),
  "url.web": (text) => publicUrl(text, "https", "http"),
  "url.https": (text) => publicUrl(text, "https"),
  "url.http": (text) => publicUrl(text, "http"),
  "url.ftp": (text) => publicUrl(text, "ftp"),
  "url.dev": (text) => text.url(),
};

const NUMBERS: Record<NumberName, (number: NumberSchema) => NumberSchema> = {
  number: (number) => number,
  float: (number) => number,
  double: (number) => number,
  int: (number) => number.int(),
  integer: (number) => number.int(),
  positive: (number) => number.positive(),
  negative: (number) => number.negative(),
};

interface Bounded<Self> {
  min(minimum: number): Self;
  max(maximum: number): Self;
}

/** Adds the limits that a range has. */
export function within<Self extends Bounded<Self>>(schema: Self, range: Range | undefined): Self {
  const bounded = range?.minimum === undefined ? schema : schema.min(range.minimum);
  return range?.maximum === undefined ? bounded : bounded.max(range.maximum);
}

/** The schema of a type's name with its range and regex. `isNonempty` tells whether a `!` covers it. */
export function buildNamed({ name, range, regex }: Named, isNonempty: boolean): SchemaNode {
  if (isTextName(name)) {
    const sized = within(TEXTS[name](new StringSchema()), range);
    const text = regex ? sized.regex(regex) : sized;
    // Where another check refuses "" already, a second issue would say nothing new.
    const takesEmpty = (name === "string" || name === "text") && !range?.minimum;
    return isNonempty && takesEmpty ? text.nonempty() : text;
  }
  if (isAmong(NUMBER_NAMES, name)) {
    const number = within(NUMBERS[name](new NumberSchema()), range);
    const takesZero = (): boolean => number._steps.every((step) => "test" in step && step.test(0));
    return isNonempty && takesZero() ? number._withStep(noneOf(0)) : number;
  }
  if (name === "boolean" || name === "bool") return new BooleanSchema();
  if (name === "date") return isNonempty ? new NonzeroDateSchema() : new CoercedDateSchema();
  if (name === "object") return new AnyObjectSchema();
  if (name === "array") return within(new ArraySchema(new UnknownSchema()), range);
  const open =
    name === "json"
      ? new JSONValueSchema()._withStep(holdsJSON)
      : name === "any"
        ? new AnySchema()
        : new UnknownSchema();
  return isNonempty ? open._withStep(noneOf("", 0, null, undefined)) : open;
}
