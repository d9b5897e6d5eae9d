import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { FAILED, type ParseContext } from "../../core/context.ts";
import { issue } from "../../core/issue.ts";
import type { SchemaNode } from "../../core/node.ts";
import { isObject, readField, typeOf } from "../../core/values.ts";
import type { RefTracker } from "../../json-schema/ref-tracker.ts";
import type { JSONSchema } from "../../json-schema/types.ts";
import type { Dispatch } from "../../schemas/dispatch.ts";
import { UnionSchema } from "../../schemas/union.ts";
import { closest, expectedOneOf } from "../../schemas/union-failure.ts";
import { emitTrial } from "./trial.ts";

/** What exactly one of its options accepts. Where types and tags tell them all apart, it is just a union. */
export class OneOfSchema extends UnionSchema<readonly SchemaNode[]> {
  override _parse(value: unknown, context: ParseContext): unknown {
    const candidates = candidatesFor(this._dispatch, value);
    if (candidates.length <= 1) return super._parse(value, context);
    const answers = candidates.map((option) => context.attempt(option, value));
    const [match, rival] = answers.filter(({ output }) => output !== FAILED);
    if (rival) return context.fail(issue("ambiguous_union"), value);
    const best = match ?? closest(answers);
    return best ? context.adopt(best) : context.fail(expectedOneOf(this._admits("input")), value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    if (isDecisive(this._dispatch)) return super._emit(emitter, value);
    const [output, option, matches] = [emitter.variable(), emitter.variable(), emitter.variable(js`0`)];
    const emitCase = (known: SchemaNode): void =>
      emitter.block(js`case ${known}:`, () => {
        const tried = emitTrial(emitter, known, value);
        emitter.line(js`if (${tried} !== ${FAILED}) { ${output} = ${tried}; ${matches}++; } break;`);
      });
    emitter.block(
      js`for (${option} of ${candidatesFor}(${this._dispatch}, ${value})) switch (${option})`,
      () => this.options.forEach(emitCase),
    );
    const explain = (): Code => emitter.refuse(js`${this}._parse(${value}, c)`);
    return emitter.choose(js`${matches} === 1`, () => output, explain);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    if (isDecisive(this._dispatch)) return super._toJSONSchema(tracker);
    // Options that are written too wide could overlap, and so refuse a value that passes.
    const isExact =
      tracker.target !== "llm-strict" && this.options.every((option) => tracker.isExact(option));
    if (isExact) return { oneOf: this.options.map((option) => tracker.describe(option)) };
    tracker.lose("that only one option may match");
    return super._toJSONSchema(tracker);
  }
}

function candidatesFor({ byType, otherTypes, tag }: Dispatch, value: unknown): readonly SchemaNode[] {
  if (tag && isObject(value)) return tag.byValue.get(readField(value, tag.key)) ?? tag.otherValues;
  return byType.get(typeOf(value)) ?? otherTypes;
}

/** Whether no value has two candidates. */
function isDecisive({ byType, otherTypes, tag }: Dispatch): boolean {
  const lists = [...byType].flatMap(([type, options]) =>
    tag && type === "object" ? [...tag.byValue.values(), tag.otherValues] : [options],
  );
  return [...lists, otherTypes].every(({ length }) => length <= 1);
}
