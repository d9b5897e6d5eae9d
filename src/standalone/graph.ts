// Prints values that may share parts or hold each other, as statements that build them in a workable order.

import { pure } from "./program.ts";

/** Source text in which other values are still to be printed. */
export type Text = (string | Node)[];

/** One object or function. */
export interface Node {
  readonly value: unknown;
  /** The node through which it was first reached. */
  readonly holder: Node | undefined;
  text: Text;
  /** For a container: an empty one, for when it must exist before its contents do. */
  empty?: string;
  /** It has one if code refers to it, or more than one value does. Any other is written where it is held. */
  name?: string;
  /** Whether it is a function, which looks up the names in it only when it is called. */
  isFunction?: boolean;
  /** Whether it is a variable that a closure assigns to. */
  isChanging?: boolean;
}

/** Parts are mostly named after what holds them, so a few passes from the end find an order for all but cycles. */
const PASSES = 4;

/** Prints a text, and adds each named node that it refers to to `held`. */
function printText(text: Text, held: Node[]): string {
  const print = (part: string | Node): string => {
    if (typeof part === "string") return part;
    if (!part.name) return printText(part.text, held);
    held.push(part);
    return part.name;
  };
  return text.map(print).join("");
}

/** An expression that declares the `named` nodes, and gives `root`. `fill` is what the module calls that helper. */
export function printGraph(root: string | Node, named: readonly Node[], fill: string | undefined): string {
  const printed = named.map((node) => {
    const held: Node[] = [];
    const text = printText(node.text, held);
    return { node, text, needs: node.isFunction ? [] : held };
  });
  const lines: string[] = [];
  const declared = new Set<Node>();
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { node, text, needs } of printed.toReversed()) {
      if (declared.has(node) || !needs.every((other) => declared.has(other))) continue;
      lines.push(`${node.isChanging ? "let" : "const"} ${node.name} = ${text};`);
      declared.add(node);
    }
  }
  // Each container that is left starts empty, and is filled once they all exist.
  const left = printed.filter(({ node }) => !declared.has(node));
  for (const { node } of left) if (!node.isChanging) lines.push(`const ${node.name} = ${node.empty};`);
  for (const { node, text } of left)
    lines.push(node.isChanging ? `let ${node.name} = ${text};` : `${fill}(${node.name}, ${text});`);
  return pure([...lines, `return ${printText([root], [])};`].join("\n"));
}
