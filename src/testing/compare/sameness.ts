import { isConditional } from "../../kinds/when/tested-fields.ts";
import { isSchema, type SchemaNode } from "../../schema/node.ts";
import { isComposite, isDate, isMap, isPlainObject, isSet } from "../../values.ts";
import type { ValueSet } from "./cases.ts";
import { levelOf } from "./level.ts";

/** The fields of a description that no parse depends on. A definition's `name` is one. */
const NOTES = new Set(["metadata", "message", "isBranded", "isReadonly", "name", "checks"]);

const tokens = new WeakMap<object, symbol>();

/** Stands for an object that is to equal only itself. */
function tokenOf(value: object): symbol {
  const token = tokens.get(value) ?? Symbol();
  tokens.set(value, token);
  return token;
}

/** The parameters and the children of a schema, by name. */
export function parametersOf(schema: SchemaNode): Record<string, unknown> {
  const level = levelOf(schema);
  const parameters = Object.fromEntries(Object.entries(level).filter(([key]) => !NOTES.has(key)));
  // Another library's schema may be a plain object, whose state need not be in its fields.
  if (level.kind === "standard") return { ...parameters, foreign: tokenOf(level.foreign) };
  const isUnevaluated = level.kind === "keyword" && level.keyword.startsWith("unevaluated");
  return isUnevaluated ? { ...parameters, evaluation: evaluationOf(schema) } : parameters;
}

/** Which keys or items an `unevaluated` keyword leaves alone. Its description does not say, so its own fields do. */
export function evaluationOf(schema: SchemaNode): object {
  const { _cache, _steps, _ownMessage, _metadata, _named, _marks, ...own } = schema;
  return Object.values(own)
    .filter(isComposite)
    .filter((field) => !isSchema(field));
}

/** All that decides what a value means, as a list. There is none for what equals only itself. */
function contentsOf(value: object): unknown[] | undefined {
  if (isSchema(value)) {
    const level = levelOf(value);
    if (level.kind === "extension") return undefined;
    // A condition may read the fields before its own.
    const order = level.kind === "object" && Object.values(level.shape).some(isConditional);
    const checks = level.checks.flatMap(({ name, args }) => [name, args]);
    return [...entriesOf(parametersOf(value)), ...checks, order && Object.keys(level.shape)];
  }
  if (Array.isArray(value)) return ["array", ...value];
  if (value instanceof RegExp) return ["pattern", `${value}`];
  if (isDate(value)) return ["date", value.getTime()];
  if (isSet(value) || isMap(value)) return [isSet(value) ? "set" : "map", ...value];
  return isPlainObject(value) ? ["object", ...entriesOf(value)] : undefined;
}

const entriesOf = (fields: Record<string, unknown>): unknown[] =>
  Object.keys(fields)
    .sort()
    .flatMap((key) => [key, fields[key]]);

interface Pair {
  readonly one: object;
  readonly other: object;
  readonly holders: Pair[];
}

const verdicts = new WeakMap<object, WeakMap<object, boolean>>();

/**
 * Whether two schemas, or two pieces of data, are built alike all the way down, with the very same callbacks.
 * It loops, and looks at each pair once, so an unchanged schema of any size or depth is cheap to compare.
 */
export function isSame(first: unknown, second: unknown): boolean {
  const met = new Map<object, Map<object, Pair>>();
  const pairs: Pair[] = [];
  const different = new Set<Pair>();

  /** Says whether two values may yet be the same, and notes the pair if that is still to be found out. */
  function mayBeSame(one: unknown, other: unknown, holder?: Pair): boolean {
    if (Object.is(one, other)) return true;
    if (!isComposite(one) || !isComposite(other)) return false;
    const known = verdicts.get(one)?.get(other);
    if (known !== undefined) return known;
    const row = met.get(one) ?? new Map<object, Pair>();
    const pair = row.get(other) ?? { one, other, holders: [] };
    if (!row.has(other)) pairs.push(pair);
    met.set(one, row.set(other, pair));
    if (holder) pair.holders.push(holder);
    return true;
  }

  if (!mayBeSame(first, second)) return false;
  for (const pair of pairs) {
    const [left, right] = [contentsOf(pair.one), contentsOf(pair.other)];
    const isAlike =
      left !== undefined &&
      left.length === right?.length &&
      left.every((part, index) => isComposite(part) || Object.is(part, right[index])) &&
      left.every((part, index) => mayBeSame(part, right[index], pair));
    if (!isAlike) different.add(pair);
  }
  for (const pair of different) for (const holder of pair.holders) different.add(holder);
  for (const pair of pairs) {
    // A schema never changes. Other data may, and is mostly made for the occasion.
    if (!isSchema(pair.one)) continue;
    const row = verdicts.get(pair.one) ?? new WeakMap<object, boolean>();
    verdicts.set(pair.one, row.set(pair.other, !different.has(pair)));
  }
  return pairs.slice(0, 1).every((pair) => !different.has(pair));
}

/** Whether two sets are one, or are the same side of schemas that are built alike. */
export function isSameSet(one: ValueSet, other: ValueSet): boolean {
  const [from, to] = [one.origin, other.origin];
  return (
    one === other ||
    (!!from && from.side === to?.side && from.isField === to.isField && isSame(from.schema, to.schema))
  );
}
