import { ArraySchema } from "../../kinds/collections/array.ts";
import { RecordSchema } from "../../kinds/collections/record.ts";
import { WhenSchema } from "../../kinds/when/when.ts";
import { DefaultSchema } from "../../kinds/wrappers/fallback.ts";
import { NullableSchema, OptionalSchema } from "../../kinds/wrappers/optional.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Definition, Type } from "../syntax/tree.ts";
import { buildCondition } from "./condition.ts";
import { anyOf, oneOf } from "./constant.ts";
import { buildNamed, within } from "./named.ts";
import { noneOf } from "./own-rules.ts";

/** Turns a syntax tree into the schema that the builders of `s` would give. */
export function buildDefinition(definition: Definition): SchemaNode {
  if (definition.kind === "when") {
    const { condition, ifTrue, ifFalse } = definition;
    return new WhenSchema(
      buildCondition(condition),
      buildDefinition(ifTrue),
      ifFalse && buildDefinition(ifFalse),
    );
  }
  const { type, fills, message } = definition;
  const plain = buildType(type);
  const schema = fills && type.kind === "literal" ? new DefaultSchema(plain, type.value) : plain;
  return message === undefined ? schema : schema._withOwnMessage({ message, coversChildren: true });
}

function buildType(type: Type, isNonempty = false): SchemaNode {
  switch (type.kind) {
    case "named":
      return buildNamed(type, isNonempty);
    case "literal":
      return buildUnion([type], isNonempty);
    case "union":
      return buildUnion(type.members, isNonempty);
    case "array":
      return within(new ArraySchema(buildType(type.item)), type.range);
    case "record":
      return new RecordSchema(buildType(type.key), buildType(type.item));
    case "optional":
      return new OptionalSchema(buildType(type.inner, isNonempty));
    case "nonempty":
      return buildType(type.inner, true);
  }
}

/** The literals become one enum, which is tried first, so that `date|0` leaves 0 as it is. */
function buildUnion(members: readonly Type[], isNonempty: boolean): SchemaNode {
  const values = members.flatMap((member) => (member.kind === "literal" ? [member.value] : []));
  const types = members.flatMap((member) =>
    member.kind === "literal" ? [] : [buildType(member, isNonempty)],
  );
  if (values.length === 0) return anyOf(types);
  if (types.length === 1 && values.length === 1 && values[0] === null)
    return new NullableSchema(anyOf(types));
  const hasEmpty = values.includes("") || values.includes(0);
  return anyOf([isNonempty && hasEmpty ? oneOf(values)._withStep(noneOf("", 0)) : oneOf(values), ...types]);
}
