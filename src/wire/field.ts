import { issue } from "../issues/issue.ts";
import type { Side } from "../json-schema/write/types.ts";
import { eachBranch } from "../kinds/object/derive.ts";
import type { Absence } from "../parse/parser.ts";
import type { SchemaNode } from "../schema/node.ts";
import { emptinessOf, isEmptyFor } from "./blanks.ts";
import { type Read, ReaderSchema } from "./reader.ts";
import type { Visit } from "./rebuild.ts";

/** What a required value is taken to be when nothing is sent for it, or undefined if that is an issue. */
export type IfMissing = (schema: SchemaNode) => unknown;

/** A field of an object, or likewise an item or a record's value. It settles what leaving it empty means. */
class FieldSchema extends ReaderSchema {
  private readonly fill: () => unknown;

  constructor(
    private readonly source: SchemaNode,
    rebuilt: SchemaNode,
    ifMissing: IfMissing,
  ) {
    const fill = (): unknown => (emptinessOf(source).value === null ? null : ifMissing(source));
    const read: Read = (raw, context) => {
      if (!isEmptyFor(source, raw, context)) return raw;
      const { value } = emptinessOf(source);
      if (raw !== undefined && value !== undefined) return value;
      if (source._absence("input") !== "refused") return undefined;
      const filled = fill();
      if (filled !== undefined) return filled;
      return context.fail(issue("missing_property"), undefined, source._absenceMessage());
    };
    super(rebuilt, read, () => [{ type: "unknown" }]);
    this.fill = fill;
  }

  override _absence(side: Side): Absence {
    const absence = this.source._absence(side);
    return side === "input" && absence === "refused" && this.fill() !== undefined ? "parsed" : absence;
  }
}

/** Makes a function that rebuilds a container's child as a field, which may be left empty. */
export const asFields =
  (visit: Visit, ifMissing: IfMissing): Visit =>
  (child) =>
    eachBranch(child, (branch) => new FieldSchema(branch, visit(branch), ifMissing));
