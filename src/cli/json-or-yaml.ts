import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import { decodeText } from "../wire/bytes.ts";
import { jsonText } from "../wire/json-text.ts";
import { CommandError, fieldOf, reasonOf } from "./errors.ts";

/** A large document uses an anchor often. One that is made to blow up passes this within a few levels. */
const MOST_ALIASES = 100_000;

/** `yaml` is an optional peer, so it is loaded only for a file that needs it. */
function loadYAML(): typeof import("yaml") {
  try {
    return createRequire(import.meta.url)("yaml");
  } catch (error) {
    if (fieldOf(error, "code") !== "MODULE_NOT_FOUND") throw error;
    throw new Error("YAML needs the yaml package. Add it with `npm install --save-dev yaml`");
  }
}

function parseYAML(bytes: Uint8Array): unknown {
  const text = decodeText(bytes);
  if (text === undefined) throw new Error("it is not UTF-8 or UTF-16 text");
  const [document, second] = loadYAML().parseAllDocuments(text.replace(/\r\n?/g, "\n"), { merge: true });
  if (!document || second) throw new Error(document ? "it holds several YAML documents" : "it is empty");
  const [fault] = [...document.errors, ...document.warnings];
  // The lines after the first quote the file.
  if (fault) throw new Error(fault.message.replace(/:?\n.*/s, ""));
  return document.toJS({ maxAliasCount: MOST_ALIASES });
}

/** The data in a file, which is YAML if its name says so and else JSON. */
export function readJSONOrYAML(path: string): unknown {
  try {
    const bytes = readFileSync(path);
    return /\.ya?ml$/i.test(path) ? parseYAML(bytes) : jsonText(new UnknownSchema()).parseOrThrow(bytes);
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}`);
  }
}
