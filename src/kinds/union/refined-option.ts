// An option with user code is attempted in full, as its callbacks may not run again to explain a failure. That costs more
// than most parses. The usual such option only ends in `refine`, and there it is enough to remember which test refused.

import { emitInvoke, emitPromiseCheck } from "../../compiler/chain.ts";
import { type Code, js } from "../../compiler/code.ts";
import { FAILED } from "../../parse/context.ts";
import { isPure, mayRecurse } from "../../parse/parser.ts";
import type { Refinement, Step } from "../../schema/steps.ts";
import { isKind } from "../classes.ts";
import type { Emitter, ParseContext, SchemaNode } from "../protocol.ts";

const isPlainTest = (step: Step): step is Refinement<unknown> =>
  "rule" in step && !!step.refuse && !step.always && !step.fields;

const absorb = (error: unknown, context: ParseContext): unknown => context.absorb(error);

/** Writes a try of such an option, and returns an expression for its answer. Returns nothing for any other option. */
export function emitRefinedOption(
  emitter: Emitter,
  option: SchemaNode,
  input: Code,
  leave: (output: Code) => void,
): Code | undefined {
  const steps: readonly Step[] = isKind(option, "object") ? option._rules : option._steps;
  const first = steps.findIndex((step) => "rule" in step);
  const tests = steps.slice(first);
  if (first < 0 || option._ownMessage || !tests.every(isPlainTest)) return undefined;
  const bare = option._annotated(
    steps === option._steps ? { _steps: steps.slice(0, first) } : { _rules: [] },
  );
  if (!isPure(bare) || mayRecurse(bare)) return undefined;

  const output = emitter.withOutput(true, () => emitter.trial(bare, input));
  const [verdict, refusal, answer] = [emitter.variable(), emitter.variable(), emitter.variable()];
  const ask = ([first, ...later]: readonly Refinement<unknown>[]): void => {
    if (!first) {
      leave(output);
      return;
    }
    emitter.line(emitInvoke(emitter, verdict, js`${first.argument}(${output})`));
    emitter.line(js`${emitPromiseCheck(verdict)} if (!${verdict}) ${refusal} = ${first.refuse};`);
    emitter.block(js`else`, () => ask(later));
  };
  emitter.block(js`if (${output} !== ${FAILED}) try`, () => ask(tests));
  const attempt = (value: Code, routine: unknown): Code =>
    js`${emitter.context}.attempt(${option}, ${value}, undefined, ${routine})`;
  emitter.line(js`catch (error) { ${answer} = ${attempt(js`error`, absorb)}; }`);
  return js`${refusal} ? ${attempt(output, refusal)} : ${answer}`;
}
