import { type Fields, isMap, isObject, isSet } from "../../values.ts";
import { ABSENT, type Case, EVERYTHING, NOTHING, partAt, typeOfValue, type ValueSet } from "./cases.ts";
import { accepts } from "./judge.ts";
import { all, isCallback, some, type Truth } from "./rules.ts";

/** How a value is looked at. */
interface Viewing {
  /** Whether a closed object lets through the keys that it does not declare. */
  readonly allowsNewKeys?: boolean | undefined;
  /** The object that holds the value, which the condition of a field reads. */
  readonly owner?: Fields | undefined;
}

/** Whether a value is in a set. For the inputs of a schema, the schema itself is asked. */
export function holds(set: ValueSet, value: unknown, viewing: Viewing = {}): Truth {
  if (set === EVERYTHING) return value !== ABSENT;
  // A parse cannot allow for new keys. That arises even here, as the outputs of an imported keyword are its inputs.
  const mayAsk = set.origin?.side === "input" && value !== ABSENT && !viewing.allowsNewKeys;
  if (mayAsk) return accepts(set.origin.schema, value);
  return some(set.casesFor(value), (one) => caseHolds(one, value, viewing));
}

/** Whether a value is in a case. */
export function caseHolds(one: Case, value: unknown, viewing: Viewing = {}): Truth {
  const isOfType = one.type === "constant" ? [one.value].includes(value) : one.type === typeOfValue(value);
  if (!isOfType) return false;
  const { allowsNewKeys, owner } = viewing;
  const partsHold = (allowsNewKeys = false): Truth =>
    all(partsOf(one, value, allowsNewKeys), ([set, part]) =>
      holds(set, part, { allowsNewKeys, owner: isObject(value) ? value : undefined }),
    );
  const hasParts = partsHold(allowsNewKeys);
  // A rule may count on the parts being right, and a callback was never meant to see new keys.
  if (hasParts === false) return false;
  const hasNewKeys = allowsNewKeys && one.rules.some(isCallback) && partsHold() === false;
  const passes = all(one.rules, (rule) =>
    hasNewKeys && isCallback(rule) ? undefined : rule.test(value, owner),
  );
  return passes && hasParts;
}

/** Whether a case is an object that has no keys but those it declares. */
export const isClosed = (one: Case): boolean => one.hasShape === true && one.rest === NOTHING;

/** Each key and item of a value, with the set that it must be in. */
function* partsOf(one: Case, value: unknown, allowsNewKeys = false): Generator<[ValueSet, unknown]> {
  if (Array.isArray(value) || isSet(value)) {
    for (const [index, item] of [...value].entries()) yield [partAt(one, index), item];
  } else if (isMap(value)) {
    for (const key of value.keys()) yield [one.keys, key];
    for (const item of value.values()) yield [one.rest, item];
  } else if (one.type === "object" && isObject(value)) {
    for (const [key, set] of one.fields) yield [set, Object.hasOwn(value, key) ? value[key] : ABSENT];
    for (const key of Object.keys(value)) {
      yield [one.keys, key];
      if (!one.fields.has(key) && !(allowsNewKeys && isClosed(one))) yield [one.rest, value[key]];
    }
  }
}
