// This folder is the parser of ../syntax again, for the type checker, in files of the same names.
// A rule returns `[what it read, the rest of the text]`, or a Mistake. The rest never starts with a space.

export type Space = " " | "\t" | "\r" | "\n";
type Punctuation =
  Space | "|" | "(" | ")" | "[" | "]" | "<" | ">" | "{" | "}" | "," | "?" | "!" | "=" | '"' | "'";

export interface Mistake<Problem extends string> {
  mistake: Problem;
}

export type Skip<Text, Skipped extends string = Space> = Text extends `${infer First}${infer Rest}`
  ? First extends Skipped
    ? Skip<Rest, Skipped>
    : Text
  : Text;

/** Reads a word, which may be empty. It ends at punctuation, at `-->` or at one of `Stops`. */
export type Word<Text, Stops, Read extends string = ""> = Text extends `${infer First}${infer Rest}`
  ? First extends Punctuation | Stops
    ? [Read, Skip<Text>]
    : Text extends `-->${string}`
      ? [Read, Text]
      : Word<Rest, Stops, `${Read}${First}`>
  : [Read, Text];

export type Unexpected<Expected extends string, Text> = Mistake<
  Text extends "" ? `Expected ${Expected}, found the end` : `Expected ${Expected}, found '${Text & string}'`
>;

/** Passes on what a rule read, once `Token` has followed it. */
export type Closed<Parsed, Token extends string> = Parsed extends [infer Read, infer Text]
  ? Text extends `${Token}${infer Rest}`
    ? [Read, Skip<Rest>]
    : Unexpected<`'${Token}'`, Text>
  : Parsed;
