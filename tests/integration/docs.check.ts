import assert from "node:assert/strict";
import { test } from "node:test";
import { examplesIn } from "./support/examples.ts";
import { folderWith, node, typeCheck } from "./support/programs.ts";

test("the examples on the integrations page compile and run", (t) => {
  const examples = examplesIn("docs/integrations.md").map((code, index) => [`example${index + 1}.ts`, code]);
  assert.ok(examples.length > 0);
  const folder = folderWith(t, {
    ...Object.fromEntries(examples),
    "tsconfig.json": { extends: "../../tsconfig.json", include: ["."] },
  });
  typeCheck(folder);
  for (const [file] of examples) node([file], folder);
});
