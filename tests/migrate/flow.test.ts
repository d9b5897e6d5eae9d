import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { migrated } from "./support.ts";

const library = (name, types) => ({
  [`node_modules/${name}/package.json`]: { name, version: "1.0.0", types: "index.d.ts" },
  [`node_modules/${name}/index.d.ts`]: types,
});
const STANDARD = 'interface Standard { "~standard": { validate(value: unknown): unknown } }';

/** By file: its text before, its text after, and each `line topic` that is listed. */
const CASES = {
  "schemas.ts": [
    'import { z } from "zod";\n// The user.\nexport const User = z\n  .object({ name: z.string() }) // Strict.\n  .strict();\nexport type User = z.infer<typeof User>;\n',
    'import { s } from "okshape";\n// The user.\nexport const User = s\n  .object({ name: s.string() }) // Strict.\n  .strict();\nexport type User = s.Infer<typeof User>;\n',
  ],
  "barrel.ts": [
    'export { User as Person } from "./schemas.ts";\nexport * as all from "./schemas.ts";\nexport { z } from "zod";\n',
  ],
  "re-exported.ts": [
    'import { all, Person } from "./barrel.ts";\nexport const read = (text: string) => [Person.parse(JSON.parse(text)), all.User.parse(1)];',
    'import { all, Person } from "./barrel.ts";\nexport const read = (text: string) => [Person.parseOrThrow(JSON.parse(text)), all.User.parseOrThrow(1)];',
  ],
  "callback.ts": [
    'import { User } from "./schemas.ts";\nexport const read = (rows: unknown[]) => rows.map(User.parse);\nexport const later = User.parseAsync;\nexport const bound = User.parse.bind(User);',
    'import { User } from "./schemas.ts";\nimport { unwrap } from "okshape";\nexport const read = (rows: unknown[]) => rows.map((input: unknown) => User.parseOrThrow(input));\nexport const later = (input: unknown) => User.parseAsync(input).then(unwrap);\nexport const bound = User.parseOrThrow.bind(User);',
  ],
  "generic.ts": [
    'import type { z, ZodType } from "zod";\nexport const read = <T extends ZodType>(schema: T, value: unknown): z.infer<T> => schema.parse(value);',
    'import type { s } from "okshape";\nexport const read = <T extends s.Schema>(schema: T, value: unknown): s.Infer<T> => schema.parseOrThrow(value);',
  ],
  "generic-caller.ts": [
    'import { z } from "zod";\nimport { read } from "./generic.ts";\nexport const a = () => read(z.string(), 1);\nexport const b = () => read(z.ksuid(), 1);',
    'import { z } from "zod";\nimport { s } from "okshape";\nimport { read } from "./generic.ts";\nexport const a = () => read(s.string(), 1);\nexport const b = () => read(s.standard(z.ksuid()), 1);',
    "5 standard",
    "5 stays-zod",
  ],
  "holders.ts": [
    'import { z } from "zod";\nclass Box { constructor(private schema: z.ZodType<string>) {} read() { return this.schema.parse(1); } }\nnew Box(z.string());\nconst byName = new Map([["a", z.date()]]);\nexport function all() { for (const [, each] of byName) each.parse(1); byName.get("a")?.parse(1); }',
    'import { s } from "okshape";\nclass Box { constructor(private schema: s.Schema<string, unknown>) {} read() { return this.schema.parseOrThrow(1); } }\nnew Box(s.string());\nconst byName = new Map([["a", s.date()]]);\nexport function all() { for (const [, each] of byName) each.parseOrThrow(1); byName.get("a")?.parseOrThrow(1); }',
  ],
  "own-parser.ts": [
    'import { User } from "./schemas.ts";\nconst read = <T>(parser: { parse(value: unknown): T }) => parser.parse(1);\nexport const user = () => read(User);',
    'import { User } from "./schemas.ts";\nconst read = <T>(parser: { parse(value: unknown): T }) => parser.parse(1);\nexport const user = () => read(User.toValidator());',
    "2 unknown-parse",
  ],
  "trpc.ts": [
    'import { procedure } from "rpc";\nimport { User as input } from "./schemas.ts";\nprocedure.input(input);\nprocedure.route({ input });',
    'import { procedure } from "rpc";\nimport { User as input } from "./schemas.ts";\nprocedure.input(input.toValidator());\nprocedure.route({ input: input.toValidator() });',
  ],
  "standard.ts": [
    'import { tool, zodSchema } from "ai";\nimport { z } from "zod";\ntool({ schema: z.string() });\nzodSchema(z.date());',
    'import { tool, asSchema } from "ai";\nimport { s } from "okshape";\ntool({ schema: s.string() });\nasSchema(s.date());',
  ],
  "only-zod.ts": [
    'import { dto, Made } from "only-zod";\nimport { z } from "zod";\nconst Id = z.string();\ndto(z.object({ id: Id }));\nexport const Row = z.object({ Id, made: Made });\nexport const read = () => [Id.parse(1), Made.parse(1), Row.parse(1)];',
    'import { dto, Made } from "only-zod";\nimport { z } from "zod";\nimport { s } from "okshape";\nconst Id = z.string();\ndto(z.object({ id: Id }));\nexport const Row = s.object({ Id: s.standard(Id), made: s.standard(Made) });\nexport const read = () => [Id.parse(1), Made.parse(1), Row.parseOrThrow(1)];',
    "4 stays-zod",
    "5 stays-zod",
    "6 standard",
    "6 stays-zod",
    "7 stays-zod",
  ],
  "untyped.ts": [
    'import { z } from "zod";\nconst run = (schema: any) => schema.parse(1);\nexport const a = () => run(z.string());\nexport const b = () => (z.date() as any).parse(1);',
    undefined,
    "2 unknown-parse",
    "3 stays-zod",
    "4 unknown-parse",
    "4 stays-zod",
  ],
  "far-types.ts": [
    'import { z } from "zod";\nexport const Kinds = z.enum(["a"]);\nexport const Other = z.string();\nexport const kinds = Kinds.options;',
    'import { z } from "zod";\nimport { s } from "okshape";\nexport const Kinds = z.enum(["a"]);\nexport const Other = s.string();\nexport const kinds = Kinds.options;',
    "3 stays-zod",
  ],
  "far-use.ts": ['import { kinds } from "./far-types.ts";\nkinds.push("a");'],
  "catch.ts": [
    'import { ZodError } from "zod";\nimport { User } from "./schemas.ts";\nexport function read() { try { User.parse(1); } catch (e) { if (e instanceof ZodError) return e.issues.length; } }',
    'import { ZodError } from "zod";\nimport { ParseError } from "okshape";\nimport { User } from "./schemas.ts";\nexport function read() { try { User.parseOrThrow(1); } catch (e) { if (e instanceof ParseError || e instanceof ZodError) return e.issues.length; } }',
    "4 issues",
    "4 error",
    "4 stays-zod",
  ],
  "catch-format.ts": [
    'import { z } from "zod";\nconst Id = z.string();\nexport function read() { try { Id.parse(1); } catch (e) { if (e instanceof z.ZodError) return e.format(); } }',
    undefined,
    "2 stays-zod",
    "3 catch",
    "3 stays-zod",
  ],
  "catch-untyped.ts": [
    'import { z } from "zod";\nexport function a() { try { z.date().parse(1); } catch (e: any) { return e.errors; } }\nexport const b = () => z.date().parseAsync(1).catch((e) => e.message);\nexport function c() { try { z.date().parse(1); } catch (e) { return (e as z.ZodError).format(); } }',
    'import { z } from "zod";\nimport { s, unwrap } from "okshape";\nexport function a() { try { z.date().parse(1); } catch (e: any) { return e.errors; } }\nexport const b = () => s.date().parseAsync(1).then(unwrap).catch((e) => e.message);\nexport function c() { try { z.date().parse(1); } catch (e) { return (e as z.ZodError).format(); } }',
    "3 catch",
    "3 stays-zod",
    "4 error",
    "5 catch",
    "5 stays-zod",
  ],
  "cause.ts": [
    'import { ZodError } from "zod-3";\nexport const read = (e: Error) => (e.cause instanceof ZodError ? e.cause.errors : null);',
    'import { ZodError } from "zod-3";\nimport { ParseError } from "okshape";\nexport const read = (e: Error) => ((e.cause instanceof ParseError || e.cause instanceof ZodError) ? e.cause.issues : null);',
    "3 issues",
    "3 error",
    "3 stays-zod",
  ],
  "unresolved.ts": [
    'import path from "node:path";\nimport { Row } from "@shop/schemas";\npath.parse("a");\nRow.parse(1);',
    undefined,
    "4 unknown-parse",
  ],
  "taken-names.ts": [
    'import { z } from "zod";\nexport const make = (s: string) => z.literal(s);',
    'import { s as okshape } from "okshape";\nexport const make = (s: string) => okshape.literal(s);',
  ],
  "namespace.ts": [
    "import * as zod from 'zod/v4'\nexport const a = zod.z.iso.date\nexport const b = zod.date()",
    "import * as zod from 'zod/v4'\nimport { s } from 'okshape'\nexport const a = zod.z.iso.date\nexport const b = s.date()",
    "3 stays-zod",
  ],
  "default.ts": [
    'import z from "zod/v3";\nexport const a = z.number();',
    'import { s } from "okshape";\nexport const a = s.number();',
  ],
  "named.ts": [
    'import { coerce, type infer as Of, string as text } from "zod-3";\nexport const a = text().or(coerce.date());\nexport type A = Of<typeof a>;',
    'import { s } from "okshape";\nexport const a = s.string().or(s.coerce.date());\nexport type A = s.Infer<typeof a>;',
    "2 coercion",
  ],
  "through-barrel.ts": [
    'import { Person, z } from "./barrel.ts";\nexport const a = z.array(Person);',
    'import { Person } from "./barrel.ts";\nimport { s } from "okshape";\nexport const a = s.array(Person);',
  ],
  "required.cjs": [
    'const { z } = require("zod");\nconst Id = z.string();\nmodule.exports = { Id, read: (value) => Id.parse(value) };',
    'const { s } = require("okshape");\nconst Id = s.string();\nmodule.exports = { Id, read: (value) => Id.parseOrThrow(value) };',
  ],
  "required-whole.cjs": [
    'const z = require("zod");\nconst { Id } = require("./required.cjs");\nexports.read = () => z.array(Id).parse(Id.parse(1));',
    'const { s } = require("okshape");\nconst { Id } = require("./required.cjs");\nexports.read = () => s.array(Id).parseOrThrow(Id.parseOrThrow(1));',
  ],
  "doc-comment.js": [
    'import { z } from "zod";\nconst Id = z.string();\n/** @typedef {z.infer<typeof Id>} Id */\n/** @param {z.ZodType} schema */\nconst read = (schema) => schema.parse(1);\nexport const a = () => read(Id);',
    'import { s } from "okshape";\nconst Id = s.string();\n/** @typedef {s.Infer<typeof Id>} Id */\n/** @param {s.Schema} schema */\nconst read = (schema) => schema.parseOrThrow(1);\nexport const a = () => read(Id);',
  ],
  "recursive.ts": [
    'import { z } from "zod";\nexport const Tree = z.object({ id: z.string(), get children() { return z.array(Tree); } });',
    'import { s } from "okshape";\nexport const Tree = s.object({ id: s.string(), get children() { return s.array(Tree); } });',
  ],
  "mini.ts": [
    'import * as z from "zod/mini";\nexport const read = () => z.string().parse(1);',
    undefined,
    "2 stays-zod",
  ],
  "broken.ts": ['import { z } from "zod";\nexport const a = z.string(;', undefined, "2 stays-zod"],
  "page.vue": ['<script setup>\nUser.parse(JSON.parse("1"));\n</script>', undefined, "2 unknown-parse"],
};

