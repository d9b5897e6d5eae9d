import { type Callback, FAILED, refusePromise } from "../parse/context.ts";
import { isThenable } from "../values.ts";
import { type Code, js } from "./code.ts";
import type { Compilable, InlineTest } from "./compilable.ts";
import type { Emitter } from "./emitter.ts";

/** How many issues the parse has found, in text where its context may not have been made yet. */
export const ISSUE_COUNT: Code = js`(c === undefined ? 0 : c.findings.length)`;

/** A check as a condition. */
export function conditionOf(check: InlineTest<never>, value: Code): Code {
  return js`(${check.inline?.(value) ?? js`${check.test}(${value})`})`;
}

/** The source form of `ParseContext.follow`. */
export function emitSteps(emitter: Emitter, steps: Compilable["_steps"], input: Code): Code {
  const isSound = steps.some((step) => "rule" in step) ? emitter.watch() : js`true`;
  let value = input;
  for (const step of steps) {
    if ("test" in step) {
      const failure = js`c.failCheck(${step}, ${step.issue}(${value}), ${value})`;
      emitter.block(js`if (!${conditionOf(step, value)})`, () => emitter.refuse(failure));
    } else if ("rewrite" in step) {
      value = emitter.variable(js`${step.rewrite}(${value})`);
    } else {
      emitter.block(js`if (${step.always || isSound})`, () => step.emit(emitter, value));
    }
  }
  return value;
}

// User code is called from the generated text itself, where engines see one callee and can inline it.

/** A statement that calls user code and tells the log, as `ParseContext.invoke` does. */
export function emitInvoke({ countsCalls, context }: Emitter, returned: Code, call: Code): Code {
  const note = countsCalls
    ? js`if (c === undefined && ${returned} === true) calls++; else ${context}.callLog.note(${returned});`
    : js`c?.callLog?.note(${returned});`;
  return js`${returned} = ${call}; ${note}`;
}

export const emitPromiseCheck = (returned: Code): Code =>
  js`if (${isThenable}(${returned})) ${refusePromise}(${returned});`;

/** The source form of `ParseContext.call`. It makes no context until the callback reports an issue. */
export function emitCall(emitter: Emitter, callback: Callback<never, unknown>, value: Code): Code {
  const { context } = emitter;
  const [mark, returned] = [emitter.variable(ISSUE_COUNT), emitter.variable()];
  const reporter = js`{ addIssue: (report) => ${context}.hear(report) }`;
  emitter.line(js`try { ${emitInvoke(emitter, returned, js`${callback}(${value}, ${reporter})`)} }`);
  emitter.line(js`catch (error) { ${context}.absorb(error); }`);
  emitter.line(emitPromiseCheck(returned));
  return emitter.conclude(js`${ISSUE_COUNT} > ${mark} ? ${FAILED} : ${returned}`, mark);
}

/** Writes a call of a predicate, which is given no context, and `refusal` for a falsy answer. */
export function emitTest(
  emitter: Emitter,
  test: (value: never) => unknown,
  value: Code,
  refusal: Code,
): void {
  const verdict = emitter.variable(js`true`);
  emitter.line(js`try { ${emitInvoke(emitter, verdict, js`${test}(${value})`)} }`);
  emitter.block(js`catch (error)`, () => emitter.delegate(js`c.absorb(error)`));
  emitter.line(emitPromiseCheck(verdict));
  emitter.block(js`if (!${verdict})`, () => emitter.delegate(refusal));
}
