import { demand } from "../definition-error.ts";
import { quote } from "../locales/catalogue.ts";
import { isSchema } from "../schema/node.ts";
import { type Trackers, withComponents } from "./components.ts";
import { describeOperation, METHODS } from "./operation.ts";
import { demandParameters } from "./parameter-list.ts";
import { namesIn, outlineOf, toTemplate } from "./path.ts";
import { routesIn } from "./registry.ts";
import type { OpenAPIDocument, OpenAPIOptions, Route } from "./types.ts";
import { copyVerbatim, demandFields, type FieldNames } from "./verbatim.ts";

const FIELDS_3_0 = {
  openapi: true,
  info: true,
  routes: true,
  onLoss: true,
  servers: true,
  tags: true,
  security: true,
  externalDocs: true,
  components: true,
  paths: true,
} as const;
const FIELDS_3_1: FieldNames<OpenAPIOptions> = { ...FIELDS_3_0, webhooks: true, jsonSchemaDialect: true };

function versionOf(given: string = "3.1"): string {
  const version = given === "3.0" ? "3.0.3" : given === "3.1" ? "3.1.0" : given;
  demand(/^3\.[01]\.\d+$/.test(version), `toOpenAPI: openapi must be "3.0" or "3.1", not ${quote(given)}`);
  return version;
}

function routesOf(options: OpenAPIOptions): Route[] {
  return [options.routes].flat().flatMap((source) => {
    demand(
      typeof source === "object" && source !== null,
      "toOpenAPI: routes must be an array of routes, or a registry",
    );
    return "getAll" in source ? routesIn(source, options) : source;
  });
}

function addRoutes(paths: OpenAPIDocument["paths"], routes: readonly Route[], trackers: Trackers): void {
  const spellings = new Map(Object.keys(paths).map((path) => [outlineOf(path), path]));
  const operationIds = new Set(
    Object.values(paths).flatMap((item) => METHODS.map((method) => item?.[method]?.operationId)),
  );
  for (const route of routes) {
    const place = `${String(route.method).toUpperCase()} ${route.path}`;
    const method = METHODS.find((known) => known === String(route.method).toLowerCase());
    demand(method, `${place}: the method must be one of ${METHODS.join(", ")}`);
    const template = toTemplate(route.path, place);
    const outline = outlineOf(template.text);
    const path = spellings.get(outline) ?? template.text;
    spellings.set(outline, path);
    demand(!paths[path]?.[method], `${place}: the route is given twice`);
    demand(
      path === template.text || route.renameParams,
      `${place}: name its parameters as in ${path}, which is the same path`,
    );
    const { operationId } = route;
    if (operationId !== undefined) {
      demand(
        !operationIds.has(operationId),
        `${place}: the operationId ${quote(operationId)} is given twice`,
      );
      operationIds.add(operationId);
    }
    const operation = describeOperation(route, trackers, place);
    const names = namesIn(path);
    for (const parameter of operation.parameters ?? []) {
      if (parameter?.in === "path")
        parameter.name = names[template.names.indexOf(parameter.name)] ?? parameter.name;
    }
    demandParameters(operation.parameters ?? [], paths[path]?.parameters ?? [], names, place);
    paths[path] = { ...paths[path], [method]: operation };
  }
}

/**
 * Builds an OpenAPI 3.1 or 3.0 document. Requests are described as their schemas accept them, and responses as
 * their schemas return them. Schemas with an `id` become components.
 *
 * @example
 * toOpenAPI({
 *   info: { title: "Shop", version: "1.0.0" },
 *   routes: [{ method: "get", path: "/items/:id", params: s.object({ id: s.int() }), responses: { 200: Item } }],
 * });
 */
export function toOpenAPI(options: OpenAPIOptions): OpenAPIDocument {
  return writeDocument(options, false);
}

/** As `toOpenAPI`. For a server that encodes its responses, a codec in one is described by what it writes. */
export function writeDocument(options: OpenAPIOptions, encodesResponses: boolean): OpenAPIDocument {
  const openapi = versionOf(options?.openapi);
  const is30 = openapi.startsWith("3.0");
  demandFields(options, is30 ? FIELDS_3_0 : FIELDS_3_1, `toOpenAPI for ${openapi}`);
  const { openapi: _version, routes: _routes, onLoss, ...fields } = options;
  demand(
    typeof fields.info?.title === "string" && typeof fields.info.version === "string",
    "toOpenAPI: info needs a title and a version, both as text",
  );
  const routes = routesOf(options);

  const write = (trackers: Trackers): OpenAPIDocument => {
    // The copy has the fields of the options, which are those of a document.
    const document = { openapi, ...copyVerbatim(fields, trackers, "document") } as OpenAPIDocument;
    document.paths ??= {};
    addRoutes(document.paths, routes, trackers);
    return document;
  };
  // A schema that is listed under its own id is the component of that name, and does not compete for it.
  const reserved = Object.entries(fields.components?.schemas ?? {})
    .filter(([name, schema]) => !(isSchema(schema) && schema._named?._metadata?.id === name))
    .map(([name]) => name);
  const target = is30 ? "openapi-3.0" : "openapi-3.1";
  const [document, named] = withComponents(write, { target, onLoss, encodesResponses }, reserved);
  if (named.length === 0) return document;
  // An id that is no fit name was written under another, and must not stay as a key.
  const kept = new Set([...reserved, ...named.map(([name]) => name)]);
  const listed = Object.entries(document.components?.schemas ?? {}).filter(([name]) => kept.has(name));
  const schemas = Object.fromEntries([...listed, ...named]);
  return { ...document, components: { ...document.components, schemas } };
}