const project = migrated({
  ...Object.fromEntries(Object.entries(CASES).map(([name, [text]]) => [name, text])),
  ...library(
    "rpc",
    `${STANDARD} type Parser = Standard | { parse(value: unknown): unknown };
    export const procedure: { input<P extends Parser>(parser: P): void; route(options: { input: Parser }): void };`,
  ),
  ...library(
    "ai",
    `import type { ZodType } from "zod"; ${STANDARD}
    export function tool(options: { schema: ZodType | Standard }): void;
    export function zodSchema(schema: ZodType): void; export function asSchema(schema: Standard): void;`,
  ),
  ...library(
    "only-zod",
    'import type { z } from "zod"; export function dto<T extends z.ZodType>(schema: T): void; export const Made: z.ZodString;',
  ),
});

test.each(Object.entries(CASES))("%s", (name, [before, after = before, ...listed]) => {
  const notes = project.notesOf(name);
  expect(project.textOf(name), notes.map(({ text }) => text).join("\n")).toBe(after);
  expect([...new Set(notes.map(({ line, topic }) => `${line} ${topic}`))]).toEqual(listed);
});

test("what threw still throws", async () => {
  const load = (name) => import(join(project.folder, name));
  const { read, later, bound } = await load("callback.ts");
  expect(read([{ name: "a" }, { name: "b" }])).toEqual([{ name: "a" }, { name: "b" }]);
  for (const run of [
    () => read([1]),
    () => bound(1),
    (await load("own-parser.ts")).user,
    (await load("generic-caller.ts")).b,
  ])
    expect(run).toThrow(expect.objectContaining({ name: "ParseError" }));
  await expect(later(1)).rejects.toMatchObject({ name: "ParseError" });
  expect((await load("catch.ts")).read()).toBe(1);
});

