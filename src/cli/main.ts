import { readArguments } from "./arguments.ts";
import type { Command, ExitCode } from "./command.ts";
import * as commands from "./commands.ts";
import { reasonOf, UsageError } from "./errors.ts";
import { helpOf, overview } from "./help.ts";
import { manifest } from "./own-package.ts";
import { print, warn } from "./terminal.ts";

/** They are sorted here, as a bundler may list a module's exports in any order. */
const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries(commands).sort(([one], [other]) => one.localeCompare(other, "en")),
);

const isHelp = (argument: string): boolean => argument === "--help" || argument === "-h";

async function show(lines: readonly string[]): Promise<ExitCode> {
  await print(lines);
  return 0;
}

function dispatch([name, ...rest]: readonly string[]): Promise<ExitCode> {
  if (name === undefined) throw new UsageError(`Name a command: ${[...COMMANDS.keys()].join(", ")}`);
  if (name === "help") return dispatch([...rest.slice(0, 1), "--help"]);
  if (isHelp(name)) return show(overview(COMMANDS));
  if (name === "--version" || name === "-v") return show([manifest().version]);
  const command = COMMANDS.get(name);
  if (!command)
    throw new UsageError(name.startsWith("-") ? `Unknown option ${name}` : `Unknown command "${name}"`);
  const beforeDashes = rest.includes("--") ? rest.slice(0, rest.indexOf("--")) : rest;
  if (beforeDashes.some(isHelp)) return show(helpOf(name, command));
  return command.run(readArguments(rest, command.options));
}

/** Runs the command that the arguments name. Whatever stops it becomes one line and exit code 2. */
export async function main(args: readonly string[]): Promise<ExitCode> {
  try {
    return await dispatch(args);
  } catch (error) {
    const [name = ""] = args;
    const help = COMMANDS.has(name) ? `okshape ${name} --help` : "okshape --help";
    await warn(`okshape: ${reasonOf(error)}${error instanceof UsageError ? `. See ${help}` : ""}`);
    return 2;
  }
}
