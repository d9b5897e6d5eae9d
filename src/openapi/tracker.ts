import type { PathKey } from "../issues/issue.ts";
import { nothing } from "../json-schema/write/keywords.ts";
import { RefTracker } from "../json-schema/write/ref-tracker.ts";
import type { JSONSchema, JSONSchemaOptions } from "../json-schema/write/types.ts";
import { isKind } from "../kinds/classes.ts";
import type { SchemaNode } from "../schema/node.ts";

export const COMPONENTS = "#/components/schemas/";

const isNamed = (schema: SchemaNode): boolean =>
  schema._named !== undefined || (isKind(schema, "lazy") && isNamed(schema.inner));

/** Describes one side of an API, with references that point into the document's components. */
export class ComponentTracker extends RefTracker {
  /** The schema that each definition stands for. */
  private readonly owners = new Map<string, SchemaNode>();
  /** The schema that each written reference leads to. */
  private readonly targets = new Map<string | undefined, SchemaNode>();
  /** The `properties` that have been looked at. An object's keywords are translated again by each wrapper. */
  private readonly checked = new WeakSet<object>();
  private current: SchemaNode | undefined;

  constructor(
    options: JSONSchemaOptions,
    override readonly scope: object,
    private readonly nameOf: (schema: SchemaNode) => string,
    /** Whether a codec is described by the schema that it encodes to, whichever side this is. */
    private readonly encodesCodecs = false,
  ) {
    super(options);
  }

  override describe(schema: SchemaNode, key?: PathKey): JSONSchema {
    if (this.encodesCodecs && isKind(schema, "codec")) {
      const { description } = schema._notes();
      const json = this.describe(schema.inner, key);
      return typeof description === "string" && !json.$ref ? { ...json, description } : json;
    }
    const outer = this.current;
    this.current = schema._named ?? schema;
    const json = super.describe(schema, key);
    this.current = outer;
    return json;
  }

  /** Unlike JSON, a request or a response can hold a file. What the file must be like is still lost. */
  override loseFile(hasChecks: boolean): void {
    if (hasChecks) this.lose("the checks on a file");
  }

  /** Some tools insist that an array's `items` is an object, though 3.1 does not. */
  override translate(source: JSONSchema): JSONSchema {
    if (this.io === "input") this.loseReadOnlyFields(source);
    const json = super.translate(source);
    if (json.items || ![json.type].flat().includes("array")) return json;
    return { ...json, items: json.items === false ? nothing() : {} };
  }

  override pointerTo(name: string): string {
    const owner = this.current as SchemaNode; // A pointer is asked for only to the schema being described.
    this.owners.set(name, owner);
    const pointer = COMPONENTS + this.nameOf(owner);
    this.targets.set(pointer, owner);
    return pointer;
  }

  /** Clients leave a `readOnly` field out of a request, even a required one, and the schema then refuses it. */
  private loseReadOnlyFields({ properties, required = [] }: JSONSchema): void {
    if (!properties || this.checked.has(properties)) return;
    this.checked.add(properties);
    for (const key of required) {
      const { readOnly, allOf, $ref = allOf?.[0]?.$ref } = properties[key] ?? {};
      if ((readOnly ?? this.targets.get($ref)?._notes().readOnly) === true)
        this.lose(`that a request needs the readOnly field ${key} (omit it, or make it optional)`);
    }
  }

  /** Tools look a tag up among named objects, so every option must be one, and every tag must be text. */
  override discriminator(
    propertyName: string,
    options: readonly SchemaNode[],
    tagsByOption: (unknown[] | undefined)[],
  ): object | undefined {
    const mapping: [string, string][] = [];
    for (const [index, option] of options.entries()) {
      const tags = tagsByOption[index];
      if (!isNamed(option) || option._valueTypes(this.io).length > 1) return undefined;
      if (!tags?.every((tag) => typeof tag === "string")) return undefined;
      // In 3.0 a reference with a note is wrapped, and tools do not look inside.
      const { $ref } = this.describe(option);
      if ($ref === undefined) return undefined;
      for (const tag of tags) mapping.push([tag, $ref]);
    }
    return { propertyName, mapping: Object.fromEntries(mapping) };
  }

  /** Every schema that a reference points to, with its description. */
  components(): Map<SchemaNode, JSONSchema> {
    this.finish();
    return new Map([...this.owners].map(([name, owner]) => [owner, this.definitions.get(name) ?? {}]));
  }
}
