import { emitCall } from "../../compiler/chain.ts";
import { type Callback, FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { CALLS_USER_CODE, REWRITES } from "../../parse/parser.ts";
import type { SchemaNode, ValueType } from "../../schema/node.ts";
import { demandFunction } from "../../schema/rules.ts";
import type { Code, Emitter, JSONSchema, Kind, RefTracker, Side } from "../protocol.ts";
import { WrapperSchema } from "./wrapper.ts";

/** The facts of a kind that lets a function change the value. */
export const CHANGES: number = CALLS_USER_CODE | REWRITES;

/** The inner schema's output, changed by a function. */
export class TransformSchema<Out, In> extends WrapperSchema<SchemaNode, Out, In> {
  static override readonly _kind: Kind = {
    name: "transform",
    slots: { inner: "same" },
    facts: CHANGES,
  };
  readonly _change: Callback<unknown, unknown>;

  constructor(inner: SchemaNode, change: Callback<never, unknown>) {
    super(inner);
    this._change = demandFunction(change) as Callback<unknown, unknown>; // It gets only the inner schema's outputs.
  }

  override _parse(value: unknown, context: ParseContext): Out | Failed {
    const output = context.run(this.inner, value);
    return output === FAILED ? FAILED : (context.call(this._change, output) as Out); // Out is its return type.
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.sequence(
      () => emitter.outputOf(this.inner, value),
      (output) => emitCall(emitter, this._change, output),
    );
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    const inner = super._valueTypes(side);
    return side === "input"
      ? inner
      : [{ type: "unknown" }, ...inner.filter(({ type }) => type === "undefined")];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    // Only a function that takes the context can add issues.
    if (tracker.io === "input" && this._change.length > 1) tracker.lose("the issues of a transform");
    if (tracker.io === "input") return super._toJSONSchema(tracker);
    tracker.lose("the output of a transform");
    return {};
  }
}

/** A schema whose input is first changed by a function. */
export class PreprocessSchema<Inner extends SchemaNode> extends WrapperSchema<
  Inner,
  Inner["_output"],
  unknown
> {
  static override readonly _kind: Kind = {
    name: "preprocess",
    slots: { inner: "after" },
    facts: CHANGES,
  };
  /** The sides on which an object's type has this key as optional. It exists only for the type checker. */
  declare readonly _optionalOn: undefined extends Inner["_output"] ? "_input" | "_output" : "_input";
  readonly _change: Callback<unknown, unknown>;

  constructor(change: Callback<unknown, unknown>, inner: Inner) {
    super(inner);
    this._change = demandFunction(change);
  }

  override _parse(value: unknown, context: ParseContext): Inner["_output"] | Failed {
    const changed = context.call(this._change, value);
    return changed === FAILED ? FAILED : context.run(this.inner, changed);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.sequence(
      () => emitCall(emitter, this._change, value),
      (changed) => emitter.child(this.inner, changed),
    );
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return side === "input" ? [{ type: "unknown" }, { type: "undefined" }] : super._valueTypes(side);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    if (tracker.io === "output") return super._toJSONSchema(tracker);
    tracker.lose("a preprocess function");
    return {};
  }
}
