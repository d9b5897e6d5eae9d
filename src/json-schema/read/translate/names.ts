import { nameGiver } from "../../write/free-names.ts";
import type { Linked } from "../document/linker.ts";
import type { Subschema } from "../document/subschema.ts";

/** Gives the first roots their ids, and takes those names from any other definition. Returns the roots that got one. */
export function claimIds({ roots, places }: Linked, ids: readonly string[]): Set<Subschema> {
  const owners = new Set<Subschema>();
  if (ids.length === 0) return owners;
  for (const [index, root] of roots.entries()) {
    const id = ids[index];
    // Every `true` in a document is one subschema, and so is an object that YAML repeats.
    if (id === undefined || owners.has(root) || typeof places.get(root)?.json === "boolean") continue;
    root.name = id;
    owners.add(root);
  }
  const takeName = nameGiver("_", ids);
  for (const subschema of places.keys()) {
    if (subschema.name !== undefined && !owners.has(subschema)) subschema.name = takeName(subschema.name);
  }
  return owners;
}
