import type { Code } from "../../../compiler/code.ts";
import type { Emitter } from "../../../compiler/emitter.ts";
import { WrapperSchema } from "../../../kinds/wrappers/wrapper.ts";
import type { ParseContext } from "../../../parse/context.ts";
import type { Kind } from "../../../schema/kind.ts";
import type { SchemaNode, ValueType } from "../../../schema/node.ts";
import type { SomeSchema } from "../../../schema/schema.ts";
import { nameGiver } from "../../write/free-names.ts";
import type { RefTracker } from "../../write/ref-tracker.ts";
import type { JSONSchema, Side } from "../../write/types.ts";

/** For each document being written: the definitions in it, each with its named copy, and what names them. */
const written = new WeakMap<
  object,
  { copies: Map<SchemaNode, SchemaNode>; takeName(wanted: string): string }
>();

/** A copy with an id that is in no registry, so that two documents may use the same one. */
export function withId<Named extends SchemaNode>(schema: Named, id: string): Named {
  const copy = schema._annotated({ _metadata: { examples: [], ...schema._metadata, id } });
  return Object.assign(copy, { _named: copy });
}

/**
 * A schema that references lead to, and that is written once, in `$defs`. Unlike an `id`, its name is in no
 * registry, and gives way when another definition has it.
 */
export class DefinitionSchema extends WrapperSchema<SomeSchema, unknown, unknown> {
  static override readonly _kind: Kind = {
    name: "keyword",
    slots: { inner: "same" },
    parameters: ({ name, inner }: DefinitionSchema) => ({ keyword: "$ref", name, inner }),
  };

  constructor(
    inner: SomeSchema,
    private readonly name: string,
  ) {
    super(inner);
  }

  override _parse(value: unknown, context: ParseContext): unknown {
    return context.run(this.inner, value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.child(this.inner, value);
  }

  /** Many schemas share a definition, so its list is made once, and holds nothing twice. */
  override _valueTypes(side: Side): readonly ValueType[] {
    this._cache.plan ??= {};
    const lists = this._cache.plan as Partial<Record<Side, ValueType[]>>; // Set on the line above.
    lists[side] ??= [...new Set(this.inner._valueTypes(side))];
    return lists[side];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    // The component of an OpenAPI document has its id already.
    if (this.inner._named) return tracker.describe(this.inner);
    const known = written.get(tracker.scope) ?? {
      copies: new Map<SchemaNode, SchemaNode>(),
      takeName: nameGiver("_"),
    };
    written.set(tracker.scope, known);
    const copy = known.copies.get(this.inner) ?? withId(this.inner, known.takeName(this.name));
    known.copies.set(this.inner, copy);
    return tracker.describe(copy);
  }
}
