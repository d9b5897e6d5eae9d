import type { Condition } from "./condition.ts";
import type { Literal } from "./literal.ts";
import type { Mistake, Skip, Space, Unexpected } from "./scanner.ts";
import type { Absent, Type } from "./type.ts";

/** In a sketch, the mark of a branch that stands in for an absent field. */
export type Filled = { filled: true };

export type ConditionalText = `when${Space | "(" | "!"}${string}`;

/** The sketch of a field's text as `[sketch]`, or its Mistake. */
export type Definition<Text, Holder> =
  Skip<Text> extends ConditionalText ? Branches<Skip<Text>, Holder, [], never> : Plain<Skip<Text>>;

/** Apart from `Branches`, so that the checker reads each text once, whatever object holds it. */
type Plain<Text> = Text extends `${string},${string}`
  ? Text extends `${string}${"(" | "<" | "=" | '"' | "'" | "-->"}${string}`
    ? Whole<WithMessage<Type<Text, never>, false>>
    : Mistake<"Separate the choices with '|', not with commas">
  : Whole<WithMessage<Type<Text, never>, false>>;

type Whole<Parsed> = Parsed extends [infer Sketch, infer Rest]
  ? Rest extends ""
    ? [Sketch]
    : Unexpected<"the end", Rest>
  : Parsed;

type WithMessage<Parsed, MayHaveElse> = Parsed extends [infer Sketch, `-->${infer Text}`]
  ? MayHaveElse extends true
    ? UpToElse<Text, Sketch>
    : UnlessBlank<Text, [Sketch, ""]>
  : Parsed;

/** Reads a message as far as the first colon with white space on both sides. */
type UpToElse<Text, Sketch, Read extends string = ""> = Text extends `${infer Before}:${infer After}`
  ? [Before, After] extends [`${string}${Space}`, `${Space}${string}`]
    ? UnlessBlank<`${Read}${Before}`, [Sketch, `:${After}`]>
    : UpToElse<After, Sketch, `${Read}${Before}:`>
  : UnlessBlank<`${Read}${Text & string}`, [Sketch, ""]>;

/** Passes on what was parsed, if its message has any text. */
type UnlessBlank<Message, Parsed> =
  Skip<Message> extends "" ? Mistake<"Expected a message after -->"> : Parsed;

type FromFirstSpace<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Space
    ? Text
    : FromFirstSpace<Rest>
  : "";

/** Whether a colon ends a word of this branch, as `stopsAt` decides. */
type StopsAt<Text, Open> = Open extends []
  ? never
  : [Open, Skip<FromFirstSpace<Text>>] extends [[unknown], `:${Space}${string}`]
    ? never
    : ":";

type Fills<Text, Stops> = Text extends `=${infer Rest}`
  ? Literal<Skip<Rest>, Stops> extends [unknown, "" | `${":" | "-->"}${string}`]
    ? Filled
    : never
  : never;

/** Gathers every branch. `Open` counts the conditions that have had no else, each of which may drop the field. */
type Branches<Text, Holder, Open extends unknown[], Read> = Text extends ConditionalText
  ? Condition<Skip<Text extends `when${infer Rest}` ? Rest : never>, Holder> extends infer Parsed
    ? Parsed extends [unknown, infer Rest]
      ? Branches<Rest, Holder, [...Open, unknown], Read>
      : Parsed
    : never
  : WithMessage<Type<Text, StopsAt<Text, Open>>, Open extends [] ? false : true> extends infer Parsed
    ? Parsed extends [infer Sketch, infer Rest]
      ? [Rest, Open] extends [`:${infer Next}`, [unknown, ...infer Outer]]
        ? Branches<Skip<Next>, Holder, Outer, Read | Sketch | Fills<Text, StopsAt<Text, Open>>>
        : Whole<[Read | Sketch | Fills<Text, StopsAt<Text, Open>> | (Open extends [] ? never : Absent), Rest]>
      : Parsed
    : never;
