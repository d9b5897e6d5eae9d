// A schema that travels in only one direction loses the keys that are not sent in that one.

import { expect, mock, test } from "bun:test";
import { readDirections } from "../../src/cli/diff/reading.ts";
import { openDocument } from "../../src/json-schema/read/load.ts";
import { changesBetween } from "./diff-support.ts";

const content = (schema) => ({ content: { "application/json": { schema } } });
const OPERATIONS = {
  request: (schema) => ({ requestBody: content(schema), responses: { 204: { description: "" } } }),
  response: (schema) => ({ responses: { 200: { description: "", ...content(schema) } } }),
};

function api(side, properties) {
  const post = OPERATIONS[side]({ type: "object", properties, required: Object.keys(properties) });
  return { openapi: "3.0.3", info: { title: "Notes", version: "1" }, paths: { "/": { post } } };
}

test.each([
  ["request", "readOnly", []],
  ["request", "writeOnly", ["breaking"]],
  ["response", "writeOnly", []],
  ["response", "readOnly", ["breaking"]],
])("in a %s, a change to a %s key gives %j", (side, mark, expected) => {
  const [before, after] = ["string", "integer"].map((type) => api(side, { key: { type, [mark]: true } }));
  expect(changesBetween(before, after).map(({ verdict }) => verdict)).toEqual(expected);
});

test.each([
  [{}, true],
  [{ readOnly: true }, false],
  [{ writeOnly: true }, false],
])("a document whose key has %j is linked once", (marks, isOneReading) => {
  const opened = openDocument("test", api("request", { key: { type: "string", ...marks } }), {});
  const link = mock(opened.link);
  const { input, output } = readDirections({ ...opened, link });
  expect([link.mock.calls.length, input === output]).toEqual([1, isOneReading]);
});
