import * as S from "sury";
import { bound, mapFields, native, translator } from "./translate.js";

const formats = { email: S.email, uuid: S.uuid, url: S.httpUrl, datetime: S.utcDateTime };

export const build = translator({
  string: (bounds) => bound(S.string, bounds, S.minLength, S.maxLength),
  number: (bounds) => bound(S.number, bounds, S.gte, S.lte),
  integer: (bounds) => bound(S.integer, bounds, S.gte, S.lte),
  boolean: () => S.boolean,
  format: ({ name }) => formats[name],
  literal: ({ value }) => S.literal(value),
  oneOf: ({ values }) => S.union(values),
  array: (array, build) => bound(S.array(build(array.item)), array, S.minLength, S.maxLength),
  object: ({ fields }, build) => S.schema(mapFields(fields, build)),
  record: ({ value }, build) => S.record(build(value)),
  optional: ({ inner }, build) => S.optional(build(inner)),
  nullable: ({ inner }, build) => S.nullable(build(inner)),
  union: ({ options }, build) => S.union(options.map(build)),
  tagged: ({ options }, build) => S.union(options.map(build)),
  recursive: ({ define }, build) => S.recursive("Self", (self) => build(define(native(self)))),
});
export const buildSmall = () =>
  S.schema({ id: S.integer, name: S.string, score: S.number, active: S.boolean });

export const parser = (schema) => S.parseAsResult(schema);
export const output = (result) => (result.success ? result.value : undefined);
export const checker = (schema) => S.isInput(schema);

export const stopsAtFirstIssue = true;

export function reporter(schema) {
  const parse = parser(schema);
  return (value) => [parse(value).error];
}
