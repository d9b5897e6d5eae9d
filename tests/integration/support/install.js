// Packs okshape and installs the tarball here, so that the checks see what a user would.

import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const here = fileURLToPath(new URL("..", import.meta.url));
const root = join(here, "../..");
const scratch = join(here, ".scratch");
const npm = (cwd, ...args) => execFileSync("npm", [...args, "--loglevel=error"], { cwd, stdio: "inherit" });

rmSync(scratch, { recursive: true, force: true });
rmSync(join(here, "node_modules/okshape"), { recursive: true, force: true });
mkdirSync(scratch);
npm(root, "pack", "--pack-destination", scratch);
const tarball = join(scratch, "okshape.tgz");
renameSync(join(scratch, readdirSync(scratch)[0]), tarball);
npm(here, "install", "--no-save", "--ignore-scripts", tarball);
npm(join(root, "examples/api"), "ci", "--ignore-scripts");
