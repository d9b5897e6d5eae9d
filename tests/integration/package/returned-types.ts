import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";

const isHidden = (member: ts.Node): boolean =>
  (ts.isClassElement(member) || ts.isParameter(member)) &&
  (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0;

/** What a signature takes is not handed out, except that a callback gets its arguments from the package. */
const isTaken = (node: ts.Node): boolean =>
  (ts.isParameter(node) && !ts.isFunctionTypeNode(node.parent)) ||
  (ts.isTypeParameterDeclaration(node) &&
    !ts.isMappedTypeNode(node.parent) &&
    !ts.isInferTypeNode(node.parent));

/** The declaration file of each entry point, by the name that users import. */
export function entryPointsOf(folder: string): Map<string, string> {
  const { name, exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return new Map(
    Object.entries<{ default?: string }>(exports).flatMap(([path, { default: script }]) => {
      const types = script?.replace("*", "de").replace(/js$/, "d.ts");
      return types ? [[(name + path.slice(1)).replace("*", "de"), join(folder, types)]] : [];
    }),
  );
}

/**
 * The types that a package can hand to its users, and that no entry point exports. When such a type is inferred
 * for a user's own export, the compiler has no name to write for it.
 */
export function unnamedTypesOf(folder: string): string[] {
  const files = [...entryPointsOf(folder).values()];
  const program = ts.createProgram(files, { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file: ts.SourceFile | undefined): ts.Symbol[] => {
    const module = file && checker.getSymbolAtLocation(file);
    return module ? checker.getExportsOfModule(module).map(resolve) : [];
  };
  const exported = new Set(files.flatMap((file) => exportsOf(program.getSourceFile(file))));
  const reached = new Set(exported);
  const handedOut = new Set<ts.Symbol>();
  const mentions = new Map<ts.Symbol, Set<ts.Symbol>>();

  const follow = (name: ts.Node): ts.Symbol | undefined => {
    const found = checker.getSymbolAtLocation(name);
    const symbol = found && resolve(found);
    if (!symbol?.declarations || symbol.flags & ts.SymbolFlags.TypeParameter) return undefined;
    reached.add(symbol);
    return symbol;
  };
  const visit = (node: ts.Node, current: ts.Symbol): void => {
    if (isHidden(node) || isTaken(node)) return;
    // A base class lends its members, and not its name.
    if (ts.isExpressionWithTypeArguments(node)) follow(node.expression);
    if (ts.isTypeQueryNode(node)) follow(node.exprName);
    const name = ts.isTypeReferenceNode(node) ? node.typeName : ts.isImportTypeNode(node) && node.qualifier;
    const symbol = name && follow(name);
    // Nor does a table of types, of which only keys and entries are read.
    const isTable = ts.isIndexedAccessTypeNode(node.parent) || ts.isTypeOperatorNode(node.parent);
    if (symbol && !(isTable && symbol.flags & ts.SymbolFlags.Interface)) handedOut.add(symbol);
    if (symbol) mentions.get(current)?.add(symbol);
    ts.forEachChild(node, (child) => visit(child, current));
  };
  // A set's iterator also visits what is added along the way.
  for (const symbol of reached) {
    mentions.set(symbol, new Set());
    for (const declaration of symbol.declarations ?? [])
      if (!ts.isSourceFile(declaration)) visit(declaration, symbol);
  }

  const fileOf = (symbol: ts.Symbol) => symbol.declarations?.[0]?.getSourceFile();
  const isLocalAlias = (symbol: ts.Symbol): boolean =>
    (symbol.flags & ts.SymbolFlags.TypeAlias) !== 0 && !exportsOf(fileOf(symbol)).includes(symbol);
  /** The compiler spells out an alias that its file keeps to itself, which works unless it leads back to itself. */
  const canBeSpeltOut = (alias: ts.Symbol): boolean => {
    const inside = new Set(mentions.get(alias));
    for (const symbol of inside)
      if (isLocalAlias(symbol)) for (const next of mentions.get(symbol) ?? []) inside.add(next);
    return isLocalAlias(alias) && !inside.has(alias);
  };
  return [...handedOut]
    .filter((symbol) => !exported.has(symbol) && !canBeSpeltOut(symbol))
    .map((symbol) => `${relative(folder, fileOf(symbol)?.fileName ?? "")}: ${symbol.name}`)
    .sort();
}
