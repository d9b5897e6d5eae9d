import type { ParseContext } from "../parse/context.ts";
import { demandAttached } from "../parse/detached.ts";
import { type Cache, isPure, type Routine } from "../parse/parser.ts";
import { mayCompile, noteRefusalToCompile, type ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { type Code, js, print } from "./code.ts";
import { type Compilable, sourceFormOf } from "./compilable.ts";
import type { Mode } from "./emitter.ts";
import {
  type Callee,
  isSource,
  loggingSource,
  reportingSource,
  routineSource,
  tryingSource,
} from "./functions.ts";

/** A part of a compiled schema is interpreted this often first, so that cold branches cost nothing. */
const ROUTINE_WARM_UP = 2;

/** The interpreter runs a container's rule this often before it is compiled apart from any schema around it. */
const RULE_WARM_UP = 1000;

type Parse = NonNullable<Cache["parse"]>;

/** Generated code takes a method's place, and must refuse a wrong call just as that does. */
const emitCallCheck = (schema: Compilable): Code => js`if (this !== ${schema}) ${demandAttached}(this);`;

const callee: Callee = (schema, mode) => js`${routineFor(schema, mode)}.run`;

/**
 * Compiles `parse`. Returns nothing if it may not, or if the schema is too large. With no user code, a second
 * pass goes unnoticed, so the first only tries: that keeps it small enough for engines to inline. The second
 * knows that it will fail, and builds no output.
 */
export function compileParse(schema: Compilable, interpret: Parse): Parse | undefined {
  const start = emitCallCheck(schema);
  if (!isPure(schema)) return evaluate(() => reportingSource(schema, callee, start));
  const second = {
    parse: (value: unknown, options?: ParseOptions): Result<unknown> => {
      // It passes only where a getter has changed its answer.
      const passed = js`${interpret}(input, options)`;
      second.parse = evaluate(() => reportingSource(schema, callee, start, passed)) ?? interpret;
      return second.parse.call(schema, value, options);
    },
  };
  return evaluate(() => tryingSource(schema, callee, start, js`${second}.parse`));
}

/** Compiles `is`. Returns nothing if it may not, or if the schema is too large. */
export const compileIs = (schema: Compilable): Cache["is"] =>
  evaluate(() => isSource(schema, callee, emitCallCheck(schema)));

/** Compiles a `parse` that throws its `CallLog` if a callback returns a promise. */
export const compileLogging = (schema: Compilable): Parse | undefined =>
  evaluate(() => loggingSource(schema, callee));

const compileRoutine = (schema: Compilable, mode: Mode): Routine | undefined =>
  evaluate(() => routineSource(schema, callee, mode));

/** A routine that is not compiled. */
export const interpreting =
  (schema: Compilable, mode: Mode): Routine =>
  (value, context) =>
    mode === "explain" ? context.run(schema, value) : context.attempt(schema, value, 1).output;

/** The function of a schema that is not inlined: a recursive one, or a part of a large one. */
function routineFor(schema: Compilable, mode: Mode): { run: Routine } {
  schema._cache.routines ??= {};
  schema._cache.routines[mode] ??= coldRoutine(schema, mode);
  return schema._cache.routines[mode];
}

/** Interprets at first, and then puts generated code in its own place. */
function coldRoutine(schema: Compilable, mode: Mode): { run: Routine } {
  let uses = 0;
  const interpret = interpreting(schema, mode);
  const routine = {
    run(value: unknown, context: ParseContext): unknown {
      if (uses++ < ROUTINE_WARM_UP) return interpret(value, context);
      routine.run = compileRoutine(schema, mode) ?? interpret;
      return routine.run(value, context);
    },
  };
  return routine;
}

/**
 * A container's own rule as generated code, once the interpreter has run it often. That serves the first parse
 * of much data, and whatever a compiled schema leaves to the interpreter.
 */
export function hotRule(schema: Compilable, context: ParseContext): Routine | false {
  const { _cache: cache } = schema;
  if (!mayCompile() || !context.allowsGenerated) return false;
  if (cache.rule !== undefined || ++cache.runs < RULE_WARM_UP) return cache.rule ?? false;
  const bare = schema._annotated({ _steps: [], _ownMessage: undefined });
  // Its code may hand a value back to the interpreter, which must not return it.
  bare._cache.rule = false;
  cache.rule = (sourceFormOf(schema) && compileRoutine(bare, "explain")) ?? false;
  return cache.rule;
}

/** The value of the expression that `write` gives. Returns nothing if it gives none, or the runtime will not have it. */
export function evaluate<Value>(write: () => Code | undefined): Value | undefined {
  const expression = mayCompile() && write();
  if (!expression) return undefined;
  const constants = new Map<unknown, string>();
  const source = print(expression, constants);
  // Engines fold a `const` into optimised code, which they cannot do with a parameter.
  const bindings = `const [${[...constants.values()]}] = constants;`;
  const make = toFunction(`"use strict"; ${bindings} return ${source}`);
  return make?.([...constants.keys()]) as Value | undefined; // The caller wrote an expression of that type.
}

/** Returns nothing where the runtime forbids code generation, or finds the text too deeply nested. */
function toFunction(source: string): ((constants: unknown[]) => unknown) | undefined {
  try {
    // Next.js refuses to build middleware whose text has `new Function`, even if it is never reached.
    return Reflect.construct(Function, ["constants", source]) as () => unknown;
  } catch (error) {
    // Hermes refuses with a SyntaxError. If it takes empty text, the fault was the emitter's, and must show.
    if (error instanceof SyntaxError && source && toFunction("")) throw error;
    if (!(error instanceof RangeError)) noteRefusalToCompile();
    return undefined;
  }
}
