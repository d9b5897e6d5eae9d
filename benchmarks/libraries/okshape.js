import { s } from "okshape";
import { jsonText } from "okshape/wire";
import { chainedTranslator } from "./chained.js";

export const build = chainedTranslator(s);
export const buildSmall = () =>
  s.object({ id: s.int(), name: s.string(), score: s.number(), active: s.boolean() });

export const parser = (schema) => (value) => schema.parse(value);
export const output = (result) => (result.ok ? result.data : undefined);
export const checker = (schema) => (value) => schema.is(value);
export const reporter = (schema) => (value) => schema.parse(value).error.issues;

export function reader(schema) {
  const text = jsonText(schema);
  return (body) => text.parse(body);
}
