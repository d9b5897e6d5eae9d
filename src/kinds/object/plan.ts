import type { SchemaNode } from "../../schema/node.ts";
import { startsWithDigit } from "../../values.ts";
import { type Leaf, leafOf, NO_LEAF } from "./leaf.ts";
import type { ObjectNode } from "./object.ts";

/** One field, as the interpreter reads it. */
export interface Field {
  readonly key: string;
  readonly schema: SchemaNode;
  /** Whether plain reading and writing will not do, as `isAwkwardKey` says. */
  readonly isAwkward: boolean;
  readonly leaf: Leaf;
}

/** What the interpreter prepares for an object, at its first parse. */
export interface Plan {
  /** In the order of parsing. */
  readonly fields: readonly Field[];
  /** Whether a for-in over the input has been finding most of its keys declared, and in order. */
  isWorthWalking: boolean;
}

// `isAwkwardKey` asks Object.prototype for each key, which would be a large part of a first parse.
const INHERITED = new Set(Object.getOwnPropertyNames(Object.prototype));
const SHORTEST_INHERITED = Math.min(...[...INHERITED].map(({ length }) => length));

function planField(key: string, schema: SchemaNode): Field {
  const isAwkward = (key.length >= SHORTEST_INHERITED && INHERITED.has(key)) || startsWithDigit(key);
  return { key, schema, isAwkward, leaf: isAwkward ? NO_LEAF : leafOf(schema) };
}

function makePlan({ shape, _conditions: conditions }: ObjectNode): Plan {
  if (conditions) {
    const fields = conditions.order.map((key) => planField(key, shape[key] as SchemaNode)); // It has each key.
    return { fields, isWorthWalking: false };
  }
  const fields: Field[] = [];
  // Engines read entries several times faster in this very form than by `Object.entries`.
  for (const key in shape) {
    // biome-ignore lint/suspicious/noPrototypeBuiltins: V8 folds this call within a for-in, and not Object.hasOwn.
    if (Object.prototype.hasOwnProperty.call(shape, key))
      fields.push(planField(key, shape[key] as SchemaNode)); // It is one of its keys.
  }
  return { fields, isWorthWalking: true };
}

export function planOf(object: ObjectNode): Plan {
  object._cache.plan ??= makePlan(object);
  return object._cache.plan as Plan; // Set just above.
}
