import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { demand } from "../../definition-error.ts";
import { quote } from "../../locales/catalogue.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import type { Shape } from "../../schema/node.ts";
import type { Refinement } from "../../schema/steps.ts";
import { type Fields, writeField } from "../../values.ts";

/** A rule on an object, with the fields that it reads: those it names, or else all that there were. */
export interface ObjectRule extends Refinement<unknown> {
  readonly reads: readonly string[];
}

/** Copies these fields of a half-built output, or returns undefined if one of them has failed. */
export function soundFields(output: Fields, keys: readonly string[]): Fields | undefined {
  const fields: Fields = {};
  for (const key of keys) {
    if (!Object.hasOwn(output, key)) continue;
    if (output[key] === FAILED) return undefined;
    writeField(fields, key, output[key]);
  }
  return fields;
}

/** Runs an object's rules. One that names its fields runs if they are sound, whatever else has failed. */
export function applyRules(
  rules: readonly ObjectRule[],
  output: Fields,
  hasFailed: boolean,
  context: ParseContext,
): Fields | Failed {
  let failed = hasFailed;
  for (const { rule, fields, always } of rules) {
    const seen = fields ? soundFields(output, fields) : !(always ? hasFailed : failed) && output;
    if (seen && rule(seen, context) === FAILED) failed = true;
  }
  return failed ? FAILED : output;
}

/** The source form of `applyRules`. */
export function emitRules(emitter: Emitter, rules: readonly ObjectRule[], output: Code, isSound: Code): void {
  const hadSoundFields = emitter.variable(isSound);
  for (const { emit, fields, always } of rules) {
    const seen = emitter.variable(
      fields
        ? js`${soundFields}(${output}, ${fields})`
        : js`${always ? hadSoundFields : isSound} && ${output}`,
    );
    emitter.block(js`if (${seen})`, () => emit(emitter, seen));
  }
}

/** Throws if a derived object would take away or change what something that it keeps reads. */
export function demandUntouched(reader: string, reads: readonly string[], before: Shape, after: Shape): void {
  const key = reads.find((read) => !Object.hasOwn(after, read) || after[read] !== before[read]);
  demand(
    key === undefined,
    `${reader} reads ${quote(key)}, which this would remove or change. Start again from s.object(schema.shape)`,
  );
}
