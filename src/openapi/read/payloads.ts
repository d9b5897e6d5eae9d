import { fault } from "../../json-schema/read/document/fault.ts";
import { isExtension } from "../../json-schema/write/annotations.ts";
import type { Fields } from "../../values.ts";
import { statusOf } from "../payloads.ts";
import {
  entriesAt,
  fieldAt,
  namedParts,
  type Part,
  plainFields,
  readShared,
  type Sorts,
  type Source,
} from "./part.ts";
import type { ImportedBody, ImportedContent, ImportedPart, ImportedResponse } from "./types.ts";

const STYLE: Sorts = { style: "string", explode: "boolean", allowReserved: "boolean" };

const JSON_TYPE = /^[^;]*[/+]json\s*(;|$)/i;

/** Fields that show a schema, or a response of Swagger 2 that holds one. */
const SCHEMA_SIGNS = ["schema", "type", "properties", "items", "enum", "allOf", "anyOf", "oneOf"];

/** A schema that stands outside the field meant for it would be passed over, and nothing would be checked. */
function demandSchemaIn(field: "content" | "schema", { json, pointer }: Part): void {
  if (json[field] !== undefined || SCHEMA_SIGNS.every((sign) => json[sign] === undefined)) return;
  const form = field === "schema" ? "schema" : 'content: { "application/json": { schema } }';
  fault(
    `Expected a ${field === "schema" ? "media type" : "response"}, with its schema under ${form}`,
    pointer,
  );
}

const asWritten = ({ json }: Part): Fields => json;

const readExample = (example: Part, source: Source): Fields =>
  plainFields(
    example,
    { summary: "string", description: "string", value: "example", externalValue: "string" },
    source,
  );

/** The schema and the examples of a media type, a header or a parameter. */
const valueFields = (part: Part, source: Source): ImportedPart => ({
  ...(part.json.schema !== undefined && { schema: source.schemaAt(fieldAt(part, "schema")) }),
  ...namedParts(part, "examples", source, readExample),
});

/** Leaves out `encoding`, which only a body has, and through which a header could hold itself. */
function readMediaType(part: Part, source: Source): ImportedPart {
  demandSchemaIn("schema", part);
  return { ...plainFields(part, { example: "example" }, source), ...valueFields(part, source) };
}

/** Reads a header, or all of a parameter but its name and its location. */
export const readHeader = (part: Part, source: Source): ImportedPart => ({
  ...plainFields(
    part,
    {
      ...STYLE,
      description: "string",
      required: "boolean",
      deprecated: "boolean",
      allowEmptyValue: "boolean",
      example: "example",
    },
    source,
  ),
  ...valueFields(part, source),
  ...namedParts(part, "content", source, readMediaType),
});

const readHeaders = (owner: Part, source: Source): Pick<ImportedResponse, "headers"> =>
  namedParts(owner, "headers", source, readHeader);

const readEncoding = (encoding: Part, source: Source): Fields => ({
  ...plainFields(encoding, { ...STYLE, contentType: "string" }, source),
  ...readHeaders(encoding, source),
});

const readEncodedMediaType = (mediaType: Part, source: Source): ImportedPart => ({
  ...readMediaType(mediaType, source),
  ...namedParts(mediaType, "encoding", source, readEncoding),
});

function readContent(owner: Part, source: Source): ImportedContent {
  const { content } = namedParts(owner, "content", source, readEncodedMediaType);
  if (!content) return {};
  const choices = Object.entries(content).flatMap(([contentType, { schema }]) =>
    schema ? { schema, contentType } : [],
  );
  const main =
    choices.find(({ contentType }) => contentType === "application/json") ??
    choices.find(({ contentType }) => JSON_TYPE.test(contentType)) ??
    choices[0];
  return { ...main, content };
}

export function readBody(body: Part, source: Source): ImportedBody {
  if (body.json.content === undefined) fault("A request body needs content", body.pointer);
  return {
    required: false,
    ...plainFields(body, { description: "string", required: "boolean" }, source),
    ...readContent(body, source),
  };
}

function readResponse(response: Part, source: Source): ImportedResponse {
  demandSchemaIn("content", response);
  return {
    ...plainFields(response, { description: "string" }, source),
    ...readContent(response, source),
    ...readHeaders(response, source),
    ...namedParts(response, "links", source, asWritten),
  };
}

/** An operation that lists no responses may give any. */
export function readResponses(operation: Part, source: Source): Record<string, ImportedResponse> {
  const listed = entriesAt(operation, "responses").filter(([key]) => !isExtension(key));
  const responses: Record<string, ImportedResponse> = listed.length > 0 ? {} : { default: {} };
  for (const [key, place] of listed) {
    const status = statusOf(key);
    if (!status) fault('Expected an HTTP status, such as 200, "4XX" or "default"', place.pointer);
    responses[status] = readShared(place, source, readResponse);
  }
  return responses;
}
