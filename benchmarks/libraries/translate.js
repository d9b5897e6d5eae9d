import { Unsupported } from "../harness/unsupported.js";

/**
 * Makes a library's `build` from one function for each kind of description. Each gets the description and
 * `build`, for its children. An object that is described once is built once, as a person would share it.
 */
export const translator = (kinds) => (root) => {
  const objects = new Map();
  function build(description) {
    const { kind } = description;
    if (kind === "native") return description.schema;
    if (!kinds[kind]) throw new Unsupported(`it has no ${kind} schemas`);
    if (kind !== "object") return kinds[kind](description, build);
    if (!objects.has(description)) objects.set(description, kinds.object(description, build));
    return objects.get(description);
  }
  return build(root);
};

/** Puts one of the library's own schemas inside a description. */
export const native = (schema) => ({ kind: "native", schema });

/** The `recursive` kind, for a library that has `lazy`. */
export const recursiveThrough =
  (lazy) =>
  ({ define }, build) => {
    const schema = build(define(native(lazy(() => schema))));
    return schema;
  };

export const mapFields = (fields, build) =>
  Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, build(field)]));

/** Applies whichever bounds the description has. */
export function bound(schema, { min, max }, atLeast, atMost) {
  const lower = min === undefined ? schema : atLeast(schema, min);
  return max === undefined ? lower : atMost(lower, max);
}
