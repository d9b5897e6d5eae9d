import { toOpenAPI } from "../../src/openapi/index.ts";

export const info = { title: "Shop", version: "1.0.0" };

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });

export const documentOf = (routes, options = {}) =>
  toOpenAPI({
    info,
    routes: routes.map((route) => ({ method: "post", path: "/", responses: { 204: null }, ...route })),
    ...options,
  });

/** The one operation of a document with one route. */
export const operationOf = (route, options = {}) =>
  Object.values(Object.values(documentOf([route], options).paths)[0])[0];

/** The components of a route that takes a schema and returns it. */
export const componentsOf = (schema, options = {}) =>
  documentOf([{ body: schema, responses: { 200: schema } }], options).components.schemas;
