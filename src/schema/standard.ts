import type { ValidationIssue } from "../issues/issue.ts";
import { writeDocument } from "../json-schema/write/document.ts";
import type { JSONSchemaOptions, Side, Target } from "../json-schema/write/types.ts";
import { parseSoonest } from "./calls.ts";
import type { SchemaNode } from "./node.ts";
import { standardResultOf } from "./results.ts";

type StandardResult<Out> =
  { readonly value: Out; readonly issues?: undefined } | { readonly issues: readonly ValidationIssue[] };

/** What a framework asks of `~standard.jsonSchema`. */
export interface StandardJSONSchemaOptions {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

/** Standard Schema and Standard JSON Schema, version 1: the interfaces that frameworks take. */
export interface StandardProps<In, Out> {
  readonly version: 1;
  readonly vendor: "okshape";
  readonly validate: (value: unknown) => StandardResult<Out> | Promise<StandardResult<Out>>;
  readonly jsonSchema: Readonly<
    Record<Side, (options: StandardJSONSchemaOptions) => Record<string, unknown>>
  >;
  readonly types?: { readonly input: In; readonly output: Out } | undefined;
}

export function standardProps<Of extends SchemaNode>(schema: Of): StandardProps<Of["_input"], Of["_output"]> {
  const converter = (io: Side) => (options?: StandardJSONSchemaOptions) => {
    // A target that is not known is refused, as the standard asks.
    const target = (options?.target ?? "draft-2020-12") as Target;
    // A framework gives the same options to every library, so those of the others are no mistake.
    const { onLoss }: JSONSchemaOptions = options?.libraryOptions ?? {};
    return writeDocument(schema, { ...(onLoss && { onLoss }), target, io }, true);
  };
  return {
    version: 1,
    vendor: "okshape",
    validate: (value) => standardResultOf(parseSoonest(schema, value, undefined)),
    jsonSchema: { input: converter("input"), output: converter("output") },
  };
}
