import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { issue } from "../../issues/issue.ts";
import type { RefTracker } from "../../json-schema/write/ref-tracker.ts";
import type { JSONSchema } from "../../json-schema/write/types.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { type Answer, countOf } from "../../parse/finding.ts";
import { isPure, REWRITES, STRIPS } from "../../parse/parser.ts";
import type { Kind } from "../../schema/kind.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { candidatesFor, isDecisive, listsOf } from "./dispatch.ts";
import { closest, expectedOneOf, failUnion } from "./failure.ts";
import { UnionSchema } from "./union.ts";

/** What exactly one of its options accepts. Where types and tags tell them all apart, it is just a union. */
export class XorSchema<Options extends readonly SchemaNode[]> extends UnionSchema<Options> {
  static override readonly _kind: Kind = { name: "xor", slots: { options: "same" } };

  override _parse(value: unknown, context: ParseContext): Options[number]["_output"] | Failed {
    const candidates = candidatesFor(this._dispatch, value);
    if (candidates.length <= 1) return super._parse(value, context);
    const failures: Answer[] = [];
    let match: Answer | undefined;
    let limit = context.attemptLimit();
    for (const option of candidates) {
      const answer = context.attempt(option, value, match ? 1 : limit);
      if (answer.output !== FAILED) {
        if (match) return context.fail(issue("ambiguous_union"), value);
        match = answer;
      } else if (!match) {
        failures.push(answer);
        // An option with more issues than this one cannot be the closest, so it need not find them all.
        if (closest([answer]).length > 0) limit = Math.min(limit, countOf(answer.findings) + 1);
      }
    }
    return match
      ? context.adopt(match)
      : failUnion(failures, value, context, () => expectedOneOf(this._valueTypes("input")));
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const { options, _dispatch: dispatch } = this;
    if (isDecisive(dispatch)) return super._emit(emitter, value);
    if (!isPure(this)) return emitter.ownRule(this, value);
    // A switch on numbers is a jump, where one on schemas would compare them in turn.
    const numbers = new Map(options.map((option, number) => [option, number]));
    const numbered = new Map(
      listsOf(dispatch).map((list) => [list, list.map((option) => numbers.get(option))]),
    );
    const [output, next, matches] = [emitter.variable(), emitter.variable(), emitter.variable(js`0`)];
    const candidates = js`${numbered}.get(${candidatesFor}(${dispatch}, ${value}))`;
    emitter.block(js`for (${next} of ${candidates}) switch (${next})`, () => {
      for (const [option, number] of numbers) {
        emitter.block(js`case ${number}:`, () => {
          const tried = emitter.trial(option, value);
          emitter.line(js`if (${tried} !== ${FAILED}) { ${output} = ${tried}; ${matches}++; } break;`);
        });
      }
    });
    const explain = (): Code => emitter.refuse(js`${this}._parse(${value}, c)`);
    return emitter.choose(js`${matches} === 1`, () => output, explain);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    // In JSON, a Date is text too, so types alone may not tell the options apart.
    const mayBeAlike = tracker.io === "input" && !this._dispatch.tag && this._has(REWRITES);
    if (isDecisive(this._dispatch) && !mayBeAlike) return super._toJSONSchema(tracker);
    // Options that are written too wide could overlap, and so refuse a value that passes. So could changed values.
    const isExact =
      tracker.target !== "llm-strict" &&
      !(tracker.io === "output" && this._has(REWRITES | STRIPS)) &&
      this.options.every((option) => tracker.isExact(option));
    if (isExact) return { oneOf: this.options.map((option) => tracker.describe(option)) };
    tracker.lose("that only one option may match");
    return super._toJSONSchema(tracker);
  }
}
