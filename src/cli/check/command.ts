import { createReadStream, statSync } from "node:fs";
import process from "node:process";
import type { SchemaNode } from "../../schema/node.ts";
import type { Arguments, Command, ExitCode } from "../command.ts";
import { counted } from "../counted.ts";
import { reasonOf, UsageError } from "../errors.ts";
import { openArgument } from "../schema-argument.ts";
import { StatusLine } from "../status-line.ts";
import { print, warn } from "../terminal.ts";
import { problemsInJSON, problemsInLines } from "./problems.ts";
import { textSchemaFor } from "./text-schema.ts";

const STANDARD_INPUT = "-";
const JSON_LINES = /\.(jsonl|ndjson)$/i;

/** One run over some files, with its counts. */
class Run {
  private readonly status = new StatusLine(process.stderr);
  private issues = 0;
  private checked = 0;
  private failed = 0;

  constructor(
    private readonly schema: SchemaNode,
    private readonly files: readonly string[],
    private readonly areAllLines: boolean,
  ) {}

  async checkAll(): Promise<ExitCode> {
    for (const file of this.files) await this.check(file);
    this.status.erase();
    const failures = this.failed > 0 ? `. ${counted(this.failed, "file")} could not be checked` : "";
    if (this.status.isOnTerminal)
      await warn(`Checked ${counted(this.checked, "file")}: ${counted(this.issues, "issue")}${failures}`);
    if (this.failed > 0) return 2;
    return this.issues > 0 ? 1 : 0;
  }

  private async check(file: string): Promise<void> {
    const name = file === STANDARD_INPUT ? "<stdin>" : file;
    const problemsIn = this.areAllLines || JSON_LINES.test(file) ? problemsInLines : problemsInJSON;
    try {
      for await (const problems of problemsIn(this.chunksOf(file), this.schema)) {
        if (problems.length === 0) continue;
        this.issues += problems.length;
        this.status.erase();
        await print(problems.map(({ line, column, message }) => `${name}:${line}:${column} ${message}`));
      }
      this.checked++;
    } catch (error) {
      this.failed++;
      this.status.erase();
      await warn(`okshape: Cannot check ${name}: ${reasonOf(error)}`);
    }
  }

  /** Reads a file, and shows how far it has come. A pipe has no size. */
  private async *chunksOf(file: string): AsyncGenerator<Uint8Array> {
    const size = file === STANDARD_INPUT ? 0 : statSync(file).size;
    let read = 0;
    const describe = (): string => {
      const place = `${this.checked + this.failed + 1} of ${this.files.length}`;
      const amount = read <= size ? `${Math.floor((100 * read) / size)}%` : `${(read / 1e6).toFixed(1)} MB`;
      return `Checking file ${place}: ${amount}, ${counted(this.issues, "issue")}`;
    };
    for await (const chunk of file === STANDARD_INPUT ? process.stdin : createReadStream(file)) {
      read += chunk.length;
      this.status.show(describe);
      yield chunk;
    }
  }
}

async function run({ positionals: [named, ...files], switches }: Arguments): Promise<ExitCode> {
  if (named === undefined) throw new UsageError("Name a schema, and the files to check");
  if (named === STANDARD_INPUT) throw new UsageError("The schema comes first, and must be a file");
  if (files.length === 0)
    throw new UsageError("Name the files to check after the schema, or - for standard input");
  if (files.indexOf(STANDARD_INPUT) !== files.lastIndexOf(STANDARD_INPUT))
    throw new UsageError("Standard input (-) can be read only once");
  const schema = await openArgument(named, { formats: switches.has("formats") }).schema();
  return new Run(textSchemaFor(schema), files, switches.has("lines")).checkAll();
}

/** `okshape check`. */
export const check: Command = {
  usage: "SCHEMA FILE...",
  summary: "Check JSON and JSON Lines files against a schema",
  details: `SCHEMA is an export of a module, such as schemas.ts#User, or a JSON Schema file,
such as user.json or api.json#/components/schemas/User.
A FILE is JSON, or JSON Lines if it ends in .jsonl or .ndjson. - is standard input.

Each issue is printed as file:line:column message. The exit code is 1 if there
is one, and 2 if a file could not be checked.`,
  options: {
    lines: { help: "Read every file as JSON Lines" },
    formats: { help: "Check the format keywords of a JSON Schema file" },
  },
  run,
};
