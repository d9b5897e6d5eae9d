import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { describeLevel } from "../inspect/inspect.ts";
import type { Linked } from "../json-schema/read/document/linker.ts";
import { type FromJSONSchemaOptions, type OpenedDocument, openDocument } from "../json-schema/read/load.ts";
import { build } from "../json-schema/read/translate/builder.ts";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import type { SchemaNode } from "../schema/node.ts";
import { decodeText } from "../wire/bytes.ts";
import { jsonText } from "../wire/json-text.ts";
import { type Directions, readDirections } from "./diff/reading.ts";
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

function readDocument(path: string): unknown {
  try {
    const bytes = readFileSync(path);
    return /\.ya?ml$/i.test(path) ? parseYAML(bytes) : jsonText(new UnknownSchema()).parseOrThrow(bytes);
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

/** A JSON or YAML file that has been read. It holds a JSON Schema, or an OpenAPI document. */
export class DocumentFile {
  private readonly files = new SchemaFiles();
  private readonly document: unknown;

  constructor(private readonly path: string) {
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

  /** Builds the routes of an OpenAPI document. `nullable` is read as most documents mean it. */
  api(formats: boolean): Directions {
    return this.use({ formats, nullable: "lenient" }, (opened) => {
      const api = readDirections(opened);
      if (api.input.routes.length > 0) return api;
      throw new Error(`It has no routes. ${nameAPart(this.path, "components/schemas")}`);
    });
  }

  private use<Built>(options: FromJSONSchemaOptions, read: (opened: OpenedDocument) => Built): Built {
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
