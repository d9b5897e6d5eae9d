import type { Command } from "./command.ts";

type Row = readonly [name: string, meaning: string];

const HELP: Row = ["-h, --help", "Show this help"];

function table(rows: readonly Row[]): string[] {
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, meaning]) => `  ${name.padEnd(width)}  ${meaning}`);
}

/** The lines of `okshape --help`. */
export const overview = (commands: ReadonlyMap<string, Command>): string[] => [
  "Usage: okshape COMMAND [ARGUMENTS]",
  "",
  "Commands:",
  ...table([...commands].map(([name, { summary }]) => [name, summary])),
  "",
  "Options:",
  ...table([HELP, ["-v, --version", "Show the version"]]),
  "",
  "Each command has a --help of its own.",
  "The exit code is 0 if all is well, 1 if the command found something, and 2 if it could not run.",
];

/** The lines of `okshape NAME --help`. */
export function helpOf(name: string, { usage, summary, details, options }: Command): string[] {
  const rows = Object.entries(options).map(
    ([option, { value, help }]): Row => [value ? `--${option} ${value}` : `--${option}`, help],
  );
  return [
    `Usage: okshape ${name} ${usage}`,
    "",
    `${summary}.`,
    "",
    ...details.split("\n"),
    "",
    "Options:",
    ...table([...rows, HELP]),
  ];
}
