import { issue, type PathKey } from "../../issues/issue.ts";
import { FAILED, type ParseContext } from "../../parse/context.ts";
import { FREE_ITEMS, STEPS_OF_A_COPY } from "../../parse/limits.ts";
import { type Fields, isDate, isMap, isPlainObject, isRecord, isSet, writeField } from "../../values.ts";

/** Joins the two outputs of an intersection. Where they disagree, it reports an issue at that place. */
export function merge(left: unknown, right: unknown, context: ParseContext, key?: PathKey): unknown {
  if (left === right || Object.is(left, right)) return left;
  const mark = context.findings.length;
  if (context.enter(left)) context.budget.draw(STEPS_OF_A_COPY);
  const merged = mergeDistinct(left, right, context);
  context.depth--;
  if (merged === FAILED && key !== undefined) context.prefix(mark, [key]);
  return merged;
}

function mergeDistinct(left: unknown, right: unknown, context: ParseContext): unknown {
  // One side may be the input itself, of any class, if that side returns what it is given.
  if (isRecord(left) && isRecord(right) && (isPlainObject(left) || isPlainObject(right)))
    return mergeFields(left, right, context);
  if (isDate(left) && isDate(right) && left.getTime() === right.getTime()) return left;
  if (Array.isArray(left) && Array.isArray(right) && left.length === right.length) {
    if (left.length > FREE_ITEMS) context.spend(left, left.length);
    const items = left.map((item, index) => merge(item, right[index], context, index));
    return items.includes(FAILED) ? FAILED : items;
  }
  if ((isSet(left) && isSet(right)) || (isMap(left) && isMap(right))) {
    const items = mergeDistinct([...left], [...right], context);
    return Array.isArray(items) ? (isSet(left) ? new Set(items) : new Map(items)) : FAILED;
  }
  return context.fail(issue("invalid_intersection"), left);
}

function mergeFields(left: Fields, right: Fields, context: ParseContext): unknown {
  const output = {};
  const keys = Object.keys(left);
  let failed = false;
  if (keys.length > FREE_ITEMS) context.spend(left, keys.length);
  for (const key of keys) {
    const value = Object.hasOwn(right, key) ? merge(left[key], right[key], context, key) : left[key];
    failed ||= value === FAILED;
    writeField(output, key, value);
  }
  for (const key of Object.keys(right)) if (!Object.hasOwn(left, key)) writeField(output, key, right[key]);
  return failed ? FAILED : output;
}
