// The build makes a second, traced copy of the library (tools/traced/). It runs as the first does, and can also say
// what source text each of its functions and variables has. These are the types of what it says.

/** Source text. `\0name\0` in it is a top-level name, and `\x01name\x01` a variable of some function around it. */
export interface Piece {
  readonly text: string;
  /** Every property that it may read, and every word that it has as a string. */
  readonly mentions: readonly string[];
  /** The properties that it may call. */
  readonly calls: readonly string[];
}

/** A member of a class, or a statement that finishes a declaration by changing its value. */
export interface Part extends Piece {
  readonly form: "constructor" | "method" | "field" | "static" | "statement";
  /** A part with a name is needed only if some code uses that name. */
  readonly name?: string;
}

/** One top-level name. Its text is a whole function, the head of a class, or a variable's first value. */
export interface Declaration extends Piece {
  readonly form: "function" | "class" | "constant" | "variable";
  /** Whether working out its value runs code, which a bundler must be told has no effect. */
  readonly runsCode: boolean;
  readonly parts: readonly Part[];
}

/** A function that is made while the library runs. */
export interface Closure extends Piece {
  /** The variables from around it that some code assigns to. */
  readonly changing: readonly string[];
}

/** What the build knows of the traced copy, and writes to table.json. */
export interface Table {
  /** In the order in which they run. */
  readonly declarations: Readonly<Record<string, Declaration>>;
  readonly closures: readonly Closure[];
}

/** The table, with what is known only while the traced copy runs. */
export interface Library extends Table {
  /** The value of each top-level name. */
  readonly values: Readonly<Record<string, unknown>>;
  /** For each closure that has been made: its place in `closures`, and the variables that it sees. */
  readonly traces: WeakMap<object, { readonly index: number; variables(): Record<string, unknown> }>;
}

/* biome-ignore-start lint/suspicious/noControlCharactersInRegex: no source text has them, which makes them safe marks. */
export const TOP_LEVEL_NAME: RegExp = /\x00([\w$]+)\x00/g;
export const OUTER_VARIABLE: RegExp = /\x01([\w$]+)\x01/g;
/** A top-level name, where it is not only tested for, extended or looked into. A class may then be constructed. */
export const PASSED_NAME: RegExp = /(?<!instanceof |extends |== )\x00([\w$]+)\x00(?!\.)/g;
/* biome-ignore-end lint/suspicious/noControlCharactersInRegex: as above. */
