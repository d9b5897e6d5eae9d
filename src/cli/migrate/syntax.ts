import { ts } from "ts-morph";

/** `a.b`, as a value or within a type. */
type Access = ts.PropertyAccessExpression | ts.QualifiedName;

export const isAccess = (node: ts.Node): node is Access =>
  ts.isPropertyAccessExpression(node) || ts.isQualifiedName(node);
export const receiverOf = (access: Access): ts.Node => ("left" in access ? access.left : access.expression);
export const memberOf = (access: Access): ts.MemberName => ("left" in access ? access.right : access.name);

/** The `b` of `a.b`, or else the node itself. */
export const lastNameOf = (node: ts.Node): ts.Node => (isAccess(node) ? memberOf(node) : node);

/** The `node.b` around a node, if there is one. */
export const accessOn = (node: ts.Node): Access | undefined =>
  isAccess(node.parent) && receiverOf(node.parent) === node ? node.parent : undefined;

/** The `node(…)` around a node, if there is one. */
export const callOf = (node: ts.Node): ts.CallExpression | undefined =>
  ts.isCallExpression(node.parent) && node.parent.expression === node ? node.parent : undefined;

export const isCallOrNew = (node: ts.Node): node is ts.CallExpression | ts.NewExpression =>
  ts.isCallExpression(node) || ts.isNewExpression(node);

/** The place of a node among the arguments of a call, or -1. */
export const argumentIndexOf = (node: ts.Node): number =>
  isCallOrNew(node.parent) ? Array.from<ts.Node>(node.parent.arguments ?? []).indexOf(node) : -1;

export const isInstanceOf = (node: ts.Node): node is ts.BinaryExpression =>
  ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;

/** The key of a member of an object literal, unless it is computed. */
export function keyOf({ name }: { readonly name?: ts.Node | undefined }): string | undefined {
  return name && (ts.isIdentifier(name) || ts.isLiteralExpression(name)) ? name.text : undefined;
}

export const isJavaScript = (node: ts.Node): boolean => /\.[cm]?jsx?$/.test(node.getSourceFile().fileName);

/** Calls `visit` on a node and on all below it, the types in a JavaScript file's doc comments included. */
export function walk(root: ts.Node, visit: (node: ts.Node) => void): void {
  const hasTypesInComments = isJavaScript(root);
  // A long chain of calls or of `+` is deep, so this keeps a stack of its own.
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    visit(node);
    const children: ts.Node[] = hasTypesInComments ? [...(Reflect.get(node, "jsDoc") ?? [])] : [];
    node.forEachChild((child) => void children.push(child));
    for (const child of children.reverse()) pending.push(child);
  }
}

/** The innermost node at a position. */
export function nodeAt(root: ts.Node, position: number): ts.Node {
  const child = root.forEachChild((node) => (node.pos <= position && position < node.end ? node : undefined));
  return child ? nodeAt(child, position) : root;
}

/** The names of the methods that are called, one after the other, on what a node gives. */
export function laterCalls(node: ts.Node): string[] {
  const access = accessOn(node);
  const call = access && callOf(access);
  return call ? [memberOf(access).text, ...laterCalls(call)] : [];
}

/** A call of a method, with the method's name. */
export interface NamedCall {
  readonly name: string;
  readonly call: ts.CallExpression;
}

/** The calls of the chain that ends in a node, from the last to the first. */
export function earlierCalls(node: ts.Node | undefined): NamedCall[] {
  if (!node || !ts.isCallExpression(node) || !isAccess(node.expression)) return [];
  const name = memberOf(node.expression).text;
  return [{ name, call: node }, ...earlierCalls(receiverOf(node.expression))];
}

/** The quote that a file's first import is written with. */
export function quoteOf(file: ts.SourceFile): string {
  return /(?:from |require\()(['"])/.exec(file.text)?.[1] ?? '"';
}

/** Whether a name refers to something, rather than declaring it or naming a member. */
export function isReference(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return true;
  if (ts.isQualifiedName(parent)) return parent.left === node;
  return Reflect.get(parent, "name") !== node && Reflect.get(parent, "propertyName") !== node;
}

export const statementOf = (node: ts.Node): ts.Node => ts.findAncestor(node, ts.isStatement) ?? node;

/** The module that a statement imports or requires, if it does. */
export function moduleOf(statement: ts.Node): string | undefined {
  if (ts.isImportDeclaration(statement)) return statement.moduleSpecifier.getText().slice(1, -1);
  return /^[^=(]+=\s*require\(\s*['"]([^'"]+)['"]/.exec(statement.getText())?.[1];
}

/** Whether a node is a type that is given by its name: `A<B>`, or `import("a").A<B>`. */
export const isNamedType = (node: ts.Node): node is ts.TypeReferenceNode | ts.ImportTypeNode =>
  ts.isTypeReferenceNode(node) || (ts.isImportTypeNode(node) && !node.isTypeOf);
