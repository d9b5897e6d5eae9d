import { existsSync } from "node:fs";
import { dirname, join, posix, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeLevel } from "../inspect/inspect.ts";
import type { Linked } from "../json-schema/read/document/linker.ts";
import { type FromJSONSchemaOptions, type OpenedDocument, openDocument } from "../json-schema/read/load.ts";
import { build } from "../json-schema/read/translate/builder.ts";
import type { SchemaNode } from "../schema/node.ts";
import { CommandError, fieldOf, reasonOf } from "./errors.ts";
import { readJSONOrYAML } from "./json-or-yaml.ts";

/** The files of one JSON Schema. It finds the file that a reference means, and never uses the network. */
class SchemaFiles {
  /** The address that each file so far claims with its `$id`. */
  private readonly claims: { path: string; id: URL }[] = [];

  read(path: string): unknown {
    const document = readJSONOrYAML(path);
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

/** The advice for a file that is of no use as a whole. `holder` is where its schemas are. */
export const nameAPart = (path: string, holder: string): string =>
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

/** A JSON or YAML file that has been read. It holds a JSON Schema, or an OpenAPI document. */
export class DocumentFile {
  private readonly files = new SchemaFiles();
  private readonly document: unknown;

  constructor(readonly path: string) {
    this.document = this.files.read(path);
  }

  get isAPI(): boolean {
    return ["openapi", "swagger"].some((version) => fieldOf(this.document, version) !== undefined);
  }

  /** Builds the file's schema, or that of the part which a pointer or an anchor names. */
  schemaAt(fragment: string, formats: boolean, amend = (linked: Linked): Linked => linked): SchemaNode {
    const { path } = this;
    return this.use({ formats }, ({ library, link }) => {
      const [start] = library.resolve(`#${fragment}`, library.root, "#");
      if (fragment === "" && this.isAPI)
        throw new Error(`It is a whole OpenAPI document. ${nameAPart(path, "components/schemas")}`);
      const schema = build(amend(link([start]))).schemas[0] as SchemaNode; // There is one for each start.
      demandRules(schema, start.json, path, fragment);
      return schema;
    });
  }

  /** Opens the document for `read`, with its neighbours on disk. Any fault becomes a `CommandError` that names the file. */
  use<Built>(options: FromJSONSchemaOptions, read: (opened: OpenedDocument) => Built): Built {
    const { path, files, document } = this;
    try {
      // A main document that is in `refs` has that address, so its relative references lead to its neighbours.
      const refs = { [pathToFileURL(path).href]: document as object }; // Any other value is refused below.
      const opened = openDocument("okshape", document, { ...options, refs });
      opened.library.readMissing = (uri) => {
        const key = files.pathOf(uri);
        return { key, json: files.read(key) };
      };
      return read(opened);
    } catch (error) {
      throw new CommandError(`Cannot use ${path}: ${reasonOf(error)}`);
    }
  }
}
