// The size of a four-field object's validator, from `okshape compile` and from the peers that aim to be small.

import assert from "node:assert/strict";
import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import Ajv from "ajv";
import standaloneCode from "ajv/dist/standalone/index.js";
import addFormats from "ajv-formats";
import ts from "typescript";
import { compileAhead } from "./harness/ahead.js";
import { bundleText, gzipped, here, report } from "./harness/sizes.js";

const BUDGET = 3500;

function write(name, text) {
  mkdirSync(join(here, ".scratch"), { recursive: true });
  writeFileSync(join(here, ".scratch", name), text);
  return `.scratch/${name}`;
}

const fields = (s, name = "name") =>
  `${s}.object({ ${name}: ${s}.string().min(1), email: ${s}.email(), age: ${s}.int().min(0), role: ${s}.enum(["admin", "user"]) })`;

function compiled(name, exports, used) {
  const source = write(
    `${name}.js`,
    `import { s } from "okshape"; import * as wire from "okshape/wire"; ${exports}`,
  );
  const path = JSON.stringify(compileAhead(source, name));
  return bundleText(
    `import { ${used} } from ${path}; console.log(${used.map((each) => `${each}.parse({})`)});`,
  );
}

function ajv() {
  const properties = {
    name: { type: "string", minLength: 1 },
    email: { type: "string", format: "email" },
    age: { type: "integer", minimum: 0 },
    role: { enum: ["admin", "user"] },
  };
  const compiler = addFormats(new Ajv({ allErrors: true, code: { source: true, esm: true } }));
  const validate = compiler.compile({ type: "object", properties, required: Object.keys(properties) });
  return `import validate from "./${write("ajv.js", standaloneCode(compiler, validate))}"; console.log(validate({}));`;
}

function typia() {
  const source = write(
    "typia.ts",
    `import typia, { type tags } from "typia";
    interface User { name: string & tags.MinLength<1>; email: string & tags.Format<"email">; age: number & tags.Type<"int32"> & tags.Minimum<0>; role: "admin" | "user" }
    console.log(typia.createValidate<User>()({}));`,
  );
  const options = {
    strict: true,
    skipLibCheck: true,
    types: [],
    target: 99,
    module: 99,
    moduleResolution: 100,
  };
  const program = ts.createProgram([join(here, source)], options);
  const transform = createRequire(import.meta.url)("typia/lib/transform").default;
  let text = "";
  const keep = (_name, emitted) => {
    text = emitted;
  };
  program.emit(undefined, keep, undefined, false, {
    before: [transform(program, {}, { addDiagnostic: assert.ifError })],
  });
  assert.doesNotMatch(text, /createValidate\(/);
  return text;
}

export function reportCompiledSizes() {
  const user = `export const User = ${fields("s")};`;
  report("Gzipped bytes, okshape compile", gzipped(compiled("one", user, ["User"])), BUDGET);

  const peers = {
    Valibot: `import * as v from "valibot"; console.log(v.safeParse(v.object({ name: v.pipe(v.string(), v.minLength(1)), email: v.pipe(v.string(), v.email()), age: v.pipe(v.number(), v.integer(), v.minValue(0)), role: v.picklist(["admin", "user"]) }), {}));`,
    "Zod Mini, with English messages": `import * as z from "zod/mini"; import en from "zod/v4/locales/en.js"; z.config(en()); console.log(z.object({ name: z.string().check(z.minLength(1)), email: z.email(), age: z.int().check(z.gte(0)), role: z.enum(["admin", "user"]) }).safeParse({}));`,
    typia: typia(),
    "Ajv's standalone code": ajv(),
  };
  for (const [name, text] of Object.entries(peers)) report(`  ${name}`, gzipped(bundleText(text)));

  const names = Array.from({ length: 20 }, (_, index) => `User${index}`);
  const others = {
    Union: `s.discriminatedUnion("type", ["a", "b"].map((type) => User0.extend({ type: s.literal(type) })))`,
    Tree: "User0.extend({ reports: s.array(s.lazy(() => Tree)) })",
    Text: "wire.jsonText(User0)",
    Form: "wire.form(User0)",
    Strict: "User0.strict()",
  };
  const all = [...names.map((name) => [name, fields("s", `key${name}`)]), ...Object.entries(others)];
  const module = all.map(([name, schema]) => `export const ${name} = ${schema};`).join("\n");
  const one = compiled("many", module, ["User7"]);
  assert.deepEqual([...new Set(one.outputFiles[0].text.match(/keyUser\d+/g))], ["keyUser7"]);
  report("  One of a module's 25 schemas", gzipped(one), BUDGET);
  report("  Twenty of them", gzipped(compiled("many", module, names)), 3 * BUDGET);
  for (const [name, schema] of Object.entries(others)) {
    const alone = `const User0 = ${fields("s")}; export const ${name} = ${schema};`;
    report(`  ${name}`, gzipped(compiled(name, alone, [name])));
  }
}
