import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import type { BunPlugin } from "bun";
import { type BunupPlugin, defineConfig } from "bunup";
// TypeScript 7 has no compiler API.
import ts from "typescript-5";
import { writeCommonJS } from "./tools/commonjs.ts";
import { restoreConstants } from "./tools/constants.ts";
import { writeDeclarations } from "./tools/declarations.ts";
import { builtPath, commandEntries, peers, publicEntries } from "./tools/entries.ts";
import { shortenedSources } from "./tools/short-names.ts";
import { buildTraced } from "./tools/traced/index.ts";

function projectIn(folder: string): ts.ParsedCommandLine {
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

const library = projectIn(".");
// The command's project is the library with the command, and it alone has Node's types.
const { fileNames, options } = projectIn("src/cli");
// The last two are no entry points for users. As such here, each gets a file of its own, which bundlers can take alone.
const entries = new Set([...publicEntries, ...commandEntries, "src/result.ts", "src/issues/field-errors.ts"]);
// In the compiler's order, so that the chunks do not change with the order of the exports.
const entry = fileNames.filter((file) => entries.has(file));

/**
 * Bun adds a 2 to every class that an entry point exports, which users would see in logs and stack traces.
 * A space takes its place, so that the source maps still fit.
 */
function restoreClassNames(): void {
  const classes = new Set(readFileSync("src/index.ts", "utf8").match(/\b[A-Z]\w+/g));
  changeScripts((text) => {
    const restore = (found: string, name: string): string => (classes.has(name) ? `${name} ` : found);
    return text.replace(/\b([A-Z]\w+)2\b/g, restore);
  });
}

/** Bun names every chunk that an entry point reaches. None needs that, and users' bundlers would warn of it. */
function dropBareImports(): void {
  changeScripts((text) => text.replace(/^import ?"[^"]*";$/gm, ""));
}

const keepConstants = (): void => changeScripts(restoreConstants);

function changeScripts(change: (text: string) => string): void {
  for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (file.endsWith(".js")) writeFileSync(`dist/${file}`, change(readFileSync(`dist/${file}`, "utf8")));
  }
}

/**
 * Leaves `s` the module namespace of the `okshape/s` entry point. Bun would rebuild it as an object of getters,
 * which is slower to call, and from which no bundler can drop a kind.
 */
const keepNamespace: BunPlugin = {
  name: "keepNamespace",
  setup(build) {
    build.onLoad({ filter: /src[\\/]index\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replace('"./s.ts"', '"./s.js"'),
    }));
    build.onResolve({ filter: /^\.\/s\.js$/ }, ({ path }) => ({ path, external: true }));
  },
};

const shortenNames: BunPlugin = {
  name: "shortenNames",
  setup(build) {
    const sources = shortenedSources(ts.createProgram(fileNames, options), entry);
    build.onLoad({ filter: /\.ts$/ }, ({ path }) => {
      const contents = sources.get(path);
      // One file with the long names would not work with the others.
      if (contents === undefined) throw new Error(`${path} is not among the compiler's files`);
      return { contents };
    });
  },
};

/** Gives the source maps the sources as they are written, in place of those with shortened names. */
function restoreSources(): void {
  for (const file of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".js.map")) continue;
    const map = JSON.parse(readFileSync(`dist/${file}`, "utf8"));
    map.sourcesContent = map.sources.map((source: string) => readFileSync(source, "utf8"));
    writeFileSync(`dist/${file}`, JSON.stringify(map));
  }
}

const addDeclarations = (): void => writeDeclarations(library, publicEntries);
const addCommonJS = (): void => writeCommonJS(publicEntries.map((source) => builtPath(source, ".js")));
const addTracedCopy = (): Promise<void> => buildTraced(publicEntries);

const finishing: BunupPlugin[] = [
  addDeclarations,
  restoreClassNames,
  dropBareImports,
  keepConstants,
  restoreSources,
  addCommonJS,
  addTracedCopy,
].map((onBuildDone) => ({
  name: onBuildDone.name,
  hooks: { onBuildDone },
}));

// Bunup does not wait for its own cleaning, which can then delete the files that it has just written.
rmSync("dist", { recursive: true, force: true });

export default defineConfig({
  entry,
  sourceBase: "src",
  format: "esm",
  target: "browser",
  external: [/^node:/, ...peers],
  splitting: true,
  sourcemap: "linked",
  clean: false,
  dts: false,
  plugins: [keepNamespace, shortenNames, ...finishing],
});
