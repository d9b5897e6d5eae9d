import { demand, demandFlag, demandOptions } from "../../definition-error.ts";
import type { Schema } from "../../schema/schema.ts";
import { isPlainObject } from "../../values.ts";
import "../../kinds/chain.ts";
import { type Draft, dialectOfDraft } from "./document/dialects.ts";
import { Library, type Place } from "./document/library.ts";
import { type Linked, link } from "./document/linker.ts";
import { demandProgress } from "./document/loops.ts";
import type { QFormatted } from "./quick-types.ts";
import { build } from "./translate/builder.ts";

/** Options of `fromJSONSchema`. */
export interface FromJSONSchemaOptions {
  /** The other documents that references may name, by URI. Nothing is ever fetched. */
  refs?: Readonly<Record<string, object | boolean>> | undefined;
  /** Whether `format` is checked. By default it is only a note, as the specification says. */
  formats?: boolean | undefined;
  /** The dialect of a document that has no `$schema`. Defaults to `"draft-2020-12"`. */
  draft?: Draft | undefined;
  /**
   * By default `nullable: true` only adds null to the `type` beside it, as OpenAPI 3.0.3 says. With `"lenient"`
   * it lets null in beside any keyword, as most documents mean it.
   */
  nullable?: "strict" | "lenient" | undefined;
}

/**
 * Builds a schema that accepts what a JSON Schema document does. It never changes a value, and fills no
 * defaults. A fault in the document throws a `SchemaDefinitionError` with its JSON pointer.
 *
 * The type is inferred from `$q`. For any other document it is `unknown`, unless you name it.
 */
export function fromJSONSchema<Value>(
  document: QFormatted<Value>,
  options?: FromJSONSchemaOptions,
): Schema<Value>;
export function fromJSONSchema<Value = unknown>(
  document: unknown,
  options?: FromJSONSchemaOptions,
): Schema<Value>;
export function fromJSONSchema(document: unknown, options: FromJSONSchemaOptions = {}): Schema {
  const opened = openDocument("fromJSONSchema", document, options);
  return build(opened.link([opened.library.root])).schemas[0] as Schema; // There is one for each root.
}

/** A document whose schemas are yet to be read. */
export interface OpenedDocument {
  readonly library: Library;
  link(starts: readonly Place[]): Linked;
}

/** Checks the options that the function `owner` was given, and opens its document with them. */
export function openDocument(
  owner: string,
  document: unknown,
  options: FromJSONSchemaOptions,
): OpenedDocument {
  demand(isPlainObject(options as unknown), `The options of ${owner} must be an object`);
  const { refs = {}, formats = false, draft = "draft-2020-12", nullable = "strict" } = options;
  demandOptions(owner, options, { refs: true, formats: true, draft: true, nullable: true });
  demand(isPlainObject(refs), "refs must be an object that maps URIs to documents");
  demandFlag("formats", formats);
  demand(nullable === "strict" || nullable === "lenient", 'nullable must be "strict" or "lenient"');
  const library = new Library(document, refs, dialectOfDraft(draft));
  return {
    library,
    link(starts) {
      const linked = link(library, { formats, nullable }, starts);
      demandProgress([...linked.places.keys()]);
      return linked;
    },
  };
}
