import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const pathOf = (relative) => fileURLToPath(new URL(`../${relative}`, import.meta.url));

/** Runs `okshape compile` on a module of this folder, and gives the path of what it wrote. */
export function compileAhead(source, name) {
  const out = pathOf(`.scratch/${name}.compiled.js`);
  execFileSync(process.execPath, [pathOf("../dist/cli/index.js"), "compile", pathOf(source), "--out", out]);
  return out;
}
