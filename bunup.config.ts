import { rmSync } from "node:fs";
import { type BunupPlugin, defineConfig } from "bunup";
// TypeScript 7 has no compiler API.
import ts from "typescript-5";

/**
 * The compiler writes the declarations. Bunup's own bundle of them loses the `s` namespace, renames classes in
 * users' tooltips, and keeps the members that are marked as internal.
 */
function writeDeclarations(): void {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, ".");
  const emit = {
    isolatedDeclarations: false,
    noEmit: false,
    noCheck: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const program = ts.createProgram(fileNames, { ...options, ...emit, rootDir: "src", outDir: "dist" });
  const { diagnostics } = program.emit();
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  throw new Error("The declarations could not be written");
}

const declarations: BunupPlugin = { name: "declarations", hooks: { onBuildDone: writeDeclarations } };

// Bunup does not wait for its own cleaning, which can then delete the files that it has just written.
rmSync("dist", { recursive: true, force: true });

export default defineConfig({
  entry: ["src/index.ts", "src/s.ts", "src/*/index.ts", "!src/formats/index.ts", "src/locales/??.ts"],
  sourceBase: "src",
  format: "esm",
  target: "browser",
  splitting: true,
  sourcemap: "linked",
  clean: false,
  dts: false,
  plugins: [declarations],
});
