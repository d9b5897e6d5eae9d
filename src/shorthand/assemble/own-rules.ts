// The kinds and checks that only the shorthand has. All else in it is made of those behind `s`.

import { hasFormat } from "../../checks/string.ts";
import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { issue } from "../../issues/issue.ts";
import { RecordSchema } from "../../kinds/collections/record.ts";
import { CoercedDateSchema } from "../../kinds/scalars/coerce.ts";
import { UnknownSchema } from "../../kinds/scalars/simple.ts";
import { StringSchema } from "../../kinds/scalars/string.ts";
import type { Failed, ParseContext } from "../../parse/context.ts";
import type { Kind } from "../../schema/kind.ts";
import type { Check } from "../../schema/steps.ts";
import { type Fields, isObject, isRecord } from "../../values.ts";

/** Any object but an array. One that keeps its contents elsewhere than in its keys, as a Date does, is not copied. */
export class AnyObjectSchema extends RecordSchema<StringSchema, UnknownSchema> {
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
export class NonzeroDateSchema extends CoercedDateSchema {
  static override readonly _kind: Kind = CoercedDateSchema._kind;

  override _parse(value: unknown, context: ParseContext): Date | Failed {
    return value === 0 ? context.fail(issue("not_allowed"), value) : super._parse(value, context);
  }
}

/** The check behind `json`: a string must be JSON text. */
export const holdsJSON: Check<unknown> = {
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

const USERNAME = /^[A-Za-z0-9_-]{3,20}$/;

/** The check behind `username`. */
export const isUsername = (): Check<string> =>
  hasFormat(
    { name: "username", test: (name) => USERNAME.test(name), keywords: { pattern: USERNAME.source } },
    undefined,
    "username",
  );
