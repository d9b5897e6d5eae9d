import { demand } from "../definition-error.ts";
import type { RefTracker } from "../json-schema/write/ref-tracker.ts";
import type { JSONSchema } from "../json-schema/write/types.ts";
import { isKind } from "../kinds/classes.ts";
import { ObjectSchema } from "../kinds/object/object.ts";
import { quote } from "../locales/catalogue.ts";
import { isSchema, kindOf, type SchemaNode, type Shape } from "../schema/node.ts";
import { isObject } from "../values.ts";
import { stylesOf } from "./styles.ts";
import type { Parameter } from "./types.ts";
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
    const takesObjects = schema
      ._valueTypes("input")
      .some(({ type }) => type === "object" || type === "unknown");
    demand(location === "query" && takesObjects, `${place}: expected an object schema`);
    return [
      { name: "query", in: location, style: "form", explode: true, schema: tracker.describe(schema, place) },
    ];
  }
  // The copy has no name, so it is described here and not as a reference.
  const json = tracker.describe(object._with({}), place);
  const isWrappedInRule = layersOf(schema).slice(0, -1).some(hasOwnRule);
  if (isWrappedInRule || bindsFields(json)) tracker.lose(`a rule across the parameters of ${place}`);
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

export const LOCATIONS: readonly string[] = ["path", "query", "header", "cookie"];

/** What tells one parameter of an operation from another. */
export const keyOf = ({ name, in: location }: Pick<Parameter, "name" | "in">): string =>
  `${location} ${location === "header" ? name.toLowerCase() : name}`;

/** A written parameter with no schema adds its fields to the described one of its name. Any other is a further one. */
export function joinParameters(described: readonly Parameter[], written: readonly Parameter[]): Parameter[] {
  const byKey = new Map(described.map((parameter) => [keyOf(parameter), parameter]));
  const further = written.filter((parameter) => {
    const onlyAdds = typeof parameter?.name === "string" && !parameter.schema && !parameter.content;
    const base = onlyAdds && byKey.get(keyOf(parameter));
    if (base) Object.assign(base, parameter);
    return !base;
  });
  return [...described, ...further];
}

const isReference = (parameter: Parameter): boolean => parameter?.$ref !== undefined;

/** Checks an operation's parameters, with those that its whole path shares, against the names in the path. */
export function demandParameters(
  own: readonly Parameter[],
  shared: readonly Parameter[],
  names: readonly string[],
  place: string,
): void {
  const all = [...own, ...shared];
  const seen = new Set<string>();
  for (const [index, parameter] of all.entries()) {
    if (isReference(parameter)) continue;
    demand(
      typeof parameter?.name === "string" && LOCATIONS.includes(parameter.in),
      `${place}: each of the parameters needs a "name", and an "in" that is one of ${LOCATIONS.join(", ")}`,
    );
    const { name, in: location } = parameter;
    const key = keyOf(parameter);
    const isShared = index >= own.length;
    demand(isShared || !seen.has(key), `${place}: the ${location} parameter ${quote(name)} is given twice`);
    seen.add(key);
  }
  // A reference is not followed, and so may be any parameter.
  for (const name of all.some(isReference) ? [] : names)
    demand(seen.has(`path ${name}`), `${place}: the path parameter ${quote(name)} has no schema in params`);
  for (const { name, in: location } of own) {
    const isPlaced = location !== "path" || names.includes(name);
    demand(isPlaced, `${place}: params has the field ${quote(name)}, which is not in the path`);
  }
}
