// The `exports` of package.json are the one list of entry points. The build finds their sources from it.
import { globSync } from "node:fs";
import manifest from "../package.json";

/** The source of a built script. The `*` of the locales stands for a language's two letters. */
function sourcesOf(script: string): string[] {
  const pattern = script.replace(/^(?:\.\/)?dist(.*)js$/, "src$1ts").replace("*", "??");
  const sources = globSync(pattern).map((path) => path.replaceAll("\\", "/"));
  if (sources.length === 0) throw new Error(`package.json names ${script}, but there is no ${pattern}`);
  return sources.sort();
}

/** The sources of the modules that users import. */
export const publicEntries: string[] = Object.values(manifest.exports).flatMap((files) =>
  typeof files === "string" ? [] : sourcesOf(files.default),
);

/** The source of the `okshape` command. */
export const commandEntries: string[] = Object.values(manifest.bin).flatMap(sourcesOf);

/** Packages that the command loads from the user's project, and that no bundle may copy. */
export const peers: string[] = Object.keys(manifest.peerDependencies);

/** Where the build puts a source file, as in `builtPath("src/s.ts", ".d.ts")`. */
export const builtPath = (source: string, extension: string): string =>
  source.replace(/^src(.*)\.ts$/, `dist$1${extension}`);
