import type { Description } from "../../inspect/description.ts";
import type { Side } from "../../json-schema/write/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { memo } from "../memo.ts";
import { type Case, EVERYTHING, NOTHING, ValueSet } from "./cases.ts";
import { levelOf, targetOf } from "./level.ts";

/** Gives the set of a schema's inputs, or that of its outputs. */
export type SetOf = (schema: SchemaNode) => ValueSet;

/** How many sources and names a case keeps, however many schemas hand it on. */
const MOST_KEPT = 4;

const isAnything = ({ kind, checks }: Description): boolean =>
  (kind === "unknown" || kind === "any") && checks.length === 0;

/** JSON Schema's `false` is read as the opposite of anything. */
const isNothing = (level: Description): boolean =>
  level.kind === "never" ||
  level.kind === "invalid" ||
  (level.kind === "not" && isAnything(levelOf(level.inner)));

/** Makes the function that gives each schema's set on one side, from the one that lists its cases. */
export function setsOn(side: Side, list: (schema: SchemaNode, level: Description) => readonly Case[]): SetOf {
  return memo((schema) => {
    const level = levelOf(schema);
    if (isAnything(level)) return EVERYTHING;
    if (isNothing(level)) return NOTHING;
    const name =
      level.metadata.id ?? (level.kind === "keyword" && level.keyword === "$ref" ? level.name : undefined);
    // A wrapper that adds nothing shares the cases of its children, and so all that is proved of them.
    const onlyHandsOn =
      level.checks.length === 0 &&
      (targetOf(level) || /^(optional|nullable|union|discriminatedUnion)$/.test(level.kind));
    const namesOf = ({ names }: Case): readonly string[] =>
      name === undefined || names.includes(name) ? names : [...names.slice(0, MOST_KEPT - 1), name];
    const traced = (one: Case): Case => {
      const sources =
        onlyHandsOn && one.sources.length > 0
          ? one.sources
          : [...one.sources.slice(0, MOST_KEPT - 1), schema];
      return sources === one.sources && name === undefined ? one : { ...one, sources, names: namesOf(one) };
    };
    return new ValueSet(() => list(schema, level).map(traced), { schema, side, isField: false });
  });
}
