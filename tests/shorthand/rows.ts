// The tables in this folder are read twice: the tests run each row, and tests/types/shorthand.ts checks its types.

import type { Infer, ObjectSchema } from "../../src/index.ts";
import type { CheckedDefinition, ShorthandShape } from "../../src/shorthand/index.ts";
import type { Same } from "../support/exact.ts";

/** What conditions in the tables can read. */
export const siblings = {
  role: "admin|user?",
  count: "number?",
  data: "any?",
  tags: "string[]?",
  "first name": "string?",
  "address?": { city: "string?", lines: [{ text: "string" }] },
} as const;

type With<Text> = typeof siblings & { readonly field: Text };
type IsAccepted<Text> = With<Text> extends CheckedDefinition<With<Text>> ? true : false;
type Parsed<Text> = Infer<ObjectSchema<ShorthandShape<{ field: Text }>>>;

/** The field's type, in an object so that a key that may be absent shows. */
type Wanted<Value> = unknown extends Value
  ? { field: Value }
  : undefined extends Value
    ? { field?: Value }
    : { field: Value };

/** A definition that both accept, whose output has exactly this type. */
export const right =
  <Value>() =>
  <const Text extends string>(
    text: Text &
      NoInfer<[IsAccepted<Text>, Same<Parsed<Text>, Wanted<Value>>] extends [true, true] ? unknown : never>,
    accepts: Value[],
    refuses: unknown[],
  ) => ({ text, accepts, refuses });

/** A definition that both refuse. */
export const wrong = <const Text extends string>(
  text: Text & NoInfer<IsAccepted<Text> extends false ? unknown : never>,
  column: number,
  reason: string,
) => ({ text, column, reason });

/** A definition whose mistake is beyond the type checker. */
export const wrongOnceBuilt = <const Text extends string>(
  text: Text & NoInfer<IsAccepted<Text> extends true ? unknown : never>,
  column: number,
  reason: string,
) => ({ text, column, reason });

/** A condition that both accept, with siblings for which it holds and siblings for which it does not. */
export const condition = <const Text extends string>(
  text: Text & NoInfer<IsAccepted<`when ${Text} *? =yes : =no`> extends true ? unknown : never>,
  holds: object[],
  fails: object[],
) => ({ text, holds, fails });
