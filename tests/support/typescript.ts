import { spawnSync } from "node:child_process";
import { join } from "node:path";

export const root = join(import.meta.dir, "../..");

/** The oldest and the newest supported compilers. */
export const compilers = { "5.9": "typescript-5", "7": "typescript" };

/** Runs a compiler from the project's root, and returns its exit status and what it printed. */
export function tsc(compiler, ...args) {
  const program = join(root, "node_modules", compiler, "bin/tsc");
  const { status, stdout, stderr } = spawnSync("node", [program, ...args], { cwd: root, encoding: "utf8" });
  return { status, printed: stdout + stderr };
}
