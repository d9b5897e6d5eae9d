import { stat } from "node:fs/promises";
import { createRequire, Module } from "node:module";
import { resolve } from "node:path";
import process from "node:process";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CommandError, fieldOf, reasonOf } from "./errors.ts";
import { manifest, ownFile } from "./own-package.ts";

/** The ending of a JavaScript or TypeScript file. */
export const MODULE_EXTENSION: RegExp = /\.[cm]?[jt]sx?$/i;

const WITH_LOADER =
  "run `npx tsx node_modules/okshape/dist/cli/index.js` or `bunx --bun okshape` in place of `npx okshape`";

/** What to do about an error of Node's loader. */
function adviceOn(error: unknown, path: string): string | undefined {
  const isTypeScript = /\.[cm]?tsx?$/.test(path);
  switch (fieldOf(error, "code")) {
    case "ERR_UNKNOWN_FILE_EXTENSION":
      return process.features.typescript ? WITH_LOADER : `use Node 22.18 or later, or ${WITH_LOADER}`;
    case "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX":
    case "ERR_UNSUPPORTED_NODE_MODULES_TYPE_STRIPPING":
      return WITH_LOADER;
    case "ERR_MODULE_NOT_FOUND":
    case "ERR_UNSUPPORTED_DIR_IMPORT":
      // Node follows neither the `paths` of tsconfig.json nor an import that lacks its file's true extension.
      return isTypeScript && !process.versions.bun ? WITH_LOADER : undefined;
    default:
      // In a project of `"type": "commonjs"`, Node does not compile `import` and `export` away.
      return isTypeScript && /outside a module|token 'export'/.test(reasonOf(error))
        ? WITH_LOADER
        : undefined;
  }
}

/**
 * In a CommonJS project, a loader such as tsx compiles a second copy of okshape for `require`, whose schemas are
 * not of our classes. With our modules already in the cache of `require`, it has no need to.
 */
async function shareWith(require: NodeJS.Require, condition: string): Promise<void> {
  for (const files of Object.values(manifest().exports)) {
    const file = files[condition];
    if (!file || file.includes("*")) continue;
    const url = ownFile(file);
    const filename = fileURLToPath(url);
    const loaded = { filename, loaded: true, exports: await import(url.href) };
    require.cache[filename] ??= Object.assign(new Module(filename), loaded);
  }
}

async function load(file: string, condition: string): Promise<Record<string, unknown>> {
  const require = createRequire(file);
  const hasLoader = !process.versions.bun && ".ts" in require.extensions;
  if (hasLoader) await shareWith(require, condition);
  // On Node 20, a `.cts` file that a loader has imported cannot require an ES module.
  return hasLoader && file.endsWith(".cts") ? { ...require(file) } : import(pathToFileURL(file).href);
}

/**
 * Runs a user's JavaScript or TypeScript module, and gives its exports. Any failure is a `CommandError`.
 * `condition` is the one in package.json's `exports` by which this process finds okshape.
 */
export async function importModule(
  path: string,
  condition = "default",
): Promise<Readonly<Record<string, unknown>>> {
  try {
    if ((await stat(path)).isDirectory()) throw new Error("it is a folder");
    return await load(resolve(path), condition);
  } catch (error) {
    const advice = adviceOn(error, path);
    const remedy = advice ? `. To load TypeScript that this Node cannot, ${advice}` : "";
    throw new CommandError(`Cannot load ${path}: ${reasonOf(error)}${remedy}`);
  }
}

/** The library whose Standard Schema an export is, if it is one. */
export const vendorOf = (value: unknown): unknown => fieldOf(fieldOf(value, "~standard"), "vendor");
