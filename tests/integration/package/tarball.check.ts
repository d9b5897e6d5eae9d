import assert from "node:assert/strict";
import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { exportedNames, specifiers, subpaths } from "../support/entry-points.ts";
import { bin, installed, node, nodeOf, run, tarball } from "../support/programs.ts";

const read = (file: string) => readFileSync(join(installed, file), "utf8");
const filesLike = (pattern: string) => globSync(pattern, { cwd: installed });

test("publint is clean", () => {
  node([bin("publint"), "run", tarball, "--strict"]);
});

test("attw is clean, for node10, node16 and bundlers", () => {
  node([bin("attw"), tarball, "--no-definitely-typed", "--entrypoints", ...subpaths]);
});

test("every script has a source map that holds its sources", () => {
  // The traced build is what `okshape compile` copies from. No program of a user's runs it.
  const scripts = filesLike("dist/**/*.js").filter((file) => !file.startsWith("dist/traced/"));
  assert.ok(scripts.length >= subpaths.length);
  for (const script of scripts) {
    assert.match(read(script), /\/\/# sourceMappingURL=/, script);
    const { sources, sourcesContent } = JSON.parse(read(`${script}.map`));
    assert.equal(sourcesContent.length, sources.length, script);
  }
  const trace =
    'import { s } from "okshape"; try { s.string().min(NaN) } catch ({ stack }) { console.log(stack) }';
  assert.match(node(["--enable-source-maps", "--input-type=module", "-e", trace]), /scalars\/string\.ts:\d+/);
});

test("no declaration offers an internal member", () => {
  // A constructor keeps its parameters, even one that declares an internal field.
  const members = (file: string) => read(file).replace(/constructor\(.*?\);/gs, "");
  assert.deepEqual(
    filesLike("dist/**/*.d.{ts,cts}").filter((file) => members(file).includes("@internal")),
    [],
  );
});

test("every public name has a doc comment", () => {
  const options = { module: ts.ModuleKind.NodeNext };
  const files = specifiers.map((specifier) =>
    new URL(import.meta.resolve(specifier)).pathname.replace(/js$/, "d.ts"),
  );
  assert.ok(files.every(existsSync));
  const program = ts.createProgram(files, options);
  const checker = program.getTypeChecker();
  const undocumented = files.flatMap((file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file) as ts.Node) as ts.Symbol;
    return checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const isNamespace = symbol.flags & ts.SymbolFlags.ValueModule;
      return isNamespace || symbol.getDocumentationComment(checker).length > 0 ? [] : exported.name;
    });
  });
  assert.deepEqual(undocumented, []);
});

test("each entry point loads alone through require(), on the oldest Node", async () => {
  for (const [specifier, names] of Object.entries(await exportedNames())) {
    const args = ["--input-type=commonjs", "-p", `JSON.stringify(Object.keys(require("${specifier}")))`];
    assert.partialDeepStrictEqual(JSON.parse(run(nodeOf("node-20"), args)), names, specifier);
  }
});

test("where Node cannot require an ES module, it gets CommonJS, whose stack traces still lead to the sources", () => {
  const trace = 'try { require("okshape").s.string().min(NaN) } catch ({ stack }) { console.log(stack) }';
  const flags = ["--no-experimental-require-module", "--input-type=commonjs", "-e", trace];
  assert.match(node(flags), /\.cjs:\d+/);
  const placeIn = (stack: string) => /scalars\/string\.ts:\d+:\d+/.exec(stack)?.[0];
  const place = placeIn(node(["--enable-source-maps", ...flags]));
  assert.ok(place);
  assert.equal(place, placeIn(node(["--enable-source-maps", ...flags.slice(1)])));
});
