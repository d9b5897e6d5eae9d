import { existsSync, readFileSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeLevel } from "../inspect/inspect.ts";
import { openDocument } from "../json-schema/read/load.ts";
import { build } from "../json-schema/read/translate/builder.ts";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import type { SchemaNode } from "../schema/node.ts";
import { jsonText } from "../wire/json-text.ts";
import { CommandError, fieldOf, reasonOf } from "./errors.ts";

function readDocument(path: string): unknown {
  try {
    if (/\.ya?ml$/i.test(path)) throw new Error("it is YAML. Convert it to JSON");
    return jsonText(new UnknownSchema()).parseOrThrow(readFileSync(path));
  } catch (error) {
    throw new CommandError(`Cannot read ${path}: ${reasonOf(error)}`);
  }
}

/** The files of one JSON Schema. It finds the file that a reference means, and never uses the network. */
class SchemaFiles {
  /** The address that each file so far claims with its `$id`. */
  private readonly claims: { path: string; id: URL }[] = [];

  read(path: string): unknown {
    const document = readDocument(path);
    const id = fieldOf(document, "$id") ?? fieldOf(document, "id");
    if (typeof id === "string" && URL.canParse(id)) this.claims.push({ path, id: new URL(id) });
    return document;
  }

  /** Files are taken to lie on disk as their `$id`s do on their site. */
  pathOf(uri: string): string {
    const url = new URL(uri);
    if (url.protocol === "file:" && url.host === "") return relative(".", fileURLToPath(url));
    const found = this.claims
      .filter(({ id }) => id.host !== "" && id.host === url.host)
      .map(({ path, id }) => {
        const folder = new URL(".", id).pathname;
        return join(dirname(path), decodeURIComponent(posix.relative(folder, url.pathname)));
      })
      .flatMap((path) => [path, `${path}.json`])
      .find(existsSync);
    if (found) return found;
    throw new Error(
      `It refers to ${uri}, and nothing is fetched. Save that file, and refer to it by its path`,
    );
  }
}

const nameAPart = (path: string, holder: string): string =>
  `Name a part of it, as in ${path}#/${holder}/Name`;

/** A document, or a part of one, that has fields and no rule is most likely data, or only a list of definitions. */
function demandRules(schema: SchemaNode, document: unknown, path: string, fragment: string): void {
  const { kind, checks } = describeLevel(schema);
  const keys = Object.keys(Object(document));
  if (kind !== "unknown" || checks.length > 0 || keys.length === 0 || keys.includes("format")) return;
  const holder = keys.find((key) => key === "$defs" || key === "definitions");
  const advice = holder && !fragment ? nameAPart(path, holder) : "Is it a JSON Schema?";
  throw new Error(`${fragment ? `#${fragment}` : "It"} has no rule, so any data would pass. ${advice}`);
}

/** Builds the schema of a JSON Schema file, or of the part of it that a pointer or an anchor names. */
export function loadJSONSchema(path: string, fragment: string, formats: boolean): SchemaNode {
  const files = new SchemaFiles();
  const document = files.read(path);
  try {
    if (fragment === "" && typeof fieldOf(document, "openapi") === "string")
      throw new Error(`It is a whole OpenAPI document. ${nameAPart(path, "components/schemas")}`);
    // A main document that is in `refs` has that address, so its relative references lead to its neighbours.
    const refs = { [pathToFileURL(path).href]: document as object }; // Any other value is refused below.
    const { library, link } = openDocument("okshape", document, { refs, formats });
    library.readMissing = (uri) => {
      const key = files.pathOf(uri);
      return { key, json: files.read(key) };
    };
    const [start] = library.resolve(`#${fragment}`, library.root, "#");
    const schema = build(link([start])).schemas[0] as SchemaNode; // There is one for each start.
    demandRules(schema, start.json, path, fragment);
    return schema;
  } catch (error) {
    throw new CommandError(`Cannot use ${path}: ${reasonOf(error)}`);
  }
}
