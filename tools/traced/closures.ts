import ts from "typescript-5";
import type { Closure } from "../../src/standalone/library.ts";
import { type Edit, eachNode, edited } from "../syntax.ts";
import type { Variables } from "../variables.ts";
import { markedPiece } from "./pieces.ts";

const PRELUDE = `const $traces = new WeakMap();
const $trace = (index, variables, closure) => ($traces.set(closure, { index, variables }), closure);
`;

/** Lists the functions that a bundle makes as it runs, and rewrites it to note each in `$traces` as it is made. */
export function traceClosures(variables: Variables): { closures: Closure[]; text: string } {
  const closures: Closure[] = [];
  const edits: Edit[] = [];
  const insert = (at: number, text: string): unknown => edits.push({ start: at, end: at, text });

  /** Adds a closure, and returns the start of the call that notes it. */
  function add(node: ts.Node, head = "", start?: number): string {
    const { text, mentions, calls, outer } = markedPiece(variables, node, start);
    const changing = [...outer].filter(([, name]) => variables.isChanged(name)).map(([name]) => name);
    const seen = [...outer.keys()].map((name) => (name === "this" ? "this: this" : name));
    return `$trace(${closures.push({ text: head + text, mentions, calls, changing }) - 1}, () => ({ ${seen} }), `;
  }

  eachNode(variables.file, (node) => {
    if (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) {
      // A top-level function is known by its name.
      if (ts.isVariableDeclaration(node.parent) && node.parent.parent.parent.parent === variables.file)
        return;
      insert(node.getStart(), add(node));
      insert(node.end, ")");
    } else if (ts.isFunctionDeclaration(node) && ts.isBlock(node.parent)) {
      insert(node.parent.statements.pos, `${add(node)}${node.name?.text});`);
    } else if (ts.isMethodDeclaration(node) && ts.isObjectLiteralExpression(node.parent)) {
      const head = `${node.modifiers ? "async " : ""}function${node.asteriskToken ? "*" : ""} `;
      const text = `${node.name.getText()}: ${add(node, head, node.name.end)}${head}`;
      edits.push({ start: node.getStart(), end: node.name.end, text });
      insert(node.end, ")");
    }
  });
  return { closures, text: PRELUDE + edited(variables.text, edits) };
}
