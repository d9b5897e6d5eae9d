import { demand } from "../definition-error.ts";
import type { Trackers } from "./components.ts";
import { joinParameters } from "./parameter-list.ts";
import { describeParameters } from "./parameters.ts";
import { describeBody, describeResponses } from "./payloads.ts";
import type { Operation, Route } from "./types.ts";
import { copyVerbatim, demandFields, type FieldNames } from "./verbatim.ts";

export const METHODS = ["get", "put", "post", "delete", "options", "head", "patch", "trace"] as const;

export const ROUTE_FIELDS: FieldNames<Route> = {
  method: true,
  path: true,
  params: true,
  query: true,
  headers: true,
  body: true,
  responses: true,
  operationId: true,
  summary: true,
  description: true,
  tags: true,
  deprecated: true,
  security: true,
  servers: true,
  externalDocs: true,
  callbacks: true,
  parameters: true,
  requestBody: true,
  renameParams: true,
};

export function describeOperation(route: Route, trackers: Trackers, place: string): Operation {
  demandFields(route, ROUTE_FIELDS, place);
  const {
    method: _method,
    path: _path,
    renameParams: _renameParams,
    params,
    query,
    headers,
    body,
    responses,
    ...rest
  } = route;
  const { parameters: written = [], ...fields }: Partial<Operation> = copyVerbatim(rest, trackers, place);
  const parameters = joinParameters(
    [
      ...describeParameters(params, "path", trackers.input, `${place} params`),
      ...describeParameters(query, "query", trackers.input, `${place} query`),
      ...describeParameters(headers, "header", trackers.input, `${place} headers`),
    ],
    written,
  );
  demand(!body || !rest.requestBody, `${place}: give body or requestBody, not both`);
  const requestBody = body && describeBody(body, trackers, `${place} body`);
  return {
    ...fields,
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    responses: describeResponses(responses, trackers, place),
  };
}
