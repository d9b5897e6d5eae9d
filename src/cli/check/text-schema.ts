import { describeLevel } from "../../inspect/inspect.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { jsonText } from "../../wire/json-text.ts";

/** Turns on the positions of a schema that is, or starts with, a `wire.jsonText`. Gives nothing for any other. */
function withPositions(schema: SchemaNode): SchemaNode | undefined {
  const description = describeLevel(schema);
  if (description.kind === "wire" && description.format === "jsonText") {
    const rebuilt: SchemaNode = jsonText(description.inner, { ...description.options, positions: true });
    return rebuilt._with({ _steps: schema._steps });
  }
  if (description.kind === "lazy" || !("inner" in description)) return undefined;
  const inner = withPositions(description.inner);
  return inner && schema._mapChildren((child) => (child === description.inner ? inner : child));
}

/** A schema that reads JSON text for this one, and gives each issue a line and a column. */
export const textSchemaFor = (schema: SchemaNode): SchemaNode =>
  withPositions(schema) ?? jsonText(schema, { positions: true });
