import { type Code, js } from "../compiler/code.ts";
import type { Emitter } from "../compiler/emitter.ts";
import type { Side } from "../json-schema/write/types.ts";
import { WrapperSchema } from "../kinds/wrappers/wrapper.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import type { Kind } from "../schema/kind.ts";
import { kindOf, type SchemaNode, type ValueType } from "../schema/node.ts";

/** Turns an outside form into what a schema expects. It returns other values as they are, for it to refuse. */
export type Read = (raw: unknown, context: ParseContext) => unknown;

/** A schema with a reader in front. A reader is the library's own code, so it may be run twice. */
export class ReaderSchema extends WrapperSchema<SchemaNode, unknown, unknown> {
  // A reader lets through what it does not read, so another format may put its readers on the child.
  static override readonly _kind: Kind = { name: "extension", slots: { inner: "same" } };

  constructor(
    inner: SchemaNode,
    readonly _read: Read,
    /** What the reader takes, which is what a union around it dispatches on. */
    private readonly valueTypes: () => readonly ValueType[],
  ) {
    super(inner);
  }

  override _parse(raw: unknown, context: ParseContext): unknown {
    const value = this._read(raw, context);
    return value === FAILED ? FAILED : context.run(this.inner, value);
  }

  override _emit(emitter: Emitter, raw: Code): Code {
    return emitter.sequence(
      () => emitter.delegate(js`${this._read}(${raw}, c)`),
      (value) => emitter.child(this.inner, value),
    );
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return side === "input" ? this.valueTypes() : super._valueTypes(side);
  }
}

/**
 * Puts a reader in front of a schema. The schema's own message also covers what the reader refuses. `valueTypes` is
 * for a reader that takes other types than the schema does.
 */
export function withReader(
  schema: SchemaNode,
  read: Read,
  valueTypes: () => readonly ValueType[] = () => schema._valueTypes("input"),
  Reader: typeof ReaderSchema = ReaderSchema,
): SchemaNode {
  const reader = new Reader(schema, read, valueTypes);
  return schema._ownMessage ? reader._withOwnMessage(schema._ownMessage) : reader;
}

export const isReader = (schema: SchemaNode): schema is ReaderSchema => kindOf(schema) === ReaderSchema._kind;
