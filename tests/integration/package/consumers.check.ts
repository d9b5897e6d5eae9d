import assert from "node:assert/strict";
import { cpSync, globSync, readFileSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type TestContext, test } from "node:test";
import ts from "typescript";
import { compilers, folderWith, installed, node, root, typeCheck } from "../support/programs.ts";
import { nodeTypes, strict } from "./compiler-options.ts";
import { entryPointsOf, unnamedTypesOf } from "./returned-types.ts";

/** A user's project. It is outside the checkout, so nothing is found by accident in a folder above. */
function projectWith(t: TestContext, files: Record<string, string | object>): string {
  const folder = folderWith(t, { "package.json": { type: "module" }, ...files }, tmpdir());
  cpSync(installed, join(folder, "node_modules/okshape"), { recursive: true });
  return folder;
}

const [[, oldest], [, newest]] = compilers;
const libraries = [
  ["an ES module library on TypeScript 5.9", oldest, "module", "NodeNext"],
  ["an ES module library on TypeScript 7", newest, "module", "NodeNext"],
  ["a CommonJS library on TypeScript 7", newest, "commonjs", "Node16"],
  // TypeScript 7 has dropped node10, which is the default for this `module` before it.
  ["a CommonJS library with node10 resolution", oldest, "commonjs", "CommonJS"],
];

for (const [name, tsc, type, module] of libraries) {
  test(`${name} can export its schemas with their declarations`, (t) => {
    const written = { compilerOptions: { ...strict, module }, include: ["out"] };
    const folder = projectWith(t, { "package.json": { type }, "written.json": written });
    cpSync(join(import.meta.dirname, "consumer"), folder, { recursive: true });
    node([tsc, "-p", ".", "--module", module, "--outDir", "out"], folder);
    for (const file of ["schemas", "entry-points", "generic"]) {
      const declared = readFileSync(join(folder, `out/${file}.d.ts`), "utf8");
      // This is how the compiler gives up on a recursive type that it cannot name.
      assert.ok(!declared.includes("/*elided*/"), file);
      // The library's own users may resolve modules in another way, which finds only the entry points.
      assert.doesNotMatch(declared, /okshape\/dist|resolution-mode/, file);
    }
    // What was written must itself be sound, as the library's users will read it.
    node([tsc, "-p", "written.json"], folder);
  });
}

test("a schema from a CommonJS file has the same types as one from an ES module", (t) => {
  const main = `import { type ObjectSchema, s } from "okshape";
import { Point } from "./point.cjs";
const Line = s.object({ from: Point, to: Point });
export const point: ObjectSchema<typeof Point.shape> = Point;
export const x: number = Line.parseOrThrow({}).from.x;`;
  const point = 'import { s } from "okshape"; export const Point = s.object({ x: s.int() });';
  const tsconfig = { compilerOptions: { ...strict, types: [] } };
  typeCheck(projectWith(t, { "main.ts": main, "point.cts": point, "tsconfig.json": tsconfig }));
});

test("every type that a public signature hands out can be imported", () => {
  // The shorthand's grammar runs only on text that the compiler knows, and so never stays in a user's type.
  const isGrammar = (type: string) =>
    /^dist\/shorthand\/(syntax|types)\/(?!.*: (SchemaOf|FieldName)$)/.test(type);
  assert.deepEqual(
    unnamedTypesOf(installed).filter((type) => !isGrammar(type)),
    ["dist/kinds/object/types.d.cts: MarkedKeys"], // Its comment says why.
  );
});

test("where the compiler cannot write a generic object's data soundly, it asks for an annotation", (t) => {
  const main = `import { type Shape, s } from "okshape";
export const read = <A extends Shape>(a: A) => s.object({ ...a, id: s.int() }).parseOrThrow(0);`;
  const compilerOptions = { ...strict, types: [], noEmit: false, declaration: true, outDir: "out" };
  const folder = projectWith(t, {
    "main.ts": main,
    "tsconfig.json": { compilerOptions, files: ["main.ts"] },
  });
  for (const [, tsc] of compilers)
    assert.throws(() => node([tsc, "-p", "."], folder), /annotation is necessary/);
});

