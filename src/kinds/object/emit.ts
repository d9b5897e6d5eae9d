import { type Code, join, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { emitEntry, emitKeys } from "../collections/entries.ts";
import { ABSENT, emitField, emitLiteralEntry, emitWrite, isAlwaysThere } from "./field.ts";
import type { ObjectNode } from "./object.ts";
import { parseRest } from "./parse.ts";
import { emitRules } from "./rules.ts";

/** Past this many keys, a Set is faster than comparing each. */
const MOST_COMPARED = 24;

/** The source form of `parseObject`. */
export function emitObject(emitter: Emitter, object: ObjectNode, input: Code): Code {
  const { _rules: rules, _conditions: conditions } = object;
  if (conditions && !conditions.isInOrder) return emitter.ownRule(object, input);
  if (rules.length === 0)
    return emitter.withOutput(conditions !== undefined, () => emitKnown(emitter, object, input));
  return emitter.unlessFailed(() => {
    const isSound = emitter.watch();
    const output = emitter.withOutput(true, () => emitKnown(emitter, object, input));
    emitRules(emitter, rules, output, isSound);
    return output;
  });
}

/** Builds the output as one literal, as far as the first key that may be absent. */
function emitKnown(emitter: Emitter, object: ObjectNode, input: Code): Code {
  const { _conditions: conditions } = object;
  // Conditions, and rules with `fields`, must be able to tell which fields have failed.
  const marksFailures = conditions !== undefined || object._rules.some(({ fields }) => fields);
  const literal: Code[] = [];
  let output: Code | undefined;
  const built = (): Code => {
    output ??= emitter.needsOutput ? emitter.variable(js`{ ${join(literal, ",")} }`) : input;
    return output;
  };
  for (const [key, schema] of Object.entries(object.shape)) {
    const isConditional = conditions && schema._arrange;
    const siblings = isConditional && built();
    const parse = (): Code =>
      conditions && siblings
        ? conditions.emit(emitter, key, input, siblings)
        : emitField(emitter, schema, input, key);
    const value = marksFailures ? emitter.unlessFailed(parse) : parse();
    if (!emitter.needsOutput) continue;
    if (isConditional || !isAlwaysThere(schema)) {
      emitter.line(js`if (${value} !== ${ABSENT}) ${emitWrite(built(), key, value)}`);
    } else if (output) {
      emitter.line(emitWrite(output, key, value));
    } else {
      literal.push(emitLiteralEntry(key, value));
    }
  }
  emitRest(emitter, object, input, built());
  return built();
}

function emitRest(emitter: Emitter, object: ObjectNode, input: Code, output: Code): void {
  const { _rest: rest } = object;
  if (rest === undefined) return;
  const keys = Object.keys(object.shape);
  const isDeclared = (key: Code): Code =>
    keys.length > MOST_COMPARED
      ? js`${new Set(keys)}.has(${key})`
      : join([js`false`, ...keys.map((declared) => js`${key} === ${declared}`)], "||");
  if (rest !== "strict") {
    emitKeys(emitter, input, (key) =>
      emitter.block(js`if (!(${isDeclared(key)}))`, () => emitEntry(emitter, rest, input, key, output)),
    );
    return;
  }
  const key = emitter.variable();
  emitter.block(js`for (${key} in ${input}) if (!(${isDeclared(key)}))`, () => {
    emitter.delegate(js`${parseRest}(${object}, ${input}, ${output}, c)`);
    emitter.line(js`break;`);
  });
}
