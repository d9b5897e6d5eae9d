import { type Code, js } from "../../compiler/code.ts";
import { jsonForm } from "../../json-schema/write/json-form.ts";
import { isOnSide } from "../../json-schema/write/sides.ts";
import { FAILED } from "../../parse/context.ts";
import { type SchemaNode, UNDEFINED, type ValueType } from "../../schema/node.ts";
import type { Emitter, Failed, JSONSchema, Kind, ParseContext, RefTracker, Side } from "../protocol.ts";
import { FallbackSchema } from "./fallback.ts";

/** The inner schema, which is given another input in place of undefined. */
export class PrefaultSchema<Inner extends SchemaNode> extends FallbackSchema<
  Inner,
  Inner["_output"],
  Inner["_input"] | undefined
> {
  static override readonly _kind: Kind = { name: "prefault", slots: { inner: "same" } };
  /** Tells this kind from a default. It exists only for the type checker. */
  declare readonly _isPrefault: true;
  /** What parses the prefault, where a wire has put readers in `inner`. They are for data that was sent. */
  declare readonly _unread?: SchemaNode;

  override _parse(value: unknown, context: ParseContext): Inner["_output"] | Failed {
    if (value !== undefined) return context.run(this.inner, value);
    const input = this._fallBack(context);
    return input === FAILED ? FAILED : context.run(this._unread ?? this.inner, input);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const filled = (): Code =>
      emitter.sequence(
        () => emitter.variable(this._emitFallback(emitter)),
        (input) => emitter.child(this._unread ?? this.inner, input),
      );
    return emitter.choose(js`${value} === undefined`, filled, () => emitter.child(this.inner, value));
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return [...this.inner._valueTypes(side), ...(side === "input" ? [UNDEFINED] : [])];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const json = tracker.describePresent(this.inner);
    if (tracker.io === "output" || !tracker.mayBeAbsent) return json;
    if (!this._isMade && isOnSide(this.inner, this._fallback, "input"))
      return { ...json, default: jsonForm(this._fallback) };
    tracker.lose("whether a prefault passes");
    return json;
  }
}
