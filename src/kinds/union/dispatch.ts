import { isObject, readField, typeOf } from "../../values.ts";
import type { SchemaNode, Side, ValueType } from "../protocol.ts";

/** Which options of a union can take which values, in the options' own order. */
export interface Dispatch {
  readonly byType: Map<string, SchemaNode[]>;
  /** The options for a type that none of them names. */
  readonly otherTypes: SchemaNode[];
  readonly tag: Tag | undefined;
}

/** The field whose value tells object options apart. */
export interface Tag {
  readonly key: string;
  readonly byValue: Map<unknown, SchemaNode[]>;
  /** The options for a value that none of them names. */
  readonly otherValues: SchemaNode[];
}

/** Most lists here have one entry, and a Set would cost more than all else. */
export const distinct = <Value>(list: readonly Value[]): Iterable<Value> =>
  list.length === 1 ? list : new Set(list);

/** Lists each option under its labels. One with no labels goes in every list. */
function group<Label>(
  options: readonly SchemaNode[],
  labelsOf: (option: SchemaNode) => readonly Label[] | undefined,
): [byLabel: Map<Label, SchemaNode[]>, unlabelled: SchemaNode[]] {
  const byLabel = new Map<Label, SchemaNode[]>();
  const unlabelled: SchemaNode[] = [];
  for (const option of options) {
    const labels = labelsOf(option);
    for (const label of labels ? distinct(labels) : byLabel.keys()) {
      if (!byLabel.get(label)?.push(option))
        byLabel.set(label, unlabelled.length > 0 ? [...unlabelled, option] : [option]);
    }
    if (!labels) unlabelled.push(option);
  }
  return [byLabel, unlabelled];
}

const objectsOf = (option: SchemaNode, side: Side): ValueType[] =>
  option._valueTypes(side).filter(({ type }) => type === "object" || type === "unknown");

/** Every value that an option's objects can have under a key, or undefined if they cannot be listed. */
export function tagValuesOf(option: SchemaNode, key: string, side: Side): unknown[] | undefined {
  const values: unknown[] = [];
  for (const { type, shape } of option._valueTypes(side)) {
    if (type !== "object" && type !== "unknown") continue;
    const field = shape && Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (!field) return undefined;
    for (const sort of field._valueTypes(side)) {
      if (!sort.values) return undefined;
      for (const value of sort.values) values.push(value);
    }
    if (field._absence(side) !== "refused") values.push(undefined);
  }
  return values;
}

function tagAt(options: readonly SchemaNode[], key: string): Tag {
  const [byValue, otherValues] = group(options, (option) => tagValuesOf(option, key, "input"));
  return { key, byValue, otherValues };
}

/** Picks the key that leaves the fewest options to try. */
function findTag(options: readonly SchemaNode[]): Tag | undefined {
  // A tag is in most options, so the first few show every key worth a look.
  const shapes = options.slice(0, 4).flatMap((option) => objectsOf(option, "input"));
  let best: Tag | undefined;
  let fewest = options.length;
  for (const key of new Set(shapes.flatMap(({ shape }) => Object.keys(shape ?? {})))) {
    const tag = tagAt(options, key);
    const most = [...tag.byValue.values()].reduce((count, { length }) => Math.max(count, length), 0);
    if (tag.byValue.size > 1 && most < fewest) [best, fewest] = [tag, most];
    if (fewest === 1) break;
  }
  return best;
}

/** `declared` is the tag's key, or the whole tag if it is known already. */
export function planDispatch(options: readonly SchemaNode[], declared: string | Tag | undefined): Dispatch {
  const [byType, otherTypes] = group(options, (option) => {
    const types = option._valueTypes("input").map(({ type }) => type);
    return types.includes("unknown") ? undefined : types;
  });
  const objects = byType.get("object") ?? [];
  const tag = typeof declared === "string" ? tagAt(objects, declared) : (declared ?? findTag(objects));
  return { byType, otherTypes, tag };
}

/** Every list of options that a value can be sent to. */
export function listsOf({ byType, otherTypes, tag }: Dispatch): (readonly SchemaNode[])[] {
  const lists = [...byType].flatMap(([type, options]) => (tag && type === "object" ? [] : [options]));
  return [...lists, otherTypes, ...(tag ? [...tag.byValue.values(), tag.otherValues] : [])];
}

/** Whether no value has two candidates. */
export const isDecisive = (dispatch: Dispatch): boolean =>
  listsOf(dispatch).every(({ length }) => length <= 1);

/** The options that a value's type and tag leave, in order. */
export function candidatesFor({ byType, otherTypes, tag }: Dispatch, value: unknown): readonly SchemaNode[] {
  if (tag && isObject(value)) return tag.byValue.get(readField(value, tag.key)) ?? tag.otherValues;
  return byType.get(typeOf(value)) ?? otherTypes;
}
