import type { Definition, Type } from "./tree.ts";

/** What is known of a field, for checking the conditions that read it. Nothing is known of an opaque one. */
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

/** Each thing that a value can be, once branches, unions and marks are taken apart. */
export function choicesOf(outline: Outline): Outline[] {
  switch (outline.kind) {
    case "when":
      return [...choicesOf(outline.ifTrue), ...(outline.ifFalse ? choicesOf(outline.ifFalse) : [])];
    case "field":
      return choicesOf(outline.type);
    case "optional":
    case "nonempty":
      return choicesOf(outline.inner);
    case "union":
      return outline.members.flatMap(choicesOf);
    case "named":
      return ["any", "unknown", "json"].includes(outline.name) ? [OPAQUE] : [outline];
    default:
      return [outline];
  }
}

/** What a key leads to, or undefined if nothing can ever be there. */
export function inside(outline: Outline, key: string | number): Outline | undefined {
  const [only, second] = choicesOf(outline);
  if (!only || second) return OPAQUE;
  const isIndex = typeof key === "number";
  switch (only.kind) {
    case "object":
      return isIndex ? undefined : only.fields.get(key);
    case "list":
    case "array":
      return isIndex ? only.item : undefined;
    case "record":
      return isIndex ? undefined : only.item;
    case "named":
      return only.name === (isIndex ? "array" : "object") ? OPAQUE : undefined;
    default:
      return OPAQUE;
  }
}
