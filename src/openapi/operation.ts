import { demand } from "../core/definition-error.ts";
import { quote } from "../locales/catalogue.ts";
import type { Trackers } from "./components.ts";
import { describeParameters } from "./parameters.ts";
import type { Template } from "./path.ts";
import { describeBody, describeResponses } from "./payloads.ts";
import type { Operation, Parameter, Route } from "./types.ts";
import { copyFields, demandFields } from "./verbatim.ts";

export const ROUTE_FIELDS: readonly (keyof Route)[] = [
  "method",
  "path",
  "params",
  "query",
  "headers",
  "body",
  "responses",
  "operationId",
  "summary",
  "description",
  "tags",
  "deprecated",
  "security",
  "servers",
  "externalDocs",
  "callbacks",
  "parameters",
  "requestBody",
];

function demandParameters(parameters: readonly Parameter[], template: Template, place: string): void {
  const seen = new Set<string>();
  // A reference to a parameter is not followed, and so may be any of them.
  const written = parameters.filter((parameter) => !("$ref" in parameter));
  for (const { name, in: location } of written) {
    const key = `${location} ${location === "header" ? name.toLowerCase() : name}`;
    demand(!seen.has(key), `${place}: the ${location} parameter ${quote(name)} is given twice`);
    seen.add(key);
  }
  for (const name of written.length === parameters.length ? template.names : []) {
    demand(seen.has(`path ${name}`), `${place}: the path parameter ${quote(name)} has no schema in params`);
  }
  for (const { name, in: location } of written) {
    const isPlaced = location !== "path" || template.names.includes(name);
    demand(isPlaced, `${place}: params has the field ${quote(name)}, which is not in the path`);
  }
}

export function describeOperation(
  route: Route,
  template: Template,
  trackers: Trackers,
  place: string,
): Operation {
  demandFields(route, ROUTE_FIELDS, place);
  const { method: _method, path: _path, params, query, headers, body, responses, ...rest } = route;
  const fields: Partial<Operation> = copyFields(rest, trackers, place);
  const parameters = [
    ...describeParameters(params, "path", trackers.input, `${place} params`),
    ...describeParameters(query, "query", trackers.input, `${place} query`),
    ...describeParameters(headers, "header", trackers.input, `${place} headers`),
    ...(fields.parameters ?? []),
  ];
  demandParameters(parameters, template, place);
  demand(!body || !rest.requestBody, `${place}: give body or requestBody, not both`);
  const requestBody = body && describeBody(body, trackers, `${place} body`);
  return {
    ...fields,
    ...(parameters.length > 0 && { parameters }),
    ...(requestBody && { requestBody }),
    responses: describeResponses(responses, trackers, place),
  };
}
