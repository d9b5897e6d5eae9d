// Compiles schemas in this process. They must be built with the traced build, which `npm run build` writes.

import { readFileSync } from "node:fs";
import { root } from "./typescript.ts";

export const traced = (entry) => import(`${root}/dist/traced/${entry}.js`);

const { writeModule, tracing } = await traced("library");
const { inspect } = await traced("inspect/index");
const table = JSON.parse(readFileSync(`${root}/dist/traced/table.json`, "utf8"));

export const written = (exports) => writeModule(exports, "./source.js", { ...table, ...tracing() });

/** Runs the module that a schema compiles to. Within it, there is no `Function` to generate code with. */
export function ahead(schema) {
  const { text, outcomes } = written({ schema });
  if (outcomes[0].obstacle) return { ...outcomes[0], text };
  const body = text.replace(/^import .*/gm, "").replace(/^export \{ (\w+).*/m, "return $1;");
  const run = new Function("inspect", "source0", "Function", `"use strict";${body}`);
  return { ...outcomes[0], text, compiled: run(inspect, schema, undefined) };
}
