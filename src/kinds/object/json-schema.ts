import { writeField } from "../../values.ts";
import type { JSONSchema, RefTracker } from "../protocol.ts";
import { needsKey } from "./needs-key.ts";
import type { ObjectNode } from "./object.ts";

export function describeObject(object: ObjectNode, tracker: RefTracker): JSONSchema {
  const { _rest: rest } = object;
  const properties: Record<string, JSONSchema> = {};
  const required: string[] = [];
  for (const [key, field] of Object.entries(object.shape)) {
    writeField(properties, key, field._arrange ? {} : tracker.describe(field, key));
    if (needsKey(field, tracker)) required.push(key);
  }
  const json: JSONSchema = { type: "object", properties };
  if (required.length > 0) json.required = required;
  if (rest === "strict") json.additionalProperties = false;
  else if (rest) json.additionalProperties = orTrue(tracker.describe(rest, "*"));
  object._conditions?.describe(json, tracker);
  for (const _rule of object._rules) tracker.lose("a refinement");
  return json;
}

const orTrue = (json: JSONSchema): JSONSchema | true => Object.keys(json).length === 0 || json;
