// Where types do not show a schema or its error, the behaviour is kept, or the place is listed.

import { expect, test } from "bun:test";
import { join } from "node:path";
import { migrated } from "./support.ts";

const N = "z.object({ n: z.number() })";
const PARSER = "{ parse(x: unknown): unknown }";

/** Each gives `run`, which must go on throwing. */
const STILL_THROW = {
  "field.ts": `const o = { body: ${N} }; const f = (r: { body: ${PARSER} }) => r.body.parse(1); export const run = () => f(o);`,
  "generic.ts": `const o = { body: ${N} }; const f = <T>(r: { body: { parse(x: unknown): T } }) => r.body.parse(1); export const run = () => f(o);`,
  "spread.ts": `const o = { body: ${N} }; const f = (r: { body: ${PARSER} }) => r.body.parse(1); export const run = () => f({ ...o });`,
  "list.ts": `const o = [${N}]; const f = (r: ${PARSER}[]) => r[0].parse(1); export const run = () => f(o);`,
  "map.ts": `const o = new Map([[1, ${N}]]); const f = (r: ReadonlyMap<number, ${PARSER}>) => r.get(1)?.parse(1); export const run = () => f(o);`,
  "table.ts": `const o = { a: ${N} }; const t: Record<string, ${PARSER}> = o; export const run = () => t.a.parse(1);`,
  "maker.ts": `const o = () => ${N}; const f = (r: () => ${PARSER}) => r().parse(1); export const run = () => f(o);`,
  "implements.ts": `interface C { schema: ${PARSER} } class A implements C { schema = ${N}; } const c: C = new A(); export const run = () => c.schema.parse(1);`,
  "abstract.ts": `abstract class H { abstract get(): ${PARSER}; go() { this.get().parse(1); } } class A extends H { get() { return ${N}; } } export const run = () => new A().go();`,
  "import-type.ts": `const f = (r: import("zod").ZodTypeAny) => r.parse(1); export const run = () => f(${N});`,
  "import-type.js": `/** @param {import("zod").ZodTypeAny} r */\nfunction f(r) { r.parse(1); }\nexport const run = () => f(${N});`,
  "arguments.ts": `const all = [${N}] as const; const f = (r: ${PARSER}) => r.parse(1); export const run = () => f(...all);`,
};

/** Each has its topic listed, or has none. */
const LISTED = {
  "guard.ts": [`export const f = (v: unknown) => (v as ${PARSER}).parse(1);`, "unknown-parse"],
  "taken-apart.ts": [`export const f = ({ parse }: ${PARSER}) => parse(1);`, "unknown-parse"],
  "key.js": ['const m = "parseAsync"; export const f = (v) => v[m](1);', "unknown-parse"],
  "not-schemas.ts": ['class Csv { parse() {} } new Csv().parse(); JSON.parse("1"); Date.parse("");'],
  "middleware.js": ["export const f = (err) => err.errors;", "catch"],
  "handed-on.js": [
    "const f = (x) => x.flatten(); export function g(h) { try { h(); } catch (y) { f(y); } }",
    "catch",
  ],
  "pattern.js": ["export function g(h) { try { h(); } catch ({ errors }) { return errors; } }", "catch"],
  "not-errors.js": ["export const f = (day, form) => [day.format(), form.errors];"],
  "class-as-key.ts": ["export const codes = new Map([[z.ZodError, 400]]);", "catch"],
  "inner.ts": [`const I = ${N}; export const S = z.any().transform((v) => I.parse(v));`, "inner-parse"],
  "inner-far.ts": [
    `const I = ${N}; function f(v: unknown) { return I.parse(v); } export const S = z.preprocess((v) => f(v), z.any());`,
    "inner-parse",
  ],
  "inner-caught.ts": [
    `const I = ${N}; export const S = z.any().refine((v) => { try { return I.parse(v); } catch (_) { return false; } });`,
  ],
  "conflict.ts": ["const A = z.string().trim(); export const S = z.string().and(A);", "conflict"],
  "rule.ts": ["const A = z.string().min(1); export const S = z.object({ A }).refine(Boolean);", "refinement"],
};

/** okshape would refuse to build these. */
const STAY = {
  "safe-extend.ts": `export const S = ${N}.refine(Boolean).safeExtend({ n: z.number().max(5) });`,
  "rule-far.ts": `const A = ${N}.refine(Boolean); export const S = () => A.partial();`,
  "no-keys.ts": "export const S = z.object({}).keyof();",
  "refined-keys.ts": 'export const S = z.record(z.enum(["a"]).refine(Boolean), z.string());',
  "no-tag.ts":
    'const o: Record<string, z.ZodType> = {}; export const S = () => z.discriminatedUnion("t", [z.object(o)]);',
};

const OTHERS = {
  "cause.ts": "export const run = (e: Error) => (e.cause instanceof z.ZodError ? e.cause.flatten() : null);",
  "flatten.js": `export function run() { try { ${N}.parse({}); } catch (e) { return Object.keys(e.flatten().fieldErrors); } }`,
  "optional.ts": `export function run(x: unknown) { const r = ${N}.safeParse(x); return [r.error?.flatten().fieldErrors, r.error?.flatten().fieldErrors.n?.length]; }`,
};

const sources = { ...STILL_THROW, ...LISTED, ...STAY, ...OTHERS };
const project = migrated({
  ...Object.fromEntries(
    Object.entries(sources).map(([name, code]) => [name, `import { z } from "zod";\n${[code].flat()[0]}`]),
  ),
  "form-errors.ts": `import { z } from "zod-3";\nexport const run = (x: unknown) => ${N}.safeParse(x).error?.formErrors.fieldErrors.n?.length;`,
});
const load = (name) => import(join(project.folder, name));
const topicsOf = (name) => [...new Set(project.notesOf(name).map(({ topic }) => topic))];

test.each(Object.keys(STILL_THROW))("%s still throws", async (name) => {
  const hasMoved = /^(import-type|arguments)/.test(name);
  expect((await load(name)).run, JSON.stringify(project.notesOf(name))).toThrow(
    expect.objectContaining({ name: hasMoved ? "ParseError" : "ZodError" }),
  );
});

test.each(Object.entries(LISTED))("%s", (name, [, ...topics]) => {
  expect(topicsOf(name).filter((topic) => topic !== "stays-zod")).toEqual(topics);
});

test.each(Object.keys(STAY))("%s stays Zod", (name) => {
  expect(project.textOf(name)).toEndWith(STAY[name]);
  expect(topicsOf(name)).toContain("stays-zod");
});

test("a cause is flattened, whichever library threw it", async () => {
  const { run } = await load("cause.ts");
  for (const name of ["field.ts", "import-type.ts"]) {
    const cause = await load(name)
      .then((module) => module.run())
      .catch((error) => error);
    expect(run(new Error("", { cause })).formErrors).toHaveLength(1);
  }
});

test("an error that JavaScript flattens is still Zod's", async () => {
  expect((await load("flatten.js")).run()).toEqual(["n"]);
});

test("messages by field are read behind a ?. too", async () => {
  const [optional, formErrors] = [await load("optional.ts"), await load("form-errors.ts")];
  expect(optional.run({ n: 1 })).toEqual([undefined, undefined]);
  expect(optional.run({})).toEqual([{ n: ["Required"] }, 1]);
  expect([formErrors.run({ n: 1 }), formErrors.run({})]).toEqual([undefined, 1]);
  for (const name of ["optional.ts", "form-errors.ts"]) expect(project.textOf(name)).not.toContain("zod");
});
