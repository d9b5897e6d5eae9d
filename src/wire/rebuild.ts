import type { Code } from "../compiler/code.ts";
import type { Emitter } from "../compiler/emitter.ts";
import type { DescriptionOf, WireFormat } from "../inspect/description.ts";
import { describeLevel } from "../inspect/inspect.ts";
import type { RefTracker } from "../json-schema/write/ref-tracker.ts";
import type { JSONSchema } from "../json-schema/write/types.ts";
import type { Failed, ParseContext } from "../parse/context.ts";
import type { Kind, KindName, Slot } from "../schema/kind.ts";
import { type ChildChange, demandSchema, kindOf, type SchemaNode } from "../schema/node.ts";
import "../kinds/chain.ts";
import { isKind } from "../kinds/classes.ts";
import { WrapperSchema } from "../kinds/wrappers/wrapper.ts";

/** Rebuilds a schema to read an outside form. */
export type Visit = (schema: SchemaNode) => SchemaNode;

/** The kinds for which no format has a reader. Each takes a value as it comes, or hands it on to its children. */
// biome-ignore format: one name to a line would hide the three groups.
const WITHOUT_READER = [
  "symbol", "undefined", "null", "void", "nan", "any", "unknown", "never", "invalid", "custom", "instanceof",
  "pattern", "lazy", "intersection", "not", "when", "keyword", "extension", "standard",
  "optional", "nullable", "default", "prefault", "catch", "key", "transform", "preprocess", "pipe", "codec",
] as const;

const withoutReader = new Set<KindName>(WITHOUT_READER);

/** The description of any other kind. A new kind lands here, so that each format's `switch` must handle it. */
export type Readable = DescriptionOf<Exclude<KindName, (typeof WITHOUT_READER)[number]>>;

/** Rebuilds one schema for a format. `visit` does the same for a child. */
export type Adapt = (schema: SchemaNode, description: Readable, visit: Visit) => SchemaNode;

/** Rebuilds the children that are given raw input. A key is text in every format, so it needs no reader. */
export function mapInputs(
  schema: SchemaNode,
  visit: (child: SchemaNode, slot: Slot) => SchemaNode,
): SchemaNode {
  // The outer format's readers go behind those that a wire already has.
  if (isWire(schema)) return schema._with({ inner: visit(schema.inner, "same") });
  if (isKind(schema, "prefault"))
    return schema._with({ inner: visit(schema.inner, "same"), _unread: schema._unread ?? schema.inner });
  // The test of a `when` sees siblings that are already read.
  const skipped: Slot = kindOf(schema).name === "when" ? "test" : "key";
  return schema._mapChildren((child, slot) =>
    slot === "after" || slot === skipped ? child : visit(child, slot),
  );
}

/**
 * Makes a function that rebuilds schemas for one format: by `adapt` if their kind may have a reader, and else by
 * `handOn`. It visits each schema once, so recursion closes.
 */
export function rebuilder(
  adapt: Adapt,
  handOn: (schema: SchemaNode, visit: Visit) => SchemaNode = mapInputs,
): Visit {
  const done = new WeakMap<SchemaNode, SchemaNode>();
  const visit: Visit = (schema) => {
    const rebuilt =
      done.get(schema) ??
      (withoutReader.has(kindOf(schema).name)
        ? handOn(schema, visit)
        : adapt(schema, describeLevel(schema) as Readable, visit)); // The other kinds have just been ruled out.
    done.set(schema, rebuilt);
    return rebuilt;
  };
  return visit;
}

export const isWire = (schema: SchemaNode): schema is WireSchema<unknown, unknown> =>
  kindOf(schema).name === "wire";

/** A schema rebuilt to read an outside form. Its JSON Schema is that of the schema it was made from. */
export class WireSchema<Out, In> extends WrapperSchema<SchemaNode, Out, In> {
  static override readonly _kind: Kind = {
    name: "wire",
    slots: { _source: "after" },
    parameters: ({ _format, _options, _source }: WireSchema<unknown, unknown>) => ({
      format: _format,
      options: _options,
      inner: _source,
    }),
  };

  constructor(
    readonly _format: WireFormat,
    readonly _source: SchemaNode,
    private readonly rebuild: Visit,
    readonly _options: object = {},
  ) {
    super(rebuild(demandSchema(_source)));
  }

  /** Its child is the schema that it was made from. The readers are its own affair. */
  override _mapChildren(change: ChildChange): this {
    const _source = change(this._source, "after");
    return _source === this._source ? this : this._with({ _source, inner: this.rebuild(_source) });
  }

  override _parse(value: unknown, context: ParseContext): Out | Failed {
    return context.run(this.inner, value) as Out; // Readers change what goes in, never what comes out.
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.child(this.inner, value);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return tracker.describe(this._source);
  }
}
