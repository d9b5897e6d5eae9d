import { compileIs, compileLogging, compileParse } from "../compiler/compile.ts";
import { CallLog } from "../parse/async/call-log.ts";
import { FAILED } from "../parse/context.ts";
import { isPure, mayRecurse } from "../parse/parser.ts";
import { contextFor, parseMaybeAsync } from "../parse/root-context.ts";
import { ABORT_EARLY, mayCompile, type ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import type { SchemaNode } from "./node.ts";

/** Compiling costs as much as some hundreds of small parses, so a schema first shows that it is in use. */
const WARM_UP = 32;

export function interpret(
  schema: SchemaNode,
  value: unknown,
  options: ParseOptions | undefined,
): Result<unknown> {
  const context = contextFor(options);
  try {
    const data = context.run(schema, value);
    if (data !== FAILED) return { ok: true, data };
  } catch (error) {
    return context.recover(error);
  }
  return context.toErr();
}

const isHot = (schema: SchemaNode): boolean => ++schema._cache.uses > WARM_UP && mayCompile();

/** Compiles a schema's parser now, if that is allowed. */
export function warm(schema: SchemaNode): void {
  const interpreted = (value: unknown, options?: ParseOptions): Result<unknown> =>
    interpret(schema, value, options);
  if (mayCompile()) schema._cache.parse ??= compileParse(schema, interpreted) ?? interpreted;
}

export function parse(
  schema: SchemaNode,
  value: unknown,
  options: ParseOptions | undefined,
): Result<unknown> {
  const compiled = schema._cache.parse;
  if (compiled !== undefined) return compiled.call(schema, value, options);
  if (isHot(schema)) warm(schema);
  return interpret(schema, value, options);
}

export function is(schema: SchemaNode, value: unknown): boolean {
  const compiled = schema._cache.is;
  if (compiled !== undefined) return compiled.call(schema, value);
  if (isHot(schema)) schema._cache.is = compileIs(schema) ?? ((later) => passes(schema, later));
  return passes(schema, value);
}

const passes = (schema: SchemaNode, value: unknown): boolean => interpret(schema, value, ABORT_EARLY).ok;

/** Parses at once where it can, and returns a promise only if user code did. */
export function parseSoonest(
  schema: SchemaNode,
  value: unknown,
  options: ParseOptions | undefined,
): Result<unknown> | Promise<Result<unknown>> {
  const { soonest, hasWaited } = schema._cache;
  if (!soonest || hasWaited) return parseWithoutCode(schema, value, options);
  try {
    return soonest(value, options);
  } catch (error) {
    if (error instanceof CallLog) return parseWithoutCode(schema, value, options, error);
    throw error;
  }
}

/** The rest of `parseSoonest`: before the schema is compiled, or once one of its callbacks has returned a promise. */
function parseWithoutCode(
  schema: SchemaNode,
  value: unknown,
  options: ParseOptions | undefined,
  callLog?: CallLog,
): Result<unknown> | Promise<Result<unknown>> {
  const { _cache: cache } = schema;
  if (isPure(schema)) {
    // A compiled `parse` has a `bind` of its own, which refuses, so that of an ordinary function serves.
    cache.soonest = cache.parse && (parse.bind.call(cache.parse, schema) as typeof cache.parse);
    return parse(schema, value, options);
  }
  // Deep recursion goes on in tasks, whose calls the log would miss.
  if (!cache.hasWaited && isHot(schema))
    cache.soonest ??= !mayRecurse(schema) && (compileLogging(schema) ?? false);
  const result = parseMaybeAsync(schema, value, options, callLog?.loggedCalls());
  cache.hasWaited ||= result instanceof Promise;
  return result;
}
