/** 0 if all is well, 1 if the command found something, and 2 if it could not do its work. */
export type ExitCode = 0 | 1 | 2;

/** One `--option` of a command. */
interface Option {
  /** What the help calls its value, such as `FILE`. An option without one is a switch. */
  readonly value?: string;
  readonly help: string;
}

/** What was typed after a command's name. */
export interface Arguments {
  readonly positionals: readonly string[];
  /** The options that were given a value, by their names without the dashes. */
  readonly values: ReadonlyMap<string, string>;
  readonly switches: ReadonlySet<string>;
}

/** A subcommand of `okshape`. Each has a folder, and a line in `commands.ts`. */
export interface Command {
  /** What follows its name, such as `SCHEMA FILE...`. */
  readonly usage: string;
  /** One line, for the list of commands. */
  readonly summary: string;
  /** The rest of its help. */
  readonly details: string;
  readonly options: Readonly<Record<string, Option>>;
  run(given: Arguments): Promise<ExitCode>;
}
