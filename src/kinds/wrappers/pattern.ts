import { type Code, js } from "../../compiler/code.ts";
import { issue, type Message } from "../../issues/issue.ts";
import { nothing } from "../../json-schema/write/keywords.ts";
import { type Callback, FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { CALLS_USER_CODE, RECURSES, REWRITES } from "../../parse/parser.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import { demandFunction } from "../../schema/rules.ts";
import { Schema } from "../../schema/schema.ts";
import type { JSONSchema, Kind, RefTracker } from "../protocol.ts";

/** A schema that a function picks for each value. */
export class PatternSchema<Out, In = Out> extends Schema<Out, In> {
  static override readonly _kind: Kind = {
    name: "pattern",
    facts: CALLS_USER_CODE | RECURSES | REWRITES,
  };
  readonly _pick: Callback<unknown, SchemaNode | Promise<SchemaNode>>;

  constructor(pick: (value: unknown) => SchemaNode | Promise<SchemaNode>) {
    super();
    this._pick = demandFunction(pick);
  }

  override _parse(value: unknown, context: ParseContext): Out | Failed {
    const picked = context.call(this._pick, value);
    // The picked schema may lead back to this one, so it counts as a level of recursion.
    return picked === FAILED ? FAILED : (context.descend(demandSchema(picked), value) as Out); // Out is what those give.
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    tracker.lose("a schema that a function picks");
    return {};
  }
}

/** Refuses every value with a message of yours. It is what a `pattern` picks when nothing fits. */
export class InvalidSchema extends Schema<never> {
  static override readonly _kind: Kind = { name: "invalid" };

  constructor(readonly _message?: Message) {
    super();
  }

  override _parse(value: unknown, context: ParseContext): Failed {
    return context.fail(issue("custom"), value, this._message);
  }

  override _guard(): Code {
    return js`false`;
  }

  override _toJSONSchema(): JSONSchema {
    return nothing();
  }
}
