import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./programs.ts";

/** The TypeScript examples of a page. A line `expression; // => value` becomes an assertion. */
export function examplesIn(page: string): string[] {
  const blocks = readFileSync(join(root, page), "utf8").matchAll(/^```ts\n(.*?)^```$/gms);
  return [...blocks].map(([, code]) => {
    const asserted = code.replace(/^(\s*)(.+); \/\/ => (.+)$/gm, "$1assertSame($2, $3);");
    return `import { deepStrictEqual } from "node:assert";
const assertSame = (actual: unknown, expected: unknown): void => deepStrictEqual(actual, expected);
${asserted}`;
  });
}
