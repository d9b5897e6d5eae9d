import type { Mistake, Skip, Unexpected, Word } from "./scanner.ts";

interface Keywords {
  true: true;
  false: false;
  null: null;
  undefined: undefined;
}

/** A keyword's value, a number that prints back the same, or else the word itself. */
export type ValueOf<Text> = Text extends keyof Keywords
  ? Keywords[Text]
  : Text extends `${infer Value extends number}`
    ? number extends Value
      ? `${number}` extends Text
        ? number // A template's hole.
        : Text
      : Value
    : Text;

export type Literal<Text, Stops> = Text extends `'${infer Quoted}`
  ? Quoted extends `${infer Value}'${infer Rest}`
    ? [Value, Skip<Rest>]
    : NeverClosed
  : Text extends `${'"' | "[" | "{"}${string}`
    ? Json<Text>
    : Word<Text, Stops> extends [infer Read, infer Rest]
      ? Read extends ""
        ? Unexpected<"a value", Text>
        : [ValueOf<Read>, Rest]
      : never;

type NeverClosed = Mistake<"This value is never closed">;
type NotJson = Mistake<"This is not valid JSON, which puts keys and text in double quotes">;

type Json<Text> = Text extends `"${infer Rest}`
  ? JsonText<Rest>
  : Text extends `[${infer Rest}`
    ? Skip<Rest> extends `]${infer After}`
      ? [[], Skip<After>]
      : JsonItems<Skip<Rest>, []>
    : Text extends `{${infer Rest}`
      ? Skip<Rest> extends `}${infer After}`
        ? [Record<string, never>, Skip<After>]
        : JsonFields<Skip<Rest>, unknown>
      : Word<Text, never> extends [infer Read extends "true" | "false" | "null" | `${number}`, infer Rest]
        ? [ValueOf<Read> extends string ? number : ValueOf<Read>, Rest]
        : NotJson;

interface Escapes {
  '"': '"';
  "\\": "\\";
  "/": "/";
  n: "\n";
  r: "\r";
  t: "\t";
  b: "\b";
  f: "\f";
  u: "";
}

/** The checker cannot work out a `\u` escape, which makes the whole text a plain `string`. */
type Joined<Read extends string, Run extends string, Escaped = ""> = Escaped extends "u"
  ? string
  : string extends Read
    ? string
    : `${Read}${Run}`;

type JsonText<Text, Read extends string = ""> = Text extends `${infer Run}"${infer Rest}`
  ? Run extends `${infer Plain}\\${string}`
    ? Text extends `${Plain}\\${infer Escaped}${infer After}`
      ? Escaped extends keyof Escapes
        ? JsonText<After, Joined<Read, `${Plain}${Escapes[Escaped]}`, Escaped>>
        : NotJson
      : NeverClosed
    : [Joined<Read, Run>, Skip<Rest>]
  : NeverClosed;

type JsonItems<Text, Items extends unknown[]> =
  Json<Text> extends [infer Item, `${infer Next extends "," | "]"}${infer Rest}`]
    ? Next extends ","
      ? JsonItems<Skip<Rest>, [...Items, Item]>
      : [[...Items, Item], Skip<Rest>]
    : NotJson;

type Merged<Fields> = { [Key in keyof Fields]: Fields[Key] } & {};

type JsonFields<Text, Fields> =
  Json<Text> extends [infer Key extends string, `:${infer After}`]
    ? Json<Skip<After>> extends [infer Value, `${infer Next extends "," | "}"}${infer Rest}`]
      ? Next extends ","
        ? JsonFields<Skip<Rest>, Fields & Record<Key, Value>>
        : [Merged<Fields & Record<Key, Value>>, Skip<Rest>]
      : NotJson
    : NotJson;
