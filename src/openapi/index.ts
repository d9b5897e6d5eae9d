import "../schemas/chain.ts";

export { toOpenAPI } from "./document.ts";
export type {
  OpenAPIDocument,
  OpenAPIOptions,
  Operation,
  Parameter,
  Payload,
  Route,
  RouteBody,
  RouteMetadata,
  RouteResponse,
} from "./types.ts";
