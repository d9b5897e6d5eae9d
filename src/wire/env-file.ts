import type { Failed, ParseContext } from "../parse/context.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Fields, hasField, isRecord, writeField } from "../values.ts";
import { declaredKeys } from "./alternatives.ts";
import { notText } from "./bytes.ts";
import { type Read, withReader } from "./reader.ts";

// Node loads a `.env` file as UTF-8 whatever it is, and leaves on a name what it did not expect before it.

/** What Node puts for a byte that is not UTF-8. */
const REPLACEMENT = "\ufffd";

/** A byte order mark or an indent, or a line before this one. `\s` matches the mark. */
const UNTIDY_NAME = /^\s|\n/;

const tidied = (name: string): string =>
  name
    .slice(name.lastIndexOf("\n") + 1)
    .trim()
    .replace(/^export\s+/, "");

const refuseEncoding = (raw: unknown, context: ParseContext): Failed => context.fail(notText("text"), raw);

/** Deno may let a program read some variables, and refuse to list them all. */
function namesOf(raw: Fields): string[] {
  try {
    return Object.keys(raw);
  } catch {
    return [];
  }
}

function withTidyNames(raw: Fields, source: SchemaNode): Fields {
  const names = Object.keys(raw);
  // Declared keys are asked for by name, because on Windows `process.env` finds them in any case.
  const declared = declaredKeys(source);
  const variables: Fields = {};
  for (const name of [...names, ...declared.filter((key) => hasField(raw, key))]) {
    const meant = UNTIDY_NAME.test(name) && !declared.includes(name) ? tidied(name) : name;
    // As with `--env-file`, a variable that is set already wins over the file's. A comment is no variable.
    if (meant === name || !(hasField(raw, meant) || meant.startsWith("#")))
      writeField(variables, meant, raw[name]);
  }
  return variables;
}

/** Gives variables the names that their file meant, and refuses those of a file in UTF-16. */
export function readingNames(rebuilt: SchemaNode, source: SchemaNode): SchemaNode {
  const read: Read = (raw, context) => {
    if (!isRecord(raw)) return raw;
    const names = namesOf(raw);
    // That is the mark of UTF-16. No other name is whole, so every default would be used in silence.
    if (names.some((name) => name.startsWith(REPLACEMENT + REPLACEMENT))) return refuseEncoding(raw, context);
    return names.some((name) => UNTIDY_NAME.test(name)) ? withTidyNames(raw, source) : raw;
  };
  return withReader(rebuilt, read);
}

/** Refuses a value that lost characters, as one from a file in Windows-1252 does. */
export function refusingLostCharacters(rebuilt: SchemaNode): SchemaNode {
  const read: Read = (raw, context) =>
    typeof raw === "string" && raw.includes(REPLACEMENT) ? refuseEncoding(raw, context) : raw;
  return withReader(rebuilt, read);
}
