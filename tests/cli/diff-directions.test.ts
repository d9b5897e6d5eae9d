// A schema that travels in only one direction loses the keys that are not sent in that one.

import { expect, test } from "bun:test";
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
