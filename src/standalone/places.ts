// A compiled module cannot hold the user's functions, so it takes them from the source module. It finds them with
// `inspect`, whose descriptions are the same in every later release.

import { sourceFormOf } from "../compiler/compilable.ts";
import { ifDefined } from "../definition-error.ts";
import { describeLevel } from "../inspect/inspect.ts";
import { isKind } from "../kinds/classes.ts";
import { UNRESOLVED } from "../parse/parser.ts";
import { isSchema, type SchemaNode } from "../schema/node.ts";
import { Schema } from "../schema/schema.ts";
import { isDate, isMap, isPlainObject, isSet } from "../values.ts";
import { isIdentifier, quoted } from "./literals.ts";
import { chainOf } from "./runtime.ts";
import { CALLS } from "./stand-ins.ts";

/** Why a schema cannot be compiled. The message names the place. */
export class Obstacle extends Error {}

/** A search through lazies that may never end gives up at this many schemas, or at a path of this many characters. */
const MOST_SCHEMAS = 200_000;
const LONGEST_PATH = 200;

/** Writes an expression for a value. `root` names the source's schema, and `unchanged` the function of that name. */
type Route = (root: string, unchanged: string) => string;

/** Whether a subclass has its own `parse` or the like. A wire may have its own `~standard`. */
const overridesCall = (schema: SchemaNode): boolean =>
  Object.entries(Object.getOwnPropertyDescriptors(Schema.prototype)).some(
    ([name, { value }]) =>
      CALLS.test(name) && value && Reflect.get(Object.getPrototypeOf(schema), name) !== value,
  );

/** The objects within a value that are more than data, so that a copy would not do for them. */
function instancesIn(whole: unknown): unknown[] {
  const values = new Set([whole]);
  const instances: unknown[] = [];
  // A set's iterator also visits what is added along the way.
  for (const value of values) {
    if (typeof value !== "object" || value === null) continue;
    if (Array.isArray(value) || isPlainObject(value))
      for (const part of Object.values(value)) values.add(part);
    else if (isSet(value) || isMap(value)) for (const part of value) values.add(part);
    else if (!isDate(value) && !(value instanceof RegExp || value instanceof Uint8Array))
      instances.push(value);
  }
  return instances;
}

/** Where the parts of one exported schema are, in the data and in its description. */
export class Places {
  /** Values that are taken whole from the source, even if they look like data or like a part of the library. */
  readonly foreigners: Set<unknown> = new Set();
  private readonly paths = new Map<unknown, string>();
  private readonly holders = new Map<unknown, unknown>();
  private readonly routes = new Map<unknown, Route>();

  /** Throws an `Obstacle` if the schema holds something that no module could. */
  constructor(private readonly root: SchemaNode) {
    const schemas = new Map([[root, ""]]);
    const isEndless = root._has(UNRESOLVED);
    for (const [schema, path] of schemas) {
      this.paths.set(schema, path);
      this.noteForeigners(schema);
      const children = ifDefined(() => schema._children());
      if (!sourceFormOf(schema) || (schema === root && overridesCall(root)))
        this.refuse("a kind of your own", [schema]);
      if (isKind(schema, "pattern")) this.refuse("a pattern, which picks its schema as it parses,", [schema]);
      if (!children) this.refuse("a lazy whose function throws", [schema]);
      const isFar = schemas.size > MOST_SCHEMAS || path.length > LONGEST_PATH;
      if (isEndless && isFar && isKind(schema, "lazy")) break;
      for (const { schema: child, slot, key = "*" } of children) {
        const step = slot === "part" || slot === "key" ? `${path && "."}${key}` : "";
        if (!schemas.has(child)) schemas.set(child, path + step);
      }
    }
    if (isEndless) this.refuse("a lazy that makes a new schema on each call", [root]);
  }

  /** The place in the data of the first of these that is one of the schemas. */
  pathOf(holders: readonly unknown[]): string {
    return this.paths.get(holders.find((holder) => this.paths.has(holder))) || "the root";
  }

  /** Throws an `Obstacle` that names the place of the first of these schemas. */
  refuse(what: string, holders: readonly unknown[]): never {
    throw new Obstacle(`${what} at ${this.pathOf(holders)}`);
  }

  /** An expression that finds a value within the schema, and the schema that holds it. */
  find(value: unknown): { route: Route; holder: unknown } | undefined {
    if (this.routes.size === 0) this.mapRoutes();
    const route = this.routes.get(value);
    return route && { route, holder: this.holders.get(value) };
  }

  private noteForeigners(schema: SchemaNode): void {
    // Another library's schema may be a plain object, and the class may be one of okshape's own.
    if (isKind(schema, "standard")) this.foreigners.add(schema.foreign);
    if (isKind(schema, "instanceof")) this.foreigners.add(schema._class);
    if (!isKind(schema, "default", "prefault", "catch")) return;
    for (const instance of instancesIn(schema._fallback)) {
      // It may also be a part of the whole, and one value cannot be both copied and taken from the source.
      if (isSchema(instance)) this.refuse("a schema within a fallback", [schema]);
      this.foreigners.add(instance);
    }
  }

  private mapRoutes(): void {
    const { routes, holders } = this;
    routes.set(this.root, (root) => root);
    for (const [value, route] of routes) {
      if (this.foreigners.has(value)) continue;
      const description = isSchema(value) ? describeLevel(value) : undefined;
      const parts = description ?? (Array.isArray(value) || isPlainObject(value) ? value : {});
      const toParts: Route = description
        ? (root, unchanged) =>
            `${unchanged}(inspect, ${route(root, unchanged)}, ${quoted(chainOf(description))})`
        : route;
      for (const [key, part] of Object.entries(parts)) {
        if (routes.has(part) || (Object(part) !== part && typeof part !== "symbol")) continue;
        const step = isIdentifier(key) ? `.${key}` : `[${quoted(key)}]`;
        routes.set(part, (root, unchanged) => toParts(root, unchanged) + step);
        holders.set(part, isSchema(value) ? value : holders.get(value));
      }
    }
  }
}
