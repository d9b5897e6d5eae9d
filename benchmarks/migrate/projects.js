// Migrates the TypeScript sources of real packages, and counts the files that moved and still type-check.
// After `npm run build`: node benchmarks/migrate/projects.js [NAME...]

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { copy, migrate, printTable, root, workspace } from "./workspace.js";

/** The packages whose `src` is migrated, and what else they need. */
const PROJECTS = {
  "ai-sdk": {
    sources: ["ai@6.0.347", "@ai-sdk/openai@3.0.141", "@ai-sdk/anthropic@3.0.146", "@ai-sdk/google@3.0.152"],
    others: ["zod@4.6.7", "@types/json-schema@7"],
  },
  "atproto-oauth": { sources: ["@atproto/oauth-types@0.6.3", "@atproto/oauth-provider@0.15.15"] },
  "atproto-lexicon": { sources: ["@atproto/lexicon@0.6.2"] },
  "tanstack-start": { sources: ["@tanstack/start-plugin-core@1.131.50"] },
  "livekit-agents": { sources: ["@livekit/agents@1.9.0"], others: ["zod@4.6.7"] },
};

const compilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: "ES2023",
  module: "Preserve",
  jsx: "preserve",
  allowImportingTsExtensions: true,
  types: ["node"],
};

/** The errors of each file, by another TypeScript than the one that the command checks its work with. */
function errorsIn(folder) {
  const tsc = join(root, "node_modules/typescript-5/bin/tsc");
  const { stdout } = spawnSync(process.execPath, [tsc], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 2 ** 28,
  });
  const counts = new Map();
  for (const [, file] of stdout.matchAll(/^(\S.*?)\(\d+,\d+\): error/gm))
    counts.set(file, (counts.get(file) ?? 0) + 1);
  return counts;
}

function measure(name, { sources, others = [] }) {
  const folder = workspace(name, [...sources, ...others, "@types/node@22"]);
  rmSync(join(folder, "src"), { recursive: true, force: true });
  for (const source of sources.map((spec) => spec.replace(/(?<=.)@.*/, "")))
    copy(join(folder, "node_modules", source, "src"), join(folder, "src", source));
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["src"] }));

  const imports = (file, pattern) => pattern.test(readFileSync(join(folder, file), "utf8"));
  const importsZod = (file) => imports(file, /from ['"]zod\b/);
  const files = readdirSync(join(folder, "src"), { recursive: true })
    .map((file) => join("src", file))
    .filter((file) => /\.tsx?$/.test(file) && importsZod(file));
  const before = errorsIn(folder);
  const started = performance.now();
  const { notes } = migrate(folder, "src");
  console.error(`${name}: ${Math.round((performance.now() - started) / 1000)} s, in ${folder}`);
  const broken = [...errorsIn(folder)]
    .filter(([file, count]) => count > (before.get(file) ?? 0))
    .map(([file]) => file);

  const sound = files.filter((file) => !broken.includes(file));
  const usesOurs = (file) => imports(file, /from ['"]okshape/);
  const moved = sound.filter((file) => !importsZod(file) && !imports(file, /\.standard\(/));
  return {
    Project: name,
    Zod: JSON.parse(readFileSync(join(folder, "node_modules/zod/package.json"))).version,
    "Import Zod": files.length,
    Moved: moved.length,
    "Partly moved": sound.filter((file) => !moved.includes(file) && usesOurs(file)).length,
    "Left as Zod": sound.filter((file) => !moved.includes(file) && !usesOurs(file)).length,
    "With new errors": broken.length,
    Differences: notes.filter(({ topic }) => topic !== "stays-zod").length,
    "Changed again": migrate(folder, "src", "--dry-run").changed,
  };
}

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PROJECTS);
printTable(names.map((name) => measure(name, PROJECTS[name])));
