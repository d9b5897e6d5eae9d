import ts from "typescript-5";
import type { Piece } from "../../src/standalone/library.ts";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The text from `start` to `end` with these edits, of which none overlap. Those at one place keep their order. */
export function edited(text: string, start: number, end: number, edits: Edit[]): string {
  let [result, at] = ["", start];
  for (const edit of edits.sort((one, other) => one.start - other.start || one.end - other.end)) {
    result += text.slice(at, edit.start) + edit.text;
    at = edit.end;
  }
  return result + text.slice(at, end);
}

export function eachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => eachNode(child, visit));
}

/** Whether a node is given a value, alone or by destructuring. */
function isAssigned(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isPrefixUnaryExpression(parent) || ts.isPostfixUnaryExpression(parent))
    return (
      parent.operator === ts.SyntaxKind.PlusPlusToken || parent.operator === ts.SyntaxKind.MinusMinusToken
    );
  if (ts.isBinaryExpression(parent)) {
    const { kind } = parent.operatorToken;
    return (
      parent.left === node && kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment
    );
  }
  const isPattern = ts.isArrayLiteralExpression(parent) || ts.isObjectLiteralExpression(parent);
  return (
    (isPattern || ts.isShorthandPropertyAssignment(parent) || ts.isPropertyAssignment(parent)) &&
    isAssigned(parent)
  );
}

/** Says what the names in one file of bundled JavaScript refer to. */
export class Names {
  readonly file: ts.SourceFile;
  /** The declaration of each identifier that names a variable. A global has none. */
  private readonly declared = new Map<ts.Node, ts.Declaration>();
  private readonly assigned = new Set<ts.Declaration>();

  constructor(readonly text: string) {
    this.file = ts.createSourceFile("library.ts", text, ts.ScriptTarget.Latest, true);
    const host = { ...ts.createCompilerHost({}), getSourceFile: () => this.file };
    const checker = ts.createProgram(["library.ts"], { noLib: true, types: [] }, host).getTypeChecker();
    const variables = ts.SymbolFlags.Variable | ts.SymbolFlags.Function | ts.SymbolFlags.Class;
    eachNode(this.file, (node) => {
      if (!ts.isIdentifier(node)) return;
      const { parent } = node;
      if (ts.isPropertyAccessExpression(parent) && parent.name === node) return;
      if (ts.isBindingElement(parent) && parent.propertyName === node) return;
      const symbol = ts.isShorthandPropertyAssignment(parent)
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : checker.getSymbolAtLocation(node);
      const declaration = symbol && symbol.flags & variables ? symbol.valueDeclaration : undefined;
      if (!declaration) return;
      this.declared.set(node, declaration);
      if (isAssigned(node)) this.assigned.add(declaration);
    });
  }

  isChanged(name: ts.Node): boolean {
    const declaration = this.declared.get(name);
    return declaration !== undefined && this.assigned.has(declaration);
  }

  /** Whether the top-level variable of this name is given another value anywhere. */
  changesAtTopLevel(name: string): boolean {
    return [...this.assigned].some(
      (declaration) =>
        ts.getNameOfDeclaration(declaration)?.getText() === name && this.isTopLevel(declaration),
    );
  }

  private isTopLevel(declaration: ts.Node): boolean {
    const statement = ts.findAncestor(declaration, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
    const isOwn = statement === declaration || (statement !== undefined && ts.isVariableStatement(statement));
    return isOwn && statement?.parent === this.file;
  }

  /** A node's text from `start` on with its outside names marked, and the variables that it takes from around it. */
  piece(root: ts.Node, start: number = root.getStart()): Piece & { outer: Map<string, ts.Node> } {
    const [edits, mentions, calls] = [[] as Edit[], new Set<string>(), new Set<string>()];
    const outer = new Map<string, ts.Node>();
    const isOutside = ({ pos, end }: ts.Node): boolean => pos < root.pos || end > root.end;
    const mark = (node: ts.Node, sign: string): void => {
      const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : "";
      edits.push({ start: node.getStart(), end: node.end, text: key + sign + node.getText() + sign });
      if (sign === "\x01") outer.set(node.getText(), node);
    };
    eachNode(root, (node) => {
      const declaration = this.declared.get(node);
      if (node.end <= start) return;
      if (declaration && this.isTopLevel(declaration)) mark(node, "\0");
      else if (declaration && isOutside(declaration)) mark(node, "\x01");
      else if (node.kind === ts.SyntaxKind.ThisKeyword && isOutside(ownerOfThis(node))) mark(node, "\x01");
      else if (ts.isStringLiteralLike(node) && /^[\w~]+$/.test(node.text)) mentions.add(node.text);
      else if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent))
        mentions.add((node.propertyName ?? node.name).getText());
      else if (ts.isPropertyAccessExpression(node) && !this.isGlobal(node.expression))
        (mayBeCalled(node) ? calls : mentions).add(node.name.text);
    });
    return {
      text: edited(this.text, start, root.end, edits),
      mentions: [...mentions],
      calls: [...calls],
      outer,
    };
  }

  /** `Math.min` and `Date.prototype.getTime` say nothing of the library's own members. */
  private isGlobal(node: ts.Node): boolean {
    if (ts.isPropertyAccessExpression(node)) return this.isGlobal(node.expression);
    return ts.isIdentifier(node) && !this.declared.has(node);
  }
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
