import type { Message } from "../issues/issue.ts";
import type { ForeignSchema } from "../kinds/standard/standard.ts";
import type { Presence } from "../kinds/wrappers/key.ts";
import type { KindName } from "../schema/kind.ts";
import type { SchemaMetadata } from "../schema/node.ts";
import type { SomeSchema } from "../schema/schema.ts";
import type { Primitive } from "../values.ts";

/** One call in a schema's chain: a check such as `min`, a change such as `trim`, or a refinement. */
export interface CheckDescription {
  /** The method's name. */
  readonly name: string;
  /** What it was given, less its message. */
  readonly args: readonly unknown[];
  readonly message?: Message<never>;
}

/** The name of the function of `okshape/wire` that made a schema. */
export type WireFormat = "json" | "jsonText" | "llm" | "form" | "query" | "env";

/** A function of the user's. Inspecting never calls it. */
type Callback = (...values: never) => unknown;

type Scalar = { coerce: boolean };
type Wrapper = { inner: SomeSchema };
type Options = { options: readonly SomeSchema[] };
type Entries = { key: SomeSchema; value: SomeSchema };

/** A keyword of an imported JSON Schema that no builder of `s` stands for. */
type Keyword =
  | { keyword: "$ref"; name: string; inner: SomeSchema }
  | { keyword: "allOf"; parts: readonly SomeSchema[] }
  | { keyword: "if"; test: SomeSchema; whenPassed: SomeSchema; whenFailed: SomeSchema }
  | { keyword: "ifType"; type: "object" | "array" | "string" | "number"; inner: SomeSchema }
  | { keyword: "enum"; values: readonly unknown[] }
  | { keyword: "contains"; item: SomeSchema; fewest: number; most: number }
  | { keyword: "uniqueItems" }
  | { keyword: "unevaluatedItems"; item: SomeSchema }
  | { keyword: "patternProperties"; pattern: RegExp; field: SomeSchema }
  | { keyword: "unevaluatedProperties"; field: SomeSchema | undefined };

/** What there is to tell of each kind. */
export interface Parameters {
  string: Scalar;
  number: Scalar;
  bigint: Scalar;
  boolean: Scalar;
  date: Scalar;
  symbol: object;
  undefined: object;
  null: object;
  void: object;
  nan: object;
  any: object;
  unknown: object;
  never: object;
  invalid: object;
  file: object;
  json: object;
  custom: object;
  literal: { value: Primitive };
  enum: { values: readonly Primitive[] };
  templateLiteral: { parts: readonly (Primitive | SomeSchema)[] };
  standard: { foreign: ForeignSchema };
  instanceof: { class: abstract new (...values: never) => unknown };
  object: {
    shape: { readonly [key: string]: SomeSchema };
    unknownKeys: "strip" | "strict" | "passthrough" | "catchall";
    /** The schema of other keys, where they are kept. */
    catchall: SomeSchema | undefined;
  };
  key: Wrapper & { presence: Presence };
  when: { test: SomeSchema; whenPassed: SomeSchema; whenFailed: SomeSchema | undefined };
  array: { element: SomeSchema };
  set: { element: SomeSchema };
  tuple: { items: readonly SomeSchema[]; rest: SomeSchema | undefined };
  record: Entries;
  map: Entries;
  union: Options;
  xor: Options;
  discriminatedUnion: Options & { discriminator: string };
  intersection: { left: SomeSchema; right: SomeSchema };
  optional: Wrapper;
  nullable: Wrapper;
  not: Wrapper;
  /** Its `inner` is a getter, which calls the lazy's function. */
  lazy: Wrapper;
  /** The fallback is a copy of the value, or the function that makes one. */
  default: Wrapper & { fallback: unknown };
  prefault: Wrapper & { fallback: unknown };
  catch: Wrapper & { fallback: unknown };
  transform: Wrapper & { change: Callback };
  preprocess: Wrapper & { change: Callback };
  pipe: Wrapper & { next: SomeSchema };
  codec: { from: SomeSchema; to: SomeSchema; decode: Callback; encode: Callback };
  pattern: { pick: Callback };
  wire: Wrapper & { format: WireFormat; options: Readonly<Record<string, unknown>> };
  keyword: Keyword;
  /** A kind of the user's own. */
  extension: object;
}

/** What every description has. As an alias, a user's compiler can spell it out in a declaration. */
type Common<Name> = {
  kind: Name;
  /** In the order in which they run. */
  checks: readonly CheckDescription[];
  metadata: SchemaMetadata;
  /** What `error`, or `s.invalid`, was given. */
  message: Message<never> | undefined;
  isBranded: boolean;
  isReadonly: boolean;
};

/** The description of a schema of one of these kinds. */
export type DescriptionOf<Name extends KindName> = Name extends unknown
  ? Readonly<Common<Name> & Parameters[Name]>
  : never;

/** One level of a schema, as data. Test `kind` to tell which. */
export type Description = DescriptionOf<KindName>;
