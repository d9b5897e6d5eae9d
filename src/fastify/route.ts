import { demand } from "../definition-error.ts";
import { isSchema, type SchemaNode } from "../schema/node.ts";

/** The children of the kinds whose types show them. A pipe takes its input, whatever it holds. */
type ChildOf<Of> =
  | (Of extends { readonly shape: infer Fields } ? Fields[keyof Fields] : never)
  | (Of extends { readonly options: readonly (infer Option)[] } ? Option : never)
  | (Of extends { readonly items: readonly (infer Item)[] } ? Item : never)
  | (Of extends { readonly next: unknown }
      ? never
      : Of[keyof Of & ("inner" | "element" | "value" | "left" | "right")]);

/** True if a codec is found within eight levels, which is also what ends a recursion. */
export type HoldsCodec<Of, Levels extends 0[] = []> = Of extends { readonly _isCodec: true }
  ? true
  : Levels["length"] extends 8
    ? never
    : Of extends { readonly _output: unknown }
      ? HoldsCodec<ChildOf<Of>, [...Levels, 0]>
      : never;

/** A reply is parsed, except that a codec is given its data. */
type Reply<Of extends SchemaNode> = [HoldsCodec<Of>] extends [never] ? Of["_input"] : Of["_output"];

/** For `app.withTypeProvider<OkshapeTypeProvider>()`, which types requests and replies from their schemas. */
export interface OkshapeTypeProvider {
  readonly schema: unknown;
  readonly validator: this["schema"] extends SchemaNode ? this["schema"]["_output"] : unknown;
  readonly serializer: this["schema"] extends SchemaNode ? Reply<this["schema"]> : unknown;
}

/** What Fastify tells a compiler about one schema of a route. */
export interface RoutePart {
  readonly schema: unknown;
  readonly method: string;
  readonly url: string;
  readonly httpPart?: string;
  readonly httpStatus?: string;
}

export function schemaOf({ schema, method, url, httpPart, httpStatus }: RoutePart): SchemaNode {
  demand(isSchema(schema), `${method} ${url}: the schema of ${httpPart ?? httpStatus} is not okshape's`);
  return schema;
}
