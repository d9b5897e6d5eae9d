import { isSameData } from "../../../checks/contents.ts";
import { demand } from "../../../definition-error.ts";
import { type Fields, isObject } from "../../../values.ts";
import { keysOf } from "../../write/pointer.ts";
import { dialectOfOpenAPI, dialectOfURI, dialectOfVocabularies } from "./dialects.ts";
import type { Dialect } from "./drafts/dialect.ts";
import { below, fault } from "./fault.ts";
import { type Address, addressOf, DEFAULT_BASE } from "./uri.ts";

/** A value in a document. The pointer is for messages, and starts with the document's key in `refs`. */
export interface Place {
  readonly json: unknown;
  readonly pointer: string;
  readonly resource: Resource;
}

/** A document, or a part of one that has its own `$id`. */
export class Resource implements Place {
  readonly resource: Resource = this;
  readonly anchors: Map<string, Place> = new Map();
  readonly dynamicAnchors: Map<string, Place> = new Map();
  /** The resources directly inside, by their JSON. */
  readonly embedded: Map<unknown, Resource> = new Map();
  /**
   * The resource around it, if that one's draft does not know its id. A bundler that did not either has made its
   * pointers start there.
   */
  host: Resource | undefined = undefined;
  /** It is thrown when the resource is used, so that an unused document in `refs` does no harm. */
  flaw: [problem: string, pointer: string] | undefined = undefined;

  constructor(
    readonly json: unknown,
    readonly pointer: string,
    readonly uri: string,
    readonly dialect: Dialect,
  ) {}

  /** The place of a value inside this resource, which may start another. */
  placeOf(json: unknown, pointer: string): Place {
    return this.embedded.get(json) ?? { json, pointer, resource: this };
  }
}

/** What a schema takes from the resource around it, unless it says otherwise. */
type Surroundings = Pick<Resource, "uri" | "dialect">;

/** The documents of one load. It finds what a URI names, and opens a document of `refs` only at need. */
export class Library {
  readonly root: Resource;
  /** Supplies a document that is not in `refs`. The command sets it, to read a schema's neighbouring files. */
  readMissing: ((uri: string) => { key: string; json: unknown }) | undefined = undefined;
  private readonly resources = new Map<string, Resource>();
  private readonly given = new Map<string, { key: string; json: unknown }>();
  /** The dialect of a document that names none. Those in `refs` follow the main one. */
  private dialect: Dialect;

