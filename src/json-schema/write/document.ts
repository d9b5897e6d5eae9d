import { copyOf } from "../../values.ts";
import { ANNOTATION } from "./annotations.ts";
import type { Describable } from "./describable.ts";
import { RefTracker } from "./ref-tracker.ts";
import type { JSONSchema, JSONSchemaOptions } from "./types.ts";

/** Puts an object in the place of a reference to it. Its definition stays only if something else refers to it. */
function inlineObject(root: JSONSchema, tracker: RefTracker): JSONSchema {
  const { definitions } = tracker;
  const unvisited = new Map<unknown, string>(
    [...definitions.keys()].map((name) => [tracker.pointerTo(name), name]),
  );
  const followed: [pointer: unknown, name: string][] = [];
  let json = root;
  while (json.type !== "object") {
    // The targets that allow nothing beside `$ref` wrap it.
    const { allOf, anyOf = allOf, $ref = anyOf?.length === 1 && anyOf[0]?.$ref, ...notes } = json;
    const name = unvisited.get($ref);
    const isAlone = Object.keys(json).filter((keyword) => !ANNOTATION.test(keyword)).length === 1;
    if (name === undefined || !isAlone) return root;
    unvisited.delete($ref);
    followed.push([$ref, name]);
    json = { ...copyOf(definitions.get(name)), ...notes };
  }
  for (const [pointer, name] of followed) {
    if (!JSON.stringify([json, ...definitions.values()]).includes(`"${pointer}"`)) definitions.delete(name);
  }
  return json;
}

/** `isForTools` is for APIs that call tools, which want an object at the root and not a reference to one. */
export function writeDocument(
  schema: Describable,
  options?: JSONSchemaOptions,
  isForTools?: boolean,
): JSONSchema {
  const tracker = new RefTracker(options);
  const { definitions, dialect } = tracker;
  let root = tracker.describe(schema);
  tracker.finish();
  if (isForTools || tracker.target === "llm-strict") root = inlineObject(root, tracker);
  root = dialect.atRoot(root, tracker);
  return definitions.size > 0
    ? { ...root, [dialect.definitionsKeyword]: Object.fromEntries(definitions) }
    : root;
}

/** Describes a schema as a new JSON Schema document. */
export function toJSONSchema(schema: Describable, options?: JSONSchemaOptions): JSONSchema {
  // `schemas.map(toJSONSchema)` gives an index for the options.
  return writeDocument(schema, typeof options === "number" ? {} : options);
}
