import { childrenOf, describeLevel } from "../inspect/inspect.ts";
import { isKind } from "../kinds/classes.ts";
import type { SchemaNode } from "../schema/node.ts";
import { isSchema } from "../schema/node.ts";
import { isObject, readField, writeField } from "../values.ts";
import { alternativesOf } from "../wire/alternatives.ts";
import { splitName } from "../wire/names.ts";

/** How far past the end of an array an item may be set. Each item skipped is an issue to work out. */
const LONGEST_GAP = 500;

/** The schemas that a container has for the value at one key. */
function schemasAt(container: SchemaNode, key: string): (SchemaNode | undefined)[] {
  const description = describeLevel(container);
  switch (description.kind) {
    case "array":
      return [description.element];
    case "tuple":
      return [description.items[Number(key)] ?? description.rest];
    case "record":
      return [description.value];
    case "object":
      return [Object.hasOwn(description.shape, key) ? description.shape[key] : description.catchall];
    case "extension":
      return childrenOf(container)
        .filter((child) => child.slot === "part" && String(child.key ?? key) === key)
        .map(({ schema }) => schema);
    // `alternativesOf` has already looked inside these.
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "catch":
    case "key":
    case "lazy":
    case "transform":
    case "pipe":
    case "codec":
    case "wire":
    case "when":
    case "union":
    case "xor":
    case "discriminatedUnion":
    case "intersection":
      return [];
    // No path leads into these.
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "symbol":
    case "undefined":
    case "null":
    case "void":
    case "nan":
    case "any":
    case "unknown":
    case "never":
    case "invalid":
    case "file":
    case "json":
    case "custom":
    case "standard":
    case "templateLiteral":
    case "literal":
    case "enum":
    case "instanceof":
    case "set":
    case "map":
    case "not":
    case "pattern":
    case "keyword":
    case "preprocess":
      return [];
  }
}

/** A list is often named `tags[]`, and its path is `tags`. */
const withoutAppend = (name: string): string => name.replace(/\[\]$/, "");

/** The dotted path that a field's name spells: `lines[0].qty` is `lines.0.qty`. */
export const pathOfName = (name: string): string => splitName(withoutAppend(name)).join(".");

/** The keys that a field's name spells. As in a form, a top-level key that the schema declares stays whole. */
export function keysOf(name: string, schema: SchemaNode, maxDepth: number): string[] {
  const declares = (kind: SchemaNode): boolean => isKind(kind, "object") && Object.hasOwn(kind.shape, name);
  const keys = alternativesOf(schema).some(declares) ? [name] : splitName(withoutAppend(name), maxDepth);
  if (keys.length > maxDepth) throw new RangeError(`A path may have at most ${maxDepth} keys`);
  return keys;
}

/**
 * A copy of a value with one field set, or removed if it is undefined. Only the containers on the way are
 * copied. The schemas say whether one that is not there yet is an array or an object.
 */
export function withField(
  schemas: readonly SchemaNode[],
  container: unknown,
  [key, ...deeper]: readonly string[],
  value: unknown,
): unknown {
  if (key === undefined) return value;
  // Options of a recursive union share their children, which would double at each level.
  const kinds = [...new Set(schemas.flatMap(alternativesOf))];
  const children = kinds.flatMap((kind) => schemasAt(kind, key)).filter(isSchema);
  const wantsArray = kinds.some((kind) => isKind(kind, "array", "tuple"));
  if (/^\d+$/.test(key) && (Array.isArray(container) || (wantsArray && !isObject(container)))) {
    const items: unknown[] = Array.isArray(container) ? container.slice() : [];
    const index = Number(key);
    if (index > items.length + LONGEST_GAP) {
      throw new RangeError(`Index ${index} is more than ${LONGEST_GAP} past the end of its array`);
    }
    items[index] = withField(children, items[index], deeper, value);
    return items;
  }
  const fields = isObject(container) ? { ...container } : {};
  const field = withField(children, readField(fields, key), deeper, value);
  if (field === undefined) delete fields[key];
  else writeField(fields, key, field);
  return fields;
}
