// Schemas as neutral data, which each library translates into its own fastest form.
// `bounds` is `{ min, max }`, inclusive: a number's value, or the length of a string or an array.

export const string = (bounds) => ({ kind: "string", ...bounds });
export const number = (bounds) => ({ kind: "number", ...bounds });
export const integer = (bounds) => ({ kind: "integer", ...bounds });
export const boolean = () => ({ kind: "boolean" });
/** `name` is `email`, `uuid`, `url` or `datetime`. */
export const format = (name) => ({ kind: "format", name });
export const literal = (value) => ({ kind: "literal", value });
export const oneOf = (...values) => ({ kind: "oneOf", values });
export const array = (item, bounds) => ({ kind: "array", item, ...bounds });
export const object = (fields) => ({ kind: "object", fields });
/** Only as the field of an object. */
export const optional = (inner) => ({ kind: "optional", inner });
export const nullable = (inner) => ({ kind: "nullable", inner });
export const union = (...options) => ({ kind: "union", options });
export const tagged = (tag, options) => ({ kind: "tagged", tag, options });
/** `define` gets the description of the whole, to use inside it. */
export const recursive = (define) => ({ kind: "recursive", define });
export const record = (value) => ({ kind: "record", value });
