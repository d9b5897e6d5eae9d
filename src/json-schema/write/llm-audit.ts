import type { PathKey } from "../../issues/issue.ts";
import { isNothing } from "./keywords.ts";
import type { RefTracker } from "./ref-tracker.ts";
import type { JSONSchema } from "./types.ts";

/** OpenAI's limit. */
const DEEPEST = 10;

/** Reports what a provider would refuse in a finished `"llm-strict"` document, with what to do about it. */
export function audit(root: JSONSchema, tracker: RefTracker): JSONSchema {
  /** The levels below each definition, which are unknown while it is being walked. */
  const heights = new Map<string, number | undefined>();
  let keys = 0;
  let values = 0;
  let unions = 0;
  const heightOf = (json: JSONSchema, path: PathKey[]): number => {
    const { $ref, type, anyOf = [], properties = {}, items } = json;
    const lose = (reason: string): void => tracker.lose(reason, path);
    if (path.length > DEEPEST) return 0;
    if ($ref) {
      if (!heights.has($ref)) {
        heights.set($ref, undefined);
        // This target's names need no escapes.
        heights.set($ref, heightOf(tracker.definitions.get($ref.replace(/.*\//, "")) ?? {}, path));
      }
      if (heights.get($ref) === undefined)
        tracker.warn("recursion for Anthropic (nest to a fixed depth)", path);
      return heights.get($ref) ?? 0;
    }
    if (isNothing(json)) {
      lose("a value that JSON lacks (make its key optional)");
      delete json.not;
      json.type = "null";
    } else if (!type && !json.anyOf) {
      lose("a value of any type (give it a type)");
    }
    const fields = Object.entries(properties);
    keys += fields.length;
    values += json.enum?.length ?? 0;
    unions += fields.filter(([, field]) => field.anyOf ?? Array.isArray(field.type)).length;
    // A tuple has been flattened to one schema.
    if (type?.includes("array")) fields.push(["*", (items ?? {}) as JSONSchema]);
    let height = 0;
    for (const option of anyOf) height = Math.max(height, heightOf(option, path));
    for (const [key, field] of fields) height = Math.max(height, heightOf(field, [...path, key]) + 1);
    return height;
  };
  if (root.type !== "object") tracker.lose("a root that is no object (wrap it in s.object)");
  const height = heightOf(root, []);
  // A definition that only a description mentions is sent too.
  for (const name of tracker.definitions.keys()) heightOf({ $ref: tracker.pointerTo(name) }, []);
  if (height > DEEPEST || keys > 5000 || values > 1000)
    tracker.lose("over 10 levels, 5000 keys or 1000 enum values (split the schema)");
  if (unions > 16) tracker.warn("over 16 optional or union keys for Anthropic (split the schema)", []);
  return root;
}
