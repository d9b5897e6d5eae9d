// What `and` and `s.intersection` build. Two objects become one object, and only other schemas need the kind.

import { demand } from "../../definition-error.ts";
import type { SchemaNode, Shape } from "../../schema/node.ts";
import { mapFields } from "../../values.ts";
import { isKind } from "../classes.ts";
import { isPlainOptional } from "../object/derive.ts";
import type { ObjectNode, ObjectSchema } from "../object/object.ts";
import type { IsOptional, TypeSide } from "../object/types.ts";
import { KeySchema } from "../wrappers/key.ts";
import { OptionalSchema } from "../wrappers/optional.ts";
import { IntersectionSchema } from "./intersection.ts";

type IntersectedShape<Left extends Shape, Right extends Shape> = {
  [Key in keyof Left | keyof Right]: Key extends keyof Left
    ? Key extends keyof Right
      ? [IsOptional<Left[Key], "_output">, IsOptional<Right[Key], "_output">] extends [true, true]
        ? KeySchema<Intersected<Left[Key], Right[Key]>, "optional">
        : Intersected<Left[Key], Right[Key]>
      : Left[Key]
    : Right[Key & keyof Right];
};

/** The schema of an intersection: one object if both sides are objects. */
export type Intersected<Left extends SchemaNode, Right extends SchemaNode> = Left extends {
  readonly shape: infer One extends Shape;
}
  ? Right extends { readonly shape: infer Other extends Shape }
    ? ObjectSchema<
        IntersectedShape<One, Other>,
        RestOf<Left, "_output"> & RestOf<Right, "_output">,
        RestOf<Left, "_input"> & RestOf<Right, "_input">
      >
    : IntersectionSchema<Left, Right>
  : IntersectionSchema<Left, Right>;

/** What an object schema's type says of undeclared keys. */
export type RestOf<Of extends SchemaNode, On extends TypeSide> = string extends keyof Of[On]
  ? Record<string, Of[On][string & keyof Of[On]]>
  : unknown;

/** Intersects two schemas. Two objects become one, closed if either is strict, whose shared keys intersect. */
export function intersect<Left extends SchemaNode, Right extends SchemaNode>(
  left: Left,
  right: Right,
): Intersected<Left, Right>;
export function intersect(left: SchemaNode, right: SchemaNode): SchemaNode {
  if (isKind(left, "object") && isKind(right, "object")) return intersectObjects(left, right);
  return new IntersectionSchema(left, right);
}

function intersectFields(left: SchemaNode, right: SchemaNode): SchemaNode {
  if (left === right) return left;
  if (isPlainOptional(left) && isPlainOptional(right))
    return new OptionalSchema(intersect(left.inner, right.inner));
  demand(!left._arrange && !right._arrange, "A field that two intersected objects share cannot be an s.when");
  const both = intersect(left, right);
  const mayBeAbsent = (field: SchemaNode): boolean =>
    isKind(field, "key") ? field._presence === "optional" : isKind(field, "optional");
  return mayBeAbsent(left) && mayBeAbsent(right) ? new KeySchema(both, "optional") : both;
}

function intersectObjects(left: ObjectNode, right: ObjectNode): SchemaNode {
  const shape = mapFields({ ...left.shape, ...right.shape }, (field, key) => {
    const first = Object.hasOwn(left.shape, key) ? left.shape[key] : undefined;
    return first ? intersectFields(first, field) : field;
  });
  const [one, other] = [left._rest, right._rest];
  const rest =
    one === "strict" || other === "strict" ? "strict" : one && other ? intersect(one, other) : (one ?? other);
  return left._derive(shape, false)._with({
    _readAdded: undefined,
    _rest: rest,
    _restMessage: left._restMessage ?? right._restMessage,
    _rules: [...left._rules, ...right._rules],
  });
}
