// Writes a CommonJS twin beside each ES module of the build, for loaders that cannot require those, such as Jest's.
// Only the imports and exports differ. So entry points share classes and load only their own chunks, as the ES modules
// do, and V8 sees the same constants. Every other line stays in its place, so one source map serves both twins.
import { readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript-5";
import { type Edit, edited } from "./syntax.ts";
import { Variables } from "./variables.ts";

/** The mark tells compiled `import` statements that `default` is one of the exports, and not the whole. */
const PRELUDE = '"use strict";Object.defineProperty(exports, "__esModule", { value: true });';

const twinOf = (path: string): string => path.replace(/\.js$/, ".cjs");
const isOwn = (specifier: string): boolean => specifier.startsWith(".");
// The grammar allows only a string there.
const specifierOf = (node: ts.ImportDeclaration): string => (node.moduleSpecifier as ts.StringLiteral).text;

/** A name and the variable that holds it, as a member of an object pattern. */
const member = (name: string, variable: string): string =>
  name === variable ? name : `${name}: ${variable}`;

function asRequire(node: ts.ImportDeclaration): string {
  const { name: defaultName, namedBindings } = node.importClause ?? {};
  if (defaultName || !namedBindings) throw new Error(`Import by name: ${node.getText()}`);
  const specifier = specifierOf(node);
  const call = `require("${isOwn(specifier) ? twinOf(specifier) : specifier}")`;
  if (ts.isNamespaceImport(namedBindings)) return `const ${namedBindings.name.text} = ${call};`;
  const members = namedBindings.elements.map(({ name, propertyName = name }) =>
    member(propertyName.text, name.text),
  );
  return `const { ${members.join(", ")} } = ${call};`;
}

function asExports(node: ts.ExportDeclaration, variables: Variables): string {
  const { exportClause, moduleSpecifier } = node;
  if (moduleSpecifier || !exportClause || !ts.isNamedExports(exportClause))
    throw new Error(`Export by name: ${node.getText()}`);
  const assignments = exportClause.elements.map(({ name, propertyName = name }) => {
    // `require` copies a value once, where `import` would follow the variable.
    if (variables.changesAtTopLevel(propertyName.text))
      throw new Error(`${propertyName.text} is exported, so it must be a constant`);
    return `exports.${name.text} = ${propertyName.text};`;
  });
  return assignments.join(" ");
}

function asCommonJS(variables: Variables): string {
  const edits = variables.file.statements.flatMap((node): Edit[] => {
    if (!ts.isImportDeclaration(node) && !ts.isExportDeclaration(node)) return [];
    const text = ts.isImportDeclaration(node) ? asRequire(node) : asExports(node, variables);
    const lineBreaks = node.getText().replace(/[^\n]/g, "");
    return [{ start: node.getStart(), end: node.end, text: text + lineBreaks }];
  });
  return PRELUDE + edited(variables.text, edits);
}

/** Writes the twins of these scripts, and of all that they import. */
export function writeCommonJS(scripts: readonly string[]): void {
  const written = new Set<string>();
  function write(path: string, importers: readonly string[]): void {
    // In a circle, `require` would hand one of the modules the other's exports before there are any.
    if (importers.includes(path)) throw new Error(`These import each other: ${importers.join(", ")}`);
    if (written.has(path)) return;
    written.add(path);
    const variables = new Variables(readFileSync(path, "utf8"));
    writeFileSync(twinOf(path), asCommonJS(variables));
    for (const specifier of variables.file.statements.filter(ts.isImportDeclaration).map(specifierOf))
      if (isOwn(specifier)) write(posix.join(posix.dirname(path), specifier), [...importers, path]);
  }
  for (const script of scripts) write(script, []);
}
