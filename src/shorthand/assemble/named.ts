import { hasFormat } from "../../checks/string.ts";
import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { issue } from "../../issues/issue.ts";
import { ArraySchema } from "../../kinds/collections/array.ts";
import { JSONValueSchema } from "../../kinds/collections/json.ts";
import { RecordSchema } from "../../kinds/collections/record.ts";
import { BooleanSchema } from "../../kinds/scalars/boolean.ts";
import { CoercedDateSchema } from "../../kinds/scalars/coerce.ts";
import { NumberSchema } from "../../kinds/scalars/number.ts";
import { AnySchema, UnknownSchema } from "../../kinds/scalars/simple.ts";
import { StringSchema } from "../../kinds/scalars/string.ts";
import type { Failed, ParseContext } from "../../parse/context.ts";
import type { Kind } from "../../schema/kind.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Check } from "../../schema/steps.ts";
import { type Fields, isObject, isRecord } from "../../values.ts";
import { isAmong, isTextName, NUMBER_NAMES, type NumberName, type TextName } from "../syntax/names.ts";
import type { Named, Range } from "../syntax/tree.ts";

const USERNAME = /^[A-Za-z0-9_-]{3,20}$/;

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
  username: (text) =>
    text._withStep(
      hasFormat(
        { name: "username", test: (name) => USERNAME.test(name), keywords: { pattern: USERNAME.source } },
        undefined,
        "username",
      ),
    ),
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

/** Any object but an array. One that keeps its contents elsewhere than in its keys, as a Date does, is not copied. */
class AnyObjectSchema extends RecordSchema<StringSchema, UnknownSchema> {
  static override readonly _kind: Kind = RecordSchema._kind;

  constructor() {
    super(new StringSchema(), new UnknownSchema());
  }

  override _parse(value: unknown, context: ParseContext): Fields | Failed {
    return isObject(value) && !isRecord(value) ? value : super._parse(value, context);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.choose(
      js`${isRecord}(${value})`,
      () => super._emit(emitter, value),
      () => emitter.ownRule(this, value),
    );
  }
}

/** `date!` must see the raw 0, because a step would get a Date that is also a fair birthday. */
class NonzeroDateSchema extends CoercedDateSchema {
  static override readonly _kind: Kind = CoercedDateSchema._kind;

  override _parse(value: unknown, context: ParseContext): Date | Failed {
    return value === 0 ? context.fail(issue("not_allowed"), value) : super._parse(value, context);
  }
}

const holdsJSON: Check<unknown> = {
  name: "holdsJSON",
  test(value) {
    try {
      if (typeof value === "string") JSON.parse(value);
      return true;
    } catch {
      return false;
    }
  },
  issue: () => issue("invalid_json"),
  message: undefined,
  keywords: {},
  loss: "JSON inside a string",
};

/** The check behind `!`. */
export const noneOf = (...refused: unknown[]): Check<unknown> => ({
  name: "noneOf",
  argument: refused,
  test: (value) => !refused.includes(value),
  issue: () => issue("not_allowed"),
  message: undefined,
  keywords: { not: { enum: refused.filter((value) => value !== undefined) } },
  ...(refused.length === 1 && { inline: (value) => js`${value} !== ${refused[0]}` }),
});

interface Bounded<Self> {
  min(minimum: number): Self;
  max(maximum: number): Self;
}

export function within<Kind extends Bounded<Kind>>(schema: Kind, range: Range | undefined): Kind {
  const bounded = range?.minimum === undefined ? schema : schema.min(range.minimum);
  return range?.maximum === undefined ? bounded : bounded.max(range.maximum);
}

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
