import { quote } from "../../locales/catalogue.ts";
import { Mistake, misspelt, nearest } from "./mistake.ts";
import type { Condition, Definition, Path, Step, Type } from "./tree.ts";

/** What is known of a field, for following paths through it. Nothing is known of an opaque one. */
export type Outline =
  | Definition
  | Type
  | ObjectOutline
  | { readonly kind: "list"; readonly item: Outline }
  | { readonly kind: "opaque" };

export interface ObjectOutline {
  readonly kind: "object";
  readonly fields: ReadonlyMap<string, Outline>;
}

export const OPAQUE: Outline = { kind: "opaque" };

function pathsIn(condition: Condition): Path[] {
  if (condition.kind === "test") return [condition.path];
  return condition.kind === "not" ? pathsIn(condition.inner) : condition.parts.flatMap(pathsIn);
}

/** Every path that a field's conditions read. */
export function pathsOf(field: Outline | undefined): Path[] {
  if (field?.kind !== "when") return [];
  return [...pathsIn(field.condition), ...pathsOf(field.ifTrue), ...pathsOf(field.ifFalse)];
}

/** What a key leads to, or undefined if nothing can ever be there. */
function inside(outline: Outline, key: string | number): Outline | undefined {
  const isIndex = typeof key === "number";
  switch (outline.kind) {
    case "object":
      return isIndex ? undefined : outline.fields.get(key);
    case "list":
    case "array":
      return isIndex ? outline.item : undefined;
    case "record":
      return isIndex ? undefined : outline.item;
    case "field":
      return inside(outline.type, key);
    case "optional":
    case "nonempty":
      return inside(outline.inner, key);
    case "named":
      return ["any", "unknown", "json", isIndex ? "array" : "object"].includes(outline.name)
        ? OPAQUE
        : undefined;
    default:
      return OPAQUE;
  }
}

function deadEnd(outline: Outline, step: Step, isFirst: boolean): Mistake {
  const { key } = step;
  if (outline.kind !== "object" || typeof key === "number")
    return new Mistake(`What comes before ${quote(key)} never has such a part`, step);
  const advice = isFirst ? "A path starts at a field of the same object" : "Only declared fields can be read";
  return misspelt(`Unknown field ${quote(key)}`, step, nearest(key, outline.fields.keys()), advice);
}

/** Throws a `Mistake` if a condition of the named field reads something that can never be there. */
export function checkPaths(name: string, holder: ObjectOutline): void {
  for (const path of pathsOf(holder.fields.get(name))) {
    if (path[0].key === name) throw new Mistake("A condition cannot read its own field", path[0]);
    let outline: Outline = holder;
    for (const step of path) {
      const next = inside(outline, step.key);
      if (!next) throw deadEnd(outline, step, step === path[0]);
      outline = next;
    }
  }
}
