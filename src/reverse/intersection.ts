import type { ClassOf } from "../kinds/classes.ts";
import { IntersectionSchema } from "../kinds/intersection/intersection.ts";
import { merge } from "../kinds/intersection/merge.ts";
import type { Kind } from "../kinds/protocol.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import { mayRecurse } from "../parse/parser.ts";
import type { SchemaNode } from "../schema/node.ts";
import { dataOf, formOf, pair } from "./pair.ts";
import type { Reverser } from "./reverser.ts";

/** An intersection whose sides give pairs. Their data is merged, and so are their forms. */
class PairIntersection extends IntersectionSchema<SchemaNode, SchemaNode> {
  static override readonly _kind: Kind = { name: "intersection", slots: { left: "same", right: "same" } };

  override _parse(value: unknown, context: ParseContext): unknown {
    let right: unknown;
    const writeBoth = (): unknown => {
      const left = context.run(this.left, value);
      right = left === FAILED ? FAILED : context.run(this.right, value);
      return right === FAILED ? FAILED : left;
    };
    const join = (left: unknown): unknown => {
      const data = merge(dataOf(left), dataOf(right), context);
      return data === FAILED ? FAILED : pair(data, merge(formOf(left), formOf(right), context));
    };
    return context.readTwice(writeBoth, join, context.depth > 0 && mayRecurse(this));
  }
}

export function reverseIntersection(reverser: Reverser, schema: ClassOf<"intersection">): SchemaNode {
  // Where the forms could differ from the data, it is read back, and so is not in this mode.
  if (reverser.mode === "forms") return reverser.around(schema);
  return reverser.standingFor(
    schema,
    new PairIntersection(reverser.visit(schema.left), reverser.visit(schema.right)),
  );
}
