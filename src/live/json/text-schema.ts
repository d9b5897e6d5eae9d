import type { SchemaNode } from "../../schema/node.ts";
import { isJSONText, jsonText } from "../../wire/json-text.ts";

/** Kept from one stream to the next, so that a schema is compiled once. */
const made = new WeakMap<SchemaNode, SchemaNode>();

/** `wire.jsonText` of a schema. */
export function textSchemaOf(schema: SchemaNode): SchemaNode {
  const text = made.get(schema) ?? jsonText(schema);
  made.set(schema, text);
  return text;
}

/** The schema that reads a stream's text, and the one of the value that it spells. A `wire.jsonText` keeps its options. */
export function schemasFor(schema: SchemaNode): { text: SchemaNode; value: SchemaNode } {
  return isJSONText(schema)
    ? { text: schema, value: schema._source }
    : { text: textSchemaOf(schema), value: schema };
}
