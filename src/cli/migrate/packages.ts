// Which package, and which release of Zod, a declaration comes from.

import { dirname } from "node:path";
import { ts } from "ts-morph";

interface Manifest {
  readonly name?: string;
  readonly version?: string;
}

/** Which Zod a name comes from. Zod 3.25 also holds an early Zod 4, and Zod 4 holds Zod 3. */
export interface Release {
  readonly major: 3 | 4;
  /** Whether it is older than 4.6, the oldest whose strings and absent keys are known to behave as ours do. */
  readonly isEarly: boolean;
}

const manifests = new Map<string, Manifest>();

/** The package.json of the package that a file belongs to. */
export function packageOf(path: string): Manifest {
  const folder = dirname(path);
  if (folder === path) return {};
  if (!manifests.has(folder)) {
    const { config } = ts.readConfigFile(`${folder}/package.json`, ts.sys.readFile);
    manifests.set(folder, config?.name && config.version ? config : packageOf(folder));
  }
  return manifests.get(folder) ?? {};
}

/** The file that declares a symbol. */
export const fileOf = (symbol: ts.Symbol | undefined): ts.SourceFile | undefined =>
  symbol?.declarations?.[0]?.getSourceFile();

/** The release of Zod that declares a symbol, if one does. */
export function releaseOf(symbol: ts.Symbol | undefined): Release | undefined {
  const file = fileOf(symbol);
  const { name, version = "" } = file?.isDeclarationFile ? packageOf(file.fileName) : {};
  if (!file || name !== "zod") return undefined;
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const folder = /.*\/v([34])(?:-mini)?\//.exec(file.fileName.split("node_modules").at(-1) ?? "")?.[1];
  const isFour = Number(folder ?? major) >= 4;
  return { major: isFour ? 4 : 3, isEarly: !isFour || major < 4 || (major === 4 && minor < 6) };
}
