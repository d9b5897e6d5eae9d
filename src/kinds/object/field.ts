import { type Code, js } from "../../compiler/code.ts";
import { missingProperty } from "../../issues/issue.ts";
import { mayRecurse } from "../../parse/parser.ts";
import { mayHave } from "../../schema/node.ts";
import { EMPTY, type Fields, hasField, isAwkwardKey, readField, writeField } from "../../values.ts";
import type { Emitter, ParseContext, SchemaNode } from "../protocol.ts";

/** What parsing a field gives when the output should not have its key. */
export const ABSENT: unique symbol = Symbol("absent");

/** Parses a field that reads as undefined, which is a different matter if its key is not there at all. */
export function parseUndefined(
  schema: SchemaNode,
  input: Fields,
  key: string,
  context: ParseContext,
): unknown {
  if (hasField(input, key)) return context.run(schema, undefined, key);
  schema._cache.absence ??= schema._absence("input");
  const { absence } = schema._cache;
  if (absence === "refused")
    return context.fail(missingProperty(), undefined, schema._absenceMessage(), [key]);
  const output = absence === "parsed" ? context.run(schema, undefined, key) : undefined;
  return output === undefined ? ABSENT : output;
}

/** The source form of `isObject`. */
export const emitIsObject = (value: Code): Code =>
  js`typeof ${value} === "object" && ${value} !== null && !Array.isArray(${value})`;

/** The source form of `typeOf(value) === type`. */
export function emitHasType(value: Code, type: string): Code {
  if (type === "object") return js`(${emitIsObject(value)})`;
  if (type === "array") return js`Array.isArray(${value})`;
  return type === "null" ? js`${value} === null` : js`typeof ${value} === ${type}`;
}

/** The source form of `readField`. Engines fold the test away, for as long as Object.prototype stays as it is. */
export const emitRead = (input: Code, key: string): Code =>
  js`(${EMPTY}[${key}] === undefined ? ${input}[${key}] : ${readField}(${input}, ${key}))`;

/** The source form of `writeField`. */
export const emitWrite = (output: Code, key: string, value: Code): Code =>
  isAwkwardKey(key) ? js`${writeField}(${output}, ${key}, ${value});` : js`${output}[${key}] = ${value};`;

/** One entry of an object literal. Only in brackets does `__proto__` name an own key. */
export const emitLiteralEntry = (key: string, value: Code): Code =>
  key === "__proto__" ? js`[${key}]: ${value}` : js`${key}: ${value}`;

/** Whether undefined fails for certain, and at no depth, so that a try need not ask why a value is undefined. */
export const refusesUndefined = (schema: SchemaNode): boolean =>
  !mayHave(schema, "input", "undefined") && !mayRecurse(schema);

/** Whether a sound output has this field for certain, as it is required or has a default. */
export function isAlwaysThere(schema: SchemaNode): boolean {
  const absence = schema._absence("input");
  return absence === "refused" || (absence === "parsed" && !mayHave(schema, "output", "undefined"));
}

/** Writes the parsing of one field. The variable is `ABSENT` if the output should not have the key. */
export function emitField(emitter: Emitter, schema: SchemaNode, input: Code, key: string): Code {
  const { knownTag: tag } = emitter;
  const value = emitter.variable(tag?.input === input && tag.key === key ? tag.value : emitRead(input, key));
  const absence = schema._absence("input");
  const isAbsent = js`${value} === undefined && !(${key} in ${input} && ${hasField}(${input}, ${key}))`;
  const parse = (): Code => emitter.at(key, () => emitter.child(schema, value));
  if (absence === "refused") {
    const explain = (): Code => emitter.refuse(js`${parseUndefined}(${schema}, ${input}, ${key}, c)`);
    if (!refusesUndefined(schema)) return emitter.choose(isAbsent, explain, parse);
    return emitter.explains ? emitter.choose(js`${value} === undefined`, explain, parse) : parse();
  }
  if (absence === "skipped") return emitter.choose(isAbsent, js`${ABSENT}`, parse);
  const output = parse();
  return emitter.variable(js`${output} === undefined && ${isAbsent} ? ${ABSENT} : ${output}`);
}
