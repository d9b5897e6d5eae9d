import type { TypeName } from "./names.ts";

/** Where something is in a definition's text: the offset of its first character, and the one after its last. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A run of text with no punctuation of the language in it. */
export interface Word extends Span {
  readonly kind: "word";
  readonly text: string;
}

export interface Literal extends Span {
  readonly kind: "literal";
  /** A JSON value, or undefined. */
  readonly value: unknown;
}

/** Inclusive limits on a length, a size or a number. */
export interface Range extends Span {
  readonly minimum: number | undefined;
  readonly maximum: number | undefined;
}

export interface Named extends Span {
  readonly kind: "named";
  readonly name: TypeName;
  readonly range?: Range | undefined;
  readonly regex?: RegExp | undefined;
}

export type Type =
  | Named
  | Literal
  | (Span & { readonly kind: "array"; readonly item: Type; readonly range: Range | undefined })
  | (Span & { readonly kind: "record"; readonly key: Type; readonly item: Type })
  | (Span & { readonly kind: "union"; readonly members: readonly Type[] })
  | (Span & { readonly kind: "optional" | "nonempty"; readonly inner: Type });

/** One name or index of a path. */
export interface Step extends Span {
  readonly key: string | number;
}

export type Path = readonly [Step, ...Step[]];

export type Test =
  | { readonly operator: "exists" | "empty" | "null" }
  | { readonly operator: "=" | "!=" | "in" | "contains"; readonly values: readonly [Literal, ...Literal[]] }
  | { readonly operator: "startsWith" | "endsWith"; readonly text: string }
  | { readonly operator: ">" | ">=" | "<" | "<="; readonly bound: number }
  | { readonly operator: "between"; readonly minimum: number; readonly maximum: number };

export interface PathTest extends Span {
  readonly kind: "test";
  readonly path: Path;
  readonly test: Test;
}

export type Condition =
  | PathTest
  | (Span & { readonly kind: "not"; readonly inner: Condition })
  | (Span & { readonly kind: "and" | "or"; readonly parts: readonly Condition[] });

export interface Field extends Span {
  readonly kind: "field";
  readonly type: Type;
  /** Whether the type is a branch's `=value`, which stands in for an absent field. */
  readonly fills: boolean;
  readonly message: string | undefined;
}

export interface Conditional extends Span {
  readonly kind: "when";
  readonly condition: Condition;
  readonly ifTrue: Definition;
  readonly ifFalse: Definition | undefined;
}

/** The syntax tree of one field's text. */
export type Definition = Field | Conditional;
