import { demand, demandOptions, type OptionNames } from "../definition-error.ts";
import { isExtension } from "../json-schema/write/annotations.ts";
import { jsonForm } from "../json-schema/write/json-form.ts";
import type { Side } from "../json-schema/write/types.ts";
import { isSchema } from "../schema/node.ts";
import { type Fields, isObject, isPlainObject, typeName } from "../values.ts";
import type { Trackers } from "./components.ts";

/** The fields of OpenAPI below which schemas are on one side. */
const SIDES = new Map<string, Side>([
  ["parameters", "input"],
  ["requestBody", "input"],
  ["requestBodies", "input"],
  ["responses", "output"],
]);

/** Copies a part of a document that the user wrote, and describes each schema in it. */
export function copyVerbatim(
  fields: object,
  trackers: Trackers,
  place: string,
  side: Side = "output",
): Fields {
  const copy = (value: unknown, within: Side): unknown => {
    if (isSchema(value)) return trackers[within].describe(value, place);
    if (Array.isArray(value)) return value.map((item) => copy(item, within));
    return isPlainObject(value) ? copyVerbatim(value, trackers, place, within) : jsonForm(value);
  };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  return Object.fromEntries(given.map(([key, value]) => [key, copy(value, SIDES.get(key) ?? side)]));
}

const LISTS = ["tags", "security", "servers", "parameters"];

/** Every field of a type, less its extensions. */
export type FieldNames<Of> = OptionNames<{ [Key in keyof Of as Exclude<Key, `x-${string}`>]: true }>;

/** Refuses a field that OpenAPI does not have, which is most often a misspelt one. */
export function demandFields(fields: unknown, known: Readonly<Record<string, true>>, place: string): void {
  demand(isObject(fields), `${place}: expected an object, received ${typeName(fields)}`);
  const named = Object.fromEntries(Object.entries(fields).filter(([key]) => !isExtension(key)));
  demandOptions(place, named, { ...known, "x-…": true });
  for (const key of LISTS) demand(Array.isArray(fields[key] ?? []), `${place}: ${key} must be an array`);
}
