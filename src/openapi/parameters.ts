import { demand } from "../definition-error.ts";
import type { RefTracker } from "../json-schema/write/ref-tracker.ts";
import type { JSONSchema } from "../json-schema/write/types.ts";
import { isKind } from "../kinds/classes.ts";
import { ObjectSchema } from "../kinds/object/object.ts";
import { isSchema, kindOf, mayHave, type SchemaNode, type Shape } from "../schema/node.ts";
import { isObject } from "../values.ts";
import { stylesOf } from "./styles.ts";
import type { Parameter } from "./types.ts";
import { unrequireFilled } from "./unsent.ts";
import { layersOf, objectIn, wireIn } from "./wrappers.ts";

/** Whether a wrapper may refuse a value that the schema inside it takes. Of a user's kind, nothing else is known. */
const hasOwnRule = (wrapper: SchemaNode): boolean =>
  wrapper._steps.length > 0 ||
  kindOf(wrapper).name === "extension" ||
  isKind(wrapper, "pipe", "codec") ||
  (isKind(wrapper, "transform") && wrapper._change.length > 1);

/** Whether an object's description says more than a list of its fields can. */
const bindsFields = ({ allOf, additionalProperties = true }: JSONSchema): boolean =>
  allOf !== undefined || additionalProperties !== true;

export const isShape = (fields: unknown): fields is Shape =>
  isObject(fields) && Object.values(fields).every((field) => isSchema(field));

/** Describes each field of an object as a parameter. */
export function describeParameters(
  source: SchemaNode | Shape | undefined,
  location: "path" | "query" | "header",
  tracker: RefTracker,
  place: string,
): Parameter[] {
  if (source === undefined) return [];
  demand(
    isSchema(source) || isShape(source),
    `${place}: expected an object schema or its shape. JSON Schema goes through fromJSONSchema`,
  );
  const schema = isSchema(source) ? source : new ObjectSchema(source);
  const object = objectIn(schema);
  if (!object) {
    // A union or a record has no one list of fields, but a query string can be a single exploded object.
    const takesObjects = mayHave(schema, "input", "object");
    demand(location === "query" && takesObjects, `${place}: expected an object schema`);
    return [
      { name: "query", in: location, style: "form", explode: true, schema: tracker.describe(schema, place) },
    ];
  }
  // The copy has no name, so it is described here and not as a reference.
  const json = tracker.describe(object._with({}), place);
  const isWrappedInRule = layersOf(schema).slice(0, -1).some(hasOwnRule);
  if (isWrappedInRule || bindsFields(json)) tracker.lose(`a rule across the parameters of ${place}`);
  if (tracker.io === "input") unrequireFilled(json, schema);
  const required = new Set(json.required);
  const styleOf = stylesOf(schema, location, tracker, place);
  const valueFields = (name: string, described: JSONSchema): Partial<Parameter> => {
    const field = object.shape[name];
    if (field && wireIn(field, "jsonText")) return { content: { "application/json": { schema: described } } };
    return { ...(field && styleOf(field, name)), schema: described };
  };
  return Object.entries(json.properties ?? {}).map(([name, field]) => ({
    name,
    in: location,
    required: location === "path" || required.has(name),
    ...(field.description !== undefined && { description: field.description }),
    ...(field.deprecated === true && { deprecated: true }),
    ...valueFields(name, field),
  }));
}
