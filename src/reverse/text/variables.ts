import { partAt } from "../../inspect/parts.ts";
import { isKind } from "../../kinds/classes.ts";
import { FAILED, type ParseContext } from "../../parse/context.ts";
import { kindOf, type SchemaNode } from "../../schema/node.ts";
import { writeField } from "../../values.ts";
import { jsonAsText, onlyJSON } from "../json.ts";
import { refuse } from "../trail.ts";
import { asJSON, eachPart, isList, joined, textOf } from "./values.ts";

/** The schemas to which one hands its own value. */
function layersOf(root: SchemaNode): SchemaNode[] {
  const layers = new Set([root]);
  for (const layer of layers)
    for (const { schema, slot } of layer._children()) if (slot === "same") layers.add(schema);
  return [...layers];
}

const isJSONKind = (schema: SchemaNode): boolean =>
  layersOf(schema).some((layer) => kindOf(layer).name === "json");

/** Whether a variable is an `s.json()` or a list of those, in which even a string has quotes. */
function holdsJSON(group: SchemaNode, name: string, value: unknown): boolean {
  if (!isKind(group, "object", "record")) return false;
  const field = partAt(group, name);
  if (!field) return false;
  const listsJSON = (layer: SchemaNode): boolean =>
    layer._children().some(({ schema, slot }) => slot === "part" && isJSONKind(schema));
  return isJSONKind(field) || (isList(value) && layersOf(field).some(listsJSON));
}

/** Whether text keeps its meaning as an item between commas. */
const fitsBetweenCommas = (text: string | undefined): boolean =>
  text !== undefined && text !== "" && text === text.trim() && !/,|^\[/.test(text);

function variableOf(value: unknown, isJSON: boolean, context: ParseContext): unknown {
  const text = isJSON ? undefined : value === null ? "" : textOf(value);
  if (text !== undefined) return text;
  const json = onlyJSON(asJSON(value, context), context);
  if (json === FAILED) return FAILED;
  const items = !isJSON && isList(value) && Array.isArray(json) ? json.map(textOf) : [];
  return items.length > 0 && items.every(fitsBetweenCommas) ? joined(items, ",") : jsonAsText(json);
}

/** Makes the function that writes the variables of a schema. */
export function variablesWriter(source: SchemaNode): (value: unknown, context: ParseContext) => unknown {
  const groups = layersOf(source);
  return (value, context) => {
    const mark = context.findings.length;
    const variables = {};
    const add = (key: unknown, part: unknown): void => {
      if (part === undefined) return;
      const name = textOf(key) ?? "";
      const isJSON = groups.some((group) => holdsJSON(group, name, part));
      const before = context.findings.length;
      const text = variableOf(part, isJSON, context);
      if (context.findings.length > before) context.prefix(before, [name]);
      // A process keeps its variables as UTF-8 that ends at a zero byte.
      else if (typeof text !== "string" || /[\0\p{Cs}]/u.test(text)) refuse(part, context, [name]);
      writeField(variables, name, text);
    };
    if (value !== undefined && !eachPart(value, context, add)) refuse(value, context);
    return context.findings.length > mark ? FAILED : variables;
  };
}
