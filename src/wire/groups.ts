import type { SchemaNode } from "../core/node.ts";
import { type Fields, hasField, isRecord, readField, writeField } from "../core/values.ts";
import { eachBranch } from "../schemas/derive.ts";
import { type ObjectNode, ObjectSchema } from "../schemas/object.ts";
import { RecordSchema } from "../schemas/record.ts";
import { UnionSchema } from "../schemas/union.ts";
import { isAbsentFor, isBlank, SlotSchema, type StandIn } from "./blanks.ts";
import { type Read, withReader } from "./reader.ts";
import type { Visit } from "./rebuild.ts";
import { readChoice, single } from "./scalars.ts";

/** Makes a function that rebuilds a container's child as a place that may be left empty. */
export const slots =
  (visit: Visit, standIn: StandIn): Visit =>
  (child) =>
    eachBranch(child, (branch) => new SlotSchema(branch, visit(branch), standIn));

/** A copy of these keys of a group, less those that count as not given. */
export function givenFields(
  raw: Fields,
  keys: Iterable<string>,
  schemaAt: (key: string) => SchemaNode | undefined,
): Fields {
  const given: Fields = {};
  for (const key of keys) {
    if (hasField(raw, key) && !isAbsentFor(schemaAt(key), raw[key])) writeField(given, key, raw[key]);
  }
  return given;
}

function objectReader({ shape, _rest: rest }: ObjectNode): (raw: Fields) => Fields {
  const declared = Object.keys(shape);
  const schemaAt = (key: string): SchemaNode | undefined =>
    Object.hasOwn(shape, key) ? shape[key] : rest === "strict" ? undefined : rest;
  // Declared keys are asked for by name, because on Windows `process.env` finds them in any case.
  return (raw) => givenFields(raw, rest ? new Set([...declared, ...Object.keys(raw)]) : declared, schemaAt);
}

/** A union looks its tag up before any option reads it, so the tag is read first. */
function tagReader(union: UnionSchema<SchemaNode[]>, unchecked: false | undefined): (raw: Fields) => Fields {
  return (raw) => {
    const { tag } = union._dispatch;
    if (!tag) return raw;
    const values = [...tag.byValue.keys()];
    const sent = readField(raw, tag.key);
    const value = single(sent, values.includes(true) || values.includes(false));
    let read = typeof value === "string" ? readChoice(value, values) : sent;
    if (isBlank(sent)) {
      const meanings = sent === undefined ? [undefined, null, unchecked] : ["", null, undefined, unchecked];
      read = meanings.find((meaning) => values.includes(meaning));
    }
    return read === sent ? raw : { ...raw, [tag.key]: read };
  };
}

/** How a form of text treats the fields of a group. */
export interface GroupRules {
  /** Rebuilds a field. */
  readonly slot: Visit;
  /** What a boolean that is not sent means. */
  readonly unchecked?: false | undefined;
}

/** Gives the text form of an object, a record or a union, and nothing for other schemas. */
export function adaptGroup(schema: SchemaNode, visit: Visit, rules: GroupRules): SchemaNode | undefined {
  const ofGroups =
    (read: (raw: Fields) => Fields): Read =>
    (raw) =>
      isRecord(raw) ? read(raw) : raw;
  if (schema instanceof UnionSchema) {
    const union = schema._rebuild(visit) as UnionSchema<SchemaNode[]>; // A union is rebuilt as a union.
    return withReader(union, ofGroups(tagReader(union, rules.unchecked)), () => union._admits("input"));
  }
  // The fields that a union sees are the original ones, whose tags list their values.
  const admitted = (): ReturnType<SchemaNode["_admits"]> => schema._admits("input");
  if (schema instanceof ObjectSchema) {
    return withReader(schema._rebuild(rules.slot), ofGroups(objectReader(schema)), admitted);
  }
  if (!(schema instanceof RecordSchema)) return undefined;
  const read = ofGroups((raw) => givenFields(raw, Object.keys(raw), () => schema.value));
  return withReader(schema._with({ value: rules.slot(schema.value) }), read, admitted);
}
