import { readFileSync } from "node:fs";
import { Module } from "node:module";
import { fileURLToPath } from "node:url";
import { isTraced } from "./compile/traced.ts";

interface Manifest {
  readonly version: string;
  readonly exports: Readonly<Record<string, Partial<Record<"default" | "okshape-compile", string>>>>;
}

/** It is two folders up from the source, and from the build. */
const MANIFEST = new URL("../../package.json", import.meta.url);

/** okshape's own package.json. */
export const manifest = (): Manifest => JSON.parse(readFileSync(MANIFEST, "utf8"));

/** The file that declares the types of the main entry point, as the compiler writes its path. */
export const ownTypes = (): string =>
  fileURLToPath(new URL("dist/index.d.ts", MANIFEST)).replaceAll("\\", "/");

/**
 * In a CommonJS project, a loader such as tsx compiles a second copy of okshape for `require`, whose schemas are
 * not of our classes. With our modules already in the cache of `require`, it has no need to.
 */
export async function shareWith(require: NodeJS.Require): Promise<void> {
  for (const files of Object.values(manifest().exports)) {
    const file = isTraced() ? files["okshape-compile"] : files.default;
    if (!file || file.includes("*")) continue;
    const url = new URL(file, MANIFEST);
    const filename = fileURLToPath(url);
    const loaded = { filename, loaded: true, exports: await import(url.href) };
    require.cache[filename] ??= Object.assign(new Module(filename), loaded);
  }
}
