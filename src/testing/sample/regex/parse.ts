import { ifDefined } from "../../../definition-error.ts";
import { memo } from "../../memo.ts";
import { Characters } from "./characters.ts";

type Form =
  | { type: "character"; characters: Characters }
  | { type: "sequence"; items: readonly Term[] }
  | { type: "choice"; options: readonly Term[] }
  | { type: "repeat"; body: Term; fewest: number; most: number; isLazy: boolean }
  | { type: "group"; body: Term; names: readonly string[] }
  | { type: "reference"; name: string }
  | { type: "look"; body: Term; isBehind: boolean; isNegative: boolean }
  | { type: "anchor"; sign: string };

/** A part of a regular expression, with the lengths of text that it can match. */
export type Term = Readonly<Form & { shortest: number; longest: number }>;

export interface Pattern {
  readonly root: Term;
  readonly flags: string;
}

const NO_LENGTH = { shortest: 0, longest: 0 };
const DEEPEST = 200;

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y;
const OPENING = /\((?:\?(?:(<?)([=!])|<([^>]+)>|[a-z-]*:)|())/y;
const ANCHOR = /[$^]|\\[bB]/y;
const REFERENCE = /\\(?:([1-9]\d*)|k<([^>]+)>)/y;
const ESCAPE = /\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{2}|c[A-Za-z]|0[0-7]{0,2}|.)/sy;
const UNICODE_ESCAPE = /\\(?:[pPu]\{[^}]*\}|u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2})/y;

/** Zero times anything is no text, where arithmetic would give NaN for Infinity. */
const times = (count: number, length: number): number => (count === 0 || length === 0 ? 0 : count * length);

/** Reads the source of a regular expression. The engine has accepted it, so its syntax is right. */
class Parser {
  private at = 0;
  private groups = 0;
  private readonly isUnicode: boolean;

  constructor(
    private readonly source: string,
    private readonly flags: string,
  ) {
    this.isUnicode = /[uv]/.test(flags);
  }

  private take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = this.at;
    const match = token.exec(this.source);
    if (match) this.at = token.lastIndex;
    return match;
  }

  choice(depth: number): Term {
    if (depth > DEEPEST) throw new RangeError("The expression nests too deeply");
    const first = this.sequence(depth);
    const options = [first];
    while (this.take(/\|/y)) options.push(this.sequence(depth));
    if (options.length === 1) return first;
    const shortest = options.reduce((least, option) => Math.min(least, option.shortest), Infinity);
    const longest = options.reduce((most, option) => Math.max(most, option.longest), 0);
    return { type: "choice", options, shortest, longest };
  }

  private sequence(depth: number): Term {
    const items: Term[] = [];
    while (!"|)".includes(this.source.charAt(this.at))) items.push(this.repeated(this.atom(depth)));
    if (items.length === 1 && items[0]) return items[0];
    const total = (side: "shortest" | "longest"): number => items.reduce((sum, item) => sum + item[side], 0);
    return { type: "sequence", items, shortest: total("shortest"), longest: total("longest") };
  }

  private repeated(body: Term): Term {
    const match = this.take(QUANTIFIER);
    if (!match) return body;
    const [, sign, from, comma, to, lazy] = match;
    const fewest = sign ? Number(sign === "+") : Number(from);
    const most = sign === "?" ? 1 : sign || (comma && !to) ? Infinity : Number(to || from);
    const lengths = { shortest: times(fewest, body.shortest), longest: times(most, body.longest) };
    return { type: "repeat", body, fewest, most, isLazy: lazy === "?", ...lengths };
  }

  private atom(depth: number): Term {
    const opening = this.take(OPENING);
    if (opening) return this.group(opening, depth);
    const anchor = this.take(ANCHOR);
    if (anchor) return { type: "anchor", sign: anchor[0], ...NO_LENGTH };
    const reference = this.take(REFERENCE);
    if (reference)
      return { type: "reference", name: reference[1] ?? reference[2] ?? "", shortest: 0, longest: Infinity };
    return { type: "character", characters: this.characters(), shortest: 1, longest: 1 };
  }

  private group([, behind, look, name, unnamed]: RegExpExecArray, depth: number): Term {
    const captures = name !== undefined || unnamed !== undefined;
    const names = captures ? [`${++this.groups}`, ...(name ? [name] : [])] : [];
    const body = this.choice(depth + 1);
    this.at++;
    if (look) return { type: "look", body, isBehind: behind === "<", isNegative: look === "!", ...NO_LENGTH };
    return captures ? { type: "group", body, names, shortest: body.shortest, longest: body.longest } : body;
  }

  private characters(): Characters {
    const { source, at: start } = this;
    const flags = this.flags.replace(/[^isuv]/g, "");
    if (source[start] === "[") this.skipClass();
    else if (!((this.isUnicode && this.take(UNICODE_ESCAPE)) || this.take(ESCAPE))) {
      const literal = this.take(this.isUnicode ? /./suy : /./sy)?.[0] ?? "";
      return new Characters(literal, flags, literal === "." ? undefined : literal);
    }
    return new Characters(source.slice(start, this.at), flags);
  }

  private skipClass(): void {
    const mayNest = this.flags.includes("v");
    let depth = 0;
    do {
      const character = this.source[this.at++];
      if (character === "\\") this.at++;
      else if (character === "[" && (mayNest || depth === 0)) depth++;
      else if (character === "]") depth--;
    } while (depth > 0 && this.at < this.source.length);
  }
}

/** A regular expression as a tree, or nothing if it nests too deeply to read. */
export const patternOf: (regex: RegExp) => Pattern | undefined = /* @__PURE__ */ memo(({ source, flags }) =>
  ifDefined(() => ({ root: new Parser(source, flags).choice(0), flags })),
);
