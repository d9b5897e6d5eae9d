import { type GlobalMetadata, globalNotes, Registry } from "./registry.ts";
import type { SomeSchema } from "./schema.ts";

/** Makes a registry whose notes have a type of your own. */
export function createRegistry<Metadata = GlobalMetadata>(): Registry<Metadata, SomeSchema> {
  return new Registry();
}

/** The registry that `setMetadata` and `describe` write to, and JSON Schema reads. */
// The engine knows schemas by their base class only, and every one that users hold is a Schema.
export const globalRegistry = globalNotes as Registry<GlobalMetadata, SomeSchema>;

/** Adds a schema to a registry, and returns it. */
export function registerSchema<Added extends SomeSchema, Metadata>(
  schema: Added,
  registry: Registry<Metadata, SomeSchema>,
  metadata: NoInfer<Metadata>,
): Added {
  registry.add(schema, metadata);
  return schema;
}

/** Adds to a schema's notes in the global registry, and returns it. */
export function setMetadata<Noted extends SomeSchema>(schema: Noted, metadata: GlobalMetadata): Noted {
  return registerSchema(schema, globalRegistry, { ...globalRegistry.get(schema), ...metadata });
}

/** Sets a schema's description in the global registry, and returns it. */
export function describe<Noted extends SomeSchema>(schema: Noted, description: string): Noted {
  return setMetadata(schema, { description });
}

/** Jobs on a whole registry. */
export interface RegistryUtils {
  /** Makes one entry of documentation for each schema. */
  // biome-ignore lint/suspicious/noExplicitAny: naming only `Entry` turns off inference of the notes' type.
  generateDocumentation<Entry, Metadata = any>(
    registry: Registry<Metadata, SomeSchema>,
    document: (schema: SomeSchema, metadata: Metadata) => Entry,
  ): Entry[];
  effects: {
    /** Says for each schema whether it accepts all of its `examples`. */
    validateAllExamples<Metadata extends { examples?: readonly unknown[] }>(
      registry: Registry<Metadata, SomeSchema>,
    ): { schema: SomeSchema; valid: boolean }[];
  };
}

/** Jobs on a whole registry. */
export const registryUtils: RegistryUtils = {
  generateDocumentation: (registry, document) => registry.getAll().map((entry) => document(...entry)),
  effects: {
    validateAllExamples: (registry) =>
      registry.getAll().map(([schema, { examples = [] }]) => ({
        schema,
        valid: examples.every((example) => schema.is(example)),
      })),
  },
};
