import type { DescriptionOf } from "../../inspect/description.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { ObjectSchema } from "../../kinds/object/object.ts";
import { isConditional, testedFields } from "../../kinds/when/tested-fields.ts";
import type { SchemaNode, Shape } from "../../schema/node.ts";
import { copyFields, isPlainObject } from "../../values.ts";
import {
  type Case,
  caseOf,
  constant,
  EVERYTHING,
  NOTHING,
  ONLY_ABSENT,
  orAbsent,
  restrict,
  setOf,
  typeOfCase,
  typeOfValue,
  ValueSet,
} from "./cases.ts";
import { bound, check } from "./checks.ts";
import { accepts, run } from "./judge.ts";
import { levelOf } from "./level.ts";
import { cannotTell, opposite, type Rule, type Stage } from "./rules.ts";
import { isSame } from "./sameness.ts";
import type { SetOf } from "./sets.ts";

// Containers have the same cases on both sides, around the inputs or the outputs of their children.

export interface Reading {
  readonly side: Side;
  readonly setOf: SetOf;
  readonly inputsOf: SetOf;
}

/** Only this data. An object or an array is told part by part, so that it can have new keys. */
export function caseOfData(data: unknown): Case {
  if (Object(data) !== data) return constant(data);
  const partOf = (part: unknown): ValueSet => new ValueSet(() => [caseOfData(part)]);
  if (Array.isArray(data)) {
    const rules = [bound("min", data.length), bound("max", data.length)];
    return caseOf("array", { fields: new Map(data.map(partOf).entries()), rest: NOTHING, rules });
  }
  if (isPlainObject(data)) {
    const fields = new Map(Object.entries(data).map(([key, part]) => [key, partOf(part)]));
    return caseOf("object", { fields, rest: NOTHING, hasShape: true });
  }
  const isIt = check("equals", [data], (value) => isSame(value, data) || undefined, "to be the fallback");
  return caseOf(typeOfValue(data), { rules: [isIt] });
}

/** Whether an absent key is accepted, or stays absent in the output. It is undefined if a callback does not say. */
export function mayBeAbsent(field: SchemaNode, side: Side): boolean | undefined {
  const absence = field._absence("input");
  if (absence !== "parsed") return absence === "skipped";
  const result = run(field, undefined);
  return result?.ok && (side === "input" || result.data === undefined);
}

function fieldSet(field: SchemaNode, { side, setOf }: Reading): ValueSet {
  const list = (): Case[] => {
    const isAllowed = mayBeAbsent(field, side);
    const doubts = isAllowed ? [] : [check("absence", [field], cannotTell, "a callback")];
    return [...setOf(field).cases, ...(isAllowed === false ? [] : restrict(ONLY_ABSENT.cases, ...doubts))];
  };
  return new ValueSet(list, { schema: field, side, isField: true });
}

/** What a rule that reads only these fields sees. With a conditional one among them, all of the object matters. */
export function stageOfFields(object: SchemaNode, shape: Shape, keys: readonly string[]): Stage {
  const fields = copyFields(shape, keys) as Shape; // They are some of the same fields.
  return Object.values(fields).some(isConditional)
    ? { sources: [], changes: [object] }
    : { sources: [new ObjectSchema(fields)], changes: [] };
}

/** The cases of a conditional field's branches, each with the outcome of the test that leads to it. */
function branchCases(object: SchemaNode, shape: Shape, key: string, reading: Reading): readonly Case[] {
  const isInput = reading.side === "input";
  const from = (field: SchemaNode | undefined): readonly Case[] => {
    if (!field) return (isInput ? orAbsent(EVERYTHING) : ONLY_ABSENT).cases;
    const level = levelOf(field);
    if (level.kind !== "when") return fieldSet(field, reading).cases;
    const shown = testedFields(level.test)?.map(([read]) => read);
    const reads = shown ?? Object.keys(shape).filter((other) => other !== key);
    // The test sees siblings that are already parsed, and an output has those.
    const siblings = stageOfFields(object, shape, reads);
    const stage = isInput || !shown ? siblings : { sources: [], changes: [reads.toSorted()] };
    const outcome = (isPassed: boolean): Rule => ({
      kind: "when",
      set: reading.inputsOf(level.test),
      isPassed,
      siblings: siblings.sources[0],
      stage,
      label: "its condition",
      test(_, owner) {
        if (isInput || !shown || !owner) return undefined;
        const passes = accepts(level.test, owner);
        return isPassed ? passes : opposite(passes);
      },
    });
    return [
      ...restrict(from(level.whenPassed), outcome(true)),
      ...restrict(from(level.whenFailed), outcome(false)),
    ];
  };
  return from(shape[key]);
}

export function objectCase(object: SchemaNode, level: DescriptionOf<"object">, reading: Reading): Case {
  const { shape, catchall, unknownKeys } = level;
  const fields = Object.entries(shape).map(([key, field]): [string, ValueSet] => [
    key,
    isConditional(field)
      ? new ValueSet(() => branchCases(object, shape, key, reading))
      : fieldSet(field, reading),
  ]);
  const isOpen = unknownKeys === "strip" && reading.side === "input";
  const rest = catchall ? reading.setOf(catchall) : isOpen ? EVERYTHING : NOTHING;
  return caseOf("object", { fields: new Map(fields), rest, hasShape: true });
}

export function tupleCase(
  tuple: SchemaNode,
  { items, rest }: DescriptionOf<"tuple">,
  reading: Reading,
): Case {
  // An item that is not there is parsed as undefined.
  const absences = items.map(
    (item) =>
      item._absence("input") !== "refused" && accepts(item, undefined) && mayBeAbsent(item, reading.side),
  );
  const shortest = absences.lastIndexOf(false) + 1;
  const rules: Rule[] = [bound("min", shortest)];
  if (absences.includes(undefined, shortest)) rules.push(check("absence", [tuple], cannotTell, "a callback"));
  const fields = new Map(items.map(reading.setOf).entries());
  return caseOf("array", { fields, rest: rest ? reading.setOf(rest) : NOTHING, rules });
}

/** The keys of a record, which are text. One is read as a number if its schema takes numbers, and lists any text. */
export function keySet(key: SchemaNode, { side, setOf: setOfSchema }: Reading): ValueSet {
  const level = levelOf(key);
  if (level.kind === "string" && level.checks.length === 0) return EVERYTHING;
  const types = key._valueTypes("input");
  const takesAnyText = types.some(({ type, values }) => (type === "string" || type === "unknown") && !values);
  const readsNumbers = side === "output" || !takesAnyText;
  const asText = (one: Case): Case[] => {
    const type = typeOfCase(one);
    if (type === "string") return [one];
    if (side === "input" && (type !== "number" || !readsNumbers)) return [];
    if (one.type === "constant" && one.rules.length === 0) return [constant(String(one.value))];
    const spelt: Rule = {
      kind: "inside",
      set: setOf(one),
      stage: { sources: [], changes: ["a key"] },
      label: "the rule for keys",
      test: (text) =>
        side === "input" ? `${Number(text)}` === text && accepts(key, Number(text)) : undefined,
    };
    return [caseOf("string", { rules: [spelt], sources: one.sources })];
  };
  return new ValueSet(() => setOfSchema(key).cases.flatMap(asText));
}
