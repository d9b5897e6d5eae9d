import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import type { TestContext } from "node:test";
import { chromium } from "playwright-core";

export const here = join(import.meta.dirname, "..");
export const root = join(here, "../..");
export const scratch = join(here, ".scratch");
export const tarball = join(scratch, "okshape.tgz");
export const installed = join(here, "node_modules/okshape");

export const bin = (name: string) => join(here, "node_modules/.bin", name);
export const nodeOf = (name: "node" | "node-20") => join(here, "node_modules", name, "bin/node");

/** The oldest and the newest supported compilers. */
export const compilers = Object.entries({
  "TypeScript 5.9": join(root, "node_modules/typescript-5/bin/tsc"),
  "TypeScript 7": join(root, "node_modules/typescript/bin/tsc"),
});

/** No tool may call home, and no child may take itself for a part of this test run. */
const env = {
  ...process.env,
  DO_NOT_TRACK: "1",
  NEXT_TELEMETRY_DISABLED: "1",
  DENO_NO_UPDATE_CHECK: "1",
  REDOCLY_TELEMETRY: "off",
  REDOCLY_SUPPRESS_UPDATE_NOTICE: "true",
  NODE_TEST_CONTEXT: undefined,
};

/** Runs a program to its end and returns its output. Fails, with all that it printed, unless it succeeds. */
export function run(program: string, args: string[], cwd = here): string {
  const { status, stdout, stderr, error } = spawnSync(program, args, { cwd, env, encoding: "utf8" });
  assert.equal(status, 0, `${program} ${args.join(" ")}\n${error ?? stdout + stderr}`);
  return stdout;
}

export const node = (args: string[], cwd = here) => run(process.execPath, args, cwd);

/** Starts a server for the length of a test, and resolves to what it has printed once that matches `ready`. */
export async function start(
  t: TestContext,
  program: string,
  args: string[],
  variables = {},
  ready = /./,
): Promise<string> {
  const child = spawn(program, args, { env: { ...env, ...variables }, stdio: ["ignore", "pipe", "inherit"] });
  t.after(() => child.kill());
  const ended = once(child, "exit").then(([status]) => assert.fail(`${program} ended with status ${status}`));
  let printed = "";
  child.stdout.on("data", (chunk) => {
    printed += chunk;
  });
  while (!ready.test(printed)) await Promise.race([once(child.stdout, "data"), ended]);
  return printed;
}

/** Writes files to a new folder, which lasts for the length of a test. */
export function folderWith(t: TestContext, files: Record<string, string | object>, parent = scratch): string {
  const folder = mkdtempSync(join(parent, "okshape-"));
  t.after(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), typeof content === "string" ? content : JSON.stringify(content));
  }
  return folder;
}

/** Type-checks a folder's project on each compiler. */
export function typeCheck(folder: string): void {
  for (const [, tsc] of compilers) node([tsc, "-p", "."], folder);
}

/** Opens a page in the Chromium that `CHROMIUM` names, or else the one on the path. */
export async function openPage(t: TestContext) {
  const onPath = (process.env.PATH ?? "").split(delimiter).map((folder) => join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? onPath.find(existsSync);
  assert.ok(executablePath, "Install chromium, or set CHROMIUM to its path");
  const disabled = ["gpu", "quic", "background-networking", "component-update", "sync"];
  const args = ["--no-first-run", ...disabled.map((feature) => `--disable-${feature}`)];
  const browser = await chromium.launch({ executablePath, args });
  t.after(() => browser.close());
  return browser.newPage();
}
