// A compiled module cannot hold the user's functions, so it takes them from the source module. It finds them with
// `inspect`, whose descriptions are the same in every later release.

import { sourceFormOf } from "../compiler/compilable.ts";
import { ifDefined } from "../definition-error.ts";
import { describeLevel } from "../inspect/inspect.ts";
import { isKind } from "../kinds/classes.ts";
import { UNRESOLVED } from "../parse/parser.ts";
import { isSchema, kindOf, type SchemaNode } from "../schema/node.ts";
import { Schema } from "../schema/schema.ts";
import { isPlainObject } from "../values.ts";
import { isIdentifier, quoted } from "./literals.ts";
import { chainOf } from "./runtime.ts";
import { CALLS } from "./stand-ins.ts";

/** Why a schema cannot be compiled. The message names the place. */
export class Obstacle extends Error {}

/** Past this many schemas, a lazy must be making a new one on each call. */
const MOST_SCHEMAS = 200_000;

/** Writes an expression for a value. `root` names the source's schema, and `unchanged` the function of that name. */
type Route = (root: string, unchanged: string) => string;

/** Whether a subclass has its own `parse` or the like. A wire may have its own `~standard`. */
const overridesCall = (schema: SchemaNode): boolean =>
  Object.entries(Object.getOwnPropertyDescriptors(Schema.prototype)).some(
    ([name, { value }]) =>
      CALLS.test(name) && value && Reflect.get(Object.getPrototypeOf(schema), name) !== value,
  );

/** Where the parts of one exported schema are, in the data and in its description. */
export class Places {
  /** Other libraries' schemas. One may be a plain object, and is still taken whole. */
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
      if (isKind(schema, "standard")) this.foreigners.add(schema.foreign);
      const children = ifDefined(() => schema._children());
      const isLazy = kindOf(schema).name === "lazy";
      if (!sourceFormOf(schema) || (schema === root && overridesCall(root)))
        this.refuse("a kind of your own", [schema]);
      if (kindOf(schema).name === "pattern")
        this.refuse("a pattern, which picks its schema as it parses,", [schema]);
      if (!children) this.refuse("a lazy whose function throws", [schema]);
      if (isEndless && isLazy && (schemas.size > MOST_SCHEMAS || path.length > 200))
        this.refuse("a lazy that makes a new schema on each call", [root]);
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

  refuse(what: string, holders: readonly unknown[]): never {
    throw new Obstacle(`${what} at ${this.pathOf(holders)}`);
  }

  /** An expression that finds a value within the schema, and the schema that holds it. */
  find(value: unknown): { route: Route; holder: unknown } | undefined {
    if (this.routes.size === 0) this.mapRoutes();
    const route = this.routes.get(value);
    return route && { route, holder: this.holders.get(value) };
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
