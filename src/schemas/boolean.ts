import { Schema } from "../base/schema.ts";
import { type Code, js } from "../compiler/code.ts";
import type { Failed, ParseContext } from "../core/context.ts";
import { invalidType } from "../core/issue.ts";
import type { Admitted } from "../core/node.ts";
import type { RefTracker } from "../json-schema/ref-tracker.ts";
import type { JSONSchema, Side } from "../json-schema/types.ts";

/** True or false. */
export class BooleanSchema<In = boolean> extends Schema<boolean, In> {
  override _parse(value: unknown, context: ParseContext): boolean | Failed {
    return typeof value === "boolean" ? value : context.fail(invalidType("boolean", value), value);
  }

  /** @internal */
  override _guard(value: Code): Code {
    return js`typeof ${value} === "boolean"`;
  }

  /** @internal */
  override _admits(_side: Side): readonly Admitted[] {
    return [{ type: "boolean" }];
  }

  override _toJSONSchema(_tracker: RefTracker): JSONSchema {
    return { type: "boolean" };
  }
}
