import assert from "node:assert/strict";
import { existsSync, globSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { bin, here, installed, node, run, tarball } from "../support/programs.ts";

const read = (file: string) => readFileSync(join(installed, file), "utf8");
const filesLike = (pattern: string) => globSync(pattern, { cwd: installed });

const subpaths = Object.keys(JSON.parse(read("package.json")).exports)
  .filter((subpath) => subpath !== "./package.json")
  .flatMap((subpath) =>
    subpath.includes("*")
      ? ["de", "en", "es", "fr", "ja", "pt", "zh"].map((name) => subpath.replace("*", name))
      : subpath,
  );
const specifiers = subpaths.map((subpath) => subpath.replace(".", "okshape"));

test("publint is clean", () => {
  node([bin("publint"), "run", tarball, "--strict"]);
});

test("attw is clean", () => {
  node([bin("attw"), tarball, "--profile=esm-only", "--no-definitely-typed", "--entrypoints", ...subpaths]);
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
    filesLike("dist/**/*.d.ts").filter((file) => members(file).includes("@internal")),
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

test("each entry point loads alone through require(), on the oldest Node", () => {
  for (const specifier of specifiers) {
    const script = `const loaded = require("${specifier}");
import("${specifier}").then((imported) => {
  const names = Object.keys(imported);
  console.log(names.length > 0 && names.every((name) => loaded[name] === imported[name]));
});`;
    assert.equal(
      run(join(here, "node_modules/node-20/bin/node"), ["--input-type=commonjs", "-e", script]),
      "true\n",
      specifier,
    );
  }
});
