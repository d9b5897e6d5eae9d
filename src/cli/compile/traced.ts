import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import process from "node:process";
import type { WrittenModule, writeModule } from "../../standalone/index.ts";
import type { Library, Table } from "../../standalone/library.ts";
import type { ExitCode } from "../command.ts";
import { ownFile } from "../own-package.ts";

/** Under this condition, package.json's `exports` give every module the traced build of okshape. */
export const TRACED = "okshape-compile";
const FLAG = `--conditions=${TRACED}`;

/** Whether this process loads the traced build, whose functions can be written out as text. */
export const isTraced = (): boolean => process.execArgv.includes(FLAG);

/** Runs this same command again, in a process that loads the traced build. */
export function runTraced(): ExitCode {
  const args = [...process.execArgv, FLAG, ...process.argv.slice(1)];
  const { status, error } = spawnSync(process.execPath, args, { stdio: "inherit" });
  if (error) throw error;
  return status === 0 || status === 1 ? status : 2;
}

interface TracedBuild {
  readonly writeModule: typeof writeModule;
  tracing(): Omit<Library, keyof Table>;
}

/** Compiles the schemas among a module's exports, which must have been built by the traced build. */
export async function compileExports(
  exports: Readonly<Record<string, unknown>>,
  specifier: string,
): Promise<WrittenModule> {
  const folder = ownFile("dist/traced/");
  const { writeModule, tracing }: TracedBuild = await import(new URL("library.js", folder).href);
  const table: Table = JSON.parse(readFileSync(new URL("table.json", folder), "utf8"));
  return writeModule(exports, specifier, { ...table, ...tracing() });
}
