import { demand, demandFlag, demandOptions } from "../definition-error.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import { isWire } from "./rebuild.ts";
import { fromJSONValue } from "./text/exact.ts";
import type { JSONTextOptions } from "./text/reading.ts";
import { JSONTextSchema } from "./text/schema.ts";
import { WireSchema } from "./wire-schema.ts";

/**
 * Reads JSON text, or its bytes in UTF-8 or in UTF-16 with a byte order mark, as `json` would once parsed.
 * It is fastest from a `Uint8Array`.
 */
export function jsonText<Source extends SchemaNode>(
  schema: Source,
  options?: JSONTextOptions,
): Schema<Source["_output"], string | Uint8Array | ArrayBuffer> {
  // `schemas.map(wire.jsonText)` passes an index here.
  const given = typeof options === "number" ? undefined : options;
  const known = { positions: true, duplicateKeys: true, bigints: true } as const;
  const chosen = { ...demandOptions("wire.jsonText", given, known) };
  demand(
    ["last", "refuse"].includes(chosen.duplicateKeys ?? "last"),
    'duplicateKeys must be "last" or "refuse"',
  );
  for (const name of ["positions", "bigints"] as const) demandFlag(name, chosen[name]);
  const rebuild = (source: SchemaNode): SchemaNode => {
    const inner = fromJSONValue(source, chosen.bigints);
    const text = new JSONTextSchema(inner, chosen);
    // The schema's own message also covers text that cannot be read.
    return inner._ownMessage ? text._withOwnMessage(inner._ownMessage) : text;
  };
  return new WireSchema("jsonText", schema, rebuild, chosen);
}

/** Whether a schema is a `wire.jsonText` already, whose options a stream or a plugin should keep. */
export const isJSONText = (schema: SchemaNode): schema is WireSchema<unknown, unknown> =>
  isWire(schema) && schema._format === "jsonText";
