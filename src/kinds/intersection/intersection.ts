import { type Code, js } from "../../compiler/code.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { isWrongType } from "../../parse/finding.ts";
import { isPure, mayRecurse, REWRITES } from "../../parse/parser.ts";
import { demandSchema, type SchemaNode, type ValueType } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import type { Absence, Emitter, JSONSchema, Kind, RefTracker, Side } from "../protocol.ts";
import { merge } from "./merge.ts";

/** What both schemas accept. Their outputs are merged, and a conflict is an issue. */
export class IntersectionSchema<Left extends SchemaNode, Right extends SchemaNode> extends Schema<
  Left["_output"] & Right["_output"],
  Left["_input"] & Right["_input"]
> {
  static override readonly _kind: Kind = {
    name: "intersection",
    slots: { left: "same", right: "same" },
  };
  /** The first schema. */
  readonly left: Left;
  /** The second schema. */
  readonly right: Right;

  constructor(left: Left, right: Right) {
    super();
    this.left = demandSchema(left);
    this.right = demandSchema(right);
  }

  override _parse(value: unknown, context: ParseContext): (Left["_output"] & Right["_output"]) | Failed {
    let right: unknown = FAILED;
    const parseBoth = (): unknown => {
      const mark = context.findings.length;
      const left = this.parseSide(this.left, value, context);
      if (context.isFull) return FAILED;
      const middle = context.findings.length;
      right = this.parseSide(this.right, value, context);
      // A value of the wrong type is told so once.
      if (middle > mark && isWrongType(context.findings[mark])) context.findings.length = middle;
      return right === FAILED ? FAILED : left;
    };
    const join = (left: unknown): unknown => {
      // One side may fill in what the other leaves out.
      const isLeftOut = value === undefined && (left === undefined || right === undefined);
      return isLeftOut ? (left ?? right) : merge(left, right, context);
    };
    return context.readTwice(parseBoth, join, context.depth > 0 && mayRecurse(this));
  }

  /** An absent key that one side fills in is no concern of a side that would skip it. */
  private parseSide(side: SchemaNode, value: unknown, context: ParseContext): unknown {
    const isSkipped =
      value === undefined && side._absence("input") === "skipped" && this._absence("input") === "parsed";
    return isSkipped ? undefined : context.run(side, value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const explain = (): Code => emitter.ownRule(this, value);
    if (!isPure(this) || mayRecurse(this)) return explain();
    const [left, right] = [this.left, this.right].map((side) =>
      emitter.withOutput(true, () => emitter.trial(side, value)),
    );
    const bothPassed = js`${value} !== undefined && ${left} !== ${FAILED} && ${right} !== ${FAILED}`;
    return emitter.choose(bothPassed, () => emitter.delegate(js`${merge}(${left}, ${right}, c)`), explain);
  }

  /** Either side's list would do, but undefined counts only where both let it pass. */
  override _valueTypes(side: Side): readonly ValueType[] {
    const [left, right] = [this.left._valueTypes(side), this.right._valueTypes(side)];
    const listed = lists(left, "unknown") && this.left._absence(side) === "refused" ? right : left;
    const absence = this._absence(side);
    if (absence === "parsed") return lists(listed, "undefined") ? listed : [...listed, { type: "undefined" }];
    if (absence === "skipped" && lists(left, "undefined") && lists(right, "undefined")) return listed;
    return listed.map((sort) => (sort.type === "undefined" ? { type: "unknown" } : sort));
  }

  override _absence(side: Side): Absence {
    const absences = [this.left._absence(side), this.right._absence(side)];
    if (absences.includes("refused")) return "refused";
    return absences.includes("parsed") || this._steps.length > 0 ? "parsed" : "skipped";
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const rewrites = this.left._has(REWRITES) || this.right._has(REWRITES);
    if (rewrites) tracker.lose("whether the two outputs of an intersection agree");
    // A merged output has keys that one side's own output would not.
    if (rewrites && tracker.io === "output") return {};
    return { allOf: [tracker.describe(this.left), tracker.describe(this.right)] };
  }
}

const lists = (valueTypes: readonly ValueType[], type: string): boolean =>
  valueTypes.some((sort) => sort.type === type);
