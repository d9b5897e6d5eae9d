import { demand } from "../definition-error.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";

/** A `lazy` that builds a new schema on each call has no end. Real schemas are far smaller than this. */
const MOST_SCHEMAS = 100_000;

/** Throws once a walk that may be endless has come through too many schemas. */
export function demandEnd(passed: number): void {
  demand(passed < MOST_SCHEMAS, "The schema has no end: a lazy must return the same schema each time");
}

/** Lists the children that a walk goes on to. */
type Below = (schema: SchemaNode) => SchemaNode[];

/** Every schema at or below one, each after those below it as far as cycles allow, with the schemas that hold it. */
function walk(
  root: SchemaNode,
  below: Below,
): { order: SchemaNode[]; parents: Map<SchemaNode, SchemaNode[]> } {
  const order: SchemaNode[] = [];
  const parents = new Map<SchemaNode, SchemaNode[]>([[root, []]]);
  // References can chain further than calls can nest.
  const stack = [{ schema: root, unvisited: below(root).reverse() }];
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const child = top.unvisited.pop();
    if (!child) {
      order.push(top.schema);
      stack.pop();
    } else if (parents.has(child)) {
      parents.get(child)?.push(top.schema);
    } else {
      demandEnd(stack.length);
      parents.set(child, [top.schema]);
      stack.push({ schema: child, unvisited: below(child).reverse() });
    }
  }
  return { order, parents };
}

/** Puts each member of a group after its children, except that a lazy can wait for its child, and so comes first. */
function fromItsLazies(group: Set<SchemaNode>, parents: Map<SchemaNode, SchemaNode[]>): Set<SchemaNode> {
  const childrenToCome = new Map<SchemaNode, number>();
  const holdersOf = (member: SchemaNode): SchemaNode[] =>
    (parents.get(member) ?? []).filter((parent) => group.has(parent) && kindOf(parent).name !== "lazy");
  const count = (holder: SchemaNode, change: number): number => {
    const left = (childrenToCome.get(holder) ?? 0) + change;
    childrenToCome.set(holder, left);
    return left;
  };
  for (const member of group) for (const holder of holdersOf(member)) count(holder, 1);
  const sorted = new Set([...group].filter((member) => !childrenToCome.has(member)));
  for (const member of sorted) {
    for (const holder of holdersOf(member)) if (count(holder, -1) === 0) sorted.add(holder);
  }
  demand(sorted.size === group.size, "A schema can hold itself only through s.lazy");
  return sorted;
}

/**
 * Sorts the schemas at or below one into groups that all lead to each other, with each group after those below it.
 * A schema that is in no cycle is a group by itself. This is Kosaraju's algorithm.
 */
export function groupsFromTheLeaves(root: SchemaNode, below: Below): Set<SchemaNode>[] {
  const { order, parents } = walk(root, below);
  const ungrouped = new Set(order);
  const groups: Set<SchemaNode>[] = [];
  for (const first of order.reverse()) {
    if (!ungrouped.delete(first)) continue;
    const group = new Set([first]);
    for (const member of group) {
      for (const parent of parents.get(member) ?? []) if (ungrouped.delete(parent)) group.add(parent);
    }
    groups.push(fromItsLazies(group, parents));
  }
  return groups.reverse();
}
