import { expect } from "bun:test";
import { reverse, SchemaDefinitionError, s } from "../../src/index.ts";
import * as wire from "../../src/wire/index.ts";
import { blueprint, build } from "./blueprints.ts";

const throughJSON = (value) => (value === undefined ? value : JSON.parse(JSON.stringify(value)));
const throughText = (query) => new URL(`https://shop.example/?${query}`).search;

async function throughMultipart(form) {
  const sent = new Response(form);
  const headers = { "content-type": sent.headers.get("content-type") };
  const body = await sent.arrayBuffer();
  // Bun cannot read a body that has no fields.
  return [...form].length === 0 ? new FormData() : new Response(body, { headers }).formData();
}

/** Each way to write data: how to wrap a schema for it, and what happens to the written form on its way. */
export const WIRES = {
  plain: { around: (schema) => schema, send: (value) => value },
  json: { around: (schema) => wire.json(schema), send: throughJSON },
  llm: { around: (schema) => wire.llm(schema), send: throughJSON },
  jsonText: { around: (schema) => wire.jsonText(schema), send: (text) => new TextEncoder().encode(text) },
  query: { around: (schema) => wire.query(schema), send: throughText, isText: true },
  "query with commas": {
    around: (schema) => wire.query(schema, { listSeparator: "," }),
    send: throughText,
    isText: true,
  },
  form: { around: (schema) => wire.form(schema), send: throughMultipart, isText: true },
  env: {
    around: (schema) => wire.env(schema),
    send: (variables) =>
      Object.fromEntries(Object.entries(variables).map(([name, text]) => [name, text.toString()])),
    isText: true,
  },
};

/** A value as plain data, which is equal for two that the manual calls the same. It shares no code with the library. */
export async function comparable(value) {
  if (typeof value !== "object" || value === null) return value === 0 ? 0 : value;
  if (value instanceof Date) return `Date ${value.getTime()}`;
  if (value instanceof File) return `File ${value.name} ${await value.text()}`;
  if (Symbol.iterator in value)
    return [value.constructor.name, ...(await Promise.all([...value].map(comparable)))];
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return Object.fromEntries(
    await Promise.all(fields.map(async ([key, field]) => [`.${key}`, await comparable(field)])),
  );
}

/** A random schema with no one-way function. Most of those for a text wire are objects, as those wires read groups. */
export function reversible(random, name, spy?) {
  for (;;) {
    const parts = [0, 1].map(() => blueprint(random, { lazyFallbacks: true }, random.pick([1, 2, 3])));
    const nested = random.pick(["", "", "", "", "s.wire.jsonText", "s.wire.json"]);
    const made =
      WIRES[name].isText || random.chance(0.2)
        ? {
            source: `s.object({ x: ${nested}(${parts[0].source}), y: ${parts[1].source}.optional() })`,
            dataSource: `s.object({ x: ${parts[0].source}, y: ${parts[1].source}.optional() })`,
            sample: () => ({ x: parts[0].sample(), ...(random.chance(0.5) && { y: parts[1].sample() }) }),
          }
        : parts[0];
    const source = build(made, spy, { ...s, wire });
    if (!source) continue;
    const schema = WIRES[name].around(source);
    try {
      reverse(schema);
      return { made, schema, plain: build({ source: made.dataSource ?? made.source }) };
    } catch (error) {
      expect(error, made.source).toBeInstanceOf(SchemaDefinitionError);
      expect(made.source).toMatch(/transform|preprocess/);
    }
  }
}
