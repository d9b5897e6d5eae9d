import { parseSoonest } from "../base/parse.ts";
import type { ValidationIssue } from "../core/issue.ts";
import type { SchemaNode } from "../core/node.ts";
import type { Result } from "../core/result.ts";
import { type Fields, isObject, isPlainObject, writeField } from "../core/values.ts";
import { objectIn } from "../openapi/parameters.ts";
import { query } from "../wire/form.ts";
import { json } from "../wire/json.ts";
import { WireSchema } from "../wire/rebuild.ts";
import { type RoutePart, schemaOf } from "./route.ts";

/** An issue as Fastify's error handlers and formatters expect it. The issue itself is in `params`. */
interface Fault {
  keyword: string;
  instancePath: string;
  schemaPath: string;
  message: string;
  params: Fields;
}

type Verdict = { value?: unknown; error?: Fault[] };

function toFault(issue: ValidationIssue): Fault {
  const tokens = issue.path.map((key) => `/${String(key).replaceAll("~", "~0").replaceAll("/", "~1")}`);
  const { code: keyword, message } = issue;
  return { keyword, instancePath: tokens.join(""), schemaPath: "#", message, params: { ...issue } };
}

/** How to get a schema's input from a part of a request, and the part's new value from the schema's output. */
interface Conversion {
  input(raw: unknown): unknown;
  output(data: unknown, raw: unknown): unknown;
}

const renamed = (fields: unknown, rename: (name: string) => string): Fields =>
  Object.fromEntries(Object.entries(fields ?? {}).map(([name, value]) => [rename(name), value]));

/** OpenAPI writes an array in a path or a header with commas between its items. */
function listSplitter(schema: SchemaNode): (raw: unknown) => Fields {
  const lists = Object.entries(objectIn(schema)?.shape ?? {}).flatMap(([key, field]) => {
    const types = field._admits("input").map(({ type, name }) => (name === "set" ? "array" : type));
    return types.includes("array") && !types.includes("string") ? key : [];
  });
  return (raw) => {
    const fields: Fields = { ...Object(raw) };
    for (const name of lists) {
      const text = fields[name];
      if (typeof text === "string") fields[name] = text.split(",").map((item) => item.trim());
    }
    return fields;
  };
}

/** A request's header names are in lower case, and the rest of an app still needs the undeclared ones. */
function headerConversion(schema: SchemaNode): Conversion {
  const names = new Map(Object.keys(objectIn(schema)?.shape ?? {}).map((name) => [name.toLowerCase(), name]));
  const splitLists = listSplitter(schema);
  return {
    input: (raw) => splitLists(renamed(raw, (name) => names.get(name) ?? name)),
    output: (data, raw) => ({ ...Object(raw), ...renamed(data, (name) => name.toLowerCase()) }),
  };
}

function conversionFor(httpPart: string | undefined, schema: SchemaNode): Conversion {
  if (httpPart === "headers") return headerConversion(schema);
  if (httpPart === "params") return { input: listSplitter(schema), output: (data) => data };
  // Fastify passes null for a request with no body.
  const takesNull = schema._admits("input").some(({ type }) => type === "null");
  return { input: (raw) => (raw === null && !takesNull ? undefined : raw), output: (data) => data };
}

/** Fastify ignores what an async validator resolves to, so the output must go into the request's own object. */
function overwrite(raw: unknown, value: unknown): void {
  if (raw === value || (raw === null && value === undefined)) return;
  const areAlike = Array.isArray(raw) ? Array.isArray(value) : isObject(raw) && isPlainObject(value);
  if (!areAlike)
    throw new TypeError(
      "In Fastify, an async schema must turn an object into an object, or an array into an array",
    );
  const [target, fields] = [raw as Fields, Object.entries(value as Fields)]; // Both are containers.
  if (Array.isArray(target)) target.length = 0;
  for (const key of Object.keys(target)) delete target[key];
  for (const [key, field] of fields) writeField(target, key, field);
}

/** Fastify takes any rejection for the client's fault, unless it has a status. */
function asServerError(cause: unknown): never {
  throw Object.assign(cause instanceof Error ? cause : new Error("Validation failed", { cause }), {
    statusCode: 500,
  });
}

/**
 * For `app.setValidatorCompiler`. A body is read as by `wire.json`, and params, the query and headers as by
 * `wire.query`, unless the schema is already made by a `wire` function.
 */
export function validatorCompiler(part: RoutePart): (raw: unknown) => Verdict;
// Fastify's types take no plain promise, though Fastify does.
export function validatorCompiler(part: RoutePart): (raw: unknown) => Verdict | Promise<Verdict> {
  const source = schemaOf(part);
  const schema =
    source instanceof WireSchema ? source : part.httpPart === "body" ? json(source) : query(source);
  const conversion = conversionFor(part.httpPart, source);
  const judge = (result: Result<unknown>, raw: unknown): Verdict =>
    result.ok ? { value: conversion.output(result.data, raw) } : { error: result.error.issues.map(toFault) };

  const judgeLater = async (pending: Promise<Result<unknown>>, raw: unknown): Promise<Verdict> => {
    const verdict = await pending
      .then((result) => {
        const settled = judge(result, raw);
        if (result.ok) overwrite(raw, settled.value);
        return settled;
      })
      .catch(asServerError);
    // A promise that resolves is a pass, whatever it holds.
    if (verdict.error) throw verdict.error;
    return verdict;
  };

  return (raw) => {
    const result = parseSoonest(schema, conversion.input(raw), undefined);
    return result instanceof Promise ? judgeLater(result, raw) : judge(result, raw);
  };
}
