import type { ts } from "ts-morph";
import type { Release } from "../packages.ts";
import type { ZodTypes } from "../zod.ts";
import type { Topic } from "./differences.ts";

/** Marks a name that is imported from okshape. Each file then gives it a local name that is free there. */
export const ours = (name: string): string => `\0${name}\0`;
export const S: string = ours("s");

/** Marks where an error needs a cast if it may be of either library. `fieldErrors` reads both, but is typed for ours. */
export const MAYBE_CAST = "\u0002";

/** One place where a project uses something of Zod's. */
export interface Use {
  /** The name, such as `z.string` or `User.parse`. */
  readonly node: ts.Node;
  /** Its key in the tables, such as `string` or `type.parse`. */
  readonly key: string;
  readonly release: Release;
  readonly call: ts.CallExpression | undefined;
  /** What it is a member of, unless that is `z`. */
  readonly receiver: ts.Node | undefined;
  readonly types: ZodTypes;
}

export type Condition = (use: Use) => boolean;

/** What an argument is, which says how it is rewritten. arguments.ts has the code for each. */
export type Parameter =
  /** It is left as it is. */
  | "value"
  /** The fields of an object. */
  | "shape"
  /** A check's message: text, or `{ message }`. */
  | "message"
  /** A builder's `{ error }` or the like, which becomes a call of `error`. */
  | "error"
  /** `{ id: true }`, which becomes `"id"`. */
  | "mask"
  /** The second argument of `refine`. */
  | "report"
  /** The argument of `addIssue`. */
  | "issue"
  /** A value, or a function that needs no arguments. */
  | "fallback"
  /** The options of a parse, of which those that only add to its issues are dropped. */
  | "settings"
  /** A tuple's other items, which become a call of `rest`. */
  | "rest"
  /** Options, of which these are known, beside a message. */
  | readonly string[];

/** How one thing of Zod's is written for okshape. */
export interface Spelling {
  /** Of several spellings, the first whose condition holds is taken. */
  readonly when?: Condition;
  /** The new name, where it differs. */
  readonly to?: string;
  /** Its parameters, if it is called. A call with more arguments than these stays Zod. */
  readonly takes?: readonly Parameter[];
  /** An argument to put in front of the others. */
  readonly first?: string;
  /** Text to put around the whole. */
  readonly before?: string;
  readonly after?: string;
  /** Writes the whole anew, from the text of its receiver or else of its first argument. */
  readonly as?: (subject: string) => string;
  /** Whether what `as` writes also stands for the member that is read next. */
  readonly absorbsMember?: boolean;
  /** Whether what `as` writes allows for a subject that is undefined, so that it may stand for a `?.`. */
  readonly takesAbsent?: boolean;
  /** Whether the first argument becomes the receiver, as from `z.optional(a)` to `a.optional()`. */
  readonly isMethod?: boolean;
  /** Whether it looks into the schemas that it is given, which so cannot be inside `s.standard`. */
  readonly looksInside?: boolean;
  /** Whether it parses, and whether it then throws. */
  readonly runs?: "throwing" | "safely";
  /** For a type: its new arguments, each a place among the old ones, with text for when that is empty. */
  readonly typeArguments?: readonly (readonly [index: number, otherwise?: string])[];
  /** Where the behaviour may differ. */
  readonly differs?: readonly Topic[];
}

export type Table = Readonly<Record<string, Spelling | readonly Spelling[]>>;

/** The same spelling for each of some names. */
export const each = (names: string, spelling: Table[string], owner = ""): Table =>
  Object.fromEntries(names.split(" ").map((name) => [owner ? `${owner}.${name}` : name, spelling]));
