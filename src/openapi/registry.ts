import { demand } from "../definition-error.ts";
import { isExtension } from "../json-schema/write/annotations.ts";
import type { SchemaNode, Shape } from "../schema/node.ts";
import { isVoid } from "./media-types.ts";
import { ROUTE_FIELDS } from "./operation.ts";
import { toTemplate } from "./path.ts";
import type { OpenAPIOptions, Route, RouteMetadata, RouteRegistry } from "./types.ts";
import { objectIn, withObject } from "./wrappers.ts";

const WITHOUT_BODY = /^(get|head|delete|options|trace)$/i;

/** Fields that the path names are its parameters. The others are the query or the body, as the method suggests. */
function requestOf(schema: SchemaNode, { endpoint, method }: RouteMetadata): Partial<Route> {
  const { names } = toTemplate(endpoint, `${method} ${endpoint}`);
  const part = WITHOUT_BODY.test(method) ? "query" : "body";
  const object = objectIn(schema);
  if (!object) return isVoid(schema, "input") ? {} : { [part]: schema };
  const fields = (areInPath: boolean): Shape =>
    Object.fromEntries(Object.entries(object.shape).filter(([key]) => names.includes(key) === areInPath));
  const [params, others] = [fields(true), fields(false)];
  const takesOthers = Object.keys(others).length > 0 || typeof object._rest === "object";
  if (!takesOthers) return { params: schema };
  if (Object.keys(params).length === 0) return { [part]: schema };
  return { params, [part]: withObject(schema, object._derive(others, false)) };
}

/** The notes say whether a route is guarded, and the document says by what. */
function securityOf(requiresAuth: boolean | undefined, options: OpenAPIOptions): Partial<Route> {
  if (requiresAuth === undefined) return {};
  if (options.security?.length) return requiresAuth ? {} : { security: [] };
  if (!requiresAuth) return {};
  const schemes = Object.keys(options.components?.securitySchemes ?? {});
  return schemes.length > 0
    ? { security: schemes.map((name) => ({ [name]: [] })) }
    : { "x-requires-auth": true };
}

const isRoute = (notes: object): notes is RouteMetadata => "endpoint" in notes;

/** The routes that a registry's notes describe. Notes that are no field of a route are the user's own. */
export function routesIn(registry: RouteRegistry, options: OpenAPIOptions): Route[] {
  const entries = registry.getAll();
  demand(Array.isArray(entries as unknown), "toOpenAPI: a registry of routes comes from createRegistry");
  return entries.flatMap(([schema, notes]) => {
    if (!isRoute(notes)) return [];
    const fields = Object.entries(notes).filter(
      ([key]) => isExtension(key) || Object.hasOwn(ROUTE_FIELDS, key),
    );
    const { endpoint, method, title, requiresAuth, responseSchema, responses } = notes;
    return {
      ...(title !== undefined && { summary: title }),
      ...requestOf(schema, notes),
      ...securityOf(requiresAuth, options),
      ...Object.fromEntries(fields),
      method,
      path: endpoint,
      responses: responseSchema ? { 200: responseSchema, ...responses } : (responses ?? { 200: null }),
    };
  });
}
