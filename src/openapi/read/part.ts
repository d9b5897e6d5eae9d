import { below, fault, sortOf } from "../../json-schema/read/document/fault.ts";
import type { Library, Place } from "../../json-schema/read/document/library.ts";
import type { NoteReferences } from "../../json-schema/read/translate/references.ts";
import { isExtension } from "../../json-schema/write/annotations.ts";
import type { Schema } from "../../schema/schema.ts";
import { type Fields, isPlainObject, typeOf } from "../../values.ts";

/** An object in a document. */
export interface Part extends Place {
  readonly json: Fields;
}

/** What the readers of an operation's parts need. */
export interface Source {
  readonly library: Library;
  /** What each reader has made of each object so far. */
  readonly known: Map<Reader<object>, Map<unknown, object>>;
  schemaAt(place: Place): Schema;
  /** Takes the references into the document out of examples and `x-` fields. */
  readonly references: Pick<NoteReferences, "settle" | "settleExample">;
}

type Reader<Read> = (part: Part, source: Source) => Read;

/** No document chains this many, so more are a loop. */
const MOST_REFERENCES = 100;

export function toPart({ json, pointer, resource }: Place): Part {
  if (!isPlainObject(json)) fault(`Expected an object, received ${sortOf(json)}`, pointer);
  return { json, pointer, resource };
}

export const fieldAt = ({ json, pointer, resource }: Part, key: string): Place =>
  resource.placeOf(json[key], below(pointer, key));

/** The entries of a field that holds an object, if it is there. */
export function entriesAt(owner: Part, key: string): [string, Place][] {
  if (owner.json[key] === undefined) return [];
  const part = toPart(fieldAt(owner, key));
  return Object.keys(part.json).map((name) => [name, fieldAt(part, name)]);
}

/** The items of a field that holds an array, if it is there. */
export function itemsAt(owner: Part, key: string): Place[] {
  const { json = [], pointer, resource } = fieldAt(owner, key);
  if (!Array.isArray(json)) fault(`Expected an array, received ${sortOf(json)}`, pointer);
  return Array.from(json, (item, index) => resource.placeOf(item, below(pointer, index)));
}

/** An object, and then what each `$ref` leads to in turn. */
export function chainFrom(place: Place, library: Library): Part[] {
  const chain = [toPart(place)];
  for (const { json, pointer, resource } of chain) {
    if (json.$ref === undefined) break;
    const at = below(pointer, "$ref");
    if (typeof json.$ref !== "string") fault("Expected a URI", at);
    if (chain.length > MOST_REFERENCES) fault("The references go round in a loop", place.pointer);
    chain.push(toPart(library.resolve(json.$ref, resource, at)[0]));
  }
  return chain;
}

/** The object at a place, or the one that it refers to. */
export const follow = (place: Place, library: Library): Part => chainFrom(place, library).at(-1) as Part; // A chain is never empty.

/** Reads an object that many references may lead to, once. A description beside a `$ref` replaces the target's. */
export function readShared<Read extends object>(place: Place, source: Source, read: Reader<Read>): Read {
  const chain = chainFrom(place, source.library);
  const target = chain.pop() as Part; // A chain is never empty.
  const known = source.known.get(read) ?? new Map<unknown, object>();
  const shared = (known.get(target.json) as Read | undefined) ?? read(target, source); // It came from this reader.
  source.known.set(read, known.set(target.json, shared));
  const description = chain.find(({ json }) => typeof json.description === "string")?.json.description;
  return description === undefined ? { ...shared } : { ...shared, description };
}

/** The sort of value that each field takes. */
export type Sorts = Readonly<Record<string, "string" | "boolean" | "array" | "object" | "example">>;

/** The fields that are passed on as the document has them, and the `x-` fields. */
export function plainFields({ json, pointer, resource }: Part, sorts: Sorts, { references }: Source): Fields {
  const fields: Fields = {};
  for (const [key, given] of Object.entries(json)) {
    const sort = Object.hasOwn(sorts, key) ? sorts[key] : undefined;
    let value: unknown;
    if (isExtension(key)) value = references.settle(given, resource);
    else if (sort === "example") value = references.settleExample(given, resource);
    else if (sort === typeOf(given)) value = given;
    else if (sort && given !== undefined)
      fault(`Expected ${sort}, received ${sortOf(given)}`, below(pointer, key));
    if (value !== undefined) fields[key] = value;
  }
  return fields;
}

/** A field that holds named objects, each of which may be a reference. Nothing, if the field is not there. */
export function namedParts<Key extends string, Read extends object>(
  owner: Part,
  key: Key,
  source: Source,
  read: Reader<Read>,
): { [Name in Key]?: Record<string, Read> } {
  if (owner.json[key] === undefined) return {};
  const entries = entriesAt(owner, key).map(([name, place]) => [name, readShared(place, source, read)]);
  return { [key]: Object.fromEntries(entries) } as Record<Key, Record<string, Read>>; // A computed key is typed as any string.
}
