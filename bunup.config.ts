import { execFileSync } from "node:child_process";
import { type BunupPlugin, defineConfig } from "bunup";

const EMIT = ["--noEmit", "false", "--emitDeclarationOnly", "--noCheck", "--stripInternal"];

/**
 * The compiler writes the declarations. Bunup's own bundle of them loses the `s` namespace, renames classes in
 * users' tooltips, and keeps the members that are marked as internal.
 */
const declarations: BunupPlugin = {
  name: "declarations",
  hooks: {
    onBuildDone() {
      const tsc = "node_modules/typescript/bin/tsc";
      execFileSync(process.execPath, [tsc, ...EMIT, "--rootDir", "src", "--outDir", "dist"], {
        stdio: "inherit",
      });
    },
  },
};

export default defineConfig({
  entry: ["src/index.ts", "src/s.ts", "src/*/index.ts", "!src/formats/index.ts", "src/locales/??.ts"],
  sourceBase: "src",
  format: "esm",
  target: "browser",
  splitting: true,
  sourcemap: "linked",
  dts: false,
  plugins: [declarations],
  silent: true,
});
