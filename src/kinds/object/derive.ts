import { demand, ifDefined } from "../../definition-error.ts";
import { kindOf, type SchemaNode, type Shape } from "../../schema/node.ts";
import { mapFields } from "../../values.ts";
import { isKind } from "../classes.ts";
import { KeySchema } from "../wrappers/key.ts";
import { OptionalSchema } from "../wrappers/optional.ts";

/** Changes a field, or each branch of a conditional one. */
export const eachBranch = (field: SchemaNode, change: (branch: SchemaNode) => SchemaNode): SchemaNode =>
  field._arrange
    ? field._mapChildren((child, slot) => (slot === "test" ? child : eachBranch(child, change)))
    : change(field);

export const mayBeUndefined = (field: SchemaNode): boolean =>
  isKind(field, "optional") || (ifDefined(() => field._absence("output")) ?? "refused") !== "refused";

/** Whether a field is an `optional` with no refinement of its own. */
export const isPlainOptional = (field: SchemaNode): field is OptionalSchema<SchemaNode> =>
  isKind(field, "optional") && field._steps.length === 0;

export function optionalField(field: SchemaNode): SchemaNode {
  return eachBranch(field, (branch) => (isPlainOptional(branch) ? branch : new OptionalSchema(branch)));
}

export function requiredField(field: SchemaNode): SchemaNode {
  return eachBranch(field, (branch) => {
    if (isPlainOptional(branch)) {
      const inner = requiredField(branch.inner);
      if (!branch._ownMessage && !branch._metadata) return inner;
      const { id: _id, examples = [], ...notes } = branch._metadata ?? {};
      const _metadata = {
        ...inner._metadata,
        ...notes,
        examples: [...(inner._metadata?.examples ?? []), ...examples],
      };
      return inner._annotated({ _ownMessage: branch._ownMessage ?? inner._ownMessage, _metadata });
    }
    return mayBeUndefined(branch) ? new KeySchema(branch, "defined") : branch;
  });
}

/** The kinds that hold just one sort of value, and so one sort of object. */
const OPEN_KINDS = /^(array|optional|nullable|default|prefault|key|lazy|extension)$/;

/** Makes every field optional, at every level that holds just one sort of object. */
export function deepPartialShape(root: Shape): Shape {
  const done = new Map<SchemaNode, SchemaNode>();
  const partialShape = (shape: Shape): Shape =>
    mapFields(shape, (field) => optionalField(eachBranch(field, visit)));
  const change = (schema: SchemaNode): SchemaNode => {
    if (isKind(schema, "object")) return schema._derive(partialShape(schema.shape));
    if (!OPEN_KINDS.test(kindOf(schema).name)) return schema;
    const rebuilt = schema._mapChildren((child, slot) =>
      slot === "same" || slot === "part" ? visit(child) : child,
    );
    demand(
      rebuilt === schema || schema._steps.length === 0,
      "deepPartial would change what a refinement reads",
    );
    return rebuilt;
  };
  const visit = (schema: SchemaNode): SchemaNode =>
    done.get(schema) ?? done.set(schema, change(schema)).get(schema) ?? schema;
  return partialShape(root);
}
