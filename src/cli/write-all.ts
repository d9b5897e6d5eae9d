import {
  accessSync,
  chmodSync,
  constants,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, relative } from "node:path";
import process from "node:process";
import { CommandError, reasonOf } from "./errors.ts";

const draftOf = (path: string): string => `${path}.okshape-${process.pid}`;

/**
 * Writes every file beside its place, and only then moves them in, so that a full disk changes nothing.
 * A file that is replaced keeps its mode, and must not be read-only.
 */
export function writeAll(files: ReadonlyMap<string, string | Uint8Array>): void {
  const drafts: string[] = [];
  const attempt = (path: string, outcome: string, step: () => void): void => {
    try {
      step();
    } catch (error) {
      for (const draft of drafts) rmSync(draft, { force: true });
      throw new CommandError(`Cannot write ${relative(".", path)}: ${reasonOf(error)}. ${outcome}`);
    }
  };
  for (const [path, contents] of files)
    attempt(path, "No file was changed", () => {
      const old = statSync(path, { throwIfNoEntry: false });
      if (old) accessSync(path, constants.W_OK);
      else mkdirSync(dirname(path), { recursive: true });
      drafts.push(draftOf(path));
      writeFileSync(draftOf(path), contents);
      if (old) chmodSync(draftOf(path), old.mode);
    });
  for (const [index, path] of [...files.keys()].entries())
    attempt(path, `${index} of ${files.size} files were changed`, () => renameSync(draftOf(path), path));
}
