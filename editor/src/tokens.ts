import type { Span } from "../../src/shorthand/syntax/tree.ts";

/** A token of JavaScript. A regex, or a template with holes, is `other`. */
export interface Token extends Span {
  readonly kind: "word" | "string" | "unclosed" | "mark" | "other";
  readonly text: string;
}

const IGNORED = /\s+|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)/y;
const WORD = /[\p{ID_Continue}$]+/uy;
/** Each has its end in a group. A string that is never closed stops with its line, as it does for the compiler. */
const STRINGS: Record<string, RegExp> = {
  '"': /"(?:[^"\\\r\n]+|\\\r\n|\\[\s\S])*(")?/y,
  "'": /'(?:[^'\\\r\n]+|\\\r\n|\\[\s\S])*(')?/y,
};
const TEMPLATE_PART = /[`}](?:[^`\\$]+|\\[\s\S]|\$(?!\{))*(`|\$\{)?/y;
const REGEX = /\/(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.)*\])+\//y;
/** After these a slash starts a regex. After anything else it divides, or closes a JSX tag. */
const BEFORE_REGEX = /^(?:[(,=:[!&|?{;+*%>~^-]|return|typeof|case|of|in|yield|await|else)$/;

/** Splits a file into tokens. It needs no valid program, because a file is half typed most of the time. */
export function tokenize(source: string): Token[] {
  const tokens: Token[] = [];
  /** For each open brace, whether it is a template's hole. */
  const braces: boolean[] = [];
  let start = 0;

  const match = (pattern: RegExp): RegExpExecArray | null => {
    pattern.lastIndex = start;
    return pattern.exec(source);
  };

  const next = (first: string): [Token["kind"], string] => {
    const string = STRINGS[first] && match(STRINGS[first]);
    if (string) return [string[1] ? "string" : "unclosed", string[0]];
    if (first === "{") braces.push(false);
    const template = (first === "`" || (first === "}" && braces.pop())) && match(TEMPLATE_PART);
    if (template) {
      if (template[1] === "${") braces.push(true);
      return [first === "`" && template[1] === "`" ? "string" : "other", template[0]];
    }
    const regex = first === "/" && BEFORE_REGEX.test(tokens.at(-1)?.text ?? ";") && match(REGEX);
    if (regex) return ["other", regex[0]];
    const word = match(WORD);
    return word ? ["word", word[0]] : ["mark", first];
  };

  while (start < source.length) {
    const ignored = match(IGNORED)?.[0];
    const [kind, text] = ignored ? [undefined, ignored] : next(source.charAt(start));
    if (kind) tokens.push({ kind, text, start, end: start + text.length });
    start += text.length;
  }
  return tokens;
}
