import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../support/typescript.ts";

/** From the top down, as docs/contributing.md shows them. */
const LAYERS = [
  ["index.ts"],
  ["live", "openapi", "fastify", "shorthand"],
  ["wire", "from-json-schema"],
  ["s.ts", "builders"],
  ["schemas"],
  ["base"],
  ["checks"],
  ["formats"],
  ["json-schema", "compiler"],
  ["core"],
  ["locales"],
];

const layerOf = (file) => LAYERS.findIndex((names) => names.includes(file.split("/")[0]));
const transpiler = new Bun.Transpiler({ loader: "ts" });

/** What each file imports at run time. */
const imports = new Map(
  [...new Bun.Glob("**/*.ts").scanSync(join(root, "src"))].map((file) => [
    file,
    transpiler
      .scanImports(readFileSync(join(root, "src", file), "utf8"))
      .map(({ path }) => join(dirname(file), path)),
  ]),
);

test("imports stay inside src, and point down", () => {
  const wrong = [...imports].flatMap(([file, targets]) =>
    targets
      .filter((target) => !imports.has(target) || layerOf(file) < 0 || layerOf(target) < layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  expect(imports.get("base/schema.ts")).toContain("core/node.ts");
  expect(wrong).toEqual([]);
});

test("no imports form a cycle", () => {
  const cleared = new Set();
  const visit = (file, trail) => {
    if (cleared.has(file)) return;
    expect(trail).not.toContain(file);
    for (const target of imports.get(file) ?? []) visit(target, [...trail, file]);
    cleared.add(file);
  };
  for (const file of imports.keys()) visit(file, []);
});
