// Gives a file the imports that its edits need, and takes away those that they leave unused.

import { ts } from "ts-morph";
import { after, type Edit, indentAt, lineBreakOf, removeFrom, replace, splice } from "./edits.ts";
import {
  isJavaScript,
  isNamedType,
  isReference,
  moduleOf,
  nodeAt,
  quoteOf,
  statementOf,
  walk,
} from "./syntax.ts";
import type { ZodTypes } from "./zod.ts";

/** The mark of `ours`: a name, which may be only a type's, and its module if that is not okshape. */
const MARK = /\0(type )?([\w$]+)(?: from ([^\0]+))?\0/g;

interface Wanted {
  readonly name: string;
  readonly from: string;
  readonly places: ts.Node[];
  isType: boolean;
  local: string;
}

/** Gives the name a local one that hides nothing and that nothing hides. Says whether it is imported already. */
function chooseName({ checker }: ZodTypes, file: ts.SourceFile, wanted: Wanted): boolean {
  const meanings =
    ts.SymbolFlags.Value | ts.SymbolFlags.Type | ts.SymbolFlags.Namespace | ts.SymbolFlags.Alias;
  const isTheImport = (symbol: ts.Symbol | undefined): boolean => {
    const binding = symbol?.declarations?.[0];
    if (!binding || !(ts.isImportSpecifier(binding) || ts.isBindingElement(binding))) return false;
    if (!wanted.isType && ts.isTypeOnlyImportDeclaration(binding)) return false;
    return (
      (binding.propertyName ?? binding.name).getText() === wanted.name &&
      moduleOf(statementOf(binding)) === wanted.from
    );
  };
  const other = wanted.name === "s" ? "okshape" : `${wanted.name}_`;
  for (let attempt = 0; ; attempt++) {
    wanted.local = [wanted.name, other][attempt] ?? `${other}${attempt}`;
    const found = [file, ...wanted.places].map((place) =>
      checker.resolveName(wanted.local, place, meanings, true),
    );
    if (found.every(isTheImport)) return true;
    if (found.every((symbol) => symbol === undefined)) return false;
  }
}

/** The imported names that the edits have replaced every use of. */
function unusedBindings(types: ZodTypes, file: ts.SourceFile, edits: readonly Edit[]): Set<ts.Node> {
  const isReplaced = new Uint8Array(file.text.length);
  for (const { start, end } of edits) isReplaced.fill(1, start, end);
  const [replaced, kept] = [new Set<ts.Node>(), new Set<ts.Node>()];
  walk(file, (node) => {
    if (!isReference(node) && !(ts.isIdentifier(node) && ts.isExportSpecifier(node.parent))) return;
    const symbol = types.localSymbolOf(node);
    const binding = symbol && symbol.flags & ts.SymbolFlags.Alias ? symbol.declarations?.[0] : undefined;
    if (binding?.getSourceFile() === file) (isReplaced[node.getStart()] ? replaced : kept).add(binding);
  });
  return new Set([...replaced].filter((binding) => !kept.has(binding)));
}

/** The names that an import or a `require` declares. */
function bindingsOf(statement: ts.Node): ts.Node[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap<ts.Node>((declaration) =>
      ts.isObjectBindingPattern(declaration.name) ? declaration.name.elements : declaration,
    );
  if (!ts.isImportDeclaration(statement) || !statement.importClause) return [statement];
  const { name, namedBindings: named } = statement.importClause;
  return [
    ...(name ? [statement.importClause] : []),
    ...(named && ts.isNamedImports(named) ? named.elements : named ? [named] : []),
  ];
}

function removeLine(statement: ts.Node): Edit {
  const file = statement.getSourceFile();
  const rest = /^[ \t]*(\r\n?|\n)/.exec(file.text.slice(statement.end, statement.end + 80))?.[0] ?? "";
  return splice(file, statement.getStart(), statement.end + rest.length, "");
}

/** Removes the unused names from an import that keeps others. */
function thinOut(unused: readonly ts.Node[]): Edit[] {
  const lists = new Set(unused.map(({ parent }) => parent));
  return [...lists].flatMap((list) => {
    if (ts.isNamedImports(list) || ts.isObjectBindingPattern(list)) return removeFrom(list.elements, unused);
    if (ts.isVariableDeclarationList(list)) return removeFrom(list.declarations, unused);
    const clause = ts.isImportDeclaration(list) ? list.importClause : undefined;
    const named = clause?.namedBindings;
    return clause?.name && named
      ? [splice(list.getSourceFile(), clause.name.getStart(), named.getStart(), "")]
      : [];
  });
}

