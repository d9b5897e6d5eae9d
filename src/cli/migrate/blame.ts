// Finds the schemas to keep as Zod, so that a plan which broke something compiles.

import { ts } from "ts-morph";
import type { Pin } from "./groups.ts";
import type { Plan } from "./plan.ts";
import type { Project } from "./project.ts";
import type { Survey } from "./survey.ts";
import { walk } from "./syntax.ts";
import type { Fault } from "./verify.ts";

/**
 * The nearest nodes that move: around the fault, or else in the declarations that its statement names, and so on
 * outward. A type that is inferred from a schema can fail far from it.
 */
export function suspectsOf({ groups, types, sites }: Survey, plan: Plan, fault: Fault): ts.Node[] {
  const movingIn = (root: ts.Node): ts.Node[] => {
    const found: ts.Node[] = [];
    walk(root, (node) => {
      if ((groups.has(node) || sites.has(node)) && !plan.causeOf(node)) found.push(node);
    });
    return found;
  };
  let around = fault.node;
  for (; ; around = around.parent) {
    const found = movingIn(around);
    // The first is the outermost, and what is inside it follows.
    if (found.length > 0) return found.slice(0, 1);
    if (ts.isStatement(around) || ts.isSourceFile(around)) break;
  }
  const seen = new Set<ts.Node>([around]);
  for (let level: ts.Node[] = [around]; level.length > 0; ) {
    const next: ts.Node[] = [];
    for (const root of level)
      walk(root, (node) => {
        for (const declaration of (ts.isIdentifier(node) && types.symbolOf(node)?.declarations) || []) {
          if (seen.has(declaration) || !types.owns(declaration.getSourceFile())) continue;
          seen.add(declaration);
          // A parameter with no type has it from the call that its function is handed to.
          next.push(
            ts.isParameter(declaration) && !declaration.type ? declaration.parent.parent : declaration,
          );
        }
      });
    const found = next.flatMap((declaration) => movingIn(declaration).slice(0, 1));
    if (found.length > 0) return found;
    level = next;
  }
  return [];
}

/** The last resort: all that moves in the fault's file or, once that is unchanged, in the files that it depends on. */
export function allThatReaches(
  project: Project,
  { changes, groups }: Survey,
  plan: Plan,
  fault: Fault,
): ts.Node[] {
  const { fileName } = fault.node.getSourceFile();
  const reaches = (path: string): boolean => {
    const affected = project.affectedBy([path]);
    return affected === "all" || affected.has(fileName);
  };
  const paths = new Set(
    plan.revisions.has(fileName) ? [fileName] : [...plan.revisions.keys()].filter(reaches),
  );
  const nodes = [...changes.map(({ node }) => node), ...groups.parts.flat()];
  return nodes.filter((node) => paths.has(node.getSourceFile().fileName) && !plan.causeOf(node));
}

const LONGEST_MESSAGE = 160;

/** Keeps a node as Zod, with the compiler's message for its reason. */
export function pinFor(node: ts.Node, { message, node: place }: Fault): Pin {
  const short = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
  return { node, reason: `with okshape, the compiler would say: ${short}`, place };
}
