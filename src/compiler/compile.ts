import { FAILED, type ParseContext } from "../core/context.ts";
import type { Cache, Routine, SchemaNode } from "../core/node.ts";
import { contextFor } from "../core/root-context.ts";
import { configure, mayCompile } from "../core/settings.ts";
import { type Code, join, js, print } from "./code.ts";
import { Emitter, type Mode } from "./emitter.ts";

/** A part of a compiled schema is interpreted this often first, so that cold branches cost nothing. */
const ROUTINE_WARM_UP = 2;

/** Past this, as for an object of thousands of fields, a function is never optimised and its frame is huge. */
const MOST_LINES = 10_000;

const verdictContext = (): ParseContext => contextFor({ abortEarly: true });

/** Compiles `parse`. Returns nothing if it may not, or if the schema is too large. */
export function compileParse(schema: SchemaNode): Cache["parse"] {
  return generate(schema, "explain", js`(c ??= ${contextFor}(options))`, false, (body, output) => {
    const success = js`if (c === undefined || c.findings.length === 0) return { ok: true, data: ${output} };`;
    return js`function parse(input, options) {
      let c;
      try { done: { ${body} ${success} } }
      catch (error) { if (c === undefined) throw error; return c.recover(error); }
      return c.toErr();
    }`;
  });
}

/** Compiles `is`. Returns nothing if it may not, or if the schema is too large. */
export function compileIs(schema: SchemaNode): Cache["is"] {
  return generate(schema, "check", js`(c ??= ${verdictContext}())`, false, (body) => {
    return js`function is(input) {
      let c;
      try { done: { ${body} return true; } }
      catch (error) { if (c === undefined) throw error; c.recover(error); }
      return false;
    }`;
  });
}

function compileRoutine(schema: SchemaNode, mode: Mode): Routine | undefined {
  return generate(schema, mode, js`c`, true, (body, output) => {
    if (mode !== "explain")
      return js`function run(input, c) { done: { ${body} return ${output}; } return ${FAILED}; }`;
    return js`function run(input, c) {
      const mark = c.findings.length;
      done: { ${body} if (c.findings.length === mark) return ${output}; }
      return ${FAILED};
    }`;
  });
}

/** The function of a schema that is not inlined: a recursive one, or a part of a large one. */
function routineFor(schema: SchemaNode, mode: Mode): { run: Routine } {
  let uses = 0;
  const interpret: Routine = (value, context) => context.run(schema, value);
  schema._cache.routines ??= {};
  schema._cache.routines[mode] ??= {
    run(value, context) {
      if (uses++ < ROUTINE_WARM_UP) return interpret(value, context);
      this.run = compileRoutine(schema, mode) ?? interpret;
      return this.run(value, context);
    },
  };
  return schema._cache.routines[mode];
}

function generate<Compiled>(
  schema: SchemaNode,
  mode: Mode,
  context: Code,
  isRepeated: boolean,
  wrap: (body: Code, output: Code) => Code,
): Compiled | undefined {
  if (!mayCompile()) return undefined;
  const emitter = new Emitter(mode, context, isRepeated, routineFor);
  const output = emitter.child(schema, js`input`);
  if (emitter.lines.length > MOST_LINES) return undefined;
  const constants = new Map<unknown, string>();
  const source = print(wrap(join(emitter.lines, "\n"), output), constants);
  // Engines fold a `const` into optimised code, which they cannot do with a parameter.
  const bindings = `const [${[...constants.values()]}] = constants;`;
  try {
    return new Function("constants", `"use strict"; ${bindings} return ${source}`)([...constants.keys()]);
  } catch (error) {
    // A SyntaxError is a fault of the emitter's, and must not pass for a policy.
    if (error instanceof SyntaxError) throw error;
    if (!(error instanceof RangeError)) configure({ compile: false });
    return undefined;
  }
}