test("a second run changes nothing", () => expect([...project.run().files.keys()]).toEqual([]), 60_000);

test("the packages of a workspace move together, also through their built declarations", () => {
  const workspace = migrated({
    "shared/src/index.ts": 'import { z } from "zod";\nexport const Id = z.string();',
    "shared/dist/index.d.ts": 'import { z } from "zod";\nexport declare const Id: z.ZodString;',
    "shared/package.json": { name: "shared", version: "1.0.0" },
    "app/tsconfig.json": {
      extends: "../tsconfig.json",
      compilerOptions: { paths: { shared: ["../shared/dist/index.d.ts"] } },
    },
    "app/main.ts": 'import { Id } from "shared";\nId.parse(1);',
  });
  expect(workspace.textOf("app/main.ts")).toEndWith("Id.parseOrThrow(1);");
}, 60_000);

describe("with a part of a project", () => {
  const schemas = 'import { z } from "zod";\nexport const Used = z.string();\nexport const Free = z.date();';
  const use = 'import { Used } from "./in/schemas.ts";\nUsed.parse(1);';
  const part = migrated({ "in/schemas.ts": schemas, "use.ts": use }, ["in"]);

  test("a schema that another file parses with stays", () => {
    expect(part.textOf("use.ts")).toBe(use);
    expect(part.textOf("in/schemas.ts")).toEndWith("Used = z.string();\nexport const Free = s.date();");
    expect(part.notesOf("in/schemas.ts")).toEqual([
      { line: 3, topic: "stays-zod", text: expect.stringContaining("not among the paths") },
    ]);
  });
});
