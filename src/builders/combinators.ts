import { demand, demandMessage, demandOptions, optionless } from "../definition-error.ts";
import type { Message } from "../issues/issue.ts";
import { type Intersected, intersect } from "../kinds/intersection/intersect.ts";
import { ObjectSchema } from "../kinds/object/object.ts";
import { CustomSchema, InstanceOfSchema } from "../kinds/scalars/custom.ts";
import { type ForeignSchema, StandardSchema } from "../kinds/standard/standard.ts";
import { TemplateLiteralSchema, type TemplateOf, type TemplatePart } from "../kinds/template/template.ts";
import { DiscriminatedUnionSchema } from "../kinds/union/discriminated-union.ts";
import { UnionSchema } from "../kinds/union/union.ts";
import { XorSchema } from "../kinds/union/xor.ts";
import { WhenSchema } from "../kinds/when/when.ts";
import { LazySchema } from "../kinds/wrappers/lazy.ts";
import { NotSchema } from "../kinds/wrappers/not.ts";
import { InvalidSchema, PatternSchema } from "../kinds/wrappers/pattern.ts";
import { CodecSchema, type Coding } from "../kinds/wrappers/pipe.ts";
import { PreprocessSchema } from "../kinds/wrappers/transform.ts";
import type { Callback } from "../parse/context.ts";
import { isSchema, type SchemaNode, type Shape } from "../schema/node.ts";
import type { RefineOptions } from "../schema/rules.ts";

/** What any of these accepts. The first match wins, and tags are found without being declared. */
export const union = <const Options extends readonly SchemaNode[]>(
  options: Options,
  ...surplus: []
): UnionSchema<Options> => optionless("union", surplus, new UnionSchema(options));

/** What exactly one of these accepts. */
export const xor = <const Options extends readonly SchemaNode[]>(
  options: Options,
  ...surplus: []
): XorSchema<Options> => optionless("xor", surplus, new XorSchema(options));

/**
 * Text that is made of these parts, typed as a template literal.
 *
 * @example s.templateLiteral(["id-", s.int()]) // `id-${number}`
 */
export const templateLiteral = <const Parts extends readonly TemplatePart[]>(
  parts: Parts,
  ...surplus: []
): TemplateLiteralSchema<TemplateOf<Parts>> =>
  optionless("templateLiteral", surplus, new TemplateLiteralSchema(parts));

/**
 * Another library's schema as one of ours. It may be any Standard Schema, such as Zod's, Valibot's or ArkType's.
 *
 * @example s.object({ id: s.int(), address: s.standard(ZodAddress) })
 */
export const standard = <Out, In>(foreign: ForeignSchema<Out, In>, ...surplus: []): StandardSchema<Out, In> =>
  optionless("standard", surplus, new StandardSchema(foreign));

/** A union of objects that one field tells apart. A missing or repeated tag throws at once. */
export const discriminatedUnion = <Key extends string, const Options extends readonly SchemaNode[]>(
  key: Key,
  options: Options,
  ...surplus: []
): DiscriminatedUnionSchema<Key, Options> =>
  optionless("discriminatedUnion", surplus, new DiscriminatedUnionSchema(key, options));

/** The schema of an intersection of a list of schemas. */
export type IntersectedAll<Parts> = Parts extends readonly [
  infer First extends SchemaNode,
  infer Second extends SchemaNode,
  ...infer Rest,
]
  ? IntersectedAll<[Intersected<First, Second>, ...Rest]>
  : Parts extends readonly (infer Only)[]
    ? Only
    : never;

/** What all of these accept. Objects become one object. */
export function intersection<Left extends SchemaNode, Right extends SchemaNode>(
  left: Left,
  right: Right,
): Intersected<Left, Right>;
export function intersection<const Parts extends readonly SchemaNode[]>(parts: Parts): IntersectedAll<Parts>;
export function intersection(...given: (SchemaNode | readonly SchemaNode[])[]): unknown {
  const parts = given.flat();
  demand(parts.length > 0, "An intersection needs at least one schema");
  return parts.reduce((left, right) => intersect(left, right));
}

