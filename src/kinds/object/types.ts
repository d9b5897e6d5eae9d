import type { SchemaNode, Shape } from "../../schema/node.ts";
import type { Schema } from "../../schema/schema.ts";
import type { ArraySchema } from "../collections/array.ts";
import type { DefaultSchema } from "../wrappers/fallback.ts";
import type { KeySchema } from "../wrappers/key.ts";
import type { LazySchema } from "../wrappers/lazy.ts";
import type { NullableSchema, OptionalSchema } from "../wrappers/optional.ts";
import type { PrefaultSchema } from "../wrappers/prefault.ts";
import type { ObjectSchema } from "./object.ts";

/** Which of a schema's two types is meant. */
export type TypeSide = "_input" | "_output";

/** Whether a field's key may be absent. `unknown` holds undefined, but its key must still be there. */
export type IsOptional<Field extends SchemaNode, On extends TypeSide> = undefined extends Field[On]
  ? Field extends { readonly _optionalOn: infer Sides }
    ? On extends Sides
      ? true
      : false
    : unknown extends Field[On]
      ? false
      : true
  : Field extends { readonly _optionalOn: TypeSide; readonly _keyRule: "optional" }
    ? true
    : false;

/** The keys that may be absent. One whose field is still generic is not among them. */
type OptionalKeys<Of extends Shape, On extends TypeSide> = {
  -readonly [Key in keyof Of as IsOptional<Of[Key], On> extends true ? Key : never]?: unknown;
} & { [key: PropertyKey]: unknown };

/** Like `Pick`, this looks at the marks only once a key is used. A getter in a shape needs that delay. */
type Unread<Marked, Keys extends keyof Marked> = { [Key in Keys]: unknown };

/**
 * Every key in its order, and whether it is optional. Only the keys and their marks are used.
 *
 * No entry point may export this. Where a user's declaration file would need it, the compiler writes `ObjectOf` with
 * `Of` and `On` unbound. With no name to use, it asks for an annotation instead.
 */
export type MarkedKeys<Of extends Shape, On extends TypeSide> = {
  -readonly [Key in keyof Of]?: unknown;
} & Unread<OptionalKeys<Of, On>, keyof Of>;

/** The type of an object with these fields. */
export type ObjectOf<Of extends Shape, On extends TypeSide> = {
  [Key in keyof MarkedKeys<Of, On>]: Of[Key][On];
} & {};

// biome-ignore lint/suspicious/noExplicitAny: any other type has the checker look into each getter, before its schema exists.
export type OpenShape = { readonly [key: string]: any };

/** Only this way of comparing two types sees `readonly`. */
type AreIdentical<One, Other> =
  (<Any>() => Any extends One ? 1 : 0) extends <Any>() => Any extends Other ? 1 : 0 ? true : false;

/** `Shape`, unless there may be getters, which show as readonly keys. Those cannot be checked so early. */
export type CheckedShape<Of> =
  AreIdentical<{ [Key in keyof Of]: 0 }, { -readonly [Key in keyof Of]: 0 }> extends true ? Shape : unknown;

/** A shape after `omit`. */
export type Without<Of extends Shape, Keys> = {
  [Key in keyof Of as Key extends Keys ? never : Key]: Of[Key];
};

/** A shape after `extend` or `merge`. */
export type Extended<Of extends Shape, Added extends Shape> = keyof Of & keyof Added extends never
  ? Of & Added
  : Without<Of, keyof Added> & Added;

type AsOptional<Field extends SchemaNode> = Field extends {
  readonly _optionalOn: infer Sides;
  readonly inner: unknown;
}
  ? [TypeSide, undefined] extends [Sides, Field["_output"]]
    ? Field
    : OptionalSchema<Field>
  : OptionalSchema<Field>;

/** A shape after `partial`. */
export type PartialShape<Of extends Shape, Keys> = {
  [Key in keyof Of]: Key extends Keys ? AsOptional<Of[Key]> : Of[Key];
};

/** A field after `required`. */
export type AsRequired<Field extends SchemaNode> =
  IsOptional<Field, "_output"> extends true
    ? Field extends OptionalSchema<infer Inner>
      ? AsRequired<Inner>
      : KeySchema<Field, "defined">
    : Field;

/** A shape after `required`. */
export type RequiredShape<Of extends Shape, Keys> = {
  [Key in keyof Of]: Key extends Keys ? AsRequired<Of[Key]> : Of[Key];
};

/** A type with every key optional, at every level. */
export type Loose<Value> = Value extends readonly (infer Item)[]
  ? Loose<Item>[]
  : Value extends Date | Blob | ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> | string | number
    ? Value
    : Value extends object
      ? { [Key in keyof Value]?: Loose<Value[Key]> | undefined }
      : Value;

/** For a field whose kind the type does not show, which may be an object at run time. */
type LooseSchema<Field extends SchemaNode> = Schema<Loose<Field["_output"]>, Loose<Field["_input"]>>;

/** A field after `deepPartial`. */
export type DeepPartial<Field extends SchemaNode> =
  Field extends ObjectSchema<infer Of, infer RestOut, infer RestIn>
    ? ObjectSchema<DeepPartialShape<Of>, RestOut, RestIn>
    : Field extends ArraySchema<infer Element>
      ? ArraySchema<DeepPartial<Element>>
      : Field extends LazySchema<SchemaNode>
        ? LooseSchema<Field>
        : Schema<Field["_output"], Field["_input"]> extends Field
          ? LooseSchema<Field>
          : Field extends { readonly _slots: infer Declared }
            ? DeepPartialExtension<Field, Declared[keyof Declared]>
            : DeepPartialWrapper<Field>;

/** A user's kind is entered at these two slots. Its class says nothing of where their outputs go, so all is loosened. */
type DeepPartialExtension<Field extends SchemaNode, Slot> = [Slot & ("same" | "part")] extends [never]
  ? Field
  : Schema<LooseContents<Field["_output"]>, LooseContents<Field["_input"]>>;

/** Unlike the built-in ones, a user's Set or Map has its items loosened. */
type LooseContents<Value> =
  Value extends Map<infer Key, infer Item>
    ? Map<Key, Loose<Item>>
    : Value extends Set<infer Item>
      ? Set<Loose<Item>>
      : Loose<Value>;

type DeepPartialWrapper<Field extends SchemaNode> = Field extends {
  readonly inner: infer Inner extends SchemaNode;
}
  ? Field extends { readonly _isPrefault: true }
    ? PrefaultSchema<DeepPartial<Inner>>
    : Field extends DefaultSchema<Inner>
      ? DefaultSchema<DeepPartial<Inner>>
      : Field extends OptionalSchema<Inner>
        ? OptionalSchema<DeepPartial<Inner>>
        : Field extends NullableSchema<Inner>
          ? NullableSchema<DeepPartial<Inner>>
          : Field
  : Field;

/** A shape after `deepPartial`. */
export type DeepPartialShape<Of extends Shape> = { [Key in keyof Of]: AsOptional<DeepPartial<Of[Key]>> };
