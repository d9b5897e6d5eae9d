import assert from "node:assert/strict";
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { everyEntry, exportedNames } from "../support/entry-points.ts";
import { bin, folderWith, node, start } from "../support/programs.ts";

const compilerOptions = {
  module: "NodeNext",
  target: "ES2023",
  types: ["node"],
  strict: true,
  declaration: true,
  isolatedModules: true,
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  outDir: "dist",
};

test("a NestJS app that is compiled to CommonJS", async (t) => {
  const files = { "package.json": {}, "tsconfig.json": { compilerOptions }, "entries.ts": everyEntry };
  const folder = folderWith(t, files);
  cpSync(join(import.meta.dirname, "nest"), folder, { recursive: true });
  node([bin("tsc")], folder);
  const main = join(folder, "dist/main.js");
  assert.match(readFileSync(main, "utf8"), /require\("okshape"\)/);

  const origin = (await start(t, process.execPath, [main], {}, /\n/)).trim();
  async function answerTo(path: string, body?: object) {
    const post = {
      method: "POST",
      headers: { "Content-Type": "application/json" },
      body: JSON.stringify(body),
    };
    const response = await fetch(origin + path, body && post);
    const answer = await response.json();
    return response.ok ? answer : [response.status, answer.message];
  }

  await t.test("loads every entry point", async () => {
    const loaded = await answerTo("/entries");
    // The compiler's `import *` adds names of its own, such as `default`.
    assert.partialDeepStrictEqual(loaded, await exportedNames());
  });

  await t.test("hands its routes the parsed values", async () => {
    const born = "1815-12-10T00:00:00Z";
    assert.deepEqual(await answerTo("/users", { name: " Ada ", born }), { name: "Ada", year: 1815 });
    assert.deepEqual(await answerTo("/users?page=2"), { page: 2 });
  });

  await t.test("refuses bad input", async () => {
    const messages = ["name: Must be at least 2 characters", "born: Required"];
    assert.deepEqual(await answerTo("/users", { name: "A" }), [400, messages]);
    assert.deepEqual(await answerTo("/users?page=0"), [400, ["page: Must be at least 1"]]);
  });
});
