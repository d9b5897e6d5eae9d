import { SchemaDefinitionError } from "../definition-error.ts";
import { demandEnd } from "../inspect/cycles.ts";
import { isKind } from "../kinds/classes.ts";
import { quote } from "../locales/catalogue.ts";
import { UNRESOLVED } from "../parse/parser.ts";
import { type Child, kindOf, type SchemaNode } from "../schema/node.ts";
import { keysOf, type Trail } from "./trail.ts";

/** The children whose values are written. A test is only ever parsed, and so may hold anything. */
export const writtenChildren = (schema: SchemaNode): Child[] =>
  schema._children().filter(({ slot }) => slot !== "test");

/** Throws for a schema that has no way back. In the path, `*` is any item or key. */
export function refuseOneWay(schema: SchemaNode, trail: Trail): never {
  const place = trail ? `at ${quote(keysOf(trail).join("."))}` : "at the root";
  throw new SchemaDefinitionError(
    `The ${kindOf(schema).name} ${place} goes only one way. Use s.codec, which also has a function for the way back`,
  );
}

/** Throws if a schema holds a function that has no way back. */
export function demandTwoWay(root: SchemaNode): void {
  const mayBeEndless = root._has(UNRESOLVED);
  const trails = new Map<SchemaNode, Trail>([[root, undefined]]);
  for (const [schema, before] of trails) {
    if (isKind(schema, "transform", "preprocess")) refuseOneWay(schema, before);
    if (mayBeEndless) demandEnd(trails.size);
    for (const { schema: child, slot, key = "*" } of writtenChildren(schema)) {
      if (!trails.has(child)) trails.set(child, slot === "part" || slot === "key" ? { key, before } : before);
    }
  }
}
