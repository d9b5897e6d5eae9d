import { configure } from "arktype/config";
import { bound, native, translator } from "./translate.js";

// The global option parses nested objects much faster than `"+": "delete"` on each. It must be set first.
configure({ onUndeclaredKey: "delete" });
const { type } = await import("arktype");

const formats = {
  email: "string.email",
  uuid: "string.uuid",
  url: "string.url",
  datetime: "string.date.iso",
};

function range(keyword, { min, max }) {
  if (min === undefined) return max === undefined ? keyword : `${keyword} <= ${max}`;
  return max === undefined ? `${keyword} >= ${min}` : `${min} <= ${keyword} <= ${max}`;
}

const atLeast = (items, min) => type(items).atLeastLength(min);
const atMost = (items, max) => type(items).atMostLength(max);
const either = ({ options }, define) => type.or(...options.map(define));

// Plain definitions, with one call of `type` around the whole, as its documentation writes them.
const define = translator({
  string: (bounds) => range("string", bounds),
  number: (bounds) => range("number", bounds),
  integer: (bounds) => range("number.integer", bounds),
  boolean: () => "boolean",
  format: ({ name }) => formats[name],
  literal: ({ value }) => `'${value}'`,
  oneOf: ({ values }) => ["===", ...values],
  array: (array, define) => bound([define(array.item), "[]"], array, atLeast, atMost),
  object: ({ fields }, define) =>
    Object.fromEntries(
      Object.entries(fields).map(([key, field]) =>
        field.kind === "optional" ? [`${key}?`, define(field.inner)] : [key, define(field)],
      ),
    ),
  nullable: ({ inner }, define) => [define(inner), "|", "null"],
  union: either,
  tagged: either,
  recursive: (recursive, define) => define(recursive.define(native("this"))),
});

export const build = (description) => type(define(description));
export const buildSmall = () =>
  type({ id: "number.integer", name: "string", score: "number", active: "boolean" });

export const parser = (schema) => schema;
export const output = (result) => (result instanceof type.errors ? undefined : result);
export const checker = (schema) => (value) => schema.allows(value);
export const reporter = (schema) => (value) => schema(value).issues;
