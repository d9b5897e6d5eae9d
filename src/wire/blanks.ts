import { branchesOf } from "../kinds/when/tested-fields.ts";
import type { ParseContext } from "../parse/context.ts";
import type { SchemaNode } from "../schema/node.ts";
import { isPlainObject } from "../values.ts";
import { counted } from "./counted.ts";
import { nameOf } from "./value-types.ts";

/** A file input with nothing chosen sends a file with no bytes and no name, which Next.js makes "undefined". */
const isNoFile = (raw: unknown): boolean =>
  typeof File !== "undefined" &&
  raw instanceof File &&
  raw.size === 0 &&
  (!raw.name || raw.name === "undefined");

const isGroup = (raw: unknown): raw is object => Array.isArray(raw) || isPlainObject(raw);

/** A deeper group counts as sent. Every level of a value asks, so each must look only a short way down. */
const DEEPEST_BLANK = 16;

/** The first field of a group mostly shows that it was filled in, and following that takes no memory. */
function startsFilled(group: object, context: ParseContext): boolean {
  let first: unknown = group;
  for (let depth = 0; isGroup(first); depth++) {
    if (depth === DEEPEST_BLANK) return true;
    first = counted(first, Object.values(first), context)[0];
    if (first === group) return false;
  }
  return !isBlank(first, context);
}

/** Whether nothing was filled in: in a field, or in any field of a group. */
export function isBlank(raw: unknown, context: ParseContext): boolean {
  if (!isGroup(raw)) return raw === "" || raw === undefined || isNoFile(raw);
  if (startsFilled(raw, context)) return false;
  // A map visits what is added meanwhile, and only once, so a cycle does not matter.
  const depths = new Map([[raw, 1]]);
  for (const [group, depth] of depths) {
    if (depth > DEEPEST_BLANK) return false;
    for (const value of counted(group, Object.values(group), context)) {
      if (isGroup(value)) depths.set(value, depths.get(value) ?? depth + 1);
      else if (!isBlank(value, context)) return false;
    }
  }
  return true;
}

/** How one schema takes a field that was left empty. */
interface Emptiness {
  /** The value that an empty field gives: null, `""` if that is one of a list of values, or else none. */
  readonly value: null | "" | undefined;
  /** Whether spaces alone are a value, as they are in text. */
  readonly keepsSpaces: boolean;
}

const known = new WeakMap<SchemaNode, Emptiness>();

export function emptinessOf(schema: SchemaNode): Emptiness {
  let emptiness = known.get(schema);
  if (!emptiness) {
    const sorts = schema._valueTypes("input");
    const listed = sorts.flatMap(({ values = [] }) => values);
    emptiness = {
      value: listed.includes("") ? "" : listed.includes(null) ? null : undefined,
      keepsSpaces: sorts.some((sort) => !sort.values && /^(string|unknown)$/.test(nameOf(sort))),
    };
    known.set(schema, emptiness);
  }
  return emptiness;
}

/** Whether a value was left empty, as one schema sees it. */
export const isEmptyFor = (schema: SchemaNode, raw: unknown, context: ParseContext): boolean =>
  typeof raw === "string"
    ? (emptinessOf(schema).keepsSpaces ? raw : raw.trim()) === ""
    : isBlank(raw, context);

/** Whether a value counts as not given, whichever branch the field takes. */
export function isAbsentFor(field: SchemaNode | undefined, raw: unknown, context: ParseContext): boolean {
  if (!field) return isBlank(raw, context);
  return branchesOf(field).every(
    (branch) => !branch || (isEmptyFor(branch, raw, context) && emptinessOf(branch).value === undefined),
  );
}
