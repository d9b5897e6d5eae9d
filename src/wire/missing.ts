import { isKind } from "../kinds/classes.ts";
import { branchesOf } from "../kinds/when/tested-fields.ts";
import type { SchemaNode, ValueType } from "../schema/node.ts";
import type { IfMissing } from "./field.ts";
import { nameOf } from "./value-types.ts";

/** What a boolean that is not sent means. */
export type Unchecked = false | undefined;

/** What a union's tag may mean when it is not sent. The first that an option has is the one meant. */
export const unsentTags = (unchecked: Unchecked): unknown[] => [undefined, null, unchecked];

function isAlways(schema: SchemaNode, wanted: RegExp): boolean {
  const sorts = schema._valueTypes("input");
  return sorts.length > 0 && sorts.every((sort) => wanted.test(nameOf(sort)));
}

/** The groups that would read an empty one in a schema's place, or nothing if it is not clear which is meant. */
function groupsFor(schema: SchemaNode, unchecked: Unchecked): readonly ValueType[] | undefined {
  if (!isAlways(schema, /^(object|map)$/)) return undefined;
  const sorts = schema._valueTypes("input");
  if (sorts.length === 1) return sorts;
  const tag = isKind(schema, "union", "discriminatedUnion", "xor") ? schema._dispatch.tag : undefined;
  if (!tag) return undefined;
  const meant = unsentTags(unchecked).find((meaning) => tag.byValue.has(meaning));
  return (tag.byValue.get(meant) ?? tag.otherValues).flatMap((option) => option._valueTypes("input"));
}

/** Whether an empty group in a schema's place would call for another within it, and so on for ever. */
function fillsEndlessly(
  schema: SchemaNode,
  unchecked: Unchecked,
  verdicts: Map<SchemaNode, boolean>,
): boolean {
  let verdict = verdicts.get(schema);
  if (verdict !== undefined) return verdict;
  // To meet the schema again on the way down is to have found a loop.
  verdicts.set(schema, true);
  verdict = (groupsFor(schema, unchecked) ?? [])
    .flatMap(({ shape = {} }) => Object.values(shape).flatMap(branchesOf))
    .some((field) => field?._absence("input") === "refused" && fillsEndlessly(field, unchecked, verdicts));
  verdicts.set(schema, verdict);
  return verdict;
}

/** A form sends nothing for an unchecked box, for a list with nothing chosen, or for a group of those. */
export function valueIfMissing(unchecked: Unchecked): IfMissing {
  const verdicts = new Map<SchemaNode, boolean>();
  return (schema) => {
    if (isAlways(schema, /^boolean$/)) return unchecked;
    if (isAlways(schema, /^(array|set)$/)) return [];
    return groupsFor(schema, unchecked) && !fillsEndlessly(schema, unchecked, verdicts) ? {} : undefined;
  };
}
