import type { Callback, Failed, ParseContext } from "../../parse/context.ts";
import { mayRecurse, REWRITES, STRIPS } from "../../parse/parser.ts";
import { demandSchema, mayHave, type SchemaNode, type ValueType } from "../../schema/node.ts";
import { demandFunction } from "../../schema/rules.ts";
import type { Code, Emitter, JSONSchema, Kind, RefTracker, Side } from "../protocol.ts";
import { CHANGES, TransformSchema } from "./transform.ts";
import { WrapperSchema } from "./wrapper.ts";

/** One schema's output, parsed by another. */
export class PipeSchema<Inner extends SchemaNode, Next extends SchemaNode> extends WrapperSchema<
  Inner,
  Next["_output"],
  Inner["_input"]
> {
  static override readonly _kind: Kind = {
    name: "pipe",
    slots: { inner: "same", next: "after" },
    facts: REWRITES,
  };
  /** The schema that parses the inner one's output. */
  readonly next: Next;

  constructor(inner: Inner, next: Next) {
    super(inner);
    this.next = demandSchema(next);
  }

  /** The schema whose output the second one is given. */
  get _first(): SchemaNode {
    return this.inner;
  }

  override _parse(value: unknown, context: ParseContext): Next["_output"] | Failed {
    return context.readTwice(
      () => context.run(this._first, value),
      (output) => context.run(this.next, output),
      context.depth > 0 && this.readsTwice(),
    );
  }

  override _emit(emitter: Emitter, value: Code): Code {
    if (this.readsTwice()) return emitter.ownRule(this, value);
    return emitter.sequence(
      () => emitter.outputOf(this._first, value),
      (output) => emitter.child(this.next, emitter.variable(output)),
    );
  }

  /** A second schema that hands on what it gets may hand on a value whose JSON form it would refuse. */
  private describeOutput(tracker: RefTracker): JSONSchema {
    const handsOn = mayHave(this.next, "output");
    if (!handsOn || !this._first._has(REWRITES)) return tracker.describe(this.next);
    tracker.lose("the output of a pipe");
    return {};
  }

  /** Within a recursion, such a pipe can double the work at each level. */
  private readsTwice(): boolean {
    const nests = (schema: SchemaNode): boolean =>
      mayRecurse(schema) && mayHave(schema, "input", "object", "array");
    return nests(this.inner) && nests(this.next);
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return (side === "input" ? this.inner : this.next)._valueTypes(side);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    if (tracker.io === "output") return this.describeOutput(tracker);
    const inner = tracker.describe(this.inner);
    // The second schema can be said of the input only if it sees that very value, and needs no reviving.
    const seesInput =
      !this._first._has(REWRITES | STRIPS) &&
      !this.next._has(REWRITES) &&
      this._absence("input") === "refused";
    if (seesInput) return { allOf: [inner, tracker.describe(this.next)] };
    tracker.lose("the second schema of a pipe");
    return inner;
  }
}

/** The two functions of a codec. Each may be async, and can refuse a value with `context.addIssue`. */
export interface Coding<Encoded, Decoded> {
  decode: Callback<Encoded, Decoded | Promise<Decoded>>;
  encode: Callback<Decoded, Encoded | Promise<Encoded>>;
}

/** A pipe with a function between its two schemas, and another for the way back. */
export class CodecSchema<From extends SchemaNode, To extends SchemaNode> extends PipeSchema<From, To> {
  static override readonly _kind: Kind = {
    name: "codec",
    slots: { inner: "same", next: "after" },
    facts: CHANGES,
  };
  /** It exists only for the type checker. */
  declare readonly _isCodec: true;
  readonly _decode: Callback<never, unknown>;
  readonly _encode: Callback<never, unknown>;

  constructor(from: From, to: To, coding: Coding<From["_output"], To["_input"]>) {
    super(from, to);
    this._decode = demandFunction(coding?.decode);
    this._encode = demandFunction(coding.encode);
  }

  override get _first(): SchemaNode {
    this._cache.plan ??= new TransformSchema(this.inner, this._decode);
    return this._cache.plan as SchemaNode; // Set on the line above.
  }
}
