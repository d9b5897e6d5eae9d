import { fault } from "../../json-schema/read/document/fault.ts";
import type { Place } from "../../json-schema/read/document/library.ts";
import {
  type FromJSONSchemaOptions,
  type OpenedDocument,
  openDocument,
} from "../../json-schema/read/load.ts";
import { build } from "../../json-schema/read/translate/builder.ts";
import { anything } from "../../json-schema/read/translate/conjoin.ts";
import type { Schema } from "../../schema/schema.ts";
import { entriesAt, fieldAt, type Part, toPart } from "./part.ts";
import { readRoutes } from "./routes.ts";
import type { ImportedAPI } from "./types.ts";

function demandVersion({ json: { openapi, swagger } }: Part): void {
  if (swagger !== undefined) fault("Swagger 2.0 is not read: convert it to OpenAPI 3", "#/swagger");
  if (typeof openapi !== "string" || !/^3\.[01](\.|$)/.test(openapi))
    fault('Expected a version of OpenAPI 3.0 or 3.1, such as "3.1.0"', "#/openapi");
}

/**
 * Reads an OpenAPI 3.0 or 3.1 document: a schema for each component, and its routes in the form that `toOpenAPI`
 * takes. A fault in the document throws a `SchemaDefinitionError` with its JSON pointer.
 *
 * @example
 * const { schemas, routes } = fromOpenAPI<{ Book: Book }>(document);
 * routes.find((route) => route.operationId === "getBook")?.responses[200]?.schema?.parse(body);
 */
export function fromOpenAPI<Types = Record<string, unknown>>(
  document: unknown,
  options?: FromJSONSchemaOptions,
): ImportedAPI<Types>;
export function fromOpenAPI(document: unknown, options: FromJSONSchemaOptions = {}): ImportedAPI {
  return readAPI(openDocument("fromOpenAPI", document, options));
}

/** The components and routes of a document that is already opened. */
export function readAPI({ library, link }: OpenedDocument): ImportedAPI {
  const root = toPart(library.root);
  demandVersion(root);
  const components =
    root.json.components === undefined ? [] : entriesAt(toPart(fieldAt(root, "components")), "schemas");

  // Schemas are linked all at once, so the routes are read twice: to find their schemas, and then with them.
  const places = new Map(components.map(([, place]) => [place.pointer, place]));
  const standIn = anything();
  const note = (place: Place): Schema => {
    places.set(place.pointer, place);
    return standIn;
  };
  const skip = (): undefined => undefined;
  readRoutes(root, {
    library,
    known: new Map(),
    schemaAt: note,
    references: { settle: skip, settleExample: skip },
  });

  const { schemas, references } = build(
    link([...places.values()]),
    components.map(([name]) => name),
  );
  const byPointer = new Map([...places.keys()].map((pointer, index) => [pointer, schemas[index]]));
  const schemaAt = ({ pointer }: Place): Schema => byPointer.get(pointer) as Schema; // The first reading noted it.
  return {
    schemas: Object.fromEntries(components.map(([name, place]) => [name, schemaAt(place)])),
    routes: readRoutes(root, { library, known: new Map(), schemaAt, references }),
  };
}
