import { demand } from "../definition-error.ts";
import { quote } from "../locales/catalogue.ts";
import { namedSchemas, type SomeSchema } from "./schema.ts";

/** Schemas by name. The static methods see every schema that `id` has named; the latest of a name wins. */
export class SchemaRegistry<Schemas extends Record<string, SomeSchema> = Record<never, never>> {
  private readonly schemas = new Map<string, SomeSchema>();

  /** Names a schema in the shared registry. */
  static register(name: string, schema: SomeSchema): void {
    namedSchemas.set(name, schema);
  }

  /** The schema of a name, if there is one. */
  static get(name: string): SomeSchema | undefined {
    return namedSchemas.get(name);
  }

  /** Whether a name is taken. */
  static has(name: string): boolean {
    return namedSchemas.has(name);
  }

  /** A copy of the shared registry. */
  static getAll(): Map<string, SomeSchema> {
    return new Map(namedSchemas);
  }

  /** Forgets every name. */
  static clear(): void {
    namedSchemas.clear();
  }

  /** Names a schema in this registry. Chain the calls, and `ref` knows each schema's exact type. */
  register<Name extends string, Added extends SomeSchema>(
    name: Name,
    schema: Added,
  ): SchemaRegistry<{ [Key in keyof Schemas as Exclude<Key, Name>]: Schemas[Key] } & Record<Name, Added>>;
  register(name: string, schema: SomeSchema): unknown {
    this.schemas.set(name, schema);
    return this;
  }

  /** The schema of a name, if there is one. */
  get(name: string): SomeSchema | undefined {
    return this.schemas.get(name);
  }

  /** Whether a name is taken. */
  has(name: string): boolean {
    return this.schemas.has(name);
  }

  /** A copy of this registry. */
  getAll(): Map<string, SomeSchema> {
    return new Map(this.schemas);
  }

  /** The schema of a name, which must be there. */
  ref<Name extends keyof Schemas & string>(name: Name): Schemas[Name];
  // biome-ignore lint/suspicious/noExplicitAny: the type of a schema registered in another statement is unknowable.
  ref<Found extends SomeSchema = any>(name: string): Found;
  ref(name: string): SomeSchema {
    const schema = this.schemas.get(name);
    demand(schema, `No schema is registered as ${quote(name)}`);
    return schema;
  }
}
