// A temporary folder with packages from npm and this build of okshape, in which to run the command.

import { execFileSync, spawnSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** The packages are installed once, and found again by the next run. */
export function workspace(name, packages) {
  const folder = join(tmpdir(), "okshape-migrate", name.replace(/\W+/g, "-"));
  if (!existsSync(join(folder, "package-lock.json"))) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, "package.json"), JSON.stringify({ private: true, type: "module" }));
    const flags = ["--ignore-scripts", "--no-audit", "--no-fund", "--legacy-peer-deps", "--loglevel=error"];
    execFileSync("npm", ["install", ...flags, ...packages], { cwd: folder, stdio: ["ignore", 2, 2] });
  }
  for (const part of ["package.json", "dist"])
    copy(join(root, part), join(folder, "node_modules/okshape", part));
  return folder;
}

export function copy(from, to) {
  rmSync(to, { recursive: true, force: true });
  cpSync(from, to, { recursive: true });
}

/** Runs the command, and gives what it listed. It also leaves that in the folder, to be read. */
export function migrate(folder, ...args) {
  const command = [join(root, "dist/cli/index.js"), "migrate", ...args];
  const options = { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28 };
  const { status, stdout, stderr } = spawnSync(process.execPath, command, options);
  if (status !== 0 && status !== 1) throw new Error(`migrate failed in ${folder}: ${stderr}`);
  if (!args.includes("--dry-run")) writeFileSync(join(folder, "listed.txt"), stdout);
  const notes = [...stdout.matchAll(/^(.*?):(\d+) \[(.*?)\]/gm)];
  return {
    notes: notes.map(([, file, line, topic]) => ({ file, line: Number(line), topic })),
    everywhere: [...stderr.matchAll(/^Everywhere \[(.*?)\]/gm)].map(([, topic]) => topic),
    changed: Number.parseInt(stderr, 10),
  };
}

export function printTable(rows) {
  const names = Object.keys(rows[0]);
  for (const cells of [names, names.map(() => "---"), ...rows.map(Object.values)])
    console.log(`| ${cells.join(" | ")} |`);
}
