import Type from "typebox";
import { Compile } from "typebox/compile";
import { formatNames, itemKeywords, lengthKeywords, rangeKeywords } from "./json-schema.js";
import { mapFields, native, translator } from "./translate.js";

const either = ({ options }, build) => Type.Union(options.map(build));

export const build = translator({
  string: (bounds) => Type.String(lengthKeywords(bounds)),
  number: (bounds) => Type.Number(rangeKeywords(bounds)),
  integer: (bounds) => Type.Integer(rangeKeywords(bounds)),
  boolean: () => Type.Boolean(),
  format: ({ name }) => Type.String({ format: formatNames[name] }),
  literal: ({ value }) => Type.Literal(value),
  oneOf: ({ values }) => Type.Enum(values),
  array: (array, build) => Type.Array(build(array.item), itemKeywords(array)),
  object: ({ fields }, build) => Type.Object(mapFields(fields, build)),
  optional: ({ inner }, build) => Type.Optional(build(inner)),
  nullable: ({ inner }, build) => Type.Union([build(inner), Type.Null()]),
  union: either,
  tagged: either,
  recursive: ({ define }, build) => Type.Cyclic({ Self: build(define(native(Type.Ref("Self")))) }, "Self"),
});
export const buildSmall = () =>
  Type.Object({ id: Type.Integer(), name: Type.String(), score: Type.Number(), active: Type.Boolean() });

export function checker(schema) {
  const validator = Compile(schema);
  return (value) => validator.Check(value);
}

export function reporter(schema) {
  const validator = Compile(schema);
  return (value) => validator.Errors(value);
}

export const pathOf = (issue) => issue.instancePath;
