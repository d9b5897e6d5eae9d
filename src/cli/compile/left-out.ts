import { isPlainObject } from "../../values.ts";
import { vendorOf } from "../user-module.ts";

/** A module may export a large table, which is not worth searching to its end. */
const MOST_VALUES = 100_000;

const holdsOthers = (value: unknown): value is object => Array.isArray(value) || isPlainObject(value);

/** The paths of the schemas and validators that a module offers, and that were not compiled under any name. */
export function leftOut(exports: Readonly<Record<string, unknown>>, compiled: readonly string[]): string[] {
  const seen = new Set(compiled.map((name) => exports[name]));
  const places = Object.entries(exports);
  const paths: string[] = [];
  for (const [path, value] of places) {
    if (seen.has(value) || Object(value) !== value) continue;
    seen.add(value);
    if (vendorOf(value) === "okshape") paths.push(path);
    else if (holdsOthers(value) && places.length < MOST_VALUES)
      for (const [key, part] of Object.entries(value)) places.push([`${path}.${key}`, part]);
  }
  return paths;
}
