// Every subcommand, under the name that is typed. Nothing else outside a subcommand's folder imports from it.

export { check } from "./check/command.ts";
export { compile } from "./compile/command.ts";
export { diff } from "./diff/command.ts";
export { migrate } from "./migrate/command.ts";
