import { expect, test } from "bun:test";
import { reverse, s } from "../../src/index.ts";
import { toOpenAPI } from "../../src/openapi/index.ts";
import * as wire from "../../src/wire/index.ts";
import { Seconds } from "../reverse/support.ts";
import { operationOf } from "./support.ts";

function lossesOf(route, openapi = "3.1") {
  const reasons = [];
  operationOf(route, { openapi, onLoss: ({ reason }) => reasons.push(reason) });
  return reasons;
}

test.each([
  [",", "form"],
  [" ", "spaceDelimited"],
  ["|", "pipeDelimited"],
])("a list separated by %j has the style %s", (listSeparator, style) => {
  const fields = s.object({ ids: s.array(s.int()).optional(), tags: s.set(s.string()), page: s.int() });
  const { parameters } = operationOf({ query: wire.query(fields, { listSeparator }) });
  expect(parameters.map((parameter) => [parameter.style, parameter.explode])).toEqual([
    [style, false],
    [style, false],
    [undefined, undefined],
  ]);
  expect(operationOf({ query: wire.query(fields) }).parameters[0]).not.toHaveProperty("explode");
});

test("a list in a header is a loss if its wire does not split at commas", () => {
  const fields = s.object({ ids: s.array(s.int()) });
  expect(lossesOf({ headers: wire.query(fields) })).toEqual([expect.stringContaining("listSeparator")]);
  expect(lossesOf({ headers: wire.query(fields, { listSeparator: "," }) })).toEqual([]);
});

test("a list of objects or lists in a query or a form is a loss", () => {
  const list = s.array(s.object({ by: s.string() }));
  const loss = [expect.stringContaining("list of objects or lists is sent with, in the field sort")];
  for (const sort of [list, list.optional(), s.object({ list }), s.array(s.array(s.int()))]) {
    expect(lossesOf({ query: wire.query(s.object({ sort })) })).toEqual(loss);
    expect(lossesOf({ body: wire.form(s.object({ sort })) })).toEqual(loss);
    expect(lossesOf({ body: s.object({ sort }) })).toEqual([]);
  }
  expect(
    lossesOf({ query: { days: s.array(s.date()), filter: s.object({ ids: s.array(s.int()) }) } }),
  ).toEqual([]);
});

test("a field that is JSON text is a parameter with content", () => {
  const query = wire.query(s.object({ sort: wire.jsonText(s.array(s.object({ by: s.string() }))) }));
  const [parameter] = operationOf({ query }).parameters;
  expect(lossesOf({ query })).toEqual([]);
  expect(Object.keys(parameter)).toEqual(["name", "in", "required", "content"]);
  expect(parameter.content["application/json"].schema.type).toBe("array");
  expect(query.parse('sort=[{"by":"a"}]').data).toEqual({ sort: [{ by: "a" }] });
});

test.each(["3.0", "3.1"])("%s tells clients a file's media types", (openapi) => {
  const image = s.file().mimeType(["image/png", "image/jpeg"]);
  const contentOf = (body) => operationOf({ body }, { openapi }).requestBody.content;
  expect(Object.keys(contentOf(image))).toEqual(["image/png", "image/jpeg"]);
  expect(Object.keys(contentOf(image.or(s.file())))).toEqual(["application/octet-stream"]);
  const form = s.object({
    cover: image.optional(),
    scans: s.array(s.file().mimeType("image/*")),
    any: s.file(),
  });
  expect(contentOf(wire.form(form))["multipart/form-data"].encoding).toEqual({
    cover: { contentType: "image/png, image/jpeg" },
    scans: { contentType: "image/*" },
  });
});

test.each(["3.0", "3.1"])("in %s, a required readOnly field in a request is a loss", (openapi) => {
  const plain = s.int().meta({ readOnly: true });
  for (const id of [plain, plain.id("Key"), plain.id("Key").describe("The key")]) {
    const book = s.object({ id });
    for (const body of [book, book.nullable(), book.id("Book"), s.array(book)])
      expect(lossesOf({ body }, openapi)).toEqual([expect.stringContaining("readOnly field id")]);
    expect(lossesOf({ body: book.partial(), responses: { 200: book } }, openapi)).toEqual([]);
  }
});

test("a codec is described by one schema in a request and the other in a response, unless that is reversed", () => {
  const Event = s.object({ at: Seconds });
  const route = {
    method: "post",
    path: "/",
    query: wire.query(Event),
    body: Event,
    responses: { 200: Event, 201: reverse(Event) },
  };
  const { parameters, requestBody, responses } = toOpenAPI({
    info: { title: "Events", version: "1" },
    routes: [route],
  }).paths["/"].post;
  const typeIn = ({ content }) => content["application/json"].schema.properties.at.type;
  expect([parameters[0].schema.type, ...[requestBody, responses[200], responses[201]].map(typeIn)]).toEqual([
    "integer",
    "integer",
    "string",
    "integer",
  ]);
});
