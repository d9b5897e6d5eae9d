import { createRegistry, type JSONSchema, s } from "../../src/index.ts";
import { type Route, type RouteMetadata, toOpenAPI } from "../../src/openapi/index.ts";
import { exact } from "../support/exact.ts";

const info = { title: "Shop", version: "1" };
const Item = s.object({ id: s.int() });

const document = toOpenAPI({
  info,
  routes: [
    {
      method: "GET",
      path: "/:id",
      params: Item,
      query: { q: s.string() },
      responses: { 200: Item, 204: null },
    },
    {
      method: "post",
      path: "/",
      body: { schema: Item },
      responses: { "4XX": { description: "No" } },
      "x-a": 1,
    },
    createRegistry<RouteMetadata>(),
    createRegistry<{ endpoint: string; method: "GET"; requiresAuth: boolean }>(),
  ],
});
exact<NonNullable<typeof document.components>["schemas"], Record<string, JSONSchema> | undefined>();

// @ts-expect-error There is no such method.
const _method: Route = { method: "fetch", path: "/", responses: {} };
// @ts-expect-error A route has responses.
const _silent: Route = { method: "get", path: "/" };
// @ts-expect-error A misspelt field is not an extension.
const _misspelt: Route = { method: "get", path: "/", querry: Item, responses: {} };
// @ts-expect-error There is no such version.
toOpenAPI({ openapi: "2.0", info, routes: [] });
