import assert from "node:assert/strict";
import type { TestContext } from "node:test";
import { compileErrors, validate } from "@readme/openapi-parser";
import { bin, folderWith, node } from "../support/programs.ts";

const RULES = [
  "struct",
  "no-unresolved-refs",
  "nullable-type-sibling",
  "no-enum-type-mismatch",
  "no-identical-paths",
  "path-parameters-defined",
  "spec-components-invalid-map-name",
];

export async function assertReadMeAccepts(document: object): Promise<void> {
  const result = await validate(JSON.parse(JSON.stringify(document)), { resolve: { external: false } });
  assert.ok(result.valid && result.warnings.length === 0, compileErrors(result));
}

export function assertRedoclyAccepts(t: TestContext, document: object): void {
  const rules = Object.fromEntries(RULES.map((rule) => [rule, "error"]));
  const folder = folderWith(t, { "openapi.json": document, "redocly.yaml": { rules } });
  node([bin("redocly"), "lint", "openapi.json", "--format=stylish"], folder);
}

/** Each of the two validators finds faults that the other misses. */
export async function assertValid(t: TestContext, document: object): Promise<void> {
  await assertReadMeAccepts(document);
  assertRedoclyAccepts(t, document);
}
