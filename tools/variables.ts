import ts from "typescript-5";
import { eachNode, isAssigned } from "./syntax.ts";

/** Says which variable each name means, in one file of bundled JavaScript. */
export class Variables {
  readonly file: ts.SourceFile;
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

  /** The declaration of the variable that a node names. A global has none, nor has any other node. */
  declarationOf(node: ts.Node): ts.Declaration | undefined {
    return this.declared.get(node);
  }

  /** Whether the variable of this name is given another value anywhere. */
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

  isTopLevel(declaration: ts.Node): boolean {
    const statement = ts.findAncestor(declaration, (node) => ts.isStatement(node) || ts.isFunctionLike(node));
    const isOwn = statement === declaration || (statement !== undefined && ts.isVariableStatement(statement));
    return isOwn && statement?.parent === this.file;
  }
}
