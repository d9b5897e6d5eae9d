import ts from "typescript-5";
import type { Piece } from "../../src/standalone/library.ts";
import { type Edit, eachNode, edited } from "../syntax.ts";
import type { Variables } from "../variables.ts";

/** `Math.min` and `Date.prototype.getTime` say nothing of the library's own members. */
function isGlobal(node: ts.Node, variables: Variables): boolean {
  if (ts.isPropertyAccessExpression(node)) return isGlobal(node.expression, variables);
  return ts.isIdentifier(node) && !variables.declarationOf(node);
}

const ownerOfThis = (node: ts.Node): ts.Node =>
  ts.findAncestor(
    node,
    (each) => ts.isClassElement(each) || (ts.isFunctionLike(each) && !ts.isArrowFunction(each)),
  ) ?? node;

function mayBeCalled(access: ts.PropertyAccessExpression): boolean {
  const { parent, expression } = access;
  if (ts.isCallExpression(parent) && parent.expression === access) return true;
  if (ts.isPropertyAccessExpression(parent) && /^(call|apply|bind)$/.test(parent.name.text)) return true;
  return ts.isPropertyAccessExpression(expression) && expression.name.text === "prototype";
}

/** A node's text from `start` on with its outside names marked, and the variables that it takes from around it. */
export function markedPiece(
  variables: Variables,
  root: ts.Node,
  start: number = root.getStart(),
): Piece & { outer: Map<string, ts.Node> } {
  const edits: Edit[] = [];
  const [mentions, calls] = [new Set<string>(), new Set<string>()];
  const outer = new Map<string, ts.Node>();
  const isOutside = ({ pos, end }: ts.Node): boolean => pos < root.pos || end > root.end;
  const mark = (node: ts.Node, sign: string): void => {
    const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : "";
    edits.push({ start: node.getStart(), end: node.end, text: key + sign + node.getText() + sign });
    if (sign === "\x01") outer.set(node.getText(), node);
  };
  eachNode(root, (node) => {
    const declaration = variables.declarationOf(node);
    if (node.end <= start) return;
    if (declaration && variables.isTopLevel(declaration)) mark(node, "\0");
    else if (declaration && isOutside(declaration)) mark(node, "\x01");
    else if (node.kind === ts.SyntaxKind.ThisKeyword && isOutside(ownerOfThis(node))) mark(node, "\x01");
    else if (ts.isStringLiteralLike(node) && /^[\w~]+$/.test(node.text)) mentions.add(node.text);
    else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
      mentions.add((node.propertyName ?? node.name).getText());
    else if (ts.isPropertyAccessExpression(node) && !isGlobal(node.expression, variables))
      (mayBeCalled(node) ? calls : mentions).add(node.name.text);
  });
  return {
    text: edited(variables.text, edits, start, root.end),
    mentions: [...mentions],
    calls: [...calls],
    outer,
  };
}
