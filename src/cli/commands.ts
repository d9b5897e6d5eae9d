import { check } from "./check/command.ts";
import type { Command } from "./command.ts";
import { compile } from "./compile/command.ts";
import { diff } from "./diff/command.ts";
import { migrate } from "./migrate/command.ts";

/** Every command, in the order of the help. */
export const COMMANDS: Readonly<Record<string, Command>> = { compile, check, diff, migrate };
