import { isOnSide } from "../json-schema/write/sides.ts";
import type { JSONSchema } from "../json-schema/write/types.ts";
import { ObjectSchema } from "../kinds/object/object.ts";
import { branchesOf } from "../kinds/when/tested-fields.ts";
import type { SchemaNode } from "../schema/node.ts";
import { isWire } from "../wire/rebuild.ts";
import { layersOf, objectIn } from "./wrappers.ts";

/** Whether a required field gets a value from its wire when nothing is sent, and accepts that value. */
const isFilled = (source: SchemaNode | undefined, rebuilt: SchemaNode | undefined): boolean =>
  // Any other field is given undefined, which only another library's schema could judge.
  source?._absence("input") === "refused" &&
  branchesOf(rebuilt).some((field) => field && isOnSide(new ObjectSchema({ field }), {}, "input"));

/** Walks a group's description beside its schema, both as it was written and as the wire has rebuilt it. */
function unrequireIn(
  json: JSONSchema,
  source: SchemaNode | undefined,
  rebuilt: SchemaNode | undefined,
): void {
  const [written, read] = [source, rebuilt].map((group) => group && objectIn(group)?.shape);
  if (!written || !read) return;
  for (const [key, field] of Object.entries(json.properties ?? {}))
    unrequireIn(field, written[key], read[key]);
  const required = json.required?.filter((key) => !isFilled(written[key], read[key]));
  if (required?.length) json.required = required;
  else delete json.required;
}

/**
 * A client sends nothing for an empty list or an unchecked box, so `wire.query` and `wire.form` fill those in. This
 * takes such fields out of `required` in the description of a request. A component is shared, and is left as it is.
 */
export function unrequireFilled(json: JSONSchema, schema: SchemaNode): void {
  const wire = layersOf(schema).find(isWire);
  if (wire?._format === "query" || wire?._format === "form") unrequireIn(json, wire._source, wire.inner);
}
