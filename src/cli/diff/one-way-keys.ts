import { describeLevel } from "../../inspect/inspect.ts";
import { rewrite } from "../../inspect/rewrite.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { TupleSchema } from "../../kinds/collections/tuple.ts";
import type { SchemaNode } from "../../schema/node.ts";

/** OpenAPI's mark on a property that is not sent in each direction. */
const MARKS = { input: "readOnly", output: "writeOnly" } as const;

function hasMark(field: SchemaNode, mark: string): boolean {
  const level = describeLevel(field);
  const handsOn = level.kind === "key" || (level.kind === "keyword" && level.keyword === "$ref");
  return level.metadata.meta?.[mark] === true || (handsOn && hasMark(level.inner, mark));
}

/**
 * Makes a function that gives each of these schemas without the keys that do not travel in one direction. They are
 * rewritten together, so that they go on sharing their components.
 */
export function withoutOneWayKeys(
  schemas: readonly SchemaNode[],
  io: Side,
): (schema: SchemaNode) => SchemaNode {
  const rewritten = new Map<SchemaNode, SchemaNode>();
  rewrite(new TupleSchema(schemas), (part, original) => {
    const level = describeLevel(part);
    const fields = level.kind === "object" ? Object.entries(level.shape) : [];
    const sent = fields.filter(([, field]) => !hasMark(field, MARKS[io]));
    const result = sent.length < fields.length ? part._annotated({ shape: Object.fromEntries(sent) }) : part;
    if (result !== original) rewritten.set(original, result);
    return result;
  });
  return (schema) => rewritten.get(schema) ?? schema;
}
