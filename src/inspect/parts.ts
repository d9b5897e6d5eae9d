import type { PathKey } from "../issues/issue.ts";
import { isKind } from "../kinds/classes.ts";
import type { SchemaNode } from "../schema/node.ts";

/** The schema of the value under one key or index of a list, an object or a record, if it has one. */
export function partAt(container: SchemaNode, key: PathKey): SchemaNode | undefined {
  if (isKind(container, "array", "set")) return container.element;
  if (isKind(container, "tuple")) return container.items[Number(key)] ?? container._rest;
  if (!isKind(container, "object")) return isKind(container, "record") ? container.value : undefined;
  const { shape, _rest: rest } = container;
  return Object.hasOwn(shape, key) ? shape[key] : typeof rest === "object" ? rest : undefined;
}
