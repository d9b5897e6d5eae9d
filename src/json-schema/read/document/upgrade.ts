import type { Fields } from "../../../values.ts";
import { OF_ANY_TYPE } from "../../write/keywords.ts";

// These rewrite keywords that are already read, into those by which draft 2020-12 says the same.

function upgradeTuple(read: Fields): void {
  if (!Array.isArray(read.items)) return;
  read.prefixItems = read.items;
  read.items = read.additionalItems;
}

/** In draft 4 and OpenAPI 3.0, a flag makes the bound beside it exclusive. */
function upgradeBound(read: Fields, exclusive: string, inclusive: string): void {
  if (typeof read[exclusive] !== "boolean") return;
  const bound = read[inclusive];
  [read[exclusive], read[inclusive]] = read[exclusive] ? [bound, undefined] : [undefined, bound];
}

function upgradeDependencies(read: Fields): void {
  if (!(read.dependencies instanceof Map)) return;
  for (const [key, dependency] of read.dependencies) {
    const keyword = Array.isArray(dependency) ? "dependentRequired" : "dependentSchemas";
    const entries = read[keyword] instanceof Map ? read[keyword] : new Map();
    // Where a document has both spellings for one key, the newer stands.
    if (!entries.has(key)) entries.set(key, dependency);
    read[keyword] = entries;
  }
}

/** The lenient reading of `nullable: true`. Where only `type` could refuse null, it is the strict one. */
export function letNullIn(read: Fields): void {
  read.acceptsNull = [...OF_ANY_TYPE, "$dynamicRef"].some((name) => read[name] !== undefined);
  read.nullable = !read.acceptsNull;
}

/** Rewrites the older spellings that several drafts share. */
export function upgrade(read: Fields): void {
  upgradeTuple(read);
  upgradeBound(read, "exclusiveMinimum", "minimum");
  upgradeBound(read, "exclusiveMaximum", "maximum");
  upgradeDependencies(read);
  if (read.nullable && Array.isArray(read.type)) read.type.push("null");
}
