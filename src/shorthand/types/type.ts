import type { SureName, TextName, TypeName } from "../syntax/names.ts";
import type { Constraints, Range } from "./constraints.ts";
import type { Literal, ValueOf } from "./literal.ts";
import type { Closed, Mistake, Skip, Unexpected, Word } from "./scanner.ts";

// A type is read into a sketch: a union of `{ named }`, `{ value }`, `{ items }` and `{ keys, entries }`. Unlike
// the type itself, a sketch serves both input and output, and `any` does not swallow the other members.

export type Absent = { value: undefined };

type UnknownType<Name> = Mistake<
  Lowercase<Name & string> extends `url.${string}`
    ? `Invalid URL argument: ${Name & string}. Valid arguments are: url.https, url.http, url.web, url.dev, url.ftp`
    : Lowercase<Name & string> extends "when"
      ? "A conditional is a whole field or branch, with no parentheses around it: 'when condition *? type : type'"
      : `Unknown type '${Name & string}'. Write '=${Name & string}' to mean that very text`
>;

type IsSingle<Words, All = Words> = Words extends unknown ? ([All] extends [Words] ? true : false) : never;

type Each<Kind extends string, Words> = Words extends unknown ? Record<Kind, Words> : never;

/** Decides what the bare words of a union are, as `settleWords` does. */
type Settled<Words, Others, Rest> = [Words] extends [TypeName]
  ? [Others | Each<"named", Words>, Rest]
  : [Words & SureName, Others] extends [never, { value: unknown }]
    ? [IsSingle<Words>, Others] extends [true, { value: null | undefined }]
      ? UnknownType<Words>
      : [Others | Each<"value", Words>, Rest]
    : UnknownType<Exclude<Words, TypeName>>;

/** A member is a bare word, or else a sketch. */
type Members<Read, Rest> = Settled<Extract<Read, string>, Exclude<Read, string>, Rest>;

type Marked<Parsed> = Parsed extends [infer Sketch, infer Text]
  ? Text extends `!?${infer Rest}` | `?${infer Rest}`
    ? [Sketch | Absent, Skip<Rest>]
    : [Sketch, Text extends `!${infer Rest}` ? Skip<Rest> : Text]
  : Parsed;

export type Type<Text, Stops, Read = never> =
  Suffixes<Primary<Text, Stops>> extends infer Parsed
    ? Parsed extends [infer Member, infer Rest]
      ? Rest extends `|${infer Next}`
        ? Type<Skip<Next>, Stops, Read | Member>
        : Marked<Members<Read | Member, Rest>>
      : Parsed
    : never;

type Suffixes<Parsed> = Parsed extends [infer Member, infer Text]
  ? Text extends `[]${infer Rest}`
    ? Suffixes<ArrayOf<Members<Member, Skip<Rest>>>>
    : Text extends `${"!" | "?"}${string}`
      ? Marked<Parsed> extends [unknown, `${"[]" | "|"}${string}`]
        ? Suffixes<Marked<Members<Member, Text>>>
        : Parsed
      : Parsed
  : Parsed;

type ArrayOf<Parsed> = Parsed extends [infer Items, infer Rest]
  ? Range<{ items: Items }, Rest, "counts">
  : Parsed;

type Constant<Parsed> = Parsed extends [infer Value, infer Rest] ? [{ value: Value }, Rest] : Parsed;

type Primary<Text, Stops> = Text extends `=${infer Rest}`
  ? Constant<Literal<Skip<Rest>, Stops>>
  : Text extends `${'"' | "'"}${string}`
    ? Constant<Literal<Text, Stops>>
    : Text extends `(${infer Rest}`
      ? Closed<Type<Skip<Rest>, Stops>, ")">
      : Word<Text, Stops> extends [infer Name extends string, infer Rest]
        ? AfterWord<Name, Rest, Stops>
        : never;

type AfterWord<Name extends string, Text, Stops> = Name extends ""
  ? Unexpected<"a type", Text>
  : [Name, Text] extends ["record" | "Record", `<${infer Rest}`]
    ? RecordOf<Closed<Type<Skip<Rest>, Stops>, ",">, Stops>
    : Text extends `(${string}`
      ? Name extends TypeName
        ? Constraints<Name, Text>
        : UnknownType<Name>
      : [ValueOf<Name> extends string ? Name : { value: ValueOf<Name> }, Text];

type RecordOf<Parsed, Stops> = Parsed extends [infer Keys, infer Text]
  ? [Keys] extends [{ named: TextName } | { value: string }]
    ? Entries<Keys, Closed<Type<Text, Stops>, ">">>
    : Mistake<"The keys of a record are text: use a text type, or text literals">
  : Parsed;

type Entries<Keys, Parsed> = Parsed extends [infer Sketch, infer Rest]
  ? [{ keys: Keys; entries: Sketch }, Rest]
  : Parsed;