const isCommonJS = (file: ts.SourceFile): boolean =>
  isJavaScript(file) && (file.fileName.endsWith(".cjs") || !ts.isExternalModule(file));

function importLine(
  from: string,
  names: readonly Wanted[],
  model: ts.Node | undefined,
  file: ts.SourceFile,
): string {
  const text = model?.getText() ?? ";";
  const [quote, end] = [quoteOf(file), text.endsWith(";") ? ";" : ""];
  const isRequired = isCommonJS(file);
  const areTypes = !isJavaScript(file) && names.every(({ isType }) => isType);
  const list = names
    .toSorted((a, b) => a.name.localeCompare(b.name, "en"))
    .map(({ name, local, isType }) => {
      const mark = isType && !areTypes && !isJavaScript(file) ? "type " : "";
      return mark + (local === name ? name : `${name}${isRequired ? ":" : " as"} ${local}`);
    });
  const braces = /^[^"']*\{\S/.test(text) ? `{${list.join(", ")}}` : `{ ${list.join(", ")} }`;
  const source = quote + from + quote;
  return isRequired
    ? `const ${braces} = require(${source})${end}`
    : `import ${areTypes ? "type " : ""}${braces} from ${source}${end}`;
}

/** The edits of a file with real names in place of the marks, and with the edits of its imports. */
export function withImports(types: ZodTypes, file: ts.SourceFile, edits: readonly Edit[]): Edit[] {
  const wanted = new Map<string, Wanted>();
  for (const edit of edits)
    for (const [, isType, name = "", from = "okshape"] of edit.text.matchAll(MARK)) {
      const entry = wanted.get(name) ?? { name, from, places: [], isType: true, local: name };
      const place = nodeAt(file, edit.start);
      entry.places.push(place);
      entry.isType &&= !!isType || !!ts.findAncestor(place, isNamedType);
      wanted.set(name, entry);
    }
  const missing = [...wanted.values()].filter((entry) => !chooseName(types, file, entry));
  const result = edits.map((edit) => ({
    ...edit,
    text: edit.text.replace(MARK, (_, _type, name) => wanted.get(name)?.local ?? name),
  }));

  const unused = unusedBindings(types, file, edits);
  // A twin from the same module takes the very place of the function that it stands in for.
  for (const entry of [...missing]) {
    const binding = [...unused].find(
      (each) => ts.isImportSpecifier(each) && moduleOf(statementOf(each)) === entry.from,
    );
    if (!binding || entry.local !== entry.name) continue;
    result.push(replace(binding, entry.name));
    unused.delete(binding);
    missing.splice(missing.indexOf(entry), 1);
  }
  const touched = [...new Set([...unused].map(statementOf))].sort((a, b) => a.pos - b.pos);
  const emptied = touched.filter((statement) =>
    bindingsOf(statement).every((binding) => unused.has(binding)),
  );
  for (const statement of touched)
    if (!emptied.includes(statement))
      result.push(...thinOut(bindingsOf(statement).filter((each) => unused.has(each))));

  const imports = file.statements.filter(moduleOf);
  const isZod = (statement: ts.Node): boolean => /^zod\b/.test(moduleOf(statement) ?? "");
  const place = emptied.filter(({ parent }) => parent === file).sort((a, b) => +isZod(b) - +isZod(a))[0];
  const model = place ?? imports.find(isZod) ?? imports[0];
  const lines = [...new Set(missing.map(({ from }) => from))].map((from) =>
    importLine(
      from,
      missing.filter((entry) => entry.from === from),
      model,
      file,
    ),
  );
  const lineBreak = lineBreakOf(file) + indentAt(file, model?.getStart() ?? 0);
  const text = lines.join(lineBreak);
  result.push(...emptied.filter((statement) => statement !== place || !text).map(removeLine));
  if (!text) return result;
  if (place) return [...result, replace(place, text)];
  if (model) return [...result, after(model, lineBreak + text)];
  // Directives such as "use client" must stay first.
  const first = file.statements.find(
    (each) => !(ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression)),
  );
  const start = first?.getStart(file, true) ?? 0;
  return [...result, { start, end: start, text: text + lineBreak, rank: 0 }];
}
