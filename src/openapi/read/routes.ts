import { below, fault } from "../../json-schema/read/document/fault.ts";
import { isExtension } from "../../json-schema/write/annotations.ts";
import { METHODS } from "../operation.ts";
import { escapeColons, namesIn, outlineOf } from "../path.ts";
import { groupParameters, listedParameters } from "./parameters.ts";
import {
  chainFrom,
  entriesAt,
  fieldAt,
  type Part,
  plainFields,
  readShared,
  type Sorts,
  type Source,
  toPart,
} from "./part.ts";
import { readBody, readResponses } from "./payloads.ts";
import type { ImportedRoute } from "./types.ts";

/** The fields of a path that stand for each of its operations. */
const PATH_FIELDS: Sorts = { summary: "string", description: "string", servers: "array" };

const OPERATION_FIELDS: Sorts = {
  ...PATH_FIELDS,
  operationId: "string",
  tags: "array",
  deprecated: "boolean",
  security: "array",
  externalDocs: "object",
};

/** A method in capitals would be passed over, and its route would be missing. */
function demandLowerCase({ json, pointer }: Part): void {
  for (const key of Object.keys(json)) {
    const method = METHODS.find((known) => known === key.toLowerCase());
    if (method && method !== key) fault(`Expected "${method}", in lower case`, below(pointer, key));
  }
}

/** A path's fields may stand both beside a `$ref` and in its target. The first of `items` to have one gives it. */
function readPath(path: string, items: readonly Part[], source: Source): ImportedRoute[] {
  items.forEach(demandLowerCase);
  const holderOf = (key: string): Part | undefined => items.find(({ json }) => json[key] !== undefined);
  const inherited = Object.fromEntries(
    items.flatMap((item) => Object.entries(plainFields(item, PATH_FIELDS, source))).reverse(),
  );
  const lister = holderOf("parameters");
  const shared = lister ? listedParameters(lister, source) : [];
  return METHODS.flatMap((method) => {
    const item = holderOf(method);
    if (!item) return [];
    const operation = toPart(fieldAt(item, method));
    return {
      method,
      path: escapeColons(path),
      ...inherited,
      ...plainFields(operation, OPERATION_FIELDS, source),
      ...groupParameters(
        new Map([...shared, ...listedParameters(operation, source)]).values(),
        namesIn(path),
      ),
      ...(operation.json.requestBody !== undefined && {
        body: readShared(fieldAt(operation, "requestBody"), source, readBody),
      }),
      responses: readResponses(operation, source),
    };
  });
}

/** A route for each operation under `paths`. */
export function readRoutes(document: Part, source: Source): ImportedRoute[] {
  const outlines = new Set<string>();
  return entriesAt(document, "paths").flatMap(([path, place]) => {
    if (isExtension(path)) return [];
    if (!path.startsWith("/")) fault('A path must start with "/"', place.pointer);
    const routes = readPath(path, chainFrom(place, source.library), source);
    // OpenAPI forbids paths that differ only in their parameters' names, but GitHub's and others have them.
    if (outlines.has(outlineOf(path))) for (const route of routes) route.renameParams = true;
    outlines.add(outlineOf(path));
    return routes;
  });
}
