// Bundle size and type instantiations are exact, so CI holds them to budgets. Exits 1 if one is passed.
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { reportCompiledSizes } from "./compiled-sizes.js";
import { bundleText, gzipped, here, report } from "./harness/sizes.js";

const range = (length) => Array.from({ length }, (_, index) => index);

function bundle(imports, parse) {
  const fields = "name: s.string(), age: s.number(), admin: s.boolean(), tags: s.array(s.string())";
  return bundleText(`${imports}; const User = s.object({ ${fields} }); console.log(${parse});`);
}

// These budgets are today's sizes, with room for zlib's versions to differ.
for (const [imports, parse, budget] of [
  ['import * as s from "okshape/s"', "User.parse({})", 34_200],
  ['import { s } from "okshape"', "User.parse({})", 45_800],
  ['import * as s from "zod"', "User.safeParse({})"],
  ['import * as s from "valibot"', "s.safeParse(User, {})"],
]) {
  report(`Gzipped bytes, ${imports}`, gzipped(bundle(imports, parse)), budget);
}
for (const name of ["ok", "fieldErrors"]) {
  const imports = `import { ${name} } from "okshape"`;
  report(`Gzipped bytes, ${imports}`, gzipped(bundleText(`${imports}; console.log(${name});`)), 1000);
}

// A bundler may drop any file that nothing is taken from. The methods that kinds/chain.ts adds must survive that.
for (const [from, schema] of [
  ['{ StringSchema } from "okshape"', "new StringSchema()"],
  ['{ string } from "okshape/s"', "string()"],
  ['{ Interface } from "okshape/shorthand"', "Interface({})"],
  ['{ fromJSONSchema } from "okshape/json-schema"', "fromJSONSchema({})"],
]) {
  const [{ text }] = bundleText(`import ${from}; ${schema}.optional().parseOrThrow(undefined);`).outputFiles;
  execFileSync(process.execPath, ["--input-type=module"], { input: text });
}

/** The first pattern that a source file matches names its part. */
const PARTS = {
  "JSON Schema targets and references": /json-schema/,
  "The compiler": /compiler\/|emit/,
  "Formats and checks": /formats\/|checks\//,
  "Issues, limits, async and messages": /parse\/|issues\/|locales\//,
  "Objects, arrays, text, numbers and the chain":
    /schema\/|kinds\/object\/|\/(array|items|sized|string|number|boolean)\./,
  "Kinds that the chain can build": /./,
};

const [{ inputs, bytes }] = Object.values(
  // Unlike the build, the source lets a bundler drop the chain's methods, so they are asked for.
  bundle(
    'import * as s from "../src/s.ts"; import * as chain from "../src/kinds/chain.ts"',
    "User.parse(chain)",
  ).metafile.outputs,
);
const shares = Object.fromEntries(Object.keys(PARTS).map((part) => [part, 0]));
for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
  shares[Object.keys(PARTS).find((part) => PARTS[part].test(file))] += bytesInOutput / bytes;
}
for (const [part, share] of Object.entries(shares)) report(`  Share, ${part}`, `${Math.round(100 * share)}%`);

reportCompiledSizes();

const FIELDS = [
  "s.string()",
  "s.number()",
  "s.boolean()",
  "s.string().optional()",
  "s.array(s.string())",
  "s.number().nullable()",
  "s.string().min(1)",
  "s.number().default(0)",
];

const programs = {
  "100 ten-field schemas": () =>
    range(100).map((index) => {
      const kinds = [...FIELDS, `s.literal("v${index}")`, `s.enum(["a${index}", "b"])`];
      const fields = kinds.map((kind, place) => `f${index}_${place}: ${kind}`);
      return `const S${index} = s.object({ ${fields} });
        export const read${index} = (value: Infer<typeof S${index}>) => [${kinds.map((_, place) => `value.f${index}_${place}`)}];`;
    }),
  "20 chained extend and omit calls": ({ omit }) => [
    "const chained = s.object({ kept: s.string(), k0: s.number() })",
    ...range(10).map((index) => `.extend({ k${index + 1}: s.number() }).omit(${omit(`k${index}`)})`),
    "; export const read = (value: Infer<typeof chained>): [string, number] => [value.kept, value.k10];",
  ],
};

const dialects = {
  okshape: { imports: 'import { type Infer, s } from "okshape";', omit: (key) => `"${key}"` },
  zod: { imports: 'import { type infer as Infer, z as s } from "zod";', omit: (key) => `{ ${key}: true }` },
};

function instantiations(dialect, program) {
  const folder = join(here, ".scratch");
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "program.ts"), [dialect.imports, ...program(dialect)].join("\n"));
  const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, module: "NodeNext", types: [] };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["program.ts"] }));
  const tsc = join(here, "../node_modules/typescript-5/bin/tsc");
  const printed = execFileSync(process.execPath, [tsc, "-p", folder, "--extendedDiagnostics"], {
    encoding: "utf8",
  });
  return Number(/Instantiations:\s+(\d+)/.exec(printed)[1]);
}

for (const [name, program] of Object.entries(programs)) {
  const [ours, zods] = Object.values(dialects).map((dialect) => instantiations(dialect, program));
  report(`Type instantiations, ${name}, against Zod's`, ours, zods);
}
