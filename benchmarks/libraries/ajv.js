import Ajv from "ajv";
import addFormats from "ajv-formats";
import { formatNames, itemKeywords, lengthKeywords, rangeKeywords } from "./json-schema.js";
import { mapFields, native, translator } from "./translate.js";

export const build = translator({
  string: (bounds) => ({ type: "string", ...lengthKeywords(bounds) }),
  number: (bounds) => ({ type: "number", ...rangeKeywords(bounds) }),
  integer: (bounds) => ({ type: "integer", ...rangeKeywords(bounds) }),
  boolean: () => ({ type: "boolean" }),
  format: ({ name }) => ({ type: "string", format: formatNames[name] }),
  literal: ({ value }) => ({ const: value }),
  oneOf: ({ values }) => ({ enum: values }),
  array: (array, build) => ({ type: "array", items: build(array.item), ...itemKeywords(array) }),
  object: ({ fields }, build) => ({
    type: "object",
    properties: mapFields(fields, build),
    required: Object.keys(fields).filter((key) => fields[key].kind !== "optional"),
  }),
  optional: ({ inner }, build) => build(inner),
  // Unlike `anyOf`, these three make no error object for an option that does not match.
  nullable: ({ inner }, build) => ({ ...build(inner), nullable: true }),
  union: ({ options }, build) => ({ type: options.map((option) => build(option).type) }),
  tagged: ({ tag, options }, build) => ({
    type: "object",
    discriminator: { propertyName: tag },
    oneOf: options.map(build),
  }),
  recursive: ({ define }, build) => build(define(native({ $ref: "#" }))),
});
export const buildSmall = () => ({
  type: "object",
  properties: {
    id: { type: "integer" },
    name: { type: "string" },
    score: { type: "number" },
    active: { type: "boolean" },
  },
  required: ["id", "name", "score", "active"],
});

const create = (options) =>
  addFormats(new Ajv({ discriminator: true, allowUnionTypes: true, validateSchema: false, ...options }));
const ajv = create();

export const checker = (schema) => ajv.compile(schema);

export function reporter(schema) {
  const validate = create({ allErrors: true }).compile(schema);
  return (value) => (validate(value) ? [] : validate.errors);
}

export const pathOf = (issue) => issue.instancePath;
