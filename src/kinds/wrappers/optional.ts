import { type Code, js } from "../../compiler/code.ts";
import { orNull } from "../../json-schema/write/keywords.ts";
import type { Failed, ParseContext } from "../../parse/context.ts";
import { NULL, type SchemaNode, UNDEFINED, type ValueType } from "../../schema/node.ts";
import type { Absence, Emitter, JSONSchema, Kind, RefTracker, Side } from "../protocol.ts";
import { WrapperSchema } from "./wrapper.ts";

/** Undefined, or what the inner schema accepts. In an object, the key may be absent. */
export class OptionalSchema<Inner extends SchemaNode> extends WrapperSchema<
  Inner,
  Inner["_output"] | undefined,
  Inner["_input"] | undefined
> {
  static override readonly _kind: Kind = { name: "optional", slots: { inner: "same" } };
  /** The sides on which an object's type has this key as optional. It exists only for the type checker. */
  declare readonly _optionalOn: "_input" | "_output";

  override _parse(value: unknown, context: ParseContext): Inner["_output"] | undefined | Failed {
    return value === undefined ? value : context.run(this.inner, value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.choose(js`${value} === undefined`, value, () => emitter.child(this.inner, value));
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return [...super._valueTypes(side), UNDEFINED];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return tracker.describePresent(this.inner);
  }

  /** A refinement of the optional value is asked about an absent one too. */
  override _absence(): Absence {
    return this._steps.length > 0 ? "parsed" : "skipped";
  }
}

/** Null, or what the inner schema accepts. */
export class NullableSchema<Inner extends SchemaNode> extends WrapperSchema<
  Inner,
  Inner["_output"] | null,
  Inner["_input"] | null
> {
  static override readonly _kind: Kind = { name: "nullable", slots: { inner: "same" } };

  override _parse(value: unknown, context: ParseContext): Inner["_output"] | null | Failed {
    return value === null ? value : context.run(this.inner, value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.choose(js`${value} === null`, value, () => emitter.child(this.inner, value));
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return [...super._valueTypes(side), NULL];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return orNull(super._toJSONSchema(tracker));
  }
}
