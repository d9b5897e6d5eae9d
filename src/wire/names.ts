import { Unreadable } from "../formats/readers.ts";
import { issue, type ValidationIssue } from "../issues/issue.ts";
import { FAILED, type Failed, type ParseContext } from "../parse/context.ts";
import { type Fields, writeField } from "../values.ts";
import { valuesOf } from "./counted.ts";

/** A field's name, and what was sent under it. */
export type Entry = readonly [name: string, value: unknown];

/**
 * The keys that a name such as `lines[0].qty` spells, up to one more than `most`. `[]` gives an empty key.
 * A name that follows no such pattern is one key.
 */
export function splitName(name: string, most: number = Number.POSITIVE_INFINITY): string[] {
  const step = /^([^.[]+)|(?!^)(?:\.([^.[]+)|\[([^[\]]*)\])/y;
  const keys: string[] = [];
  do {
    const [, first, dotted, bracketed] = step.exec(name) ?? [];
    const key = first ?? dotted ?? bracketed;
    if (key === undefined) return [name];
    keys.push(key);
  } while (step.lastIndex < name.length && keys.length <= most);
  return keys;
}

const unreadable = (reason: Unreadable["reason"]): ValidationIssue =>
  issue("unreadable", { expected: "field name", reason });

/** Fields put together into nested data. It changes only the objects and arrays that it made itself. */
class Tree {
  readonly root: Fields = {};
  private readonly groups = new Set<unknown>();
  private readonly lists = new Set<unknown>();

  constructor(private readonly context: ParseContext) {}

  /** Adds a value. Returns the path at which a group and a value collide, if they do. */
  add(keys: readonly string[], value: unknown): readonly string[] | undefined {
    let group = this.root;
    for (const [depth, key] of keys.entries()) {
      const isNew = !Object.hasOwn(group, key);
      if (depth === keys.length - 1) {
        if (!isNew && this.groups.has(group[key])) return keys;
        writeField(group, key, isNew ? value : this.join(group[key], value));
      } else {
        if (isNew) writeField(group, key, this.newGroup());
        if (!this.groups.has(group[key])) return keys.slice(0, depth + 1);
        group = group[key] as Fields; // It is one of the groups.
      }
    }
    return undefined;
  }

  private newGroup(): Fields {
    const group = {};
    this.groups.add(group);
    return group;
  }

  private join(earlier: unknown, later: unknown): unknown[] {
    const list =
      Array.isArray(earlier) && this.lists.has(earlier) ? earlier : valuesOf(earlier, this.context);
    this.lists.add(list);
    for (const value of valuesOf(later, this.context)) list.push(value);
    return list;
  }
}

/** What a schema makes of the names at its top level. */
export interface Naming {
  /** Whether a name is one key, whatever dots and brackets it has. */
  isWhole(name: string): boolean;
  /** Whether anything will look at a top-level key. The rest can cause no issue here. */
  isRead(key: string): boolean;
}

/**
 * Nests fields by their names. A repeated name gives an array. An index stays a key, because only the schema
 * knows whether `stock[1042]` is an item of an array or of a record.
 */
export function nest(entries: Iterable<Entry>, naming: Naming, context: ParseContext): Fields | Failed {
  const tree = new Tree(context);
  const refused = new Set<string>();
  const refuse = (found: ValidationIssue, path: readonly string[]): void => {
    const place = JSON.stringify(path);
    if (!refused.has(place)) context.fail(found, undefined, undefined, path);
    refused.add(place);
  };
  const { maxDepth } = context.settings;
  for (const [name, value] of entries) {
    const keys = naming.isWhole(name) ? [name] : splitName(name, maxDepth);
    const [top = name] = keys;
    const appendsAt = keys.indexOf("", 1);
    if (!naming.isRead(top)) {
      tree.add([name], value);
    } else if (keys.length > maxDepth) {
      refuse(issue("too_deep", { maximum: maxDepth }), [top]);
    } else if (appendsAt > 0 && appendsAt < keys.length - 1) {
      // Nothing says which fields of `lines[][qty]` belong to one line.
      refuse(unreadable("syntax"), keys.slice(0, appendsAt));
    } else {
      const path = appendsAt > 0 ? keys.slice(0, -1) : keys;
      const collision = tree.add(path, appendsAt > 0 ? valuesOf(value, context) : value);
      if (collision) refuse(unreadable("conflict"), collision);
      if (value instanceof Unreadable) refuse(issue("unreadable", { expected: "text", ...value }), path);
    }
    if (context.isFull) return FAILED;
  }
  return refused.size > 0 ? FAILED : tree.root;
}
