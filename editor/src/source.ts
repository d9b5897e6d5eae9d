import { parseDefinition } from "../../src/shorthand/syntax/definition.ts";
import { Mistake } from "../../src/shorthand/syntax/mistake.ts";
import { readKey } from "../../src/shorthand/syntax/names.ts";
import type { Definition, Span } from "../../src/shorthand/syntax/tree.ts";
import { StringLiteral } from "./strings.ts";
import { type Token, tokenize } from "./tokens.ts";

/** An object of a definition. */
export interface Group {
  readonly kind: "group";
  readonly members: Map<string, Member>;
  /** Whether a spread or a computed key may add fields that cannot be seen. */
  isOpen: boolean;
}

export interface Member {
  readonly name: string;
  readonly key: Span;
  readonly isOptional: boolean;
  value: Value;
}

/** A string that holds shorthand. */
export interface Text {
  readonly kind: "text";
  readonly literal: StringLiteral;
  readonly parsed: Definition | Mistake;
  /** The field that it defines. An array's item defines none. */
  readonly field: { readonly member: Member; readonly holder: Group } | undefined;
}

/** Undefined stands for any other expression. */
export type Value = Text | Group | { readonly kind: "list"; readonly item: Value } | undefined;

/** The shorthand of one file. */
export interface Source {
  readonly texts: Text[];
  /** The room after each colon that has no value yet. */
  readonly gaps: Span[];
}

/** The library refuses anything deeper, and the reader must not run out of stack. */
const DEEPEST = 130;

function parse(text: string): Definition | Mistake {
  try {
    return parseDefinition(text);
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
}

const isString = (token: Token | undefined): token is Token =>
  token?.kind === "string" || token?.kind === "unclosed";

/** Reads the object of one call, and makes what it can of missing commas, values and closing brackets. */
class Reader {
  constructor(
    private readonly tokens: readonly Token[],
    private index: number,
    private readonly found: Source,
  ) {}

  /** Reads on from an opening brace. */
  group(depth: number): Group {
    const holder: Group = { kind: "group", members: new Map(), isOpen: false };
    while (!this.isAtClose()) {
      if (this.take(",")) continue;
      const key = this.tokens[this.index];
      if (key?.kind === "word" || isString(key)) this.member(key, holder, depth);
      else holder.isOpen = true;
      this.skipExpression();
    }
    this.take("}");
    return holder;
  }

  private member(key: Token, holder: Group, depth: number): void {
    const written = key.kind === "word" ? key.text : new StringLiteral(key).value;
    const member: Member = { ...readKey(written), key: { start: key.start, end: key.end }, value: undefined };
    holder.members.set(member.name, member);
    const colon = this.tokens[++this.index];
    if (!colon || !this.take(":")) return;
    const end = this.tokens[this.index]?.start ?? Number.POSITIVE_INFINITY;
    if (this.isAtValueEnd()) this.found.gaps.push({ start: colon.end, end });
    else member.value = this.value(depth + 1, { member, holder });
  }

  private value(depth: number, field?: Text["field"]): Value {
    if (depth > DEEPEST) return undefined;
    if (this.sees("{", "[")) {
      const { texts } = this.found;
      const before = texts.length;
      const nested = this.take("{") ? this.group(depth) : this.list(depth);
      if (!this.sees(".", "[")) return nested;
      // In `["a", "b"].join("|")`, the strings are only what a definition is made from.
      texts.length = before;
      return undefined;
    }
    const token = this.tokens[this.index];
    if (!isString(token)) return undefined;
    this.index++;
    // A string that an operator follows is only a part of its definition.
    if (token.kind === "string" && !this.isAtValueEnd() && !this.sees("as", "satisfies")) return undefined;
    const literal = new StringLiteral(token);
    const text: Text = { kind: "text", literal, parsed: parse(literal.value), field };
    this.found.texts.push(text);
    return text;
  }

  private list(depth: number): Value {
    this.take("[");
    const item = this.value(depth + 1);
    do this.skipExpression();
    while (this.take(","));
    this.take("]");
    return { kind: "list", item };
  }

  private skipExpression(): void {
    for (let depth = 0, choices = 0; this.index < this.tokens.length; this.index++) {
      // In `a ? b : c`, what looks like the next key is not.
      if (depth === 0 && (choices > 0 ? this.isAtClose() || this.sees(",") : this.isAtValueEnd())) return;
      if (this.sees("(", "[", "{")) depth++;
      else if (this.sees(")", "]", "}")) depth--;
      else if (this.sees("?") && depth === 0) choices++;
    }
  }

  /** Whether a value is over: at a comma, at a closing bracket, or at the next key if the comma is missing. */
  private isAtValueEnd(): boolean {
    const [token, after] = this.tokens.slice(this.index, this.index + 2);
    const isKey = (token?.kind === "word" || isString(token)) && after?.text === ":";
    return isKey || this.sees(",") || this.isAtClose();
  }

  private isAtClose(): boolean {
    return this.index >= this.tokens.length || this.sees("}", "]", ")", ";");
  }

  private sees(...texts: string[]): boolean {
    return texts.includes(this.tokens[this.index]?.text ?? "");
  }

  private take(text: string): boolean {
    const isNext = this.sees(text);
    if (isNext) this.index++;
    return isNext;
  }
}

/** Finds every `Interface({ … })` of a TypeScript or JavaScript file. */
export function readSource(file: string): Source {
  const found: Source = { texts: [], gaps: [] };
  const tokens = file.includes("Interface") ? tokenize(file) : [];
  const textAt = (index: number): string | undefined => tokens[index]?.text;
  for (const index of tokens.keys()) {
    const isCall = textAt(index) === "Interface" && textAt(index + 1) === "(" && textAt(index + 2) === "{";
    const isOther = textAt(index - 1) === "new" || textAt(index - 1) === "function";
    if (isCall && !isOther) new Reader(tokens, index + 3, found).group(0);
  }
  return found;
}

export const covers = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const textAt = ({ texts }: Source, offset: number): Text | undefined =>
  texts.find(({ literal }) => covers(literal.span, offset));

/** A value's syntax tree, if it is a string with no mistake in its syntax. */
export const treeOf = (value: Value): Definition | undefined =>
  value?.kind === "text" && !(value.parsed instanceof Mistake) ? value.parsed : undefined;

/** Follows keys through nested objects and arrays, to a value and the last field on the way. */
export function follow(holder: Group, keys: readonly (string | number)[]): { member?: Member; value: Value } {
  let [member, value]: [Member | undefined, Value] = [undefined, holder];
  for (const key of keys) {
    if (typeof key === "number") {
      value = value?.kind === "list" ? value.item : undefined;
    } else {
      member = value?.kind === "group" ? value.members.get(key) : undefined;
      value = member?.value;
    }
  }
  return { member, value };
}
