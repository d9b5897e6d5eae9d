import { hotRule } from "../../compiler/compile.ts";
import { RECURSES } from "../../parse/parser.ts";
import { DEEPEST_ON_STACK } from "../../parse/root-context.ts";
import {
  type ChildChange,
  demandSchema,
  kindOf,
  type SchemaNode,
  type ValueType,
} from "../../schema/node.ts";
import { demandFunction } from "../../schema/rules.ts";
import { Schema } from "../../schema/schema.ts";
import type { Code, Emitter, Failed, JSONSchema, Kind, ParseContext, RefTracker, Side } from "../protocol.ts";

/** What the copies of one lazy share. */
interface Target<Inner> {
  readonly find: () => Inner;
  found?: Inner;
  isBeingAsked?: boolean;
}

/** A schema that is looked up on first use, which lets one refer to itself. */
export class LazySchema<Inner extends SchemaNode> extends Schema<Inner["_output"], Inner["_input"]> {
  static override readonly _kind: Kind = {
    name: "lazy",
    slots: { inner: "same" },
    facts: RECURSES,
  };
  /** Shared by this schema's copies, so that the function runs once and a cycle closes. */
  private readonly target: Target<Inner>;

  constructor(find: () => Inner) {
    super();
    this.target = { find: demandFunction(find) };
  }

  /** The schema that this one stands for. */
  get inner(): Inner {
    this.target.found ??= demandSchema(this.target.find());
    return this.target.found;
  }

  override _parse(value: unknown, context: ParseContext): Inner["_output"] | Failed {
    // Generated code takes little stack for a level, but the interpreter may stand between any two of them.
    const generated = context.depth < DEEPEST_ON_STACK && hotRule(this, context);
    return generated ? generated(value, context) : context.descend(this.inner, value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.descend(this.inner, value);
  }

  /** What it stands for may not exist yet, or may be the very schema that is being rebuilt. */
  override _mapChildren(change: ChildChange): this {
    return kindOf(this).slots ? this._with({ target: { find: () => change(this.inner, "same") } }) : this;
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    const { target } = this;
    // It is one of its own options.
    if (target.isBeingAsked) return [{ type: "unknown" }];
    target.isBeingAsked = true;
    try {
      return this.inner._valueTypes(side);
    } finally {
      target.isBeingAsked = false;
    }
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return tracker.describe(this.inner);
  }
}
