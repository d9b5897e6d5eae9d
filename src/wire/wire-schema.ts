import type { Code } from "../compiler/code.ts";
import type { Emitter } from "../compiler/emitter.ts";
import type { WireFormat } from "../inspect/description.ts";
import type { RefTracker } from "../json-schema/write/ref-tracker.ts";
import type { JSONSchema } from "../json-schema/write/types.ts";
import type { Failed, ParseContext } from "../parse/context.ts";
import type { Kind } from "../schema/kind.ts";
import { type ChildChange, demandSchema, type SchemaNode } from "../schema/node.ts";
import "../kinds/chain.ts";
import { WrapperSchema } from "../kinds/wrappers/wrapper.ts";

import type { Visit } from "./rebuild.ts";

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
