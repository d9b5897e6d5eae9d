import * as v from "@badrap/valita";
import { mapFields, recursiveThrough, translator } from "./translate.js";

// valita has no checks of its own, so each schema gets at most one `assert`, which holds all its rules.

const isBounded = ({ min, max }) => min !== undefined || max !== undefined;

function asserted(schema, bounds, makeTest) {
  if (!isBounded(bounds)) return schema;
  return schema.assert(makeTest(bounds.min ?? -Infinity, bounds.max ?? Infinity), "out of range");
}

const lengthWithin = (min, max) => (value) => value.length >= min && value.length <= max;
const within = (min, max) => (value) => value >= min && value <= max;
const integerWithin = (min, max) => (value) => Number.isInteger(value) && value >= min && value <= max;
const integer = () => v.number().assert(Number.isInteger, "not an integer");
const either = ({ options }, build) => v.union(...options.map(build));

export const build = translator({
  string: (bounds) => asserted(v.string(), bounds, lengthWithin),
  number: (bounds) => asserted(v.number(), bounds, within),
  integer: (bounds) => (isBounded(bounds) ? asserted(v.number(), bounds, integerWithin) : integer()),
  boolean: () => v.boolean(),
  literal: ({ value }) => v.literal(value),
  oneOf: ({ values }) => v.union(...values.map((value) => v.literal(value))),
  array: (array, build) => asserted(v.array(build(array.item)), array, lengthWithin),
  object: ({ fields }, build) => v.object(mapFields(fields, build)),
  optional: ({ inner }, build) => build(inner).optional(),
  nullable: ({ inner }, build) => build(inner).nullable(),
  union: either,
  tagged: either,
  recursive: recursiveThrough(v.lazy),
});
export const buildSmall = () =>
  v.object({ id: integer(), name: v.string(), score: v.number(), active: v.boolean() });

const strip = { mode: "strip" };
const passthrough = { mode: "passthrough" };

export const parser = (schema) => (value) => schema.try(value, strip);
export const output = (result) => (result.ok ? result.value : undefined);
export const checker = (schema) => (value) => schema.try(value, passthrough).ok;
export const reporter = (schema) => (value) => schema.try(value, strip).issues;
