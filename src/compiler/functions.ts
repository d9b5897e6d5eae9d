// The source text of whole functions. compile.ts runs it at once, and `okshape compile` writes it to a file.

import { FAILED } from "../parse/context.ts";
import { mayRecurse, UNRESOLVED } from "../parse/parser.ts";
import { attemptOffStack, contextFor, loggingContextFor } from "../parse/root-context.ts";
import { ABORT_EARLY, DEFAULT_MAX_DEPTH, settingsFor } from "../parse/settings.ts";
import { type Code, join, js } from "./code.ts";
import type { Compilable } from "./compilable.ts";
import { Emitter, type Mode } from "./emitter.ts";

/** Past this, as for an object of thousands of fields, a function is never optimised and its frame is huge. */
const MOST_LINES = 10_000;

/** Each name may take a word of its function's frame, so a wide recursion leaves the stack at about 300 kB. */
const MOST_STACKED_NAMES = 40_000;

const PARSE_CONTEXT = js`(c ??= ${contextFor}(options))`;
const LOGGING_CONTEXT = js`(c ??= ${loggingContextFor}(options, calls))`;
const VERDICT_CONTEXT = js`(c ??= ${contextFor}(${ABORT_EARLY}))`;

/** Gives an expression for the function of a schema that is not inlined. */
export type Callee = (schema: Compilable, mode: Mode) => Code;

const emitParse = (start: Code, body: Code): Code => js`function parse(input, options) {
  ${start} if (options !== undefined) ${settingsFor}(options); ${body}
}`;

/** Only a context throws to end a parse, so an exception from before there is one is the user's. */
const recovering = (body: Code, recovery: Code): Code =>
  js`let c; try { ${body} } catch (error) { if (c === undefined) throw error; ${recovery} }`;

// Each of these returns nothing if the schema is too large. `start` is a statement that checks the call's `this`.

/** A `parse` that only tries, and leaves a value that fails to the function `second`. */
export const tryingSource = (
  schema: Compilable,
  callee: Callee,
  start: Code,
  second: Code,
): Code | undefined =>
  write(schema, "try", PARSE_CONTEXT, callee, (body, output, { contextUses }) => {
    const attempt = js`done: { ${body} return { ok: true, data: ${output} }; }`;
    const first = contextUses > 0 ? recovering(attempt, js`return c.recover(error);`) : attempt;
    return emitParse(start, js`${first} return ${second}.call(this, input, options);`);
  });

/** A `parse` that collects every issue. Given `passed`, it builds no output, and returns that if it finds none. */
export const reportingSource = (
  schema: Compilable,
  callee: Callee,
  start: Code,
  passed?: Code,
): Code | undefined =>
  write(schema, passed ? "diagnose" : "explain", PARSE_CONTEXT, callee, (body, output) =>
    emitReporting(start, body, passed ?? js`{ ok: true, data: ${output} }`),
  );

/** Likewise, for a caller that could wait. Calls that return true are only counted, until there is a context to log them. */
export const loggingSource = (schema: Compilable, callee: Callee): Code | undefined =>
  write(schema, "explain", LOGGING_CONTEXT, callee, (body, output) =>
    emitReporting(js`let calls = 0;`, body, js`{ ok: true, data: ${output} }`),
  );

function emitReporting(start: Code, body: Code, result: Code): Code {
  const success = js`if (c === undefined || c.findings.length === 0) return ${result};`;
  const attempt = recovering(js`done: { ${body} ${success} }`, js`return c.recover(error);`);
  return emitParse(start, js`${attempt} return c.toErr();`);
}

export const isSource = (schema: Compilable, callee: Callee, start: Code): Code | undefined =>
  write(schema, "check", VERDICT_CONTEXT, callee, (body, _output, { contextUses }) => {
    const attempt = js`done: { ${body} return true; }`;
    const verdict = contextUses > 0 ? recovering(attempt, js`c.recover(error);`) : attempt;
    return js`function is(input) { ${start} ${verdict} return false; }`;
  });

const ROUTINE_CONTEXT = js`c`;

/** A function that follows the protocol of `ParseContext.run`. */
export function routineSource(schema: Compilable, callee: Callee, mode: Mode): Code | undefined {
  const selfAware: Callee = (called, calledMode) =>
    called === schema && calledMode === mode ? js`run` : callee(called, calledMode);
  return write(schema, mode, ROUTINE_CONTEXT, selfAware, (body, output, { names }) => {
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

function write(
  schema: Compilable,
  mode: Mode,
  context: Code,
  callee: Callee,
  wrap: (body: Code, output: Code, emitter: Emitter) => Code,
): Code | undefined {
  const emitter = new Emitter(mode, context, context === ROUTINE_CONTEXT, callee);
  emitter.countsCalls = context === LOGGING_CONTEXT;
  let output: Code;
  try {
    output = emitter.child(schema, js`input`);
  } catch (error) {
    if (!schema._has(UNRESOLVED)) throw error;
    // A lazy's error is for the parse that reaches it, so the interpreter keeps this schema.
    return undefined;
  }
  return emitter.lines.length > MOST_LINES ? undefined : wrap(join(emitter.lines, "\n"), output, emitter);
}
