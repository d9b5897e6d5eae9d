import type { DescriptionOf } from "../inspect/description.ts";
import type { ClassOf } from "../kinds/classes.ts";
import type { ParseContext } from "../parse/context.ts";
import { perParse } from "../parse/limits.ts";
import type { SchemaNode } from "../schema/node.ts";
import { copyFields, type Fields, hasField, isRecord, readField, writeField } from "../values.ts";
import { isAbsentFor, isBlank } from "./blanks.ts";
import { keysOf } from "./counted.ts";
import { type Unchecked, unsentTags } from "./missing.ts";
import { type Read, withReader } from "./reader.ts";
import { mapInputs, type Visit } from "./rebuild.ts";
import { readChoice, readingText, single } from "./scalars.ts";

type ReadGroup = (raw: Fields, context: ParseContext) => Fields;

/** A copy of these keys of a group, less those that count as not given. */
function givenFields(
  raw: Fields,
  keys: string[],
  schemaAt: (key: string) => SchemaNode | undefined,
  context: ParseContext,
): Fields {
  const isGiven = (key: string): boolean =>
    hasField(raw, key) && !isAbsentFor(schemaAt(key), raw[key], context);
  return copyFields(raw, keys.filter(isGiven));
}

/** Reads a group whose values all follow one schema. */
const entriesReader =
  (value: SchemaNode): ReadGroup =>
  (raw, context) =>
    givenFields(raw, keysOf(raw, context), () => value, context);

function objectReader({ shape, unknownKeys, catchall }: DescriptionOf<"object">): ReadGroup {
  const declared = Object.keys(shape);
  const schemaAt = (key: string): SchemaNode | undefined =>
    Object.hasOwn(shape, key) ? shape[key] : catchall;
  // Declared keys are asked for by name, because on Windows `process.env` finds them in any case.
  return (raw, context) =>
    givenFields(
      raw,
      unknownKeys === "strip" ? declared : [...new Set([...declared, ...keysOf(raw, context)])],
      schemaAt,
      context,
    );
}

/** A union looks its tag up before any option reads it, so the tag is read first. */
function tagReader(union: ClassOf<"union">, unchecked: Unchecked): ReadGroup {
  // A recursion remembers its answers by value, so within one parse a group must always give the same copy.
  const copiesOf = perParse(() => new Map<Fields, Fields>());
  return (raw, context) => {
    const { tag } = union._dispatch;
    if (!tag) return raw;
    const values = [...tag.byValue.keys()];
    const sent = readField(raw, tag.key);
    const value = single(sent, values.includes(true) || values.includes(false), context);
    let read = typeof value === "string" ? readChoice(value, values) : sent;
    if (isBlank(sent, context)) {
      const meanings = sent === undefined ? unsentTags(unchecked) : ["", null, undefined, unchecked];
      read = meanings.find((meaning) => values.includes(meaning));
    }
    if (read === sent) return raw;
    const copies = copiesOf(context);
    const copy = copies.get(raw) ?? copyFields(raw, keysOf(raw, context));
    writeField(copy, tag.key, read);
    copies.set(raw, copy);
    return copy;
  };
}

const ofGroups =
  (read: (raw: Fields, context: ParseContext) => unknown): Read =>
  (raw, context) =>
    isRecord(raw) ? read(raw, context) : raw;

/** Rebuilds a union to read text. */
export function adaptUnion(schema: SchemaNode, visit: Visit, unchecked?: Unchecked): SchemaNode {
  const union = schema._mapChildren(visit) as ClassOf<"union">; // A union is rebuilt as a union.
  return withReader(union, ofGroups(tagReader(union, unchecked)));
}

/** Rebuilds an object, a record or a Map to read text. */
export function adaptGroup(
  schema: SchemaNode,
  description: DescriptionOf<"object" | "record" | "map">,
  visitField: Visit,
): SchemaNode {
  const read = description.kind === "object" ? objectReader(description) : entriesReader(description.value);
  if (description.kind === "map") {
    const readMap = ofGroups((raw, context) => new Map(Object.entries(read(raw, context))));
    return readingText(schema._mapChildren(visitField), readMap);
  }
  // The fields that a union sees are the original ones, whose tags list their values.
  return withReader(mapInputs(schema, visitField), ofGroups(read), () => schema._valueTypes("input"));
}
