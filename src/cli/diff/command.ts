import process from "node:process";
import type { SchemaNode } from "../../schema/node.ts";
import { Comparer, distinct, isBreak } from "../../testing/compare/comparison.ts";
import { isJSON } from "../../testing/compare/json.ts";
import type { Arguments, Command, ExitCode } from "../command.ts";
import { UsageError } from "../errors.ts";
import { openArgument } from "../schema-argument.ts";
import { StatusLine } from "../status-line.ts";
import { print } from "../terminal.ts";
import { diffDocuments } from "./documents.ts";
import { type Directions, directionsIn } from "./reading.ts";
import { asJSON, asText, type Change, verdictOn } from "./report.ts";
import { withUncheckedFormats } from "./unchecked-formats.ts";

type Version = { readonly api: Directions } | { readonly schema: SchemaNode; readonly isOfJSON: boolean };

/** Nothing keeps the file's own JSON, so a large document can be freed before the next one is read. */
async function load(argument: string, formats: boolean, status: StatusLine): Promise<Version> {
  status.show(() => `Reading ${argument}`);
  const { file, part, isAPI, schema } = openArgument(argument, { formats: false });
  if (!file) return { schema: await schema(), isOfJSON: false };
  if (isAPI) return { api: directionsIn(file, formats) };
  return { schema: file.schemaAt(part, formats, withUncheckedFormats), isOfJSON: true };
}

async function changesBetween(
  { positionals, values, switches }: Arguments,
  status: StatusLine,
): Promise<Change[]> {
  const [first, second, surplus] = positionals;
  if (first === undefined || second === undefined || surplus !== undefined)
    throw new UsageError("Name two versions: the one before the change, and the one after");
  const io = values.get("io") ?? "input";
  if (io !== "input" && io !== "output") throw new UsageError(`--io is input or output, not "${io}"`);
  const before = await load(first, !switches.has("ignore-formats"), status);
  const after = await load(second, !switches.has("ignore-formats"), status);
  if ("schema" in before && "schema" in after) {
    const comparer = new Comparer(io, switches.has("ignore-undeclared"));
    const isUsable = before.isOfJSON || after.isOfJSON ? isJSON : undefined;
    return distinct(comparer.findings(before.schema, after.schema, { isUsable })).map((finding) => ({
      verdict: isBreak(finding) ? "breaking" : "unknown",
      io,
      ...finding,
    }));
  }
  if (!("api" in before && "api" in after)) {
    const [document, schema] = "api" in before ? [first, second] : [second, first];
    throw new UsageError(`${document} is an OpenAPI document, and ${schema} is a schema`);
  }
  if (values.has("io"))
    throw new UsageError("--io is for two schemas. A document has both inputs and outputs");
  return diffDocuments(before.api, after.api, (done, total) =>
    status.show(() => `Comparing route ${done + 1} of ${total}`),
  );
}

async function run(given: Arguments): Promise<ExitCode> {
  const status = new StatusLine(process.stderr);
  const changes = await changesBetween(given, status).finally(() => status.erase());
  await print(given.switches.has("json") ? asJSON(changes) : asText(changes));
  const verdict = verdictOn(changes);
  return verdict === "breaking" || (verdict === "unknown" && given.switches.has("strict")) ? 1 : 0;
}

/** `okshape diff`. */
export const diff: Command = {
  usage: "BEFORE AFTER",
  summary: "Find the breaking changes between two schemas or two OpenAPI documents",
  details: `BEFORE and AFTER are both OpenAPI documents, in JSON or YAML, or both schemas:
an export of a module, such as schemas.ts#User, or a JSON Schema file.
A document's parameters and bodies are compared as inputs, and its responses as outputs.

Each break is printed with an example, and the exit code is then 1. A change that
is neither proved safe nor shown to break is printed as unknown.`,
  options: {
    json: { help: "Print the findings as JSON, with whole examples and every route" },
    strict: { help: "Also exit with 1 if a change is unknown" },
    io: { value: "SIDE", help: "Compare two schemas as input, the default, or as output" },
    "ignore-undeclared": { help: "Assume that no one sends a key which only the other schema declares" },
    "ignore-formats": { help: "Do not compare the format keywords" },
  },
  run,
};
