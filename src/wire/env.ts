import type { Schema } from "../base/schema.ts";
import type { SchemaNode } from "../core/node.ts";
import { JSONValueSchema } from "../schemas/json.ts";
import { MapSchema } from "../schemas/map.ts";
import { ObjectSchema } from "../schemas/object.ts";
import { RecordSchema } from "../schemas/record.ts";
import { UnionSchema } from "../schemas/union.ts";
import { adaptGroup, slots } from "./groups.ts";
import { fromJSON } from "./json.ts";
import { parseJSON } from "./json-text.ts";
import { adaptList, type ReadItems } from "./lists.ts";
import type { Read } from "./reader.ts";
import { rebuilder, WireSchema } from "./rebuild.ts";
import { readingText, scalarAdapter, type TextOptions } from "./scalars.ts";

/** How a JSON array starts. An IPv6 address in brackets, such as `[2001:db8::1]`, does not. */
const JSON_ARRAY = /^\s*\[\s*(?:["'{[\]]|(?:true|false|null|-?\d[\d.e+-]*)\s*[,\]])/;

const readCommaSeparated: ReadItems = (raw, context, isAbsent) => {
  if (typeof raw !== "string") return raw;
  if (JSON_ARRAY.test(raw)) return parseJSON(raw, context);
  const items = raw.split(",").map((item) => item.trim());
  return items.filter((item) => !isAbsent(item));
};

const readJSON: Read = (raw, context) => (typeof raw === "string" ? parseJSON(raw, context) : raw);

/** A union of objects is parsed once, as a whole, so that its tag can pick the option. */
const isWrittenAsJSON = (schema: SchemaNode): boolean =>
  schema instanceof UnionSchema
    ? schema.options.every(isWrittenAsJSON)
    : [ObjectSchema, RecordSchema, MapSchema, JSONValueSchema].some((kind) => schema instanceof kind);

function fromVariables(options: TextOptions): (source: SchemaNode) => SchemaNode {
  const adaptScalar = scalarAdapter(options);
  const fromValue = rebuilder((schema, visit) => {
    if (schema instanceof WireSchema) return schema;
    if (isWrittenAsJSON(schema)) return readingText(fromJSON(schema), readJSON);
    return adaptScalar(schema) ?? adaptList(schema, visit, readCommaSeparated);
  });
  const slot = slots(fromValue, () => undefined);
  return rebuilder((schema, visit) => adaptGroup(schema, visit, { slot }));
}

/** Reads `process.env`. An empty variable is absent, a list is comma-separated, and an object is JSON. */
export function env<Source extends SchemaNode>(
  schema: Source,
  options: TextOptions = {},
): Schema<Source["_output"], { readonly [name: string]: string | undefined }> {
  return new WireSchema(schema, fromVariables(options));
}
