import "../schemas/chain.ts";

export { toOpenAPI } from "./document.ts";
export type {
  OpenAPIDocument,
  OpenAPIOptions,
  Operation,
  Route,
  RouteBody,
  RouteMetadata,
  RouteResponse,
} from "./types.ts";
