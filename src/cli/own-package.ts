import { readFileSync } from "node:fs";

interface Manifest {
  readonly version: string;
  /** For each entry point, its file under each condition. */
  readonly exports: Readonly<Record<string, Readonly<Record<string, string>>>>;
}

/** A file of okshape's own package, whose root is two folders up from the source and from the build. */
export const ownFile = (path: string): URL => new URL(path, new URL("../../", import.meta.url));

/** okshape's own package.json. */
export const manifest = (): Manifest => JSON.parse(readFileSync(ownFile("package.json"), "utf8"));
