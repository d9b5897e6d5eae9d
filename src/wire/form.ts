import { demand, demandOptions } from "../definition-error.ts";
import type { Description } from "../inspect/description.ts";
import { describeLevel } from "../inspect/inspect.ts";
import { invalidType } from "../issues/issue.ts";
import { isKind } from "../kinds/classes.ts";
import type { SchemaNode } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import { alternativesOf, declaredKeys } from "./alternatives.ts";
import { formEntries, queryEntries } from "./entries.ts";
import { asFields } from "./field.ts";
import { adaptGroup, adaptUnion } from "./groups.ts";
import { adaptList, readSentItems, readSeparatedItems } from "./lists.ts";
import { type Unchecked, valueIfMissing } from "./missing.ts";
import { type Naming, nest } from "./names.ts";
import { type Read, withReader } from "./reader.ts";
import { mapInputs, rebuilder, type Visit } from "./rebuild.ts";
import { isScalar, scalarAdapter, TEXT_OPTIONS, type TextOptions } from "./scalars.ts";
import { nameOf } from "./value-types.ts";
import { WireSchema } from "./wire-schema.ts";

/** What a record may hold under a field's name: text, a file, a value that is already read, or several. */
export type FormValue =
  | string
  | number
  | bigint
  | boolean
  | Date
  | Blob
  | null
  | undefined
  | readonly FormValue[]
  | { readonly [name: string]: FormValue };

/** What `form` reads. */
export type FormInput = FormData | URLSearchParams | { readonly [name: string]: FormValue };

/** The top-level fields that a schema declares, so that editors and typed clients can offer their names. */
export type FormFields<Source extends SchemaNode> = {
  readonly [Name in Source["_input"] extends infer Group
    ? Group extends object
      ? keyof Group & string
      : never
    : never]?: FormValue;
};

/** Options of `query`. */
export interface QueryOptions extends TextOptions {
  /** Also reads a list from one value: `","` takes `ids=1,2`, which is OpenAPI's `explode: false`. */
  listSeparator?: "," | " " | "|" | undefined;
}

/** Whether a schema is a record whose values have no fields or items of their own. */
const isFlatRecord = (description: Description): boolean =>
  description.kind === "record" &&
  !description.value
    ._valueTypes("input")
    .some((sort) => /^(object|array|set|map|unknown)$/.test(nameOf(sort)));

function namingOf(schema: SchemaNode): Naming {
  const alternatives = alternativesOf(schema).map(describeLevel);
  const declared = new Set(declaredKeys(schema));
  const isClosed = alternatives.every((each) => each.kind === "object" && !each.catchall);
  const isFlat = alternatives.every(isFlatRecord);
  return { isWhole: (name) => isFlat || declared.has(name), isRead: (key) => !isClosed || declared.has(key) };
}

/** What sets a form and a query apart. */
interface Dialect {
  /** What a message asks for, when the input is of another type. */
  readonly expected: string;
  readonly entriesOf: typeof formEntries;
  readonly unchecked: Unchecked;
  /** Whether a comma in a list's item is likelier to be a separator than a decimal comma that someone typed. */
  readonly commasSeparate: boolean;
}

const FORM: Dialect = {
  expected: "FormData",
  entriesOf: formEntries,
  unchecked: false,
  commasSeparate: false,
};
const QUERY: Dialect = {
  expected: "URLSearchParams",
  entriesOf: queryEntries,
  unchecked: undefined,
  commasSeparate: true,
};

/** Rebuilds a list's item as `visit` does, except that `1,2` is told to repeat its name. */
function namingCommas(visit: Visit, options: TextOptions): Visit {
  const adaptItem = scalarAdapter(options, (text) => (text.includes(",") ? "comma_list" : undefined));
  return rebuilder(
    (schema, description) => (isScalar(description) ? adaptItem(schema, description) : visit(schema)),
    (schema, visitInner) =>
      "inner" in describeLevel(schema) && !isKind(schema, "lazy")
        ? mapInputs(schema, visitInner)
        : visit(schema),
  );
}

function fromFields(
  { expected, entriesOf, unchecked, commasSeparate }: Dialect,
  options: QueryOptions,
): Visit {
  const { listSeparator } = options;
  const adaptScalar = scalarAdapter(options);
  const readItems = listSeparator ? readSeparatedItems(listSeparator) : readSentItems;
  const rebuild: Visit = rebuilder((schema, description, visit) => {
    if (isScalar(description)) return adaptScalar(schema, description);
    switch (description.kind) {
      case "array":
      case "set":
      case "tuple":
        return adaptList(schema, description, visitItem, readItems);
      case "object":
      case "record":
      case "map":
        return adaptGroup(schema, description, visitField);
      case "union":
      case "discriminatedUnion":
      case "xor":
        return adaptUnion(schema, visit, unchecked);
      // Any JSON value is taken as it was sent, and a field such as `jsonText(…)` has its own readers.
      case "json":
      case "wire":
        return schema;
    }
  });
  const ifMissing = valueIfMissing(unchecked);
  const visitField = asFields(rebuild, ifMissing);
  const visitItem =
    commasSeparate && !listSeparator ? asFields(namingCommas(rebuild, options), ifMissing) : visitField;
  return (source) => {
    let naming: Naming | undefined;
    const read: Read = (raw, context) => {
      const entries = entriesOf(raw);
      if (!entries) return context.fail(invalidType(expected, raw), raw);
      // Not before the first parse, as what a lazy schema stands for may not exist until then.
      naming ??= namingOf(source);
      return nest(entries, naming, context);
    };
    return withReader(rebuild(source), read, () => [{ type: "unknown", name: "object" }]);
  };
}

/** Reads an HTML form. An empty field is absent, and a checkbox that is not sent is false. */
export function form<Source extends SchemaNode>(
  schema: Source,
  options: TextOptions = {},
): Schema<Source["_output"], FormInput | (FormFields<Source> & { readonly [name: string]: FormValue })> {
  demandOptions("wire.form", options, TEXT_OPTIONS);
  return new WireSchema("form", schema, fromFields(FORM, options), options);
}

/** Reads a query string, a URL's, or what `form` reads. A boolean that is not sent stays absent. */
export function query<Source extends SchemaNode>(
  schema: Source,
  options: QueryOptions = {},
  // `string & {}` is any string. With a plain `string` among the inputs, Hono's client drops every key.
): Schema<Source["_output"], FormInput | FormFields<Source> | URL | (string & {})> {
  const { listSeparator = "," } = demandOptions("wire.query", options, {
    ...TEXT_OPTIONS,
    listSeparator: true,
  });
  demand([",", " ", "|"].includes(listSeparator), 'The listSeparator of wire.query is ",", " " or "|"');
  return new WireSchema("query", schema, fromFields(QUERY, options), options);
}
