import { join, js } from "../../compiler/code.ts";
import { evaluate } from "../../compiler/compile.ts";
import type { Fields } from "../../values.ts";
import type { Form } from "./expectation.ts";

/** Copies an object, with a new value for the entry that is still open. */
export type Copier = (shown: Fields, open: unknown) => Fields;

// The data chooses the keys and their order, so it must not be able to ask for code without end.
const MOST_COPIERS = 64;
const LONGEST_NAME = 1000;

const known = new WeakMap<Form, Map<string, Copier>>();

/**
 * Generated code that copies objects of just these keys, which is much faster than `Object.assign`. No key may be
 * `__proto__`. Returns nothing where code may not be generated, or past the limits.
 */
export function copierFor(form: Form, keys: readonly string[], openKey: string): Copier | undefined {
  const copiers = known.get(form) ?? new Map<string, Copier>();
  known.set(form, copiers);
  const name = JSON.stringify([openKey, keys]);
  if (copiers.has(name) || copiers.size >= MOST_COPIERS || name.length > LONGEST_NAME)
    return copiers.get(name);
  const entries = keys.map((key) => (key === openKey ? js`${key}: open` : js`${key}: shown[${key}]`));
  const copier = evaluate<Copier>(() => js`(shown, open) => ({ ${join(entries, ",")} })`);
  if (copier) copiers.set(name, copier);
  return copier;
}
