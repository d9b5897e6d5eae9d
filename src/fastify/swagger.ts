import { demand } from "../definition-error.ts";
import { writeDocument } from "../openapi/document.ts";
import { METHODS } from "../openapi/operation.ts";
import { isShape } from "../openapi/parameters.ts";
import type { OpenAPIDocument, OpenAPIOptions, Operation, Parameter, Route } from "../openapi/types.ts";
import { objectIn } from "../openapi/wrappers.ts";
import { isSchema, type SchemaNode, type Shape } from "../schema/node.ts";
import { type Fields, isObject } from "../values.ts";
import { readerFor } from "./parts.ts";

/** The plugin copies extensions from a route to its operation. This one carries our schemas across. */
const CARRIER = "x-okshape";

const PARTS = ["params", "query", "querystring", "headers", "cookies", "body", "response"];

/** The schemas of a Fastify route. */
interface RouteSchemas {
  params?: SchemaNode;
  query?: SchemaNode;
  querystring?: SchemaNode;
  headers?: SchemaNode;
  cookies?: SchemaNode | Shape;
  body?: SchemaNode;
  response?: Route["responses"];
  consumes?: string[];
  produces?: string[];
}

/** Whether there is a schema here, or below a status or a media type. */
const holdsSchema = (part: unknown): boolean =>
  isSchema(part) || (isObject(part) && Object.values(part).some(holdsSchema));

/** Fastify does not check cookies, but its plugin describes them. */
function cookieParameters(cookies: RouteSchemas["cookies"] = {}, place: string): Fields[] {
  const shape = isSchema(cookies) ? objectIn(cookies)?.shape : cookies;
  demand(isShape(shape), `${place} cookies: expected an object schema or its shape`);
  return Object.entries(shape).map(([name, schema]) => ({
    name,
    in: "cookie",
    required: schema._absence("input") === "refused",
    description: schema._metadata?.description,
    schema,
  }));
}

/**
 * The plugin makes up a parameter for each name in the path. Fastify lets `params` have more fields than that, or
 * fewer, so ours replace only those that they name.
 */
function parametersOf({ parameters = [] }: Operation, params: SchemaNode | undefined): Partial<Route> {
  const shape = (params && objectIn(params)?.shape) ?? {};
  const isOurs = ({ name, in: location }: Parameter): boolean =>
    location === "path" && Object.hasOwn(shape, name);
  const ours = new Set(parameters.filter(isOurs).map(({ name }) => name));
  return {
    params: Object.fromEntries(Object.entries(shape).filter(([name]) => ours.has(name))),
    parameters: parameters.filter((parameter) => !isOurs(parameter)),
  };
}

const asRead = (httpPart: string, schema: SchemaNode | undefined): SchemaNode | undefined =>
  isSchema(schema) ? readerFor(httpPart, schema) : schema;

function toRoute(operation: Operation, schemas: RouteSchemas, place: string): Partial<Route> {
  const { params, query, querystring = query, headers, body, response, consumes, produces } = schemas;
  const responses = Object.entries(response ?? {}).map(([status, given]) => {
    const links = operation.responses[status]?.links;
    return [status, isSchema(given) ? { schema: given, contentType: produces, links } : given];
  });
  const { parameters = [], ...inPath } = parametersOf(operation, params);
  return {
    ...inPath,
    parameters: [...parameters, ...cookieParameters(schemas.cookies, place)],
    // The readers say which fields a request may leave out, such as a list.
    query: asRead("querystring", querystring),
    headers: asRead("headers", headers),
    body: isSchema(body) ? { schema: body, contentType: consumes } : body,
    ...(response && { responses: Object.fromEntries(responses) }),
  };
}

/** Takes our schemas out of a route, as the plugin would read them as JSON Schema. */
function transform(route: { schema: object; url: string }): { schema: object; url: string } {
  const rest: Fields = { ...route.schema };
  const ours = PARTS.filter((part) => holdsSchema(rest[part]));
  if (ours.length === 0) return route;
  const schemas: Fields = { consumes: rest.consumes, produces: rest.produces };
  for (const part of ours) [schemas[part], rest[part]] = [rest[part], undefined];
  // The plugin needs to see each status, to put a route's `links` there.
  if (schemas.response)
    rest.response = Object.fromEntries(Object.keys(schemas.response).map((status) => [status, {}]));
  return { url: route.url, schema: { ...rest, [CARRIER]: () => schemas } };
}

/** Describes those routes all at once, so that they share components. */
function transformObject(documents: object): object {
  demand(
    "openapiObject" in documents,
    "Give @fastify/swagger its `openapi` option: okshape writes no Swagger 2",
  );
  // The plugin's document has the form of ours, and its fields are those that `toOpenAPI` takes.
  const document = documents.openapiObject as OpenAPIDocument & OpenAPIOptions;
  const routes: Route[] = [];
  const paths: Record<string, Fields> = {};
  for (const [url, item] of Object.entries<Fields>(document.paths)) {
    // OpenAPI has no optional parameter, so `/:id?` is described with the parameter there.
    const path = url.replace(/\?$/, "");
    // The plugin has put each parameter in braces, so any colon that is left is a plain one.
    const escaped = path.replaceAll(":", "::");
    const others: Fields = {};
    for (const [method, given] of Object.entries(item)) {
      const { [CARRIER]: schemas, ...operation } = given as Operation; // Any other field has no carrier.
      if (typeof schemas !== "function") others[method] = given;
      // OpenAPI has no place for a method such as QUERY, which `app.all` includes.
      else if (METHODS.some((known) => known === method)) {
        const route = toRoute(operation, schemas(), `${method.toUpperCase()} ${path}`);
        // The plugin has written the operation's fields as a route takes them.
        routes.push({ ...operation, ...route, method, path: escaped } as Route);
      }
    }
    paths[path] = { ...paths[path], ...others };
  }
  return writeDocument({ ...document, paths, routes }, true);
}

/**
 * Options that make `@fastify/swagger` describe okshape's schemas, with the named ones as components.
 *
 * @example
 * await app.register(swagger, { openapi: { info }, ...swaggerTransforms });
 */
export const swaggerTransforms: {
  readonly transform: (route: { schema: object; url: string }) => { schema: object; url: string };
  readonly transformObject: (documents: object) => object;
} = { transform, transformObject };
