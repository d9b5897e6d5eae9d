import { conjunctsOf, type Subschema } from "../../json-schema/read/document/subschema.ts";

/** A subschema, and all those that its value must always pass too. */
export function withConjuncts(...subschemas: Subschema[]): Subschema[] {
  const all = new Set(subschemas);
  for (const subschema of all) for (const conjunct of conjunctsOf(subschema)) all.add(conjunct);
  return [...all];
}

/** The options of a subschema's `anyOf` and `oneOf`. */
export const optionsOf = ({ anyOf = [], oneOf = [] }: Subschema): Subschema[] => [...anyOf, ...oneOf];

/** These options, and the options of those that are choices in their turn. */
export function withInnerOptions(options: readonly Subschema[]): Subschema[] {
  const all = new Set(options);
  for (const option of all) for (const inner of withConjuncts(option).flatMap(optionsOf)) all.add(inner);
  return [...all];
}

/** What each of these subschemas says of one property. */
export const propertyIn = (subschemas: readonly Subschema[], key: string): Subschema[] =>
  subschemas.flatMap(({ properties }) => properties?.get(key) ?? []);

const SINGLE = [
  ...["$ref", "$dynamicRef", "not", "if", "then", "else", "items", "unevaluatedItems", "contains"],
  ...["additionalProperties", "unevaluatedProperties", "propertyNames"],
];
const LISTED = ["allOf", "anyOf", "oneOf", "prefixItems"];
const KEYED = ["properties", "patternProperties", "dependentSchemas"];

/** Puts what `change` gives in place of each child of a subschema. */
export function replaceChildren(
  subschema: Subschema,
  change: (child: Subschema, keyword: string, key?: unknown) => Subschema,
): void {
  const children: Subschema[] = [];
  const changed: typeof change = (...place) => {
    const child = change(...place);
    children.push(child);
    return child;
  };
  for (const [keyword, value] of Object.entries(subschema)) {
    if (value === undefined) continue;
    const put = (replacement: unknown): boolean => Reflect.set(subschema, keyword, replacement);
    if (SINGLE.includes(keyword)) put(changed(value, keyword));
    else if (LISTED.includes(keyword))
      put(value.map((child: Subschema, index: number) => changed(child, keyword, index)));
    else if (KEYED.includes(keyword))
      put(new Map([...value].map(([key, child]) => [key, changed(child, keyword, key)])));
  }
  Object.assign(subschema, { children });
}
