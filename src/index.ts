import "./kinds/chain.ts";
import * as s from "./s.ts";

export { type IntersectedAll, preprocess } from "./builders/combinators.ts";
export {
  Base64Schema,
  CuidSchema,
  EmailSchema,
  HexSchema,
  HostnameSchema,
  Ipv4Schema,
  Ipv6Schema,
  IsoDateSchema,
  IsoDatetimeSchema,
  IsoDurationSchema,
  IsoTimeSchema,
  JwtSchema,
  NanoidSchema,
  UlidSchema,
  UrlSchema,
  UuidSchema,
} from "./classes/formats.ts";
export { BrandedSchema, ReadonlySchema, RefinedSchema, SuperRefinedSchema } from "./classes/modifiers.ts";
export { SchemaType } from "./classes/schema-type.ts";
export type { ReadonlyOutput, SchemaAny } from "./classes/types.ts";
export { SchemaDefinitionError } from "./definition-error.ts";
export type { Base64Options } from "./formats/encodings.ts";
export type { NanoidOptions, UuidOptions } from "./formats/identifiers.ts";
export type { IpOptions } from "./formats/network.ts";
export type { DatetimeOptions, TimeOptions } from "./formats/time.ts";
export type { UriOptions, UrlOptions } from "./formats/url.ts";
export { fieldErrors } from "./issues/field-errors.ts";
export {
  ErrorCode,
  type JSONCause,
  type Message,
  type Origin,
  type PathKey,
  type Plain,
  type UnreadableCause,
  type UnreadableReason,
  type ValidationIssue,
} from "./issues/issue.ts";
export { ParseError } from "./issues/parse-error.ts";
export { toJSONSchema } from "./json-schema/write/document.ts";
export { RefTracker } from "./json-schema/write/ref-tracker.ts";
export type {
  JSONSchema,
  JSONSchema as JSONSchemaObject,
  JSONSchemaOptions,
  Loss,
  Side,
  Target,
} from "./json-schema/write/types.ts";
export { ArraySchema } from "./kinds/collections/array.ts";
export { type JSONValue, JSONValueSchema } from "./kinds/collections/json.ts";
export { MapSchema } from "./kinds/collections/map.ts";
export { RecordSchema } from "./kinds/collections/record.ts";
export { SetSchema } from "./kinds/collections/set.ts";
export { type Leading as LeadingItems, TupleSchema } from "./kinds/collections/tuple.ts";
export type { Intersected, RestOf } from "./kinds/intersection/intersect.ts";
export { IntersectionSchema } from "./kinds/intersection/intersection.ts";
export type { InterfaceMethods, InterfaceSchema, InterfaceShape } from "./kinds/object/interface.ts";
export { ObjectSchema } from "./kinds/object/object.ts";
export type {
  AsRequired as RequiredField,
  CheckedShape,
  DeepPartial as DeepPartialField,
  DeepPartialShape,
  Extended,
  IsOptional,
  Loose as DeepPartialValue,
  ObjectOf,
  PartialShape,
  RequiredShape,
  TypeSide,
  Without,
} from "./kinds/object/types.ts";
export { BigIntSchema, CoercedBigIntSchema } from "./kinds/scalars/bigint.ts";
export { BooleanSchema } from "./kinds/scalars/boolean.ts";
export {
  CoercedBooleanSchema,
  CoercedDateSchema,
  CoercedNumberSchema,
  CoercedStringSchema,
} from "./kinds/scalars/coerce.ts";
export { CustomSchema, InstanceOfSchema } from "./kinds/scalars/custom.ts";
export { DateSchema } from "./kinds/scalars/date.ts";
export { FileSchema } from "./kinds/scalars/file.ts";
export { type EnumMembers, EnumSchema, LiteralSchema } from "./kinds/scalars/literal.ts";
export { NumberSchema } from "./kinds/scalars/number.ts";
export {
  AnySchema,
  NaNSchema,
  NaNSchema as NanSchema,
  NeverSchema,
  NullSchema,
  SymbolSchema,
  UndefinedSchema,
  UnknownSchema,
  VoidSchema,
} from "./kinds/scalars/simple.ts";
export { StringSchema } from "./kinds/scalars/string.ts";
export { type ForeignSchema, StandardSchema } from "./kinds/standard/standard.ts";
export { TemplateLiteralSchema, type TemplateOf, type TemplatePart } from "./kinds/template/template.ts";
export { DiscriminatedUnionSchema } from "./kinds/union/discriminated-union.ts";
export { UnionSchema } from "./kinds/union/union.ts";
export { XorSchema } from "./kinds/union/xor.ts";
export { WhenSchema } from "./kinds/when/when.ts";
export { CatchSchema, DefaultSchema } from "./kinds/wrappers/fallback.ts";
export { KeySchema } from "./kinds/wrappers/key.ts";
export { LazySchema } from "./kinds/wrappers/lazy.ts";
export { NotSchema } from "./kinds/wrappers/not.ts";
export { NullableSchema, OptionalSchema } from "./kinds/wrappers/optional.ts";
export { InvalidSchema, PatternSchema } from "./kinds/wrappers/pattern.ts";
export {
  CodecSchema,
  type Coding,
  PipeSchema,
} from "./kinds/wrappers/pipe.ts";
export { PrefaultSchema } from "./kinds/wrappers/prefault.ts";
export { PreprocessSchema, TransformSchema } from "./kinds/wrappers/transform.ts";
export type { Messages } from "./locales/catalogue.ts";
export {
  type Callback,
  type CustomIssue,
  FAILED,
  type Failed,
  ParseContext,
  type RefinementContext,
} from "./parse/context.ts";
export { type Configuration, configure, type ParseOptions } from "./parse/settings.ts";
export {
  type Err,
  err,
  flatMap,
  isErr,
  isOk,
  map,
  match,
  matchErr,
  type Ok,
  ok,
  type Result,
  unwrap,
  unwrapOr,
} from "./result.ts";
export { type Encoded, encode, encodeAsync, reverse } from "./reverse/encode.ts";
export type { SchemaTypeName, Slot, Slots } from "./schema/kind.ts";
export type { SchemaMetadata, SchemaNode, Shape } from "./schema/node.ts";
export type { GlobalMetadata, Registry } from "./schema/registry.ts";
export {
  createRegistry,
  describe,
  globalRegistry,
  type RegistryUtils,
  registerSchema,
  registryUtils,
  setMetadata,
} from "./schema/registry-helpers.ts";
export type { RefineOptions } from "./schema/rules.ts";
export { Schema, type SomeSchema } from "./schema/schema.ts";
export { SchemaRegistry } from "./schema/schema-registry.ts";
export type { StandardJSONSchemaOptions, StandardProps } from "./schema/standard.ts";
export type {
  Brand,
  CompiledSchema,
  DeepReadonly,
  Infer,
  Input,
  Output,
  SafeResult,
  Validator,
} from "./schema/types.ts";
export { s, s as schema };
