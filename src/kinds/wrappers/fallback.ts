import { type Code, js } from "../../compiler/code.ts";
import { jsonForm } from "../../json-schema/write/json-form.ts";
import { anyOf } from "../../json-schema/write/keywords.ts";
import { isOnSide } from "../../json-schema/write/sides.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { CALLS_USER_CODE, isPure, REWRITES } from "../../parse/parser.ts";
import { type SchemaNode, UNDEFINED, type ValueType } from "../../schema/node.ts";
import { copyOf, isPlainObject, typeOf } from "../../values.ts";
import type { Absence, Emitter, JSONSchema, Kind, RefTracker, Side } from "../protocol.ts";
import { WrapperSchema } from "./wrapper.ts";

/** The function is given no arguments, so that `default(Date.now)` and the like work. */
const callAlone = (make: CallableFunction): unknown => make();

/** A kind that has a value of its own to fall back on. */
export abstract class FallbackSchema<Inner extends SchemaNode, Out, In> extends WrapperSchema<
  Inner,
  Out,
  In
> {
  /** The sides on which an object's type has this key as optional. It exists only for the type checker. */
  declare readonly _optionalOn: "_input";
  readonly _fallback: unknown;

  constructor(inner: Inner, fallback: unknown) {
    super(inner);
    this._fallback = copyOf(fallback);
  }

  /** Whether a function makes the value. */
  get _isMade(): boolean {
    return typeof this._fallback === "function";
  }

  override _ownFacts(): number {
    return this._isMade ? REWRITES | CALLS_USER_CODE : REWRITES;
  }

  _fallBack(context: ParseContext): Out | Failed {
    const fallback = this._fallback;
    // `default` and `catch` take only an Out, or a function that makes one.
    if (typeof fallback === "function") return context.call(callAlone, fallback) as Out;
    return copyOf(fallback) as Out;
  }

  _emitFallback(emitter: Emitter): Code {
    const fallback = this._fallback;
    if (this._isMade) return emitter.delegate(js`${this}._fallBack(c)`);
    if (typeof fallback !== "object" || fallback === null) return js`${fallback}`;
    const isFlat = Object.values(fallback).every((part) => typeof part !== "object");
    if (isFlat && Array.isArray(fallback)) return js`${fallback}.slice()`;
    return isFlat && isPlainObject(fallback) ? js`{ ...${fallback} }` : js`${copyOf}(${fallback})`;
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    const inner = super._valueTypes(side);
    if (side === "input") return [...inner, UNDEFINED];
    const type = this._isMade ? "unknown" : typeOf(this._fallback);
    return [...inner.filter((sort) => sort.type !== "undefined"), { type }];
  }

  /** A fallback is not parsed, so the output side must allow one that the inner schema would not give. */
  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const { inner, _fallback } = this;
    const json = tracker.describePresent(inner);
    const value = this._isMade ? undefined : jsonForm(_fallback);
    if (value === undefined) return json;
    // It is an output, so it is noted on that side unless it is an input too.
    const side = isOnSide(inner, _fallback, "input") ? "input" : "output";
    const note = tracker.mayBeAbsent && tracker.io === side && { default: value };
    const isOrdinary = tracker.io === "input" || isOnSide(inner, _fallback, "output");
    return { ...(isOrdinary ? json : anyOf([json, tracker.translate({ const: value })])), ...note };
  }
}

/** The inner schema, or a default in place of undefined. */
export class DefaultSchema<Inner extends SchemaNode> extends FallbackSchema<
  Inner,
  Exclude<Inner["_output"], undefined>,
  Inner["_input"] | undefined
> {
  static override readonly _kind: Kind = { name: "default", slots: { inner: "same" } };

  override _parse(value: unknown, context: ParseContext): Exclude<Inner["_output"], undefined> | Failed {
    const output = value === undefined ? value : context.run(this.inner, value);
    // A transform may give undefined too, and the type promises that none comes out.
    return output === undefined ? this._fallBack(context) : (output as Exclude<Inner["_output"], undefined>);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const output = emitter.choose(js`${value} === undefined`, value, () =>
      emitter.withOutput(!isPure(this), () => emitter.child(this.inner, value)),
    );
    return emitter.choose(
      js`${output} === undefined`,
      () => this._emitFallback(emitter),
      () => output,
    );
  }

  override _absence(side: Side): Absence {
    return side === "output" && this._fallback !== undefined ? "refused" : "parsed";
  }
}

/** The inner schema, or a fallback in place of its failure. */
export class CatchSchema<Inner extends SchemaNode> extends FallbackSchema<Inner, Inner["_output"], unknown> {
  static override readonly _kind: Kind = { name: "catch", slots: { inner: "same" } };

  override _parse(value: unknown, context: ParseContext): Inner["_output"] | Failed {
    const output = context.tryRun(this.inner, value);
    return output === FAILED ? this._fallBack(context) : output;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.firstOf([this.inner], value, () => this._emitFallback(emitter));
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    if (side === "input") return [{ type: "unknown" }, { type: "undefined" }];
    return [...this.inner._valueTypes(side), ...super._valueTypes(side)];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    // A model should be asked for the right value, not told that any will do.
    if (tracker.io === "output" || tracker.target === "llm-strict") return super._toJSONSchema(tracker);
    const value = this._isMade ? undefined : jsonForm(this._fallback);
    return value === undefined || !tracker.mayBeAbsent ? {} : { default: value };
  }
}
