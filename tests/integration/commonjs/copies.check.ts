// Two copies of okshape in one program would each have their own classes, settings and registry.

import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { exportedNames, specifiers } from "../support/entry-points.ts";
import { bin, folderWith, node, nodeOf, root, run } from "../support/programs.ts";

const pairs = specifiers.map((name) => `["${name}", require("${name}"), import("${name}")]`);

/** Prints, for each entry point, the names for which `require` and `import` give the same value. */
const program = `(async () => {
  const shared = {};
  for (const [name, required, importing] of [${pairs}]) {
    const imported = await importing;
    shared[name] = Object.keys(imported).filter((key) => required[key] === imported[key]).sort();
  }
  console.log(JSON.stringify(shared));
})();`;

const names = await exportedNames();

const commands = {
  "Node 20": [nodeOf("node-20")],
  "Node 24": [nodeOf("node")],
  Bun: [join(root, "node_modules/.bin/bun")],
  Deno: [bin("deno"), "run", "--allow-read", "--no-lock", "--node-modules-dir=manual"],
};

for (const [name, [runtime, ...args]] of Object.entries(commands)) {
  test(`a program that both imports and requires okshape has one copy, on ${name}`, (t) => {
    const main = join(folderWith(t, { "main.cjs": program }), "main.cjs");
    assert.deepEqual(JSON.parse(run(runtime, [...args, main])), names);
  });
}

test("so has its bundle", (t) => {
  const folder = folderWith(t, { "main.cjs": program });
  const outfile = join(folder, "bundle.cjs");
  buildSync({ entryPoints: [join(folder, "main.cjs")], bundle: true, outfile });
  assert.deepEqual(JSON.parse(node([outfile])), names);
});
