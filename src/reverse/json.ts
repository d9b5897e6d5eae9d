import { LONGEST_BIGINT } from "../formats/readers.ts";
import { issue } from "../issues/issue.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import { Halt } from "../parse/limits.ts";
import { copyFields, type Fields, isPlainObject } from "../values.ts";
import { keysOf, refuse, type Trail } from "./trail.ts";

// Each of these gives a value in the form from which `wire.json` reads it, or `FAILED` if there is none.

export function bigintAsText(value: unknown): unknown {
  if (typeof value !== "bigint") return value;
  const text = `${value}`;
  return text.length > LONGEST_BIGINT ? FAILED : text;
}

export const asArray = (collection: Iterable<unknown>): unknown[] => [...collection];

/** JSON would leave undefined out, or write null for it. */
export const onlyDefined = (value: unknown): unknown => (value === undefined ? FAILED : value);

export const withoutUndefined = (fields: Fields): Fields =>
  copyFields(
    fields,
    Object.keys(fields).filter((key) => fields[key] !== undefined),
  );

export function jsonAsText(value: unknown): unknown {
  try {
    return JSON.stringify(value) ?? FAILED;
  } catch {
    // It is too long for a string, or too deep for the stack.
    return FAILED;
  }
}

const isScalar = (value: unknown): boolean =>
  typeof value === "string" || typeof value === "boolean" || value === null || Number.isFinite(value);

/** Refuses the first part of a value that JSON would change. The work counts against the limit on repeats. */
export function onlyJSON(
  root: unknown,
  context: ParseContext,
  deepest: number = context.settings.maxDepth,
): unknown {
  if (root === undefined || isScalar(root)) return root;
  const stack: [unknown, Trail, number][] = [[root, undefined, 1]];
  for (let top = stack.pop(); top; top = stack.pop()) {
    const [value, before, depth] = top;
    const isList = Array.isArray(value);
    if (!isList && !isPlainObject(value)) return refuse(value, context, keysOf(before));
    if (typeof Reflect.get(value, "toJSON") === "function")
      return refuse(value, context, [...keysOf(before), "toJSON"]);
    if (depth > deepest) throw new Halt(issue("too_deep", { maximum: deepest }));
    const keys = Object.keys(value);
    if (isList && keys.length !== value.length) return refuse(value, context, keysOf(before));
    context.spend(value, keys.length);
    for (const key of keys.reverse()) {
      const part: unknown = Reflect.get(value, key);
      if (isScalar(part) || (part === undefined && !isList)) continue;
      stack.push([part, { key: isList ? Number(key) : key, before }, depth + 1]);
    }
  }
  return root;
}

/** As `onlyJSON`, but gives what would arrive, which lacks each key that holds undefined. */
export function asItArrives(value: unknown, context: ParseContext): unknown {
  const json = onlyJSON(value, context);
  if (typeof json !== "object" || json === null) return json;
  const text = jsonAsText(json);
  return typeof text === "string" ? JSON.parse(text) : refuse(value, context);
}

/** A recursion reads a part that the data holds many times only once, but text would spell out each of them. */
export const limitRepeats = (value: unknown, context: ParseContext): unknown =>
  context.budget.countsAll ? onlyJSON(value, context, Infinity) : value;
