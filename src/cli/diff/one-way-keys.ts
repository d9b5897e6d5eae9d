import type { Place } from "../../json-schema/read/document/library.ts";
import type { Linked } from "../../json-schema/read/document/linker.ts";
import type { Subschema } from "../../json-schema/read/document/subschema.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { addTo } from "../../values.ts";
import { optionsOf, propertyIn, replaceChildren, withConjuncts, withInnerOptions } from "./subschemas.ts";

/** OpenAPI's mark on a property that is not sent in each direction. */
const MARKS = { input: "readOnly", output: "writeOnly" } as const;

/** Marks can combine in exponentially many ways. */
const MOST_COPIES = 100_000;

/** The keywords whose subschemas describe the same value. Those of `not` and `if` only ask about it. */
const SAME_VALUE = /^(\$ref|\$dynamicRef|allOf|anyOf|oneOf|then|else|dependentSchemas)$/;

const isOnlyNull = ({ type }: Subschema): boolean => `${type}` === "null";

/** Whether a property has the mark itself, or on each of its options but null. */
function hasMark(property: Subschema, mark: string): boolean {
  const isMarked = ({ notes }: Subschema): boolean => notes?.[mark] === true;
  const areMarked = (options: Subschema[] = []): boolean => {
    const others = options.filter((option) => !isOnlyNull(option));
    return others.length > 0 && others.every((option) => withConjuncts(option).some(isMarked));
  };
  return withConjuncts(property).some((one) => isMarked(one) || areMarked(one.anyOf) || areMarked(one.oneOf));
}

/** The subschemas that have the mark on them or anywhere below, each with a number. */
function leadingTo(mark: string, subschemas: readonly Subschema[]): Map<Subschema, number> {
  const parents = new Map<Subschema, Subschema[]>();
  for (const parent of subschemas) {
    for (const child of parent.children) addTo(parents, child, parent);
  }
  const found = new Set(subschemas.filter(({ notes }) => notes?.[mark] === true));
  for (const one of found) for (const parent of parents.get(one) ?? []) found.add(parent);
  return new Map([...found].map((one, number) => [one, number]));
}

/** What these subschemas say of the value that a child under this keyword describes. */
function describing(subschemas: Subschema[], keyword: string, key: unknown): Subschema[] {
  if (SAME_VALUE.test(keyword)) return subschemas;
  if (keyword === "properties") return propertyIn(subschemas, `${key}`);
  if (keyword === "prefixItems") return subschemas.flatMap((one) => one.prefixItems?.[Number(key)] ?? []);
  const isForAll = keyword === "items" || keyword === "additionalProperties";
  return isForAll ? subschemas.flatMap((one) => one[keyword] ?? []) : [];
}

/** The properties that have the mark in any of these subschemas. */
const keysMarkedIn = (subschemas: readonly Subschema[], mark: string): string[] =>
  subschemas.flatMap(({ properties = new Map() }) =>
    [...properties].flatMap(([key, property]) => (hasMark(property, mark) ? key : [])),
  );

/** The properties that have the mark in any of these subschemas, or in each option of one. */
function markedKeys(subschemas: readonly Subschema[], mark: string): Set<string> {
  const sharedKeys = (options: Subschema[] = []): string[] => {
    const [first = [], ...others] = options.map((option) => keysMarkedIn(withConjuncts(option), mark));
    return first.filter((key) => others.every((keys) => keys.includes(key)));
  };
  const shared = subschemas.flatMap(({ anyOf, oneOf }) => [...sharedKeys(anyOf), ...sharedKeys(oneOf)]);
  return new Set([...keysMarkedIn(subschemas, mark), ...shared]);
}

function dropKeys(subschema: Subschema, keys: ReadonlySet<string>): void {
  const { properties, required, dependentRequired } = subschema;
  const isSent = (key: string): boolean => !keys.has(key);
  if (properties) subschema.properties = new Map([...properties].filter(([key]) => isSent(key)));
  if (required) subschema.required = required.filter(isSent);
  if (dependentRequired)
    subschema.dependentRequired = new Map(
      [...dependentRequired].map(([key, all]) => [key, all.filter(isSent)]),
    );
}

/** Required keys that a value may lack if it passes one of these options. */
interface Excuse {
  readonly keys: string[];
  readonly options: readonly Subschema[];
}

