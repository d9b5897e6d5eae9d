// Each type is declared once, in a CommonJS file, which both kinds of module may import. The declarations of the ES
// entry points hand those on. With two sets, a schema from a CommonJS package would not fit in one from an ES module.
import { appendFileSync, readFileSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import ts from "typescript-5";
import { builtPath } from "./entries.ts";
import { isInternalByName } from "./internal-names.ts";

const dropInternalMembers: ts.TransformerFactory<ts.SourceFile | ts.Bundle> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node | undefined =>
    isInternalByName(node) ? undefined : ts.visitEachChild(node, visit, context);
  return ts.visitEachChild(file, visit, context);
};

const OWN_SPECIFIER = /(?<=(?:from |import |import\(|declare module )"\.[^"]*)\.ts(?=")/g;

const writeAsCommonJS = (path: string, text: string): void =>
  ts.sys.writeFile(path.replace(/ts$/, "cts"), text.replace(OWN_SPECIFIER, ".cjs"));

function emit({ fileNames, options }: ts.ParsedCommandLine): void {
  const program = ts.createProgram(fileNames, {
    ...options,
    isolatedDeclarations: false,
    noEmit: false,
    noCheck: true,
    emitDeclarationOnly: true,
    stripInternal: true,
    rootDir: "src",
    outDir: "dist",
  });
  const { diagnostics } = program.emit(undefined, writeAsCommonJS, undefined, true, {
    afterDeclarations: [dropInternalMembers],
  });
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  throw new Error("The declarations could not be written");
}

function writeForImport(entry: string): void {
  const declared = readFileSync(builtPath(entry, ".d.cts"), "utf8");
  // Compilers disagree on what the `default` of a CommonJS file is, so a locale's one constant is declared again.
  const text = /^export default /m.test(declared)
    ? declared
    : `export * from "./${posix.basename(entry, ".ts")}.cjs";\n`;
  writeFileSync(builtPath(entry, ".d.ts"), text);
}

/** A user's compiler can name only the types of entry points that it has loaded, and most are in the main one. */
function loadMainTypes(entry: string): void {
  const main = posix.relative(posix.dirname(entry), "src/index");
  appendFileSync(builtPath(entry, ".d.ts"), `export type {} from "./${main}.js";\n`);
  appendFileSync(builtPath(entry, ".d.cts"), `export type {} from "./${main}.cjs";\n`);
}

/**
 * The compiler writes the declarations. Bunup's own bundle of them loses the `s` namespace, renames classes in
 * users' tooltips, and keeps the members that are marked as internal.
 */
export function writeDeclarations(project: ts.ParsedCommandLine, entries: readonly string[]): void {
  emit(project);
  for (const entry of entries) {
    writeForImport(entry);
    if (!/^src\/(index|locales)/.test(entry)) loadMainTypes(entry);
  }
}
