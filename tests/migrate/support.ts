import { readFileSync } from "node:fs";
import { join, relative } from "node:path";
import { findFiles } from "../../src/cli/migrate/files.ts";
import { migrateFiles } from "../../src/cli/migrate/migration.ts";
import { writeAll } from "../../src/cli/write-all.ts";
import { folderWith } from "../cli/support.ts";

export const TSCONFIG = {
  compilerOptions: {
    strict: true,
    noEmit: true,
    allowJs: true,
    skipLibCheck: true,
    allowImportingTsExtensions: true,
    target: "ES2022",
    module: "Preserve",
    lib: ["ES2022"],
    types: [],
  },
};

/** Writes a project and migrates it, in this process. Its imports find the Zods and the okshape of this one. */
export function migrated(files, paths = ["."]) {
  const folder = folderWith({ "tsconfig.json": TSCONFIG, ...files });
  const run = () => migrateFiles(findFiles(paths.map((path) => join(folder, path))));
  const migration = run();
  writeAll(migration.files);
  return {
    folder,
    run,
    textOf: (name) => readFileSync(join(folder, name), "utf8"),
    notesOf: (name) =>
      migration.notes
        .filter(({ place }) => relative(folder, place.path) === name)
        .map(({ place, topic, text }) => ({ line: place.after, topic, text }))
        .sort((a, b) => a.line - b.line),
  };
}
