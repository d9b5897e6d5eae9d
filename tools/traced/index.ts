// Builds dist/traced/: the whole library once more, in a form that `okshape compile` can take apart. A module that
// imports okshape gets this copy under the "okshape-compile" condition. docs/contributing.md says why.

import { mkdirSync, writeFileSync } from "node:fs";
import { posix, resolve } from "node:path";
import { Variables } from "../variables.ts";
import { traceClosures } from "./closures.ts";
import { declarationsOf } from "./declarations.ts";

const FOLDER = "dist/traced";

function write(path: string, text: string): void {
  mkdirSync(posix.dirname(path), { recursive: true });
  writeFileSync(path, text);
}

/** Bundles the entry points into one file. Each gets a small file of its own, which hands on its part of the exports. */
async function flatten(entries: readonly string[]): Promise<string> {
  const lines = [`export { writeModule } from ${JSON.stringify(resolve("src/standalone/index.ts"))};`];
  for (const [index, entry] of entries.entries()) {
    const exported = Object.keys(await import(resolve(entry)));
    const path = entry.replace(/^src(.*)ts$/, `${FOLDER}$1js`);
    const library = posix.relative(posix.dirname(path), `${FOLDER}/library.js`);
    write(path, `export { ${exported.map((name) => `${name}$${index} as ${name}`)} } from "./${library}";\n`);
    lines.push(
      `export { ${exported.map((name) => `${name} as ${name}$${index}`)} } from ${JSON.stringify(resolve(entry))};`,
    );
  }
  const main = `${FOLDER}/library.js`;
  write(main, lines.join("\n"));
  const { outputs } = await Bun.build({
    entrypoints: [main],
    target: "browser",
    packages: "external",
    ignoreDCEAnnotations: true,
  });
  return (await outputs[0]?.text()) ?? "";
}

/** Writes the traced copy of these entry points, and the table of its source text. */
export async function buildTraced(entries: readonly string[]): Promise<void> {
  const variables = new Variables(await flatten(entries));
  const declarations = declarationsOf(variables);
  const { closures, text } = traceClosures(variables);
  const tracing = `export const tracing = () => ({ traces: $traces, values: { ${Object.keys(declarations)} } });\n`;
  write(`${FOLDER}/library.js`, text + tracing);
  write(`${FOLDER}/table.json`, JSON.stringify({ declarations, closures }));
}
