import { demandOptions } from "../definition-error.ts";
import { issue } from "../issues/issue.ts";
import { isKind } from "../kinds/classes.ts";
import { WrapperSchema } from "../kinds/wrappers/wrapper.ts";
import type { ParseContext } from "../parse/context.ts";
import type { Kind } from "../schema/kind.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import { readingNames, refusingLostCharacters } from "./env-file.ts";
import { asFields } from "./field.ts";
import { adaptGroup, adaptUnion } from "./groups.ts";
import { fromJSON } from "./json.ts";
import { NotJSON, readJSON } from "./json-syntax.ts";
import { adaptList, type ReadItems } from "./lists.ts";
import type { Read } from "./reader.ts";
import { mapInputs, rebuilder, type Visit } from "./rebuild.ts";
import { isScalar, readingText, scalarAdapter, TEXT_OPTIONS, type TextOptions } from "./scalars.ts";
import { WireSchema } from "./wire-schema.ts";

/** How a JSON array starts. An IPv6 address in brackets, such as `[2001:db8::1]`, does not. */
const JSON_ARRAY = /^\s*\[\s*(?:["'{[\]]|(?:true|false|null|-?\d[\d.e+-]*)\s*[,\]])/;

const readCommaSeparated: ReadItems = (raw) =>
  typeof raw === "string" ? raw.split(",").map((item) => item.trim()) : raw;

const readJSONText: Read = (raw, context) => {
  const value = typeof raw === "string" ? readJSON(raw) : raw;
  return value instanceof NotJSON ? context.fail(issue("invalid_json", value.details), raw) : value;
};

/** A list that may be written in either of two ways. The items of a JSON array have types, and are not text. */
class ListSchema extends WrapperSchema<SchemaNode, unknown, unknown> {
  static override readonly _kind: Kind = { name: "extension", slots: { inner: "same", asJSON: "same" } };

  constructor(
    commaSeparated: SchemaNode,
    private readonly asJSON: SchemaNode,
  ) {
    super(commaSeparated);
  }

  override _parse(raw: unknown, context: ParseContext): unknown {
    return context.run(typeof raw === "string" && JSON_ARRAY.test(raw) ? this.asJSON : this.inner, raw);
  }
}

/** A union of objects is parsed once, as a whole, so that its tag can pick the option. */
function isWrittenAsJSON(schema: SchemaNode): boolean {
  return isKind(schema, "union", "discriminatedUnion", "xor", "nullable", "array", "set")
    ? schema._children().every((child) => isWrittenAsJSON(child.schema))
    : /^(object|record|map|json)$/.test(kindOf(schema).name);
}

const fromJSONText = (schema: SchemaNode): SchemaNode => readingText(fromJSON(schema), readJSONText);

const asJSONOrByChildren = (schema: SchemaNode, visit: Visit): SchemaNode =>
  isWrittenAsJSON(schema) ? fromJSONText(schema) : mapInputs(schema, visit);

/** Makes a function that rebuilds a schema to read the text of one variable. */
function fromVariable(options: TextOptions): Visit {
  const adaptScalar = scalarAdapter(options);
  return rebuilder((schema, description, visit) => {
    if (isScalar(description)) return adaptScalar(schema, description);
    switch (description.kind) {
      case "object":
      case "record":
      case "map":
      case "json":
        return fromJSONText(schema);
      case "array":
      case "set":
      case "tuple":
        if (isWrittenAsJSON(schema)) return fromJSONText(schema);
        return new ListSchema(
          adaptList(schema, description, visit, readCommaSeparated),
          fromJSONText(schema),
        );
      case "union":
      case "discriminatedUnion":
      case "xor":
        return asJSONOrByChildren(schema, visit);
      case "wire":
        return schema;
    }
  }, asJSONOrByChildren);
}

/** Makes a function that rebuilds a schema to read all the variables. */
function fromVariables(options: TextOptions): Visit {
  const fromValue = fromVariable(options);
  const visitField = asFields(
    (schema) => refusingLostCharacters(fromValue(schema)),
    () => undefined,
  );
  const fromGroup = rebuilder(
    (schema, description, visit) => {
      if (description.kind === "object" || description.kind === "record")
        return adaptGroup(schema, description, visitField);
      return isKind(schema, "union", "discriminatedUnion", "xor")
        ? adaptUnion(schema, visit)
        : mapInputs(schema, visit);
    },
    // Where a user's own kind holds the variables, each of its parts is one.
    (schema, visit) =>
      mapInputs(schema, (child, slot) =>
        schema._slots && slot === "part" ? visitField(child) : visit(child),
      ),
  );
  return (source) => readingNames(fromGroup(source), source);
}

/** Reads `process.env`. An empty variable is absent, a list is comma-separated, and an object is JSON. */
export function env<Source extends SchemaNode>(
  schema: Source,
  options: TextOptions = {},
): Schema<Source["_output"], { readonly [name: string]: string | undefined }> {
  return new WireSchema(
    "env",
    schema,
    fromVariables(demandOptions("wire.env", options, TEXT_OPTIONS)),
    options,
  );
}
