import type { ValidationIssue } from "../issues/issue.ts";
import { tokenOf } from "../json-schema/write/pointer.ts";
import type { Result } from "../result.ts";
import { parseSoonest } from "../schema/calls.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Fields, isObject, isPlainObject, writeField } from "../values.ts";
import { bytesReaderFor, bytesValidators, isUnreadJSON } from "./body.ts";
import { conversionFor, readerFor } from "./parts.ts";
import { type RoutePart, schemaOf } from "./route.ts";

/** An issue as Fastify's error handlers and formatters expect it. The issue itself is in `params`. */
export interface Fault {
  keyword: string;
  instancePath: string;
  schemaPath: string;
  message: string;
  params: Record<string, unknown>;
}

/** A pass, with the new value of the request's part if Fastify is to set one. */
type Pass = { value?: unknown };

/** A validator in the manner of Ajv: it returns false for bad input, and leaves the reasons in `errors`. */
export interface PartValidator {
  (raw: unknown): Pass | false;
  errors: Fault[] | null;
}

/** Fastify's second argument to a validator that has a `schemaEnv`. `request.validateInput` passes none. */
interface Holder {
  readonly parentData: { headers: unknown; body: unknown };
}

function toFault(issue: ValidationIssue): Fault {
  const tokens = issue.path.map((key) => `/${tokenOf(`${key}`)}`);
  const { code: keyword, message } = issue;
  return { keyword, instancePath: tokens.join(""), schemaPath: "#", message, params: { ...issue } };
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

/**
 * Once `request.headers` has been assigned to, each read of it makes a copy, and what a hook writes there is lost.
 * So the output goes into the request's own headers, unless something else has already assigned to them.
 */
function writeHeaders(request: Holder["parentData"], raw: unknown, headers: unknown): void {
  if (request.headers !== raw) request.headers = headers;
  else {
    const given = Object.entries(Object(headers)).filter(([, value]) => value !== undefined);
    overwrite(raw, Object.fromEntries(given));
  }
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
export function validatorCompiler(part: RoutePart): PartValidator {
  const source = schemaOf(part);
  const schema = readerFor(part.httpPart, source);
  const conversion = conversionFor(part.httpPart, source);
  let bytesReader: SchemaNode | undefined;
  const readerOf = (raw: unknown): SchemaNode => {
    if (!isUnreadJSON(raw)) return schema;
    bytesReader ??= bytesReaderFor(source);
    return bytesReader;
  };

  const pass = (data: unknown, raw: unknown, holder: Holder | undefined): Pass => {
    const value = conversion.output(data, raw);
    if (part.httpPart !== "headers" || !holder?.parentData) return { value };
    writeHeaders(holder.parentData, raw, value);
    return {};
  };

  const judgeLater = async (
    pending: Promise<Result<unknown>>,
    raw: unknown,
    holder: Holder | undefined,
  ): Promise<Pass> => {
    const result = await pending.catch(asServerError);
    // A promise that resolves is a pass, whatever it holds.
    if (!result.ok) throw result.error.issues.map(toFault);
    try {
      const passed = pass(result.data, raw, holder);
      if (isUnreadJSON(raw) && holder?.parentData) holder.parentData.body = passed.value;
      else if ("value" in passed) overwrite(raw, passed.value);
      return passed;
    } catch (error) {
      return asServerError(error);
    }
  };

  const validator = (raw: unknown, holder?: Holder): Pass | false => {
    const result = parseSoonest(readerOf(raw), conversion.input(raw), undefined);
    validator.errors = null;
    // Fastify's types take no plain promise, though Fastify does.
    if (result instanceof Promise) return judgeLater(result, raw, holder) as Pass;
    if (result.ok) return pass(result.data, raw, holder);
    // `request.validateInput` hands this on as its verdict, so an `{ error }` would read as a yes.
    validator.errors = result.error.issues.map(toFault);
    return false;
  };
  validator.errors = null as Fault[] | null; // This declares the property's type.
  validator.schemaEnv = part.httpPart === "headers" || part.httpPart === "body";
  bytesValidators.add(validator);
  return validator;
}
