import { isSchema } from "../../../schema/node.ts";
import type { SomeSchema } from "../../../schema/schema.ts";
import { type Fields, isPlainObject, mapFields } from "../../../values.ts";
import { isExtension } from "../../write/annotations.ts";
import { jsonForm } from "../../write/json-form.ts";
import type { RefTracker } from "../../write/ref-tracker.ts";
import type { JSONSchema } from "../../write/types.ts";
import type { Place, Resource } from "../document/library.ts";
import { hasType, type Subschema } from "../document/subschema.ts";
import { formatNamed } from "../formats/index.ts";
import { holdsReference, type NoteReferences } from "./references.ts";

// What a document says that no parse needs, and that an export must say again.

/** Changes the keywords that are written for a schema. */
type Amendment = (json: JSONSchema, tracker: RefTracker) => void;

/** An enum's kind knows only its values, from which "integer" cannot be told, nor the type beside a null. */
function keepType({ type: declared, enum: listed, const: only }: Subschema): Amendment | undefined {
  const values = only === undefined ? listed : [only];
  const types = [...new Set(declared)].filter((type) => values?.some((value) => hasType(value, type)));
  if (types.length === 0) return undefined;
  return (json) => {
    if (json.enum || "const" in json) json.type = types.length > 1 ? [...types] : (types[0] as string); // There is one.
  };
}

/**
 * A validator could enforce a format such as `uri` where the schema does not, so JSON Schema gets only those that
 * are never checked. OpenAPI's tools choose types by all of them.
 */
function keepFormat(format: unknown): Amendment | undefined {
  if (typeof format !== "string") return undefined;
  return (json, { target }) => {
    if (target.startsWith("openapi") || !formatNamed(format)) json.format ??= format;
  };
}

function keepDiscriminator(
  given: unknown,
  from: Resource,
  references: NoteReferences,
): Amendment | undefined {
  if (!isPlainObject(given) || typeof given.propertyName !== "string") return undefined;
  const { propertyName } = given;
  const listed = Object.entries(isPlainObject(given.mapping) ? given.mapping : {});
  return (json, tracker) => {
    const mapping = listed.flatMap(([tag, target]) => {
      // A target is the name of a component, or else a reference.
      const schema =
        references.schemaAt(`#/components/schemas/${target}`, from) ??
        references.schemaAt(String(target), from);
      return schema ? [[tag, tracker.describe(schema).$ref]] : [];
    });
    json.discriminator = {
      propertyName,
      ...(mapping.length > 0 && { mapping: Object.fromEntries(mapping) }),
    };
  };
}

/** The references in `x-` notes must lead to where the new document has their targets. */
function keepExtensions(notes: Fields, from: Resource, references: NoteReferences): Amendment | undefined {
  const referring = Object.entries(notes).filter(([key, note]) => isExtension(key) && holdsReference(note));
  if (referring.length === 0) return undefined;
  return (json, tracker) => {
    const write = (value: unknown): unknown => {
      if (isSchema(value)) return tracker.describe(value);
      if (Array.isArray(value)) return value.map(write);
      return isPlainObject(value) ? mapFields(value, write) : jsonForm(value);
    };
    for (const [key, note] of referring) {
      const settled = references.settle(note, from);
      if (settled === undefined) delete json[key];
      else json[key] = write(settled);
    }
  };
}

function keepExamples(
  { examples }: Fields,
  from: Resource,
  references: NoteReferences,
): Amendment | undefined {
  if (!holdsReference(examples)) return undefined;
  return (json) => {
    if (!Array.isArray(json.examples)) return;
    const settled = json.examples.map((example) => jsonForm(references.settleExample(example, from)));
    json.examples = settled.filter((example) => example !== undefined);
  };
}

/** A copy of a subschema's schema that exports what its kinds have no place for, or the schema if there is nothing. */
export function withKeptKeywords(
  schema: SomeSchema,
  subschema: Subschema,
  { json, resource }: Place,
  references: NoteReferences,
): SomeSchema {
  if (!isPlainObject(json)) return schema;
  const amendments = [
    keepType(subschema),
    keepFormat(json.format),
    keepDiscriminator(json.discriminator, resource, references),
    subschema.notes && keepExamples(subschema.notes, resource, references),
    subschema.notes && keepExtensions(subschema.notes, resource, references),
  ].filter((amendment) => amendment !== undefined);
  return amendments.length === 0 ? schema : amended(schema, amendments);
}

function amended(schema: SomeSchema, amendments: readonly Amendment[]): SomeSchema {
  const earlier = schema._marks?.amend;
  const amend: Amendment = (json, tracker) => {
    // A model's strict mode has no use for any of these.
    if (tracker.target === "llm-strict") return;
    earlier?.(json, tracker);
    for (const amendment of amendments) amendment(json, tracker);
  };
  return schema._annotated({ _marks: { amend } });
}