  constructor(document: unknown, refs: Fields, dialect: Dialect) {
    for (const [key, json] of Object.entries(refs)) {
      const address = addressOf(key, DEFAULT_BASE);
      demand(address?.fragment === "", `The key ${JSON.stringify(key)} of refs is not the URI of a document`);
      this.given.set(address.uri, { key: key.replace(/#$/, ""), json });
    }
    this.dialect = dialect;
    // A main document that is in `refs` too has that address, and its relative references start there.
    const [uri = DEFAULT_BASE] = [...this.given].find(([, { json }]) => json === document) ?? [];
    this.root = this.open(document, "#", uri);
    this.dialect = this.root.dialect;
  }

  /** What a reference names. The fragment comes with it, as `$dynamicRef` needs that. */
  resolve(reference: string, from: Resource, pointer: string): [target: Place, fragment: string] {
    const shown = JSON.stringify(reference);
    const { uri, fragment } = addressOf(reference, from.uri) ?? fault(`${shown} is not a valid URI`, pointer);
    const resource = uri === from.uri ? from : this.find(uri);
    if (!resource) {
      const key = JSON.stringify(uri.startsWith(DEFAULT_BASE) ? uri.slice(DEFAULT_BASE.length) : uri);
      fault(
        `The reference ${shown} names a document that is not in refs. Nothing is fetched: pass it as refs: { ${key}: document }`,
        pointer,
      );
    }
    const isPointer = fragment === "" || fragment.startsWith("/");
    const target = isPointer
      ? (descend(resource, fragment) ?? (resource.host && descend(resource.host, fragment)))
      : resource.anchors.get(fragment);
    return [target ?? fault(`The reference ${shown} leads nowhere`, pointer), fragment];
  }

  private find(uri: string): Resource | undefined {
    // A document may have an `$id` other than its key, or hold more of them.
    for (const candidate of this.resources.has(uri) ? [] : [uri, ...this.given.keys()]) {
      const given = this.given.get(candidate);
      if (given && !this.resources.has(candidate)) this.open(given.json, `${given.key}#`, candidate);
      if (this.resources.has(uri)) break;
    }
    const missing = this.resources.has(uri) ? undefined : this.readMissing?.(uri);
    return missing ? this.open(missing.json, `${missing.key}#`, uri) : this.resources.get(uri);
  }

  private open(json: unknown, pointer: string, uri: string): Resource {
    const dialect = (isObject(json) && dialectOfOpenAPI(json)) || this.dialect;
    // A relative `$id` that is also the document's key must not be resolved against itself.
    const isKeyedById = isObject(json) && this.idOf(json, { uri: DEFAULT_BASE, dialect })?.uri === uri;
    const document = this.start(json, pointer, { uri: isKeyedById ? DEFAULT_BASE : uri, dialect });
    this.resources.set(uri, document);
    const seen = new Set<unknown>();
    // The list grows during the loop, which keeps a deep document off the stack.
    const places: Place[] = [document, ...componentsOf(document)];
    for (const { json, pointer, resource: outer } of places) {
      if (!isObject(json) || seen.has(json)) continue;
      seen.add(json);
      // Draft 7 hides an `$id` beside a `$ref`. At the root it is plainly meant, and `start` has read it.
      const isHidden = outer.dialect.isLegacy && json.$ref !== undefined;
      const id = isHidden ? undefined : this.idOf(json, outer);
      const isNew = json !== document.json && id !== undefined && id.uri !== outer.uri;
      const resource = isNew ? this.start(json, pointer, outer) : outer;
      if (isNew) outer.embedded.set(json, resource);
      if (isNew && json[outer.dialect.idKeyword] === undefined) resource.host = outer;
      const place = { json, pointer, resource };
      noteAnchors(place, json, id);
      collectSubschemas(place, json, places);
    }
    return document;
  }

  private start(json: unknown, pointer: string, outer: Surroundings): Resource {
    const fields = isObject(json) ? json : {};
    const named = this.dialectOf(fields, outer.dialect);
    const dialect = typeof named === "string" ? outer.dialect : named;
    const uri = this.idOf(fields, outer)?.uri ?? outer.uri;
    const resource = new Resource(json, pointer, uri, dialect);
    if (typeof named === "string") resource.flaw = [named, below(pointer, "$schema")];
    // Bundlers repeat a schema under one `$id`, which is harmless.
    const twin = this.resources.get(uri);
    if (!twin) this.resources.set(uri, resource);
    else if (!isSameData(twin.json, json))
      resource.flaw ??= [`${twin.pointer} has the same ${dialect.idKeyword}`, pointer];
    return resource;
  }

  /** The dialect of a schema, or what is wrong with its `$schema`. */
  private dialectOf({ $schema }: Fields, outer: Dialect, passed: readonly string[] = []): Dialect | string {
    if (typeof $schema !== "string") return outer;
    const builtIn = dialectOfURI($schema, outer);
    if (builtIn) return builtIn;
    const metaschema = this.given.get(addressOf($schema, DEFAULT_BASE)?.uri ?? "")?.json;
    if (isObject(metaschema) && !passed.includes($schema)) {
      if (isObject(metaschema.$vocabulary)) return dialectOfVocabularies(metaschema.$vocabulary);
      if (typeof metaschema.$schema === "string")
        return this.dialectOf(metaschema, outer, [...passed, $schema]);
    }
    return `${JSON.stringify($schema)} is not draft 4, 6, 7, 2019-09 or 2020-12, or a metaschema in refs that builds on one. Remove it, and choose the nearest with the option draft`;
  }

  /** A schema that names another draft may spell its id as that draft does, or as the one around it. */
  private idOf(json: Fields, outer: Surroundings): Address | undefined {
    const named = this.dialectOf(json, outer.dialect);
    const id =
      (typeof named === "string" ? undefined : json[named.idKeyword]) ?? json[outer.dialect.idKeyword];
    return typeof id === "string" ? addressOf(id, outer.uri) : undefined;
  }
}

/** The named schemas of a whole OpenAPI document, which may have ids and anchors. */
function componentsOf({ json, pointer, resource }: Place): Place[] {
  const schemas =
    isObject(json) && dialectOfOpenAPI(json) && isObject(json.components) && json.components.schemas;
  return Object.entries(isObject(schemas) ? schemas : {}).map(([name, json]) => ({
    json,
    pointer: below(`${pointer}/components/schemas`, name),
    resource,
  }));
}

function noteAnchors(place: Place, json: Fields, id: Address | undefined): void {
  const { resource, pointer } = place;
  const { dialect } = resource;
  const dynamic = dialect.dynamicAnchorOf?.(json, json === resource.json);
  if (typeof dynamic === "string") resource.dynamicAnchors.set(dynamic, place);
  for (const name of dialect.isLegacy ? [id?.fragment] : [json.$anchor, dynamic]) {
    if (typeof name !== "string" || name === "" || name.startsWith("/")) continue;
    const twin = resource.anchors.get(name);
    if (twin && !isSameData(twin.json, json))
      resource.flaw ??= [`${twin.pointer} has the same anchor`, pointer];
    resource.anchors.set(name, place);
  }
}

/** Adds the schemas directly below one. A malformed keyword is left for the linker to refuse. */
function collectSubschemas({ pointer, resource }: Place, json: Fields, places: Place[]): void {
  for (const name of Object.keys(json)) {
    const holds = resource.dialect.keywords.get(name)?.holds;
    const value = json[name];
    if (!holds || typeof value !== "object" || value === null) continue;
    const at = below(pointer, name);
    if (holds === "schemas" && !Array.isArray(value)) places.push({ json: value, pointer: at, resource });
    else
      for (const [key, json] of Object.entries(value))
        places.push({ json, pointer: below(at, key), resource });
  }
}

function descend(start: Place, pointer: string): Place | undefined {
  let place = start;
  for (const key of keysOf(pointer)) {
    const { json, resource } = place;
    if (typeof json !== "object" || json === null || !Object.hasOwn(json, key)) return undefined;
    place = resource.placeOf(Reflect.get(json, key), below(place.pointer, key));
  }
  return place;
}
