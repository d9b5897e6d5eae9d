import { relative } from "node:path";
import process from "node:process";
import type { Command } from "../command.ts";
import { CommandError, fieldOf, UsageError } from "../errors.ts";
import { StatusLine } from "../status-line.ts";
import { print, warn } from "../terminal.ts";
import { findFiles, writeAll } from "./files.ts";
import type { Migration, Place } from "./migration.ts";

/** All that needs ts-morph is behind this import, so the other commands work without it. */
async function loadMigration(): Promise<typeof import("./migration.ts")> {
  try {
    return await import("./migration.ts");
  } catch (error) {
    if (!/Cannot find (package|module) .ts-morph/.test(String(fieldOf(error, "message")))) throw error;
    throw new CommandError("migrate needs ts-morph. Add it with: npm install --save-dev ts-morph");
  }
}

/** The notes by topic, each once. Their lines are those of the files as they are left. */
function linesOf({ notes }: Migration, side: "before" | "after", wrapped: string): string[] {
  const name = (place: Place): string => `${relative(".", place.path)}:${place[side]}`;
  const sorted = notes.toSorted(
    (a, b) =>
      a.topic.localeCompare(b.topic, "en") ||
      a.place.path.localeCompare(b.place.path, "en") ||
      a.place[side] - b.place[side],
  );
  // One cause that keeps several lines of a file as Zod is told once, at the first of them.
  const told = new Map<string, { start: string; numbers: Set<number> }>();
  for (const { place, topic, text, cause } of sorted) {
    const origin = text === wrapped ? "" : name(cause ?? place);
    const key = [place.path, topic, origin, text].join("\n");
    const start = `${name(place)} [${topic}] ${cause && origin ? `Because of ${origin}: ${text}` : text}`;
    const entry = told.get(key) ?? { start, numbers: new Set() };
    told.set(key, entry);
    entry.numbers.add(place[side]);
  }
  return [...told.values()].map(({ start, numbers }) => {
    const others = [...numbers].slice(1);
    return others.length > 0
      ? `${start} (also line${others.length > 1 ? "s" : ""} ${others.join(", ")})`
      : start;
  });
}

const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

export const migrate: Command = {
  usage: "PATH... [--dry-run]",
  summary: "Rewrite a project from Zod 3 or 4 to okshape",
  details: `It changes the TypeScript and JavaScript files under each PATH in place, so commit them first.
The project's dependencies must be installed, as it follows types.
What cannot move stays Zod. Each such place, and each difference in behaviour, is listed as file:line,
and the exit code is then 1.`,
  options: { "dry-run": { help: "List the files that would change, and change none" } },

  async run({ positionals, switches }) {
    if (positionals.length === 0) throw new UsageError("Name a folder or a file to migrate");
    const paths = findFiles(positionals);
    const { EVERYWHERE, migrateFiles, WRAPPED } = await loadMigration();
    const status = new StatusLine(process.stderr);
    const migration = migrateFiles(paths, (step) => status.show(() => step));
    status.erase();

    const isDry = switches.has("dry-run");
    if (!isDry) writeAll(migration.files);
    const lines = linesOf(migration, isDry ? "before" : "after", WRAPPED);
    const changed = [...migration.files.keys()].map((path) => relative(".", path)).sort();
    await print([...(isDry ? changed.map((path) => `${path} would change`) : []), ...lines]);
    const staying = lines.filter((line) => line.includes(" [stays-zod] ")).length;
    await warn(
      `${count(changed.length, "file")} ${isDry ? "would change" : "changed"}. ` +
        `Listed: ${count(staying, "place")} left as Zod, and ${count(lines.length - staying, "difference")} in behaviour.`,
    );
    if (changed.length > 0)
      for (const [topic, text] of Object.entries(EVERYWHERE)) await warn(`Everywhere [${topic}] ${text}`);
    return lines.length > 0 ? 1 : 0;
  },
};
