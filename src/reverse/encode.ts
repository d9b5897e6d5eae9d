import type { ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { demandSchema, type SchemaNode } from "../schema/node.ts";
import type { Schema, SomeSchema } from "../schema/schema.ts";
import type { FormInput } from "../wire/form.ts";
import { demandTwoWay } from "./one-way.ts";
import { reversed } from "./reverser.ts";

/** Whether a union has this very member, rather than only a wider one such as `{}`. */
type Lists<Union, Member> = [Member] extends [Extract<Union, Member>] ? true : false;

/** An input type as `encode` writes it. Of the several forms that some wires read, each writes only one. */
export type Encoded<In> = unknown extends In
  ? In
  : Lists<In, FormInput> extends true
    ? (Lists<In, URL> extends true ? URLSearchParams : FormData) | Extract<In, null | undefined>
    : [NonNullable<In>, string | Uint8Array | ArrayBuffer] extends [string | Uint8Array | ArrayBuffer, In]
      ? string | Extract<In, null | undefined>
      : In;

const kept = new WeakMap<SchemaNode, SchemaNode>();

function reverseOnce(schema: SchemaNode): SchemaNode {
  demandTwoWay(demandSchema(schema));
  // A copy is the reverse of this schema alone, so the way back can be kept too.
  const result = reversed(schema)._annotated({});
  kept.set(schema, result).set(result, schema);
  return result;
}

/**
 * The schema that goes from output to input. It checks data, and gives what would parse to the same data again.
 * It throws if the schema has a `transform` or a `preprocess`, which go only one way.
 */
export function reverse<Source extends SchemaNode>(
  schema: Source,
): Schema<Source["_input"], Source["_output"]> {
  return (kept.get(schema) ?? reverseOnce(schema)) as SomeSchema; // Every kind is a Schema.
}

/**
 * Writes data in the form that a schema reads. What would not be read back the same is an issue.
 *
 * @example encode(wire.query(Search), { tags: ["a", "b"] }).data // URLSearchParams for tags=a&tags=b
 */
export function encode<Source extends SchemaNode>(
  schema: Source,
  data: NoInfer<Source["_output"]>,
  options?: ParseOptions,
): Result<Encoded<Source["_input"]>>;
export function encode(schema: SchemaNode, data: unknown, options?: ParseOptions): Result<unknown> {
  return reverse(schema).parse(data, options);
}

/** Like `encode`, for a schema with async callbacks. */
export function encodeAsync<Source extends SchemaNode>(
  schema: Source,
  data: NoInfer<Source["_output"]>,
  options?: ParseOptions,
): Promise<Result<Encoded<Source["_input"]>>>;
export async function encodeAsync(
  schema: SchemaNode,
  data: unknown,
  options?: ParseOptions,
): Promise<Result<unknown>> {
  return reverse(schema).parseAsync(data, options);
}
