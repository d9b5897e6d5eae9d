import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript-5";
import { root } from "../support/typescript.ts";

/** From the top down, as docs/contributing.md shows them. */
const LAYERS = [
  ["cli/"],
  ["index.ts"],
  ["s.ts", "classes/"],
  ["standalone/", "live/", "openapi/", "fastify/", "shorthand/", "testing/"],
  ["reverse/"],
  ["wire/", "json-schema/read/"],
  ["inspect/"],
  ["builders/"],
  ["kinds/"],
  ["checks/", "formats/"],
  ["schema/"],
  ["compiler/", "json-schema/write/"],
  ["parse/"],
  ["issues/", "locales/", "result.ts", "definition-error.ts"],
  ["values.ts"],
];

const layerOf = (file) => LAYERS.findIndex((names) => names.some((name) => file.startsWith(name)));
const files = [...new Bun.Glob("**/*.ts").scanSync(join(root, "src"))];
const textOf = (file) => readFileSync(join(root, "src", file), "utf8");
const importsBy = (scan) =>
  new Map(
    files.map((file) => [
      file,
      scan(textOf(file))
        // Only the command may use Node's own modules, and the optional peers.
        .filter((path) => !(file.startsWith("cli/") && /^(node:|ts-morph$|yaml$)/.test(path)))
        .map((path) => join(dirname(file), path)),
    ]),
  );

const withTypes = importsBy((text) => ts.preProcessFile(text).importedFiles.map(({ fileName }) => fileName));
const atRunTime = importsBy((text) =>
  new Bun.Transpiler({ loader: "ts" }).scanImports(text.replace(/^#!.*/, "")).map(({ path }) => path),
);

test("imports stay inside src and point down, types included", () => {
  const wrong = [...withTypes].flatMap(([file, targets]) =>
    targets
      .filter((target) => !withTypes.has(target) || layerOf(file) < 0 || layerOf(target) < layerOf(file))
      .map((target) => `${file} -> ${target}`),
  );
  // That one is an import of types alone.
  expect(withTypes.get("schema/node.ts")).toContain("compiler/emitter.ts");
  expect(atRunTime.get("schema/node.ts")).not.toContain("compiler/emitter.ts");
  expect(wrong).toEqual([]);
});

test("no imports form a cycle at run time", () => {
  const cleared = new Set();
  const visit = (file, trail) => {
    if (cleared.has(file)) return;
    expect(trail).not.toContain(file);
    for (const target of atRunTime.get(file) ?? []) visit(target, [...trail, file]);
    cleared.add(file);
  };
  for (const file of files) visit(file, []);
});

test("few places test for a schema's class, as the kind's record says what it is", () => {
  const tests = files.flatMap((file) =>
    [...textOf(file).matchAll(/^(?! *\/?[*/]).*?instanceof (\w*Schema|SchemaNode|kind)\b/gm)].map(() => file),
  );
  expect(tests.length).toBeGreaterThan(0);
  expect(tests.length, tests.join("\n")).toBeLessThanOrEqual(20);
});
