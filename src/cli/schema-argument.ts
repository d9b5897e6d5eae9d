import { isSchema, type SchemaNode } from "../schema/node.ts";
import { typeName } from "../values.ts";
import { CommandError } from "./errors.ts";
import { DocumentFile } from "./json-schema-file.ts";
import { importModule, MODULE_EXTENSION, vendorOf } from "./user-module.ts";

/** Only a `#` straight after an extension ends the path, so that a folder may be called `C#`. */
const PATH_AND_PART = /^(.*?\.(?:[cm]?[jt]sx?|json|ya?ml))#(.*)$/is;

/** A module's exports by name. Those of a CommonJS module may all be inside its default export. */
function namedExports(module: Readonly<Record<string, unknown>>): Map<string, unknown> {
  const holder = vendorOf(module.default) === undefined ? Object(module.default) : {};
  const inner = Object.entries(holder).filter(([name]) => name === "default" || !(name in module));
  const names = new Map([...Object.entries(module), ...inner]);
  // Node adds this name for the whole of a CommonJS module.
  names.delete("module.exports");
  return names;
}

function whyNoSchema(value: unknown): string {
  const vendor = vendorOf(value);
  if (vendor === undefined) return `is not a schema: its type is ${typeName(value)}`;
  return vendor === "okshape"
    ? "is compiled, or comes from another copy of okshape. Name its source, and run the okshape that this imports"
    : `is a schema of ${String(vendor)}, not of okshape`;
}

/** The export of this name. Without a name it is the default export, or else the only schema. */
async function loadExport(path: string, name: string): Promise<SchemaNode> {
  const exported = namedExports(await importModule(path));
  const schemas = [...exported.keys()].filter((key) => vendorOf(exported.get(key)) !== undefined);
  const chosen = name || (schemas.length === 1 ? schemas[0] : schemas.find((key) => key === "default"));
  if (chosen === undefined || !exported.has(chosen)) {
    if (schemas.length === 0) throw new CommandError(`${path} exports no schema`);
    const problem = name ? `${path} has no export "${name}"` : `Name an export, as in ${path}#${schemas[0]}`;
    throw new CommandError(`${problem}. Its schemas are: ${schemas.join(", ")}`);
  }
  const value = exported.get(chosen);
  if (isSchema(value)) return value;
  throw new CommandError(`${path}#${chosen} ${whyNoSchema(value)}`);
}

/** What an argument names. A file that is no module has been read already. */
interface Named {
  /** The file, unless it is a module. */
  readonly file: DocumentFile | undefined;
  /** The pointer or the anchor in the file, or the export of the module. */
  readonly part: string;
  /** Whether it is a whole OpenAPI document, and so no schema. */
  readonly isAPI: boolean;
  schema(): Promise<SchemaNode>;
}

/** Opens what an argument names: `file.ts#Export`, `file.json`, `file.yaml` or `file.json#/a/pointer`. */
export function openArgument(argument: string, { formats }: { formats: boolean }): Named {
  const [, path = argument, part = ""] = PATH_AND_PART.exec(argument) ?? [];
  if (MODULE_EXTENSION.test(path)) {
    if (formats) throw new CommandError(`--formats is for a JSON Schema file, and ${path} is a module`);
    return { file: undefined, part, isAPI: false, schema: () => loadExport(path, part) };
  }
  const file = new DocumentFile(path);
  return { file, part, isAPI: part === "" && file.isAPI, schema: async () => file.schemaAt(part, formats) };
}
