import type { ValueType } from "./node.ts";

/** The kinds that are a `SchemaType` of their own. */
// biome-ignore format: one name to a line would hide the groups.
export type SchemaTypeName =
  | "string" | "number" | "bigint" | "boolean" | "date" | "symbol" | "literal" | "enum" | "instanceof" | "file"
  | "undefined" | "null" | "void" | "nan" | "any" | "unknown" | "never" | "invalid" | "json" | "custom"
  | "templateLiteral" | "standard"
  | "object" | "array" | "tuple" | "record" | "map" | "set"
  | "union" | "discriminatedUnion" | "xor" | "intersection" | "not" | "when" | "lazy" | "pattern"
  | "keyword" | "extension";

/** The kinds that have the `SchemaType` of their last child. */
// biome-ignore format: as above.
export const WRAPPERS = ["optional", "nullable", "default", "prefault", "catch", "key", "transform", "preprocess", "pipe", "codec", "wire"] as const;

/** The name of each kind, which is that of its builder. */
export type KindName = SchemaTypeName | (typeof WRAPPERS)[number];

/**
 * What a child is given, with regard to its parent's value: the `same` value, a `part` or a `key` of it, one that is
 * made from it `after` some step, or one that it only has to `test`.
 */
export type Slot = "same" | "part" | "key" | "after" | "test";

/** The fields of a class that hold children: one schema, an array of them, or an object of them. */
export type Slots = Readonly<Record<string, Slot>>;

/** The record of a kind. Every operation other than parsing, compiling and describing starts from this. */
export interface Kind {
  readonly name: KindName;
  readonly slots?: Slots;
  /** The sorts of value that it takes and gives, where they are the same for every schema of the kind. */
  readonly valueTypes?: readonly ValueType[];
  /** Whether it may also read a value of any other type. Messages still name the type that it gives. */
  readonly coerces?: true;
  /** The facts that hold of every schema of the kind. */
  readonly facts?: number;
  /** What `inspect` tells of a schema. It knows the kinds of `s` itself, which spares programs that never inspect. */
  readonly parameters?: (schema: never) => object;
}
