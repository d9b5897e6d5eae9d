import { afterAll, expect } from "bun:test";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "../support/typescript.ts";

export const program = join(root, "dist/cli/index.js");
export const runtimes = { Node: "node", Bun: process.execPath };

/**
 * Writes files to a folder that lasts for the tests of one file or `describe`. It is inside the project, where
 * "okshape" resolves to the build. Content that is neither text nor bytes is written as JSON.
 */
export function folderWith(files) {
  mkdirSync(join(root, ".scratch"), { recursive: true });
  const folder = mkdtempSync(join(root, ".scratch/cli-"));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === "string" || content instanceof Uint8Array;
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
  }
  return folder;
}

const linesOf = (text) => text.split("\n").slice(0, -1);

/** Makes a function that runs the built command in a folder, and returns its exit code and its lines. */
export const commandIn =
  (cwd, runtime = runtimes.Node) =>
  (args, input = "") => {
    const list = typeof args === "string" ? args.split(" ") : args;
    const { status, stdout, stderr } = spawnSync(runtime, [program, ...list], {
      cwd,
      input,
      encoding: "utf8",
    });
    return { status, out: linesOf(stdout), err: linesOf(stderr) };
  };

/** What a run gives that could not do its work: one line that holds this text. */
export const refusal = (text) => ({ status: 2, out: [], err: [expect.stringContaining(text)] });
