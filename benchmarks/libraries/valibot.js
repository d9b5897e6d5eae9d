import * as v from "valibot";
import { mapFields, recursiveThrough, translator } from "./translate.js";

const formats = { email: v.email, uuid: v.uuid, url: v.url, datetime: v.isoTimestamp };

/** One flat pipe, and none where there is nothing to check. */
function piped(schema, { min, max }, atLeast, atMost, actions = []) {
  if (min !== undefined) actions.push(atLeast(min));
  if (max !== undefined) actions.push(atMost(max));
  return actions.length > 0 ? v.pipe(schema, ...actions) : schema;
}

export const build = translator({
  string: (bounds) => piped(v.string(), bounds, v.minLength, v.maxLength),
  number: (bounds) => piped(v.number(), bounds, v.minValue, v.maxValue),
  integer: (bounds) => piped(v.number(), bounds, v.minValue, v.maxValue, [v.integer()]),
  boolean: () => v.boolean(),
  format: ({ name }) => v.pipe(v.string(), formats[name]()),
  literal: ({ value }) => v.literal(value),
  oneOf: ({ values }) => v.picklist(values),
  array: (array, build) => piped(v.array(build(array.item)), array, v.minLength, v.maxLength),
  object: ({ fields }, build) => v.object(mapFields(fields, build)),
  optional: ({ inner }, build) => v.optional(build(inner)),
  nullable: ({ inner }, build) => v.nullable(build(inner)),
  union: ({ options }, build) => v.union(options.map(build)),
  tagged: ({ tag, options }, build) => v.variant(tag, options.map(build)),
  recursive: recursiveThrough(v.lazy),
});
export const buildSmall = () =>
  v.object({ id: v.pipe(v.number(), v.integer()), name: v.string(), score: v.number(), active: v.boolean() });

export const parser = (schema) => (value) => v.safeParse(schema, value);
export const output = (result) => (result.success ? result.output : undefined);
export const checker = (schema) => (value) => v.is(schema, value);
export const reporter = (schema) => (value) => v.safeParse(schema, value).issues;
export const pathOf = (issue) => issue.path.map(({ key }) => key);
