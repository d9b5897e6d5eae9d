import { bound, mapFields, recursiveThrough, translator } from "./translate.js";

const atLeast = (schema, min) => schema.min(min);
const atMost = (schema, max) => schema.max(max);
const bounded = (schema, bounds) => bound(schema, bounds, atLeast, atMost);

/** okshape and Zod spell all of these alike. */
export const chainedTranslator = (builders) =>
  translator({
    string: (bounds) => bounded(builders.string(), bounds),
    number: (bounds) => bounded(builders.number(), bounds),
    integer: (bounds) => bounded(builders.int(), bounds),
    boolean: () => builders.boolean(),
    format: ({ name }) => (name === "datetime" ? builders.iso.datetime() : builders[name]()),
    literal: ({ value }) => builders.literal(value),
    oneOf: ({ values }) => builders.enum(values),
    array: (array, build) => bounded(builders.array(build(array.item)), array),
    object: ({ fields }, build) => builders.object(mapFields(fields, build)),
    record: ({ value }, build) => builders.record(builders.string(), build(value)),
    optional: ({ inner }, build) => build(inner).optional(),
    nullable: ({ inner }, build) => build(inner).nullable(),
    union: ({ options }, build) => builders.union(options.map(build)),
    tagged: ({ tag, options }, build) => builders.discriminatedUnion(tag, options.map(build)),
    recursive: recursiveThrough((get) => builders.lazy(get)),
  });
