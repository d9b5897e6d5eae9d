import ts from "typescript-5";

const isAssignment = (kind: ts.SyntaxKind): boolean =>
  kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;

/** Every name that is written to anywhere in a file, in whatever scope. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  const addTargets = (node: ts.Node): void => {
    if (ts.isIdentifier(node)) names.add(node.text);
    else if (!ts.isPropertyAccessExpression(node) && !ts.isElementAccessExpression(node))
      ts.forEachChild(node, addTargets);
  };
  const visit = (node: ts.Node): void => {
    if (ts.isBinaryExpression(node) && isAssignment(node.operatorToken.kind)) addTargets(node.left);
    if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) {
      const { PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
      if (node.operator === PlusPlusToken || node.operator === MinusMinusToken) addTargets(node.operand);
    }
    const isLoop = ts.isForOfStatement(node) || ts.isForInStatement(node);
    if (isLoop && !ts.isVariableDeclarationList(node.initializer)) addTargets(node.initializer);
    ts.forEachChild(node, visit);
  };
  visit(file);
  return names;
}

/**
 * Bun writes each top-level `const` as `var`, which V8 must load and check at every use. This puts `const` back, in
 * the same number of characters, so that the source maps still fit.
 */
export function restoreConstants(script: string): string {
  const file = ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest);
  const assigned = assignedNames(file);
  let [restored, done] = ["", 0];
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const start = statement.getStart(file);
    // It declares one name, or a list of them in brackets.
    const [head, name = ""] =
      /^var ([\w$]+ ?|\[[\w$, ]+\]) = /.exec(script.slice(start, statement.end)) ?? [];
    const isAssigned = name.split(/[[\], ]/).some((declared) => assigned.has(declared));
    if (!head || isAssigned || statement.declarationList.declarations.length > 1) continue;
    restored += `${script.slice(done, start)}const ${name}=`;
    done = start + head.length;
  }
  return restored + script.slice(done);
}
