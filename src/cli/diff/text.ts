import { fromJSONSchema } from "../../json-schema/read/load.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { accepts } from "../../testing/compare/judge.ts";
import { levelOf, targetOf } from "../../testing/compare/level.ts";
import { take } from "../../testing/compare/probes.ts";
import { isPlainObject } from "../../values.ts";

// Parameters, headers and forms travel as text, in which 1 and "1" are the same.

const MOST_READINGS = 512;

/** Whether a schema is a string with no check. */
export function isAnyText(schema: SchemaNode): boolean {
  const level = levelOf(schema);
  const target = targetOf(level);
  return level.checks.length === 0 && (target ? isAnyText(target) : level.kind === "string");
}

/** A receiver's schema, in which a string, a list's item or a field that takes any text takes any scalar. */
export function takingText(schema: SchemaNode, mayHold: readonly string[] = ["object", "array"]): SchemaNode {
  const level = levelOf(schema);
  if (level.kind === "string" && isAnyText(schema))
    return fromJSONSchema({ type: ["string", "number", "boolean"] });
  const isWrapper = level.kind === "nullable" || (level.kind !== "lazy" && targetOf(level));
  if (!isWrapper && !mayHold.includes(level.kind)) return schema;
  // What is nested any deeper may be sent as JSON.
  const below = mayHold.slice(mayHold.indexOf(level.kind) + 1);
  return schema._mapChildren((child) => takingText(child, below));
}

/** Text has no agreed form for null, nor for an empty list or object. */
const hasTextForm = (value: unknown): boolean =>
  typeof value !== "object" ||
  (value !== null && Object.keys(value).length > 0 && Object.values(value).every(hasTextForm));

/** Each way to read all of these values. */
function* combinationsOf([first, ...others]: readonly unknown[]): Generator<unknown[]> {
  if (first === undefined) return yield [];
  for (const rest of combinationsOf(others))
    for (const reading of readingsOf(first)) yield [reading, ...rest];
}

function scalarsIn(text: string): unknown[] {
  if (text === "true" || text === "false") return [text === "true", text];
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/i.test(text) ? [Number(text), text] : [text];
}

/** What the receiver may take a value for once it is text: 1 may be read as "1", and either as a list of one. */
function* readingsOf(value: unknown): Generator<unknown> {
  if (Array.isArray(value)) {
    yield* [value, value.join()];
    if (value.length === 1) yield* readingsOf(value[0]);
    if (value.some((item) => typeof item === "object")) yield* combinationsOf(value);
    else yield* [value.map(String), value.map((item) => scalarsIn(`${item}`)[0])];
  } else if (isPlainObject(value)) {
    yield JSON.stringify(value);
    for (const parts of combinationsOf(Object.values(value)))
      yield Object.fromEntries(Object.keys(value).map((key, index) => [key, parts[index]]));
  } else {
    for (const scalar of scalarsIn(`${value}`)) yield* [scalar, [scalar]];
  }
}

function refusesEachReading(schema: SchemaNode, value: unknown): boolean {
  const level = levelOf(schema);
  const target = targetOf(level);
  if (target) return refusesEachReading(target, value);
  if (level.kind === "object" && isPlainObject(value)) {
    // One field is enough, however the others are read.
    const refusesField = Object.entries(level.shape).some(([key, field]) =>
      Object.hasOwn(value, key)
        ? refusesEachReading(field, value[key])
        : field._absence("input") !== "skipped",
    );
    const hasOtherKey = Object.keys(value).some((key) => !Object.hasOwn(level.shape, key));
    if (refusesField || (hasOtherKey && level.unknownKeys === "strict")) return true;
  }
  const readings = [...take(MOST_READINGS, readingsOf(value))];
  return readings.length < MOST_READINGS && readings.every((reading) => accepts(schema, reading) === false);
}

/** Whether a value can be sent as text, and is then refused however it is read. */
export const isRefusedAsText = (receiver: SchemaNode, value: unknown): boolean =>
  hasTextForm(value) && refusesEachReading(receiver, value);

/** The same for a whole body, which may be a form with no fields. */
export const isRefusedAsBody = (receiver: SchemaNode, body: unknown): boolean =>
  (isPlainObject(body) ? Object.values(body) : [body]).every(hasTextForm) &&
  refusesEachReading(receiver, body);
