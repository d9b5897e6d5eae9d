import { isObject, writeField } from "../../values.ts";
import { FieldSet } from "../field-set.ts";
import { pathOfName } from "../paths.ts";
import type { FieldErrors } from "../result.ts";
import { isSame } from "../snapshot.ts";
import type { Sight } from "./bindings.ts";
import type { Control } from "./controls.ts";
import type { ServerErrors } from "./types.ts";

/** What a server said about one path. It holds for as long as the page shows what the server was sent. */
export interface Refusal {
  readonly path: string;
  readonly messages: readonly string[];
  /** The first control of its field, which it follows when rows are renumbered. */
  readonly anchor: Control | undefined;
  readonly values: readonly unknown[];
}

interface Field {
  readonly anchor: Control;
  readonly values: unknown[];
}

/** Finds what a page holds at a path: in the controls there and below, or else in the nearest one above. */
function fieldsOf(sight: Sight): (path: string) => Field | undefined {
  const fields = new Map<string, Field>();
  for (const [anchor, { path, values }] of sight) {
    const keys = path.split(".");
    for (let length = 1; length <= keys.length; length++) {
      const group = keys.slice(0, length).join(".");
      if (!fields.has(group)) fields.set(group, { anchor, values: [] });
      for (const value of values) fields.get(group)?.values.push(value);
    }
  }
  const ofControls = new FieldSet([...sight.values()].map(({ path }) => path));
  return (path) => fields.get(path) ?? fields.get(ofControls.nearest(path) ?? "");
}

/** Ties a server's errors to the page as it was sent. */
export function refusalsOf(errors: ServerErrors | null | undefined, sent: Sight): Refusal[] {
  if (!isObject(errors ?? {})) throw new TypeError("setErrors takes an object of messages by path");
  const fieldAt = fieldsOf(sent);
  return Object.entries(errors ?? {}).flatMap(([name, given]) => {
    const messages = [given ?? []].flat();
    if (!messages.every((message) => typeof message === "string")) {
      throw new TypeError(`The errors of ${JSON.stringify(name)} must be text, or a list of texts`);
    }
    const path = pathOfName(name);
    const { anchor, values = [] } = fieldAt(path) ?? {};
    return messages.length > 0 ? { path, messages, anchor, values } : [];
  });
}

/** The refusals that still hold, at the paths that their fields have now. */
export function stillHolding(refusals: readonly Refusal[], sight: Sight): Refusal[] {
  if (refusals.length === 0) return [];
  const fieldAt = fieldsOf(sight);
  return refusals.flatMap((refusal) => {
    if (!refusal.anchor) return refusal;
    const keys = sight.get(refusal.anchor)?.path.split(".") ?? [];
    const path = refusal.path
      .split(".")
      .map((key, depth) => keys[depth] ?? key)
      .join(".");
    const field = fieldAt(path);
    return field && isSame(field.values, refusal.values) ? { ...refusal, path, anchor: field.anchor } : [];
  });
}

/** Some errors, and then those of the refusals. */
export function withRefusals(
  errors: FieldErrors,
  refusals: readonly Pick<Refusal, "path" | "messages">[],
): FieldErrors {
  const all = { ...errors };
  for (const { path, messages } of refusals) {
    const earlier = (Object.hasOwn(all, path) && all[path]) || [];
    writeField(all, path, [...new Set([...earlier, ...messages])]);
  }
  return all;
}
