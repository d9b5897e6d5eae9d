import { demand } from "../definition-error.ts";
import { isExtension } from "../json-schema/write/annotations.ts";
import type { Side } from "../json-schema/write/types.ts";
import { quote } from "../locales/catalogue.ts";
import { isSchema, type SchemaNode } from "../schema/node.ts";
import { copyOf, isObject } from "../values.ts";
import type { Trackers } from "./components.ts";
import { encodingOf, isVoid, loseFormFields, mediaTypesOf } from "./media-types.ts";
import { describeParameters, isShape } from "./parameters.ts";
import type { Payload, Route, RouteBody, RouteResponse, Verbatim } from "./types.ts";
import { unrequireFilled } from "./unsent.ts";
import { copyVerbatim, demandFields, type FieldNames } from "./verbatim.ts";

const SHARED_FIELDS = { schema: true, contentType: true, description: true, content: true } as const;
const BODY_FIELDS: FieldNames<RouteBody> = { ...SHARED_FIELDS, required: true };
const RESPONSE_FIELDS: FieldNames<RouteResponse> = {
  ...SHARED_FIELDS,
  headers: true,
  links: true,
  $ref: true,
};

/** OpenAPI wants a description of every response. These stand in, by the first digit of the status. */
const STATUS_CLASSES: Record<string, string> = {
  1: "Information",
  2: "Success",
  3: "Redirection",
  4: "Client error",
  5: "Server error",
};

/** Checks a body or a response, and gives it in its long form. */
function longFormOf<Long extends RouteBody>(
  given: SchemaNode | Long,
  known: Readonly<Record<string, true>>,
  place: string,
): Long | { schema: SchemaNode } {
  if (isSchema(given)) return { schema: given };
  for (const [key, field] of isObject(given) ? Object.entries(given) : []) {
    const isField = isSchema(field) && key !== "schema" && key !== "headers" && !isExtension(key);
    demand(!isField, `${place}: expected a schema, not a shape. Wrap it in s.object`);
    const isJSONSchema = key === "type" || (key === "schema" && field !== undefined && !isSchema(field));
    demand(!isJSONSchema, `${place}: expected a schema. JSON Schema goes through fromJSONSchema`);
  }
  demandFields(given, known, place);
  return given;
}

function describePayload(payload: RouteBody, side: Side, trackers: Trackers, place: string): Payload {
  const { schema, contentType, ...rest } = payload;
  const fields: Payload = copyVerbatim(rest, trackers, place, side);
  if (schema ? isVoid(schema, side) : contentType === undefined) return fields;
  // An imported payload has its schema in `content` too, with all that is to be said of it.
  const listed = typeof contentType === "string" ? rest.content?.[contentType] : undefined;
  if (schema && isObject(listed) && listed.schema === schema) return fields;
  const json = schema && { schema: trackers[side].describe(schema, place) };
  if (json && side === "input") unrequireFilled(json.schema, schema);
  const types = [contentType ?? (schema ? mediaTypesOf(schema, side) : [])].flat();
  if (schema && side === "input") loseFormFields(schema, types, trackers.input, place);
  const describe = (type: string) =>
    copyOf({ ...json, ...(schema && encodingOf(schema, type)), ...fields.content?.[type] });
  const content = Object.fromEntries(types.map((type) => [type, describe(type)]));
  return { ...fields, content: { ...fields.content, ...content } };
}

/** Describes a request body. There is none for a schema that takes only undefined. */
export function describeBody(
  given: SchemaNode | RouteBody,
  trackers: Trackers,
  place: string,
): Payload | undefined {
  const body = longFormOf(given, BODY_FIELDS, place);
  const payload = describePayload(body, "input", trackers, place);
  demand(payload.content || body.schema, `${place}: expected a schema, a contentType or content`);
  const required = !body.schema || body.schema._absence("input") === "refused";
  return payload.content && { required, ...payload };
}

function describeHeaders(headers: SchemaNode | Verbatim, trackers: Trackers, place: string): Verbatim {
  if (!(isSchema(headers) || isShape(headers))) return copyVerbatim(headers, trackers, place);
  const parameters = describeParameters(headers, "header", trackers.output, place);
  return Object.fromEntries(parameters.map(({ name, in: _location, ...header }) => [name, header]));
}

function describeResponse(
  status: string,
  given: SchemaNode | RouteResponse,
  trackers: Trackers,
  place: string,
): Payload {
  const response: RouteResponse = longFormOf(given, RESPONSE_FIELDS, place);
  const { headers, ...rest } = response;
  const payload = describePayload(rest, "output", trackers, place);
  if (response.$ref !== undefined) return payload;
  return {
    description: response.schema?._metadata?.description ?? STATUS_CLASSES[status.charAt(0)] ?? "Any other",
    ...(headers && { headers: describeHeaders(headers, trackers, `${place} headers`) }),
    ...payload,
  };
}

/** A key of `responses` as OpenAPI spells it, or undefined if it is no status. */
export const statusOf = (key: string): string | undefined =>
  /^([1-5](\d\d|XX|xx)|default)$/.test(key) ? key.replace("xx", "XX") : undefined;

export function describeResponses(
  responses: Route["responses"] | undefined,
  trackers: Trackers,
  place: string,
): Record<string, Payload> {
  const entries = Object.entries(responses ?? {});
  demand(entries.length > 0, `${place}: a route needs at least one response, as in { 200: schema }`);
  const described: Record<string, Payload> = {};
  for (const [key, given] of entries) {
    const status = statusOf(key);
    demand(status, `${place}: ${quote(key)} is not an HTTP status`);
    described[status] = describeResponse(status, given ?? {}, trackers, `${place} ${status}`);
  }
  return described;
}
