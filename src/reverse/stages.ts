import { isSameData } from "../checks/contents.ts";
import { type Code, js } from "../compiler/code.ts";
import { jsonForm } from "../json-schema/write/json-form.ts";
import { anyOf } from "../json-schema/write/keywords.ts";
import type { Absence, Emitter, JSONSchema, Kind, RefTracker, Side } from "../kinds/protocol.ts";
import { WrapperSchema } from "../kinds/wrappers/wrapper.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import { REWRITES } from "../parse/parser.ts";
import type { SchemaNode, ValueType } from "../schema/node.ts";
import { typeOf } from "../values.ts";
import { refuse } from "./trail.ts";

// The kinds that a reversed schema has besides the ordinary ones. Each stands around a schema that checks the data.

/** What sets one stage apart from the schema inside it. */
export interface Traits {
  /** The schema that the stage is the reverse of, if the one inside does not show whether a key may be absent. */
  readonly original?: SchemaNode;
  /** Whether it writes some data as nothing. */
  readonly mayOmit?: boolean;
  readonly ownFacts?: number;
  /** A schema whose output side describes what the stage gives, if the one inside does not. */
  readonly gives?: SchemaNode;
  /** What JSON Schema cannot say about the values that it takes. */
  readonly unsaid?: string;
}

abstract class Stage extends WrapperSchema<SchemaNode, unknown, unknown> {
  constructor(
    inner: SchemaNode,
    private readonly traits: Traits = {},
  ) {
    super(inner);
  }

  override _ownFacts(): number {
    return REWRITES | (this.traits.ownFacts ?? 0);
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return side === "input" ? super._valueTypes(side) : [{ type: "unknown" }];
  }

  /** Data may lack a key only if a parse could leave it out. */
  override _absence(side: Side): Absence {
    const { original, mayOmit } = this.traits;
    if (!original) return this.inner._absence(side);
    if (mayOmit && side === "output") return "parsed";
    return original._absence("output") === "refused" ? "refused" : original._absence("input");
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const { gives = this.inner, unsaid } = this.traits;
    if (unsaid && tracker.io === "input") tracker.lose(unsaid);
    return tracker.describe(tracker.io === "input" ? this.inner : gives);
  }
}

/** Gives a value in another form, or `FAILED` if it has none. */
export type Convert<Value = unknown> = (value: Value) => unknown;

/** Converts the output of the schema inside. Its generated code is one call, and needs no context. */
export class Converting extends Stage {
  static override readonly _kind: Kind = { name: "extension", slots: { inner: "same" } };

  constructor(
    inner: SchemaNode,
    private readonly convert: Convert,
    traits?: Traits,
  ) {
    super(inner, traits);
  }

  override _parse(value: unknown, context: ParseContext): unknown {
    const output = context.run(this.inner, value);
    if (output === FAILED) return FAILED;
    const form = this.convert(output);
    return form === FAILED ? refuse(value, context) : form;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.sequence(
      () => emitter.outputOf(this.inner, value),
      (output) => {
        const form = emitter.variable(js`${this.convert}(${output})`);
        emitter.block(js`if (${form} === ${FAILED})`, () => emitter.refuse(js`${refuse}(${value}, c)`));
        return form;
      },
    );
  }
}

/** Goes on from the output of the schema inside, as a kind's rule would. `input` is what that schema was given. */
export type Finish = (output: unknown, context: ParseContext, input: unknown, next: SchemaNode) => unknown;

/** Hands the output of the schema inside to a function, which may report issues and may run a second schema. */
export class Finishing extends Stage {
  static override readonly _kind: Kind = { name: "extension", slots: { inner: "same", next: "after" } };

  constructor(
    inner: SchemaNode,
    private readonly finish: Finish,
    private readonly next?: SchemaNode,
    traits?: Traits,
  ) {
    super(inner, traits);
  }

  override _parse(value: unknown, context: ParseContext): unknown {
    const output = context.run(this.inner, value);
    return output === FAILED ? FAILED : this.finish(output, context, value, this.next ?? this.inner);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.sequence(
      () => emitter.outputOf(this.inner, value),
      (output) => emitter.delegate(js`${this.finish}(${output}, c, ${value}, ${this.next ?? this.inner})`),
    );
  }
}

/** A fallback is not parsed, so it may be a value that the schema inside refuses. That one is written as nothing. */
export class Omitting extends Stage {
  static override readonly _kind: Kind = { name: "extension", slots: { inner: "same" } };

  constructor(
    inner: SchemaNode,
    private readonly fallback: unknown,
    private readonly omit: Convert,
  ) {
    super(inner);
  }

  override _parse(value: unknown, context: ParseContext): unknown {
    if (!isSameData(this.fallback, value)) return context.run(this.inner, value);
    const output = context.tryRun(this.inner, value);
    return output === FAILED ? this.omit(value) : output;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.choose(
      js`${isSameData}(${this.fallback}, ${value})`,
      () => emitter.ownRule(this, value),
      () => emitter.child(this.inner, value),
    );
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return [...super._valueTypes(side), { type: typeOf(this.fallback) }];
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const json = super._toJSONSchema(tracker);
    const value = tracker.io === "input" ? jsonForm(this.fallback) : undefined;
    return value === undefined ? json : anyOf([json, tracker.translate({ const: value })]);
  }
}
