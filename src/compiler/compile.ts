import { FAILED, type ParseContext } from "../parse/context.ts";
import { demandAttached } from "../parse/detached.ts";
import { type Cache, isPure, mayRecurse, type Routine, UNRESOLVED } from "../parse/parser.ts";
import { attemptOffStack, contextFor } from "../parse/root-context.ts";
import {
  ABORT_EARLY,
  DEFAULT_MAX_DEPTH,
  mayCompile,
  noteRefusalToCompile,
  type ParseOptions,
  settingsFor,
} from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { type Code, join, js, print } from "./code.ts";
import { type Compilable, sourceFormOf } from "./compilable.ts";
import { Emitter, type Mode } from "./emitter.ts";

/** A part of a compiled schema is interpreted this often first, so that cold branches cost nothing. */
const ROUTINE_WARM_UP = 2;

/** The interpreter runs a container's rule this often before it is compiled apart from any schema around it. */
const RULE_WARM_UP = 1000;

/** Past this, as for an object of thousands of fields, a function is never optimised and its frame is huge. */
const MOST_LINES = 10_000;

/** Each name may take a word of its function's frame, so a wide recursion leaves the stack at about 300 kB. */
const MOST_STACKED_NAMES = 40_000;

const PARSE_CONTEXT = js`(c ??= ${contextFor}(options))`;
const VERDICT_CONTEXT = js`(c ??= ${contextFor}(${ABORT_EARLY}))`;

type Parse = NonNullable<Cache["parse"]>;

/** Generated code takes a method's place, and must refuse a wrong call just as that does. */
const emitCallCheck = (schema: Compilable): Code => js`if (this !== ${schema}) ${demandAttached}(this);`;

const emitParse = (schema: Compilable, body: Code): Code => js`function parse(input, options) {
  ${emitCallCheck(schema)} if (options !== undefined) ${settingsFor}(options); ${body}
}`;

/**
 * Compiles `parse`. Returns nothing if it may not, or if the schema is too large. With no user code, a second
 * pass goes unnoticed, so the first only tries: that keeps it small enough for engines to inline. The second
 * knows that it will fail, and builds no output.
 */
export function compileParse(schema: Compilable, interpret: Parse): Parse | undefined {
  if (!isPure(schema))
    return compileReporting(schema, "explain", (output) => js`{ ok: true, data: ${output} }`);
  const second = {
    parse: (value: unknown, options?: ParseOptions): Result<unknown> => {
      // It passes only where a getter has changed its answer.
      second.parse =
        compileReporting(schema, "diagnose", () => js`${interpret}(input, options)`) ?? interpret;
      return second.parse.call(schema, value, options);
    },
  };
  return generate(schema, "try", PARSE_CONTEXT, false, (body, output, { contextUses }) => {
    const attempt = js`done: { ${body} return { ok: true, data: ${output} }; }`;
    const first = contextUses > 0 ? recovering(attempt, js`return c.recover(error);`) : attempt;
    return emitParse(schema, js`${first} return ${second}.parse.call(this, input, options);`);
  });
}

/** Only a context throws to end a parse, so an exception from before there is one is the user's. */
const recovering = (body: Code, recovery: Code): Code =>
  js`let c; try { ${body} } catch (error) { if (c === undefined) throw error; ${recovery} }`;

function compileReporting(schema: Compilable, mode: Mode, passed: (output: Code) => Code): Parse | undefined {
  return generate(schema, mode, PARSE_CONTEXT, false, (body, output) => {
    const success = js`if (c === undefined || c.findings.length === 0) return ${passed(output)};`;
    const attempt = recovering(js`done: { ${body} ${success} }`, js`return c.recover(error);`);
    return emitParse(schema, js`${attempt} return c.toErr();`);
  });
}

/** Compiles `is`. Returns nothing if it may not, or if the schema is too large. */
export function compileIs(schema: Compilable): Cache["is"] {
  return generate(schema, "check", VERDICT_CONTEXT, false, (body, _output, { contextUses }) => {
    const attempt = js`done: { ${body} return true; }`;
    const verdict = contextUses > 0 ? recovering(attempt, js`c.recover(error);`) : attempt;
    return js`function is(input) { ${emitCallCheck(schema)} ${verdict} return false; }`;
  });
}

function compileRoutine(schema: Compilable, mode: Mode): Routine | undefined {
  return generate(schema, mode, js`c`, true, (body, output, { names }) => {
    const deepest = Math.floor(MOST_STACKED_NAMES / names);
    const answer = js`${attemptOffStack}(${schema}, input, c, ${mode === "explain" ? undefined : 1})`;
    const spareStack =
      deepest < DEFAULT_MAX_DEPTH && mayRecurse(schema)
        ? js`if (c.depth > ${deepest}) return ${mode === "explain" ? js`c.adopt(${answer})` : js`${answer}.output`};`
        : js``;
    if (mode !== "explain")
      return js`function run(input, c) { ${spareStack} done: { ${body} return ${output}; } return ${FAILED}; }`;
    return js`function run(input, c) {
      ${spareStack}
      const mark = c.findings.length;
      done: { ${body} if (c.findings.length === mark) return ${output}; }
      return ${FAILED};
    }`;
  });
}

/** The function of a schema that is not inlined: a recursive one, or a part of a large one. */
export function routineFor(schema: Compilable, mode: Mode): { run: Routine } {
  schema._cache.routines ??= {};
  schema._cache.routines[mode] ??= coldRoutine(schema, mode);
  return schema._cache.routines[mode];
}

/** Interprets at first, and then puts generated code in its own place. */
function coldRoutine(schema: Compilable, mode: Mode): { run: Routine } {
  let uses = 0;
  const interpret: Routine = (value, context) =>
    mode === "explain" ? context.run(schema, value) : context.attempt(schema, value, 1).output;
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

function generate<Compiled>(
  schema: Compilable,
  mode: Mode,
  context: Code,
  isRoutine: boolean,
  wrap: (body: Code, output: Code, emitter: Emitter) => Code,
): Compiled | undefined {
  if (!mayCompile()) return undefined;
  const callee = (called: Compilable, calledMode: Mode): Code =>
    isRoutine && called === schema && calledMode === mode
      ? js`run`
      : js`${routineFor(called, calledMode)}.run`;
  const emitter = new Emitter(mode, context, isRoutine, callee);
  let output: Code;
  try {
    output = emitter.child(schema, js`input`);
  } catch (error) {
    if (!schema._has(UNRESOLVED)) throw error;
    // A lazy's error is for the parse that reaches it, so the interpreter keeps this schema.
    return undefined;
  }
  if (emitter.lines.length > MOST_LINES) return undefined;
  return evaluate(wrap(join(emitter.lines, "\n"), output, emitter));
}

/** The value of an expression. Returns nothing where the runtime will not have it. */
export function evaluate<Value>(expression: Code): Value | undefined {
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
