import { optionless } from "../definition-error.ts";
import { RefTracker } from "../json-schema/write/ref-tracker.ts";
import { dialectOf } from "../json-schema/write/targets.ts";
import type { Target } from "../json-schema/write/types.ts";
import { isKind } from "../kinds/classes.ts";
import { eachBranch } from "../kinds/object/derive.ts";
import { needsKey } from "../kinds/object/needs-key.ts";
import type { ObjectNode } from "../kinds/object/object.ts";
import { branchesOf } from "../kinds/when/tested-fields.ts";
import { NullableSchema } from "../kinds/wrappers/optional.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import { type StandardProps, standardProps } from "../schema/standard.ts";
import { copyFields, type Fields, isObject, isRecord, mapFields } from "../values.ts";
import { keysOf } from "./counted.ts";
import { adaptToJSON } from "./json.ts";
import { type Read, withReader } from "./reader.ts";
import { rebuilder } from "./rebuild.ts";
import { WireSchema } from "./wire-schema.ts";

const takesNull = (schema: SchemaNode | undefined): boolean =>
  schema?._valueTypes("input").some(({ type }) => type === "null") ?? false;

/** Whether null can only mean "absent" here. A field that takes null for itself keeps it. */
function nullMeansAbsent(field: SchemaNode | undefined): boolean {
  return (
    !(field && needsKey(field, new RefTracker({ target: "llm-strict" }))) &&
    !branchesOf(field).some(takesNull)
  );
}

/** Where only some branches of a conditional take null, the others must read it as undefined themselves. */
function readingNull(branch: SchemaNode): SchemaNode {
  if (!nullMeansAbsent(branch)) return branch;
  return withReader(branch, (raw) => raw ?? undefined);
}

const withoutNulls =
  (isDropped: (key: string) => boolean, isRead: (raw: unknown) => raw is Fields = isObject): Read =>
  (raw, context) => {
    if (!isRead(raw)) return raw;
    const keys = keysOf(raw, context);
    return copyFields(
      raw,
      keys.filter((key) => raw[key] !== null || !isDropped(key)),
    );
  };

/** A record whose keys can be listed is asked for as an object with each of them optional. */
function readingRecord(record: SchemaNode): SchemaNode {
  if (!isKind(record, "record") || takesNull(record.value)) return record;
  const keys = new Set(record._listedKeys());
  if (keys.size === 0) return record;
  return withReader(
    record,
    withoutNulls((key) => keys.has(key), isRecord),
  );
}

function droppingNulls(object: ObjectNode): SchemaNode {
  const { shape } = object;
  // A parse asks this for every null. It cannot be worked out ahead, as a lazy field may not exist yet.
  const known = new Map<string, boolean>();
  const isDropped = (key: string): boolean => {
    if (!Object.hasOwn(shape, key)) return false;
    const answer = known.get(key) ?? nullMeansAbsent(shape[key]);
    known.set(key, answer);
    return answer;
  };
  const asAnswered = (field: SchemaNode, key: string): SchemaNode =>
    isDropped(key) ? eachBranch(field, (branch) => new NullableSchema(branch)) : field;
  return withReader(object, withoutNulls(isDropped), () => [
    { type: "object", shape: mapFields(shape, asAnswered) },
  ]);
}

const fromAnswer = rebuilder((schema, description, visit) => {
  if (description.kind !== "object") return readingRecord(adaptToJSON(schema, description, visit));
  const visitField = (field: SchemaNode): SchemaNode =>
    field._arrange ? eachBranch(visit(field), readingNull) : visit(field);
  return droppingNulls(schema._mapChildren(visitField) as ObjectNode); // An object is rebuilt as an object.
});

/** Tells a framework to ask for the answer that it reads, whichever draft the framework names. */
class AnswerSchema<Out> extends WireSchema<Out, unknown> {
  override get "~standard"(): StandardProps<unknown, Out> {
    if (!this._cache.standard) {
      const props = standardProps(this);
      const input: typeof props.jsonSchema.input = (options) => {
        // This throws for a target that is not known, so any text may be given to it.
        dialectOf((options?.target ?? "llm-strict") as Target);
        return props.jsonSchema.input({ ...options, target: "llm-strict" });
      };
      this._cache.standard = { ...props, jsonSchema: { ...props.jsonSchema, input } };
    }
    return super["~standard"];
  }
}

/** Reads a model's answer to the `"llm-strict"` JSON Schema: JSON in which null stands for an absent key. */
export function llm<Source extends SchemaNode>(
  schema: Source,
  ...surplus: []
): Schema<Source["_output"], unknown> {
  return new AnswerSchema("llm", optionless("wire.llm", surplus, schema), fromAnswer);
}