test("a file that imports one entry point has the names of the main one's types too", () => {
  const entryPoints = entryPointsOf(installed);
  for (const [name, file] of entryPoints) {
    if (name.includes("/locales/")) continue;
    const program = ts.createProgram([file], { module: ts.ModuleKind.NodeNext, types: [], noLib: true });
    assert.ok(program.getSourceFile(entryPoints.get("okshape") ?? ""), name);
  }
});

test("a library that imports only okshape/s can export its schemas", (t) => {
  const main = `import { int, object } from "okshape/s";
export const Point = object({ x: int() });
export const result = Point.parse({});`;
  const compilerOptions = { ...strict, types: [], noEmit: false, declaration: true, outDir: "out" };
  typeCheck(projectWith(t, { "main.ts": main, "tsconfig.json": { compilerOptions, files: ["main.ts"] } }));
});

/** For each entry point that hands out schemas: what to import, and one such schema. */
const schemaFrom = {
  okshape: ["s", "s.string()"],
  "okshape/s": ["string", "string()"],
  "okshape/wire": ["json", "json(null! as Parameters<typeof json>[0])"],
  "okshape/shorthand": ["Interface", 'Interface({ a: "string" })'],
  "okshape/json-schema": ["fromJSONSchema", "fromJSONSchema({})"],
  "okshape/inspect": ["rewrite", "rewrite(null!, (part) => part)"],
};

for (const [entry, [name, made]] of Object.entries(schemaFrom)) {
  test(`a library that imports only ${entry} sees the chain's methods, and can export their results`, (t) => {
    const main = `import { ${name} } from "${entry}";
const schema = ${made};
export const chained = [
  schema.optional(), schema.nullable(), schema.nullish(), schema.transform(() => 1),
  schema.pipe(schema), schema.or(schema), schema.and(schema),
  schema.optional().default(undefined), schema.nullable().catch(null),
] as const;
// @ts-expect-error The result has a type of its own, and is not any.
chained[0].noSuchMethod;`;
    const compilerOptions = { ...strict, types: [], noEmit: false, declaration: true, outDir: "out" };
    typeCheck(projectWith(t, { "main.ts": main, "tsconfig.json": { compilerOptions, files: ["main.ts"] } }));
  });
}

test("the declarations need no DOM library on a server", (t) => {
  const entries = [...entryPointsOf(installed).keys()];
  const main = entries.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n");
  const compilerOptions = { ...strict, ...nodeTypes, lib: ["ES2022"] };
  typeCheck(projectWith(t, { "main.ts": main, "tsconfig.json": { compilerOptions } }));
});

test("the type tests pass against the published declarations too", (t) => {
  const sources = globSync("**/*.ts", {
    cwd: join(root, "tests"),
    exclude: ["integration", "**/node_modules"],
  });
  const published = (file: string) =>
    readFileSync(join(root, "tests", file), "utf8").replace(
      /"((?:\.\.\/)+)src\/(.*?)\.ts"/g,
      '"$1node_modules/okshape/dist/$2.cjs"',
    );
  const { compilerOptions } = JSON.parse(readFileSync(join(root, "tsconfig.json"), "utf8"));
  const relaxed = { isolatedDeclarations: false, declaration: false, noUnusedLocals: false };
  const files = Object.fromEntries(sources.map((file) => [`tests/${file}`, published(file)]));
  const folder = projectWith(t, {
    ...files,
    "tsconfig.json": { compilerOptions: { ...compilerOptions, ...relaxed }, include: ["tests/types"] },
  });
  // The tests of `s.standard` take schemas from these.
  for (const library of ["arktype", "valibot", "zod"])
    symlinkSync(join(root, "node_modules", library), join(folder, "node_modules", library));
  typeCheck(folder);
});
