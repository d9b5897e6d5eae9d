import { readdirSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import { CommandError, reasonOf } from "../errors.ts";

/** Files that the compiler reads. It knows their endings only in lower case. */
export const SCRIPT: RegExp = /\.[cm]?[jt]sx?$/;
/** Files that can use a schema, and that the compiler cannot read. */
export const COMPONENT: RegExp = /\.(vue|svelte|astro)$/;

/** Folders of built files. They are passed over beside a package.json, so that `src/build` is still read. */
const BUILT = new Set(["dist", "build", "out", "coverage"]);

/** A path as the compiler writes it. */
export const canonical = (path: string): string => realpathSync(path).replaceAll(sep, "/");

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true });
  const isPackage = entries.some(({ name }) => name === "package.json");
  return entries.flatMap((entry) => {
    const { name } = entry;
    if (entry.isFile()) return SCRIPT.test(name) || COMPONENT.test(name) ? [`${folder}/${name}`] : [];
    const isSkipped = name === "node_modules" || name.startsWith(".") || (isPackage && BUILT.has(name));
    return entry.isDirectory() && !isSkipped ? filesIn(`${folder}/${name}`) : [];
  });
}

/** The source files that some paths name. */
export function findFiles(paths: readonly string[]): string[] {
  const found = paths.flatMap((path) => {
    try {
      const files = statSync(path).isDirectory() ? filesIn(canonical(path)) : [canonical(path)];
      if (!files.some((file) => SCRIPT.test(file))) throw new Error("it holds no TypeScript or JavaScript");
      return files;
    } catch (error) {
      throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}`);
    }
  });
  return [...new Set(found)].sort();
}
