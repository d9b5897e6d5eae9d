import type { Callback } from "../parse/context.ts";
import type { SchemaNode } from "../schema/node.ts";
import { Schema } from "../schema/schema.ts";
import { ArraySchema } from "./collections/array.ts";
import { type Intersected, intersect } from "./intersection/intersect.ts";
import { UnionSchema } from "./union/union.ts";
import { CatchSchema, DefaultSchema } from "./wrappers/fallback.ts";
import { NullableSchema, OptionalSchema } from "./wrappers/optional.ts";
import { PipeSchema } from "./wrappers/pipe.ts";
import { PrefaultSchema } from "./wrappers/prefault.ts";
import { TransformSchema } from "./wrappers/transform.ts";

// These methods build kinds that extend Schema, so its own file cannot have them. Every entry point that reaches
// Schema imports this file. The build then puts the two in one chunk, which no bundler takes apart.

declare module "../schema/schema.ts" {
  // `this: Self` rather than the `this` type keeps each signature the same in every subclass. Comparing two
  // schemas then stops here, and does not follow the chain for ever.
  interface Schema<out Out = unknown, out In = Out> {
    /** Also accepts undefined. In an object, the key may be absent. */
    optional<Self extends SchemaNode>(this: Self): OptionalSchema<Self>;
    /** Also accepts null. */
    nullable<Self extends SchemaNode>(this: Self): NullableSchema<Self>;
    /** Also accepts null and undefined. */
    nullish<Self extends SchemaNode>(this: Self): OptionalSchema<NullableSchema<Self>>;
    /** Returns a copy of this value, or the function's result, in place of undefined. */
    default<Self extends SchemaNode>(
      this: Self,
      fallback: Out | (() => Out | Promise<Out>),
    ): DefaultSchema<Self>;
    /** Parses a copy of this input, or the function's result, in place of undefined. */
    prefault<Self extends SchemaNode>(this: Self, input: In | (() => In | Promise<In>)): PrefaultSchema<Self>;
    /** Returns a copy of this value, or the function's result, in place of a failure. */
    catch<Self extends SchemaNode>(this: Self, fallback: Out | (() => Out | Promise<Out>)): CatchSchema<Self>;
    /** Changes a valid value. The function can still refuse it, with `context.addIssue`. */
    transform<Next>(change: Callback<Out, Next>): TransformSchema<Awaited<Next>, In>;
    /** Parses this schema's output with another. */
    pipe<Self extends SchemaNode, Next extends SchemaNode>(this: Self, next: Next): PipeSchema<Self, Next>;
    /** An array of such items, as `s.array(this)` is. */
    array<Self extends SchemaNode>(this: Self): ArraySchema<Self>;
    /** Accepts what either schema accepts. */
    or<Self extends SchemaNode, Other extends SchemaNode>(
      this: Self,
      other: Other,
    ): UnionSchema<[Self, Other]>;
    /** Accepts what both schemas accept. Two objects become one. */
    and<Self extends SchemaNode, Other extends SchemaNode>(
      this: Self,
      other: Other,
    ): Intersected<Self, Other>;
  }
}

Object.assign(Schema.prototype, {
  optional() {
    return new OptionalSchema(this);
  },
  nullable() {
    return new NullableSchema(this);
  },
  nullish() {
    return new OptionalSchema(new NullableSchema(this));
  },
  default(fallback: unknown) {
    return new DefaultSchema(this, fallback);
  },
  prefault(input: unknown) {
    return new PrefaultSchema(this, input);
  },
  array() {
    return new ArraySchema(this);
  },
  catch(fallback: unknown) {
    return new CatchSchema(this, fallback);
  },
  transform(change: Callback<never, unknown>) {
    return new TransformSchema(this, change);
  },
  pipe(next: SchemaNode) {
    return new PipeSchema(this, next);
  },
  or(other: SchemaNode) {
    return new UnionSchema([this, other]);
  },
  and(other: SchemaNode) {
    return intersect(this, other);
  },
} satisfies Partial<Record<keyof Schema, unknown>> & ThisType<SchemaNode>);
