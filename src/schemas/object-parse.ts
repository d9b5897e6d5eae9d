import { FAILED, type Failed, type ParseContext } from "../core/context.ts";
import { issue } from "../core/issue.ts";
import type { SchemaNode, Shape } from "../core/node.ts";
import { type Fields, readField, typeName, writeField } from "../core/values.ts";
import type { RefTracker } from "../json-schema/ref-tracker.ts";
import type { JSONSchema } from "../json-schema/types.ts";
import { ABSENT, parseUndefined } from "./field.ts";
import type { ObjectNode } from "./object.ts";
import { applyRules } from "./object-rules.ts";

/** The conditional fields of one object. `when` supplies this, so that other objects carry none of its code. */
export interface Conditions {
  /** Every key, each after those that its condition reads. */
  readonly order: readonly string[];
  /** Whether that is also the order they were declared in. */
  readonly isInOrder: boolean;
  /** The schemas that a conditional field may turn out to be. */
  branchesOf(key: string): readonly SchemaNode[];
  /** The branch that applies: none to drop the field, or `FAILED` if a field that it reads has failed. */
  choose(key: string, output: Fields, context: ParseContext): SchemaNode | undefined | Failed;
  /** Puts the output's keys, and the issues since `mark`, back in the declared order. */
  restoreOrder(output: Fields, mark: number, context: ParseContext): Fields;
  describe(json: JSONSchema, tracker: RefTracker): void;
  demandUntouched(derived: Shape): void;
}

interface Field {
  readonly key: string;
  readonly schema: SchemaNode;
  /** Whether plain reading and writing could meet something of Object.prototype's. */
  readonly isInherited: boolean;
}

interface Plan {
  readonly fields: readonly Field[];
  readonly needsNoKey: boolean;
}

function planOf(object: ObjectNode): Plan {
  const { shape, _cache: cache } = object;
  cache.plan ??= {
    fields: (object._conditions?.order ?? Object.keys(shape)).map((key) => ({
      key,
      schema: shape[key],
      isInherited: key in Object.prototype,
    })),
    needsNoKey: Object.values(shape).every((field) => field._absence("input") !== "refused"),
  };
  return cache.plan as Plan; // Set just above.
}

/** Whether `{}` could pass. A Map, a Date or a forgotten promise would then pass too, and come out empty. */
export const needsNoKey = (object: ObjectNode): boolean => planOf(object).needsNoKey;

export const isBuiltIn = (value: Fields): boolean =>
  value.constructor !== Object && typeName(value) !== "object";

const EMPTY = {};

/** Whether some other code has assigned to Object.prototype, so that any key may be inherited. */
function isPolluted(): boolean {
  for (const _key in EMPTY) return true;
  return false;
}

/** Parses an object's fields, then its other keys, then runs its rules. A failed field holds `FAILED` meanwhile. */
export function parseObject(object: ObjectNode, input: Fields, context: ParseContext): Fields | Failed {
  const conditions = object._conditions;
  const mark = context.findings.length;
  const polluted = isPolluted();
  let output: Fields = {};
  let failed = false;
  for (const field of planOf(object).fields) {
    const { key } = field;
    const schema =
      conditions && field.schema._arrange ? conditions.choose(key, output, context) : field.schema;
    if (schema === undefined) continue;
    const isPlain = !polluted && !field.isInherited;
    let parsed: unknown = FAILED;
    if (schema !== FAILED) {
      const value = isPlain ? input[key] : readField(input, key);
      parsed =
        value === undefined ? parseUndefined(schema, input, key, context) : context.run(schema, value, key);
    }
    if (parsed === ABSENT) continue;
    if (parsed === FAILED) {
      if (context.isFull) return FAILED;
      failed = true;
    }
    if (isPlain) output[key] = parsed;
    else writeField(output, key, parsed);
  }
  if (conditions && !conditions.isInOrder) output = conditions.restoreOrder(output, mark, context);
  if (object._rest && parseRest(object, input, output, context) === FAILED) failed = true;
  if (object._rules.length > 0) return applyRules(object._rules, output, failed, context);
  return failed ? FAILED : output;
}

/** An issue names this many keys at most, so that a huge object does not make a huge error. */
export const MOST_KEYS_NAMED = 100;

/** Refuses or parses the keys that are not declared. */
export function parseRest(object: ObjectNode, input: Fields, output: Fields, context: ParseContext): unknown {
  const { shape, _rest: rest } = object;
  const all = Object.keys(input);
  context.spend(input, all.length);
  const keys = all.filter((key) => !Object.hasOwn(shape, key));
  if (typeof rest !== "object") {
    if (keys.length === 0) return output;
    return context.fail(
      issue("unrecognized_keys", { keys: keys.slice(0, MOST_KEYS_NAMED) }),
      input,
      object._restMessage,
    );
  }
  let failed = false;
  for (const key of keys) {
    const parsed = context.run(rest, input[key], key);
    if (context.isFull) return FAILED;
    failed ||= parsed === FAILED;
    writeField(output, key, parsed);
  }
  return failed ? FAILED : output;
}