/** A schema that is looked up on first use, which lets one refer to itself. */
export const lazy = <Inner extends SchemaNode>(find: () => Inner, ...surplus: []): LazySchema<Inner> =>
  optionless("lazy", surplus, new LazySchema(find));

/** Any value that this schema refuses. */
export const not = <Inner extends SchemaNode>(inner: Inner, ...surplus: []): NotSchema<Inner> =>
  optionless("not", surplus, new NotSchema(inner));

/**
 * A field whose schema depends on its siblings. `test` is tried on the other parsed fields of the same
 * object. With no `otherwise`, the field is dropped when the test fails.
 */
export function when<Then extends SchemaNode, Otherwise extends SchemaNode | undefined = undefined>(
  test: Shape | SchemaNode,
  then: Then,
  otherwise?: Otherwise,
  ...surplus: []
): WhenSchema<Then, NoInfer<Otherwise>> {
  const condition = isSchema(test) ? test : new ObjectSchema(test);
  return optionless("when", surplus, new WhenSchema(condition, then, otherwise));
}

// biome-ignore lint/suspicious/noExplicitAny: these callbacks probe raw values, which `unknown` would make clumsy.
type Raw = any;

/** Any value for which `test` gives something truthy. */
export function custom<Value>(
  test: (value: Raw) => value is Value,
  report?: Message | RefineOptions<unknown>,
): CustomSchema<Value>;
export function custom<Value = unknown>(
  test: (value: Raw) => unknown,
  report?: Message | RefineOptions<unknown>,
): CustomSchema<Value>;
export function custom(
  test: (value: unknown) => unknown,
  report?: Message | RefineOptions<unknown>,
): SchemaNode {
  return new CustomSchema(test, report);
}

/** An instance of this class. */
function instanceOf<Instance>(
  ofClass: abstract new (...values: never) => Instance,
  message?: Message,
): InstanceOfSchema<Instance> {
  const schema = new InstanceOfSchema(ofClass);
  return message === undefined ? schema : schema.error(message);
}

/** The schema that `pick` returns for each value. It can return `s.invalid(message)` to refuse one. */
export function pattern<Picked extends SchemaNode>(
  pick: (value: Raw) => Picked | Promise<Picked>,
): PatternSchema<Picked["_output"], Picked["_input"]>;
export function pattern<Out>(pick: (value: Raw) => SchemaNode | Promise<SchemaNode>): PatternSchema<Out>;
export function pattern(
  pick: (value: unknown) => SchemaNode | Promise<SchemaNode>,
  ...surplus: []
): SchemaNode {
  return optionless("pattern", surplus, new PatternSchema(pick));
}

/** Refuses every value with this message. */
export const invalid = (message?: Message): InvalidSchema =>
  new InvalidSchema(demandMessage(message ?? undefined));

/** Changes the raw input before the schema sees it. */
export const preprocess = <Inner extends SchemaNode>(
  change: Callback<unknown, unknown>,
  inner: Inner,
  ...surplus: []
): PreprocessSchema<Inner> => optionless("preprocess", surplus, new PreprocessSchema(change, inner));

/**
 * Parses with `from`, decodes, and checks the result with `to`. Unlike a `transform`, it lets `encode` go back.
 *
 * @example s.codec(s.int(), s.date(), { decode: (ms) => new Date(ms), encode: (date) => date.getTime() })
 */
export const codec = <From extends SchemaNode, To extends SchemaNode>(
  from: From,
  to: To,
  coding: NoInfer<Coding<From["_output"], To["_input"]>>,
): CodecSchema<From, To> =>
  new CodecSchema(from, to, demandOptions("codec", coding, { decode: true, encode: true }));

export { instanceOf as instanceof };
