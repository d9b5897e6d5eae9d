import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import ts from "typescript";
import { everyEntry, exportedNames } from "../support/entry-points.ts";
import { bin, folderWith, here, nodeOf, run } from "../support/programs.ts";

function asCommonJS(file: string): string {
  const compilerOptions = {
    module: ts.ModuleKind.CommonJS,
    target: ts.ScriptTarget.ES2022,
    esModuleInterop: true,
  };
  return ts.transpileModule(readFileSync(file, "utf8"), { compilerOptions }).outputText;
}

test("Jest with ts-jest, and no setting for okshape", async (t) => {
  const folder = folderWith(t, {
    "package.json": { jest: { preset: "ts-jest" } },
    // This `module` finds packages the old way, without their `exports`.
    "tsconfig.json": {
      compilerOptions: {
        module: "CommonJS",
        target: "ES2022",
        strict: true,
        esModuleInterop: true,
        types: ["node"],
      },
    },
    "entries.ts": everyEntry,
    "names.json": await exportedNames(),
    "runtimes/smoke.js": asCommonJS(join(here, "runtimes/smoke.js")),
  });
  cpSync(join(import.meta.dirname, "jest"), folder, { recursive: true });
  const compiled = join(folder, ".scratch/compiled.js");
  run(bin("okshape"), ["compile", "runtimes/schemas.js", "--out", join(folder, "compiled.mjs")]);
  ts.sys.writeFile(compiled, asCommonJS(join(folder, "compiled.mjs")));

  // The second run finds the tests compiled in the cache.
  for (const [name, program] of Object.entries({ "Node 24": nodeOf("node"), "Node 20": nodeOf("node-20") })) {
    await t.test(`on ${name}`, () => {
      const args = [
        bin("jest"),
        "--runInBand",
        "--json",
        `--cacheDirectory=${join(folder, "node_modules/.cache")}`,
      ];
      const { numPassedTestSuites } = JSON.parse(run(program, args, folder));
      assert.equal(numPassedTestSuites, 3);
    });
  }
});
