import { below, fault } from "../../json-schema/read/document/fault.ts";
import { fieldOf } from "../../json-schema/read/translate/conjoin.ts";
import { anyString } from "../../json-schema/read/translate/scalars.ts";
import { ObjectSchema } from "../../kinds/object/object.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Fields } from "../../values.ts";
import { keyOf, LOCATIONS } from "../parameter-list.ts";
import { isNested } from "../styles.ts";
import { follow, itemsAt, type Part, readShared, type Source } from "./part.ts";
import { readHeader } from "./payloads.ts";
import type { ImportedParameters, ImportedPart, ImportedRoute } from "./types.ts";

type Parameter = ImportedPart & { name: string; in: string };
type Parameters = Pick<ImportedRoute, "params" | "query" | "headers" | "parameters">;

const GROUPS = [
  ["path", "params"],
  ["query", "query"],
  ["header", "headers"],
] as const;

/** OpenAPI says to ignore parameters for these headers. */
const IGNORED = /^header (accept|content-type|authorization)$/;

/** The parameters that a path or an operation lists, by their keys. */
export function listedParameters(owner: Part, source: Source): Map<string, Parameter> {
  const parameters = new Map<string, Parameter>();
  for (const place of itemsAt(owner, "parameters")) {
    const part = follow(place, source.library);
    const { name, in: location } = part.json;
    if (typeof name !== "string") fault("Expected the parameter's name", below(part.pointer, "name"));
    if (typeof location !== "string" || !LOCATIONS.includes(location))
      fault(`Expected one of ${LOCATIONS.join(", ")}`, below(part.pointer, "in"));
    const parameter = { name, in: location, ...readShared(place, source, readHeader) };
    if (!parameter.schema && part.json.content === undefined)
      fault("A parameter needs a schema or content", part.pointer);
    if (parameters.has(keyOf(parameter))) fault("The parameter is given twice", place.pointer);
    parameters.set(keyOf(parameter), parameter);
  }
  return parameters;
}

/** Where the list and the path disagree, the path stands: a name that only it has is any text. */
function fitToPath(listed: readonly Parameter[], pathNames: readonly string[]): Parameter[] {
  const unlisted = new Set(pathNames);
  const kept = listed.filter((parameter) => parameter.in !== "path" || unlisted.delete(parameter.name));
  return [...kept, ...[...unlisted].map((name) => ({ name, in: "path", schema: anyString() }))];
}

/** Makes an object schema for each location. What those cannot hold stays in `parameters`. */
export function groupParameters(listed: Iterable<Parameter>, pathNames: readonly string[]): Parameters {
  const fields = new Map(GROUPS.map(([location]): [string, [string, SchemaNode][]] => [location, []]));
  const parameters: Parameter[] = [];
  for (const parameter of fitToPath([...listed], pathNames)) {
    const { name, in: location, schema, required, ...rest } = parameter;
    const further: Fields = rest;
    const group = fields.get(location);
    if (!schema || !group || IGNORED.test(keyOf(parameter))) {
      parameters.push(parameter);
      continue;
    }
    group.push([name, fieldOf(schema, location === "path" || required === true)]);
    // `toOpenAPI` would choose another style for an object than the one that the document leaves unsaid.
    if (location === "query" && isNested(schema)) {
      further.style ??= "form";
      further.explode ??= further.style === "form" || further.style === "deepObject";
    }
    if (Object.keys(further).length > 0) parameters.push({ name, in: location, ...further });
  }
  const grouped: Parameters = parameters.length > 0 ? { parameters } : {};
  for (const [location, key] of GROUPS) {
    const entries = fields.get(location) ?? [];
    if (entries.length === 0) continue;
    // The document's names are not known to the type checker.
    grouped[key] = new ObjectSchema(
      Object.fromEntries(entries),
    ).passthrough() as SchemaNode as ImportedParameters;
  }
  return grouped;
}
