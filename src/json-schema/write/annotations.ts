import { REWRITES } from "../../parse/parser.ts";
import type { Describable } from "./describable.ts";
import { jsonForm } from "./json-form.ts";
import { isOnSide } from "./sides.ts";
import type { JSONSchema, Side } from "./types.ts";

/** The notes that documents carry. Any other key could be a keyword, and make a document disagree. */
export const ANNOTATION: RegExp =
  /^(title|description|examples|default|deprecated|readOnly|writeOnly|\$comment|externalDocs|x-.*)$/;

/** Whether a key is one that OpenAPI leaves to its users. */
export const isExtension = (key: string): boolean => key.startsWith("x-");

/**
 * A schema's notes from its chain and the global registry, less those of `inherited`. A default or an example must
 * be on this side of one of `forms`: the schema itself, or the branches of a conditional field.
 */
export function annotationsOf(
  schema: Describable,
  io: Side,
  inherited: Record<string, unknown> = {},
  forms: readonly (Describable | undefined)[] = [schema],
): JSONSchema {
  const fitsOn = (side: Side, value: unknown): boolean =>
    forms.some((form) => form && isOnSide(form, value, side));
  // `meta` may hold a value as JSON has it, such as a Date's text. Only a wire could judge that.
  const fits = (value: unknown, isRaw: boolean): boolean =>
    fitsOn(io, value) || (isRaw && schema._has(REWRITES) && !fitsOn("input", value));
  const annotations: JSONSchema = {};
  for (const [keyword, note] of Object.entries(schema._notes())) {
    let json = ANNOTATION.test(keyword) ? jsonForm(note) : undefined;
    if (json === undefined || JSON.stringify(json) === JSON.stringify(jsonForm(inherited[keyword]))) continue;
    if (keyword === "examples" && Array.isArray(note)) {
      const kept = note.filter((value) => fits(value, note !== schema._metadata?.examples));
      if (kept.length === 0) continue;
      json = jsonForm(kept);
    }
    if (keyword !== "default" || fits(note, true)) annotations[keyword] = json;
  }
  return annotations;
}
