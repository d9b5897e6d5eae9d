import type { KindName } from "../schema/kind.ts";
import { kindOf, type SchemaNode, type Shape } from "../schema/node.ts";
import type { Primitive } from "../values.ts";
import type { ArraySchema } from "./collections/array.ts";
import type { MapSchema } from "./collections/map.ts";
import type { RecordSchema } from "./collections/record.ts";
import type { SetSchema } from "./collections/set.ts";
import type { TupleSchema } from "./collections/tuple.ts";
import type { IntersectionSchema } from "./intersection/intersection.ts";
import type { ObjectSchema } from "./object/object.ts";
import type { InstanceOfSchema } from "./scalars/custom.ts";
import type { FileSchema } from "./scalars/file.ts";
import type { EnumSchema, LiteralSchema } from "./scalars/literal.ts";
import type { StandardSchema } from "./standard/standard.ts";
import type { TemplateLiteralSchema } from "./template/template.ts";
import type { DiscriminatedUnionSchema } from "./union/discriminated-union.ts";
import type { UnionSchema } from "./union/union.ts";
import type { WhenSchema } from "./when/when.ts";
import type { CatchSchema, DefaultSchema } from "./wrappers/fallback.ts";
import type { KeySchema, Presence } from "./wrappers/key.ts";
import type { LazySchema } from "./wrappers/lazy.ts";
import type { NotSchema } from "./wrappers/not.ts";
import type { NullableSchema, OptionalSchema } from "./wrappers/optional.ts";
import type { InvalidSchema, PatternSchema } from "./wrappers/pattern.ts";
import type { CodecSchema, PipeSchema } from "./wrappers/pipe.ts";
import type { PrefaultSchema } from "./wrappers/prefault.ts";
import type { PreprocessSchema, TransformSchema } from "./wrappers/transform.ts";

/** The class of each kind of `s` that has more to it than its name. */
export interface Classes {
  literal: LiteralSchema<Primitive>;
  enum: EnumSchema<Primitive>;
  templateLiteral: TemplateLiteralSchema<string>;
  standard: StandardSchema<unknown, unknown>;
  instanceof: InstanceOfSchema<unknown>;
  file: FileSchema;
  object: ObjectSchema<Shape>;
  when: WhenSchema<SchemaNode, SchemaNode | undefined>;
  array: ArraySchema<SchemaNode>;
  tuple: TupleSchema<readonly SchemaNode[]>;
  set: SetSchema<SchemaNode>;
  map: MapSchema<SchemaNode, SchemaNode>;
  record: RecordSchema<SchemaNode, SchemaNode>;
  union: UnionSchema<readonly SchemaNode[]>;
  xor: UnionSchema<readonly SchemaNode[]>;
  discriminatedUnion: DiscriminatedUnionSchema<string, readonly SchemaNode[]>;
  intersection: IntersectionSchema<SchemaNode, SchemaNode>;
  optional: OptionalSchema<SchemaNode>;
  nullable: NullableSchema<SchemaNode>;
  default: DefaultSchema<SchemaNode>;
  prefault: PrefaultSchema<SchemaNode>;
  catch: CatchSchema<SchemaNode>;
  key: KeySchema<SchemaNode, Presence>;
  not: NotSchema<SchemaNode>;
  lazy: LazySchema<SchemaNode>;
  transform: TransformSchema<unknown, unknown>;
  preprocess: PreprocessSchema<SchemaNode>;
  pipe: PipeSchema<SchemaNode, SchemaNode>;
  codec: CodecSchema<SchemaNode, SchemaNode>;
  invalid: InvalidSchema;
  pattern: PatternSchema<unknown>;
}

export type ClassOf<Name extends KindName> = Name extends keyof Classes ? Classes[Name] : SchemaNode;

/** Whether a schema is of one of these kinds. */
export const isKind = <Name extends keyof Classes>(
  schema: SchemaNode,
  ...names: Name[]
): schema is Classes[Name] => names.includes(kindOf(schema).name as Name); // It is only compared.
