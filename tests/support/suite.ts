import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** One schema of the JSON Schema Test Suite, with the values that it must accept or refuse. */
export interface SuiteGroup {
  description: string;
  schema: unknown;
  tests: { description: string; data: unknown; valid: boolean }[];
}

/** The root of the JSON Schema Test Suite, which is kept beside the project and not in it. */
export const suiteDirectory: string = fileURLToPath(
  new URL("../../../shared/json-schema-test-suite", import.meta.url),
);

export const hasSuite: boolean = existsSync(join(suiteDirectory, "tests"));

if (!hasSuite) console.warn(`Skipping the JSON Schema Test Suite: there is no copy at ${suiteDirectory}`);

/** Parses a JSON file below the suite's root, such as `tests/draft2020-12/type.json`. */
export function readSuiteFile<Content = SuiteGroup[]>(relativePath: string): Content {
  return JSON.parse(readFileSync(join(suiteDirectory, relativePath), "utf8"));
}
