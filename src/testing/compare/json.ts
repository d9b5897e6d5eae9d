import { wholeJSONForm } from "../../json-schema/write/json-form.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isPlainObject } from "../../values.ts";
import { json } from "../../wire/json.ts";
import { isWire } from "../../wire/rebuild.ts";
import { ABSENT } from "./cases.ts";
import { levelOf, targetOf } from "./level.ts";
import { isSame } from "./sameness.ts";

function isJSONTree(value: unknown): boolean {
  if (Array.isArray(value)) return [...value].every(isJSONTree);
  if (isPlainObject(value)) return Object.values(value).every(isJSONTree);
  if (typeof value === "number") return Number.isFinite(value) && !Object.is(value, -0);
  return value === null || typeof value === "string" || typeof value === "boolean";
}

/** Whether JSON holds a value as it is. */
export function isJSON(value: unknown): boolean {
  try {
    // It throws on a cycle.
    JSON.stringify(value);
    return isJSONTree(value);
  } catch {
    return false;
  }
}

/** Each value as JSON would carry it, such as a Date as text. Those that it cannot carry are left out. */
export function* asJSON(values: Iterable<unknown>): Generator<unknown> {
  for (const value of values) {
    const form = value === ABSENT ? value : formOf(value);
    if (form !== undefined) yield form;
  }
}

function formOf(value: unknown): unknown {
  try {
    return wholeJSONForm(value);
  } catch {
    // It has a cycle.
    return undefined;
  }
}

/** Whether a schema is a `wire.json`, or only hands its value on to one. */
export function readsJSON(schema: SchemaNode): boolean {
  const passed = new Set([schema]);
  for (const one of passed) {
    if (isWire(one)) return one._format === "json";
    const level = levelOf(one);
    const isWrapper = level.kind === "optional" || level.kind === "nullable" || level.kind === "default";
    const inner = isWrapper ? level.inner : targetOf(level);
    if (inner) passed.add(inner);
  }
  return false;
}

/** How a `wire.jsonText` reads its text. With `bigints`, that depends on the schema inside too. */
function readingOf(schema: SchemaNode): { source: SchemaNode; duplicateKeys: unknown } | undefined {
  const level = levelOf(schema);
  if (level.kind !== "wire" || level.format !== "jsonText" || level.checks.length > 0) return undefined;
  const { bigints, duplicateKeys = "last" } = Object(level.options);
  return bigints ? undefined : { source: level.inner, duplicateKeys };
}

/** Of two schemas that read JSON text alike, the schemas for the value that it spells. */
export function insideJSONText(before: SchemaNode, after: SchemaNode): [SchemaNode, SchemaNode] | undefined {
  const [old, next] = [readingOf(before), readingOf(after)];
  const areAlike = old && next && isSame(old.duplicateKeys, next.duplicateKeys);
  return areAlike ? [json(old.source), json(next.source)] : undefined;
}
