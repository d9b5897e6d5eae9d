import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { posix } from "node:path";
import type { BunPlugin } from "bun";
import { type BunupPlugin, defineConfig } from "bunup";
// TypeScript 7 has no compiler API.
import ts from "typescript-5";
import { restoreConstants } from "./tools/constants.ts";
import { isInternalByName } from "./tools/internal-names.ts";
import { shortenedSources } from "./tools/short-names.ts";
import { buildTraced } from "./tools/traced/index.ts";

function projectIn(folder: string): ts.ParsedCommandLine {
  const { config } = ts.readConfigFile(`${folder}/tsconfig.json`, ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, folder);
}

const library = projectIn(".");
// The command's project is the library with the command, and it alone has Node's types.
const { fileNames, options } = projectIn("src/cli");
// `result` is no entry point for users. As one here, it gets a file of its own, which bundlers can take alone.
const ENTRY_POINT =
  /^src\/(index|s|result|(?!formats|standalone)[^/]+\/index|json-schema\/read\/index|locales\/..)\.ts$/;
const entry = fileNames.filter((file) => ENTRY_POINT.test(file));

const dropInternalMembers: ts.TransformerFactory<ts.SourceFile | ts.Bundle> = (context) => (file) => {
  const visit = (node: ts.Node): ts.Node | undefined =>
    isInternalByName(node) ? undefined : ts.visitEachChild(node, visit, context);
  return ts.visitEachChild(file, visit, context);
};

/**
 * The compiler writes the declarations. Bunup's own bundle of them loses the `s` namespace, renames classes in
 * users' tooltips, and keeps the members that are marked as internal.
 */
function writeDeclarations(): void {
  const emit = {
    isolatedDeclarations: false,
    noEmit: false,
    noCheck: true,
    emitDeclarationOnly: true,
    stripInternal: true,
  };
  const program = ts.createProgram(library.fileNames, {
    ...library.options,
    ...emit,
    rootDir: "src",
    outDir: "dist",
  });
  const { diagnostics } = program.emit(undefined, undefined, undefined, true, {
    afterDeclarations: [dropInternalMembers],
  });
  if (diagnostics.length === 0) return;
  console.error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  throw new Error("The declarations could not be written");
}

/** A user's compiler can name only the types of entry points that it has loaded, and most are in the main one. */
function loadMainTypes(): void {
  for (const file of entry.filter((name) => !/^src\/(index|result|locales|cli)/.test(name))) {
    const main = posix.relative(posix.dirname(file), "src/index.ts");
    appendFileSync(file.replace(/^src(.*)ts$/, "dist$1d.ts"), `export type {} from "./${main}";\n`);
  }
}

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

const addTracedCopy = (): Promise<void> =>
  buildTraced(entry.filter((name) => !/^src\/(result|cli)/.test(name)));

const finishing: BunupPlugin[] = [
  writeDeclarations,
  loadMainTypes,
  restoreClassNames,
  dropBareImports,
  keepConstants,
  restoreSources,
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
  external: [/^node:/],
  splitting: true,
  sourcemap: "linked",
  clean: false,
  dts: false,
  plugins: [keepNamespace, shortenNames, ...finishing],
});
