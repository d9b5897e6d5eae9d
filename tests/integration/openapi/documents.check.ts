import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import * as okshape from "okshape";
import { type Route, toOpenAPI } from "okshape/openapi";
import openapiTypeScript, { astToString } from "openapi-typescript";
import { folderWith, typeCheck } from "../support/programs.ts";
import { everyKind, jsonKinds } from "./kinds.ts";
import { assertReadMeAccepts, assertRedoclyAccepts, assertValid } from "./validators.ts";

const info = { title: "Kinds", version: "1" };

const echo = ([name, schema]: [string, okshape.Schema]): Route => ({
  method: "post",
  path: `/${name}`,
  body: schema,
  responses: { 200: schema },
});

const inEveryPlace = ([name, field]: [string, okshape.Schema]): Route => ({
  method: "put",
  path: `/${name}/:field`,
  params: { field },
  query: { field },
  headers: { field },
  body: okshape.s.object({ field }),
  responses: { 200: { schema: okshape.s.array(field.nullable()), headers: { field } }, default: null },
});

test("the documents below use every kind", () => {
  const seen = new Set<unknown>(Object.values(everyKind));
  for (const part of seen)
    if (part && typeof part === "object") for (const child of Object.values(part)) seen.add(child);
  const unused = Object.entries(okshape).filter(
    ([name, kind]) =>
      /\w(?<!toJSON|register)Schema$/.test(name) &&
      ![...seen].some((part) => part instanceof (kind as typeof okshape.Schema)),
  );
  assert.deepEqual(
    unused.map(([name]) => name),
    [],
  );
});

test("the validators refuse a wrong document", async (t) => {
  const wrong = toOpenAPI({
    openapi: "3.0",
    info,
    routes: [],
    components: { schemas: { A: { type: "null" } } },
  });
  await assert.rejects(assertReadMeAccepts(wrong));
  assert.throws(() => assertRedoclyAccepts(t, wrong), /struct/);
});

for (const openapi of ["3.0", "3.1"] as const) {
  test(`a ${openapi} document of every kind is valid`, async (t) => {
    const kinds = Object.entries(everyKind);
    await assertValid(
      t,
      toOpenAPI({ openapi, info, routes: [...kinds.map(echo), ...kinds.map(inEveryPlace)] }),
    );
  });

  test(`the types made from a ${openapi} document agree with the schemas' own`, async (t) => {
    const document = toOpenAPI({ openapi, info, routes: Object.entries(jsonKinds[openapi]).map(echo) });
    const assertions = Object.keys(jsonKinds[openapi]).map(
      (name) => `true satisfies Agree<Sent<"/${name}">, Input<Kinds["${name}"]>>;
true satisfies Agree<Received<"/${name}">, Infer<Kinds["${name}"]>>;`,
    );
    const folder = folderWith(t, {
      "tsconfig.json": { extends: "../../tsconfig.json", include: ["."] },
      "agree.ts": `import type { Infer, Input } from "okshape";
import type { jsonKinds } from "../../openapi/kinds.ts";
import type { Agree } from "../../openapi/agree.ts";
import type { paths } from "./paths.ts";
type Kinds = (typeof jsonKinds)["${openapi}"];
type Sent<Path extends keyof paths> = paths[Path]["post"]["requestBody"]["content"]["application/json"];
type Received<Path extends keyof paths> = paths[Path]["post"]["responses"][200]["content"]["application/json"];
${assertions.join("\n")}`,
    });
    const types = await openapiTypeScript(JSON.stringify(document), { defaultNonNullable: false });
    writeFileSync(join(folder, "paths.ts"), astToString(types));
    typeCheck(folder);
  });
}
