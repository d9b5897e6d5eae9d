import type { NumberName, TextName } from "../syntax/names.ts";
import type { Closed, Mistake, Skip, Word } from "./scanner.ts";

type BadRange = Mistake<"Write a range as (1,10), (1,) or (,10)">;

/** Whether one whole number is more than another: the longer is, or else the first to have a higher digit. */
type Exceeds<One, Other, SoFar = undefined> = [One, Other] extends [
  `${infer Digit}${infer Rest}`,
  `${infer OtherDigit}${infer OtherRest}`,
]
  ? Exceeds<
      Rest,
      OtherRest,
      SoFar extends boolean ? SoFar : Digit extends OtherDigit ? undefined : IsHigher<Digit, OtherDigit>
    >
  : [One, Other] extends ["", ""]
    ? SoFar
    : Other extends ""
      ? true
      : false;

type IsHigher<
  Digit extends string,
  Other extends string,
> = "0123456789" extends `${string}${Other}${infer Higher}`
  ? Higher extends `${string}${Digit}${string}`
    ? true
    : false
  : false;

type IsCount<Limit> = Limit extends `${bigint}` ? (Limit extends `-${string}` ? false : true) : false;

/** Only whole numbers are compared here. The rest is left until the schema is built. */
export type Ordered<Minimum extends string, Maximum extends string, Parsed> = [
  IsCount<Minimum>,
  IsCount<Maximum>,
  Exceeds<Minimum, Maximum>,
] extends [true, true, true]
  ? Mistake<`The minimum, ${Minimum}, is more than the maximum, ${Maximum}`>
  : Parsed;

/** A limit that a template fills in is `${number}`, which must pass for a count. */
type IsLimit<Limit, Limits> = Limit extends ""
  ? true
  : Limit extends `${number}`
    ? Limits extends "numbers"
      ? true
      : `${number}` extends Limit
        ? true
        : IsCount<Limit>
    : false;

type Trimmed<Text> = `${number}` extends Text
  ? Text
  : Word<Skip<Text>, never> extends [infer Read, ""]
    ? Read
    : Text;

/** Skips a range, if one is next. */
export type Range<Read, Text, Limits> = Text extends `(${infer Inside})${infer Rest}`
  ? Inside extends `${infer Low},${infer High}`
    ? [Trimmed<Low>, Trimmed<High>] extends [infer Minimum extends string, infer Maximum extends string]
      ? Minimum | Maximum extends ""
        ? BadRange
        : IsLimit<Minimum | Maximum, Limits> extends true
          ? Ordered<Minimum, Maximum, [Read, Skip<Rest>]>
          : Mistake<
              Limits extends "numbers"
                ? "A limit must be a number"
                : "A length or size must be a whole number, 0 or more"
            >
      : never
    : BadRange
  : Text extends `(${string}`
    ? BadRange
    : [Read, Text];

type Flag = "d" | "g" | "i" | "m" | "s" | "u" | "v" | "y";

/** Skips to the end of a regex, and returns the text after it. */
type RegexEnd<Text, InClass = false> = Text extends `${infer First}${infer Rest}`
  ? First extends "\\"
    ? RegexEnd<Rest extends `${infer _Escaped}${infer After}` ? After : "", InClass>
    : [First, InClass, Skip<Rest, Flag>] extends ["/", false, `)${string}`]
      ? Skip<Rest, Flag>
      : RegexEnd<Rest, First extends "[" ? true : First extends "]" ? false : InClass>
  : undefined;

type RegexBody<Text> = Text extends `(${infer Inside}`
  ? Skip<Inside> extends `/${infer Body}`
    ? Body
    : undefined
  : undefined;

type Regex<Parsed> = Parsed extends [infer Read, infer Text]
  ? RegexBody<Text> extends string
    ? RegexEnd<RegexBody<Text>> extends infer Rest extends string
      ? Closed<[Read, Rest], ")">
      : Mistake<"This regex is never closed. Write it as (/pattern/flags)">
    : Parsed
  : Parsed;

/** Skips what follows a type's name in parentheses. */
export type Constraints<Name extends string, Text, Read = { named: Name }> = Name extends TextName
  ? Regex<RegexBody<Text> extends string ? [Read, Text] : Range<Read, Text, "counts">>
  : Name extends NumberName | "array"
    ? RegexBody<Text> extends string
      ? Mistake<`${Name} takes no regex`>
      : Range<Read, Text, Name extends "array" ? "counts" : "numbers">
    : Mistake<`${Name} takes no range or regex`>;