/** Takes out of `required` the keys that some of these options mark, in groups that the same options mark. */
function takeExcusedKeys(subschema: Subschema, options: readonly Subschema[], mark: string): Excuse[] {
  const marks = options.map((option) => keysMarkedIn(withConjuncts(option), mark));
  const groups = new Map<string, Excuse>();
  for (const key of subschema.required ?? []) {
    const isMarking = marks.map((keys) => keys.includes(key));
    if (!isMarking.includes(true)) continue;
    const group = groups.get(`${isMarking}`) ?? {
      keys: [],
      options: options.filter((_, index) => isMarking[index]),
    };
    groups.set(`${isMarking}`, group);
    group.keys.push(key);
    subschema.required = subschema.required?.filter((other) => other !== key) ?? [];
  }
  return [...groups.values()];
}

/**
 * A copy of a document's schemas without the keys that do not travel in one direction. A mark in one part of an
 * `allOf` counts in all the parts, so a component is copied once for each set of marked schemas that it stands beside.
 * A mark in one option of a choice counts for the values that pass this option.
 * A document with no mark is given back as it is.
 */
export function withoutOneWayKeys(linked: Linked, io: Side): Linked {
  const mark = MARKS[io];
  const numbers = leadingTo(mark, [...linked.places.keys()]);
  if (numbers.size === 0) return linked;
  const places = new Map<Subschema, Place>();
  const copies = new Map<Subschema, Map<string, Subschema>>();
  const queue: [copy: Subschema, marked: Subschema[], open: Subschema[]][] = [];

  /** `around` are the options of the choices that apply to the same value, other than those that it lies within. */
  function copyOf(
    original: Subschema,
    beside: readonly Subschema[],
    around: readonly Subschema[] = [],
  ): Subschema {
    const marked = withConjuncts(original, ...beside).filter((one) => numbers.has(one));
    // A schema that only refers to others marks no key itself.
    const telling = marked.filter(
      (one) => one.children.length > (one.allOf?.length ?? 0) + (one.$ref ? 1 : 0),
    );
    const open = [
      ...new Set([...around, ...withInnerOptions(withConjuncts(original).flatMap(optionsOf))]),
    ].filter((option) => numbers.has(option) && keysMarkedIn(withConjuncts(option), mark).length > 0);
    const key = [telling, open].map((all) => all.map((one) => numbers.get(one)).sort()).join(";");
    const known = copies.get(original) ?? new Map<string, Subschema>();
    const copy = known.get(key) ?? { ...original };
    if (!known.has(key)) queue.push([copy, telling, open]);
    // A name belongs to one copy, which for a component is the one that stands by itself.
    if (!known.has(key) && known.size > 0) delete copy.name;
    if (queue.length > linked.places.size + MOST_COPIES) throw new Error(`${mark} combines in too many ways`);
    copies.set(original, known.set(key, copy));
    places.set(copy, linked.places.get(original) as Place); // Every subschema has one.
    return copy;
  }

  function partOf(whole: Subschema, keywords: Pick<Subschema, "required" | "anyOf">): Subschema {
    const part = { pointer: whole.pointer, children: [...(keywords.anyOf ?? [])], ...keywords };
    places.set(part, { ...(places.get(whole) as Place), json: {} }); // Every copy has one.
    return part;
  }

  const roots = linked.roots.map((root) => copyOf(root, []));
  // The queue grows during the loop, which keeps a long chain of references off the stack.
  for (const [copy, marked, open] of queue) {
    dropKeys(copy, markedKeys(marked, mark));
    const excuses = takeExcusedKeys(copy, open, mark);
    const own = withInnerOptions(optionsOf(copy));
    const others = open.filter((option) => !own.includes(option));
    replaceChildren(copy, (child, keyword, key) => {
      const around = /^(anyOf|oneOf)$/.test(keyword) ? others : SAME_VALUE.test(keyword) ? open : [];
      return copyOf(child, describing(marked, keyword, key), around);
    });
    for (const { keys, options } of excuses) {
      const present = partOf(copy, { required: keys });
      const either = partOf(copy, { anyOf: [present, ...options.map((option) => copyOf(option, marked))] });
      copy.allOf = [...(copy.allOf ?? []), either];
      copy.children.push(either);
    }
  }
  return { ...linked, roots, places };
}
