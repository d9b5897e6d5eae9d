import { relative } from "node:path";
import process from "node:process";
import type { Arguments, Command, ExitCode } from "../command.ts";
import { counted } from "../counted.ts";
import { CommandError, fieldOf, UsageError } from "../errors.ts";
import { StatusLine } from "../status-line.ts";
import { print, warn } from "../terminal.ts";
import { writeAll } from "../write-all.ts";
import { findFiles } from "./files.ts";
import { linesOf } from "./notes.ts";

/** All that needs ts-morph is behind this import, so the other commands work without it. */
async function loadMigration(): Promise<typeof import("./migration.ts")> {
  try {
    return await import("./migration.ts");
  } catch (error) {
    if (!/Cannot find (package|module) .ts-morph/.test(String(fieldOf(error, "message")))) throw error;
    throw new CommandError("migrate needs ts-morph. Add it with: npm install --save-dev ts-morph");
  }
}

async function run({ positionals, switches }: Arguments): Promise<ExitCode> {
  if (positionals.length === 0) throw new UsageError("Name a folder or a file to migrate");
  const paths = findFiles(positionals);
  const { EVERYWHERE, migrateFiles } = await loadMigration();
  const status = new StatusLine(process.stderr);
  const { files, notes } = migrateFiles(paths, (step) => status.show(() => step));
  status.erase();

  const isDry = switches.has("dry-run");
  if (!isDry) writeAll(files);
  const lines = linesOf(notes, isDry ? "before" : "after");
  const changed = [...files.keys()].map((path) => relative(".", path)).sort();
  await print([...(isDry ? changed.map((path) => `${path} would change`) : []), ...lines]);
  const staying = lines.filter((line) => line.includes(" [stays-zod] ")).length;
  await warn(
    `${counted(changed.length, "file")} ${isDry ? "would change" : "changed"}. ` +
      `Listed: ${counted(staying, "place")} left as Zod, and ${counted(lines.length - staying, "difference")} in behaviour.`,
  );
  if (changed.length > 0)
    for (const [topic, text] of Object.entries(EVERYWHERE)) await warn(`Everywhere [${topic}] ${text}`);
  return lines.length > 0 ? 1 : 0;
}

/** `okshape migrate`. */
export const migrate: Command = {
  usage: "PATH... [--dry-run]",
  summary: "Rewrite a project from Zod 3 or 4 to okshape",
  details: `It changes the TypeScript and JavaScript files under each PATH in place, so commit them first.
The project's dependencies must be installed, as it follows types.
What cannot move stays Zod. Each such place, and each difference in behaviour, is listed as file:line,
and the exit code is then 1.`,
  options: { "dry-run": { help: "List the files that would change, and change none" } },
  run,
};
