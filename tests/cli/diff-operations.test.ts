// Two versions of one operation, and each change between them.

import { expect, test } from "bun:test";
import { changesBetween } from "./diff-support.ts";

const [text, integer, number] = ["string", "integer", "number"].map((type) => ({ type }));
const listOf = (items) => ({ type: "array", items });
const content = (schemas) => ({
  description: "",
  content: Object.fromEntries(Object.entries(schemas).map(([type, schema]) => [type, { schema }])),
});
const body = (schemas) => ({ requestBody: content(schemas) });
const answers = (status, schema) => ({ responses: { [status]: content({ "application/json": schema }) } });
const query = (schema, more?) => ({ parameters: [{ name: "q", in: "query", schema, ...more }] });
const documentOf = (post) => ({
  openapi: "3.1.0",
  info: { title: "", version: "1" },
  paths: { "/": { post: { responses: { 204: { description: "" } }, ...post } } },
});

test.each([
  ["a body that is gone", body({ "a/b": text }), {}, "unknown body"],
  ["a new optional body", {}, body({ "a/b": text }), ""],
  ["a media type's case and parameters", body({ "A/B; v=1": text }), body({ "a/b": text }), ""],
  ["any media type", body({ "a/b": text }), body({ "*/*": text }), ""],
  ["the closest media type", body({ "a/b": text }), body({ "*/*": integer, "a/*": text }), ""],
  ["the very media type", body({ "a/b; v=2": text }), body({ "a/b; v=1": integer, "a/b; v=2": text }), ""],
  [
    "one of two media types",
    body({ "a/b": text, "a/c": number }),
    body({ "a/b": text, "a/c": integer }),
    "breaking body a/c",
  ],
  ["a status within a range", answers("2XX", number), answers(200, integer), ""],
  ["a status under the default", answers("default", integer), answers(200, number), "breaking response 200"],
  ["an error that is now a range", answers(404, integer), answers("4XX", number), "breaking response 404"],
  ["a new 304", {}, answers(304, text), ""],
  ["a parameter that is gone", query(integer), {}, ""],
  ["a parameter that is now required", query(text), query(text, { required: true }), "breaking query"],
  [
    "a parameter's case",
    query(text, { required: true }),
    query(text, { name: "Q", required: true }),
    "breaking query",
  ],
  ["text that is now a number", query(text), query(integer), "breaking query"],
  [
    "a number that is now short text",
    query({ const: 10 }),
    query({ ...text, maxLength: 1 }),
    "breaking query",
  ],
  [
    "a number that may be read as text",
    query({ const: 1 }),
    query({ ...text, maxLength: 1 }),
    "unknown query",
  ],
  [
    "text that may be read as a boolean",
    query({ const: "true" }),
    query({ type: "boolean" }),
    "unknown query",
  ],
  ["text with a leading zero", query({ const: "-07" }), query({ const: -7 }), "unknown query"],
  ["narrower items", query(listOf(number)), query(listOf(integer)), "breaking query"],
  [
    "items that may be read as numbers",
    query(listOf({ const: "1" })),
    query(listOf(integer)),
    "unknown query",
  ],
  [
    "a list that is now joined",
    query(listOf(text)),
    query(listOf(text), { explode: false }),
    "unknown query",
  ],
  ["a scalar that is now joined", query(integer), query(integer, { explode: false }), ""],
  [
    "the default style, spelt out",
    query(listOf(text)),
    query(listOf(text), { style: "form", explode: true }),
    "",
  ],
])("%s", (_name, before, after, expected) => {
  const changes = changesBetween(documentOf(before), documentOf(after));
  expect(changes.map(({ verdict, uses }) => `${verdict} ${uses[0].place}`).join()).toBe(expected);
});
