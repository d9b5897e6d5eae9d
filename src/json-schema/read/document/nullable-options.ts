import { addTo } from "../../../values.ts";
import type { Subschema } from "./subschema.ts";

/** Null would match two nullable options of a `oneOf`, and so be refused, though each was meant to let it in. */
export function letNullThroughOneOf(all: readonly Subschema[], marked: ReadonlySet<Subschema>): void {
  const referrers = new Map<Subschema, Subschema[]>();
  for (const subschema of all) {
    const target = subschema.$ref;
    if (target) addTo(referrers, target, subschema);
  }
  const nullables = new Set(marked);
  // A set's iterator also visits what is added along the way.
  for (const target of nullables) for (const referrer of referrers.get(target) ?? []) nullables.add(referrer);
  for (const subschema of all) {
    const options = subschema.oneOf?.filter((option) => nullables.has(option)) ?? [];
    if (options.length > 1) subschema.oneOfAcceptsNull = true;
  }
}
