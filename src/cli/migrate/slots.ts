// What the place that a schema is handed to says that it takes.

import { ts } from "ts-morph";
import { fileOf, packageOf } from "./packages.ts";
import { argumentIndexOf, isCallOrNew, keyOf } from "./syntax.ts";
import { SCHEMAS, type ZodTypes } from "./zod.ts";

/** The node whose value a node is, or is a part of: an object around a field, or a function around its result. */
function containerOf(node: ts.Node): ts.Node | undefined {
  const { parent } = node;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent)) return parent.parent;
  if (ts.isReturnStatement(parent)) return ts.findAncestor(parent, ts.isFunctionLike);
  if (ts.isGetAccessor(node) && ts.isObjectLiteralExpression(parent)) return parent;
  const isInside =
    ts.isArrayLiteralExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (ts.isArrowFunction(parent) && parent.body === node);
  return isInside ? parent : undefined;
}

/** The call that a node is an argument of, or is written inside an argument of. */
export function receivingCall(node: ts.Node): ts.CallExpression | ts.NewExpression | undefined {
  if (argumentIndexOf(node) >= 0 && isCallOrNew(node.parent)) return node.parent;
  const container = containerOf(node);
  return container && receivingCall(container);
}

export const declarationOf = (types: ZodTypes, call: ts.CallLikeExpression): ts.Declaration | undefined =>
  types.checker.getResolvedSignature(call)?.declaration;

/** A parameter's type as it was declared. At the call, a generic one has already become the schema's own type. */
function parameterTypes(types: ZodTypes, call: ts.CallLikeExpression, index: number): ts.Type[] {
  const declaration = declarationOf(types, call);
  if (!declaration || !ts.isFunctionLike(declaration)) return [types.checker.getAnyType()];
  const parameters = declaration.parameters.filter(({ name }) => name.getText() !== "this");
  const parameter = parameters[Math.min(index, parameters.length - 1)];
  const declared = parameter ? types.optionsOf(types.typeOf(parameter)) : [];
  return parameter?.dotDotDotToken ? inside(types, declared, (type) => type.getNumberIndexType()) : declared;
}

export const isUntyped = ({ flags }: ts.Type): boolean =>
  (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) !== 0;

const inside = (types: ZodTypes, outer: ts.Type[], pick: (type: ts.Type) => ts.Type | undefined): ts.Type[] =>
  outer.flatMap((type) => {
    const inner = isUntyped(type) ? type : pick(type);
    return inner ? types.optionsOf(inner) : [];
  });

function slotTypes(types: ZodTypes, node: ts.Node): ts.Type[] {
  const { parent } = node;
  const container = containerOf(node);
  if (argumentIndexOf(node) >= 0 && isCallOrNew(parent))
    return parameterTypes(types, parent, argumentIndexOf(node));
  if (!container || !receivingCall(node)) {
    const expected = ts.isExpression(node) ? types.checker.getContextualType(node) : undefined;
    if (expected || !container) return expected ? types.optionsOf(expected) : [];
    // What is inside an `any` is expected to be nothing at all.
    return slotTypes(types, container).filter(isUntyped);
  }
  return inside(types, slotTypes(types, container), (type) => {
    if (ts.isArrayLiteralExpression(container)) return type.getNumberIndexType();
    if (ts.isFunctionLike(container) && !ts.isGetAccessor(container))
      return type.getCallSignatures()[0]?.getReturnType();
    if (!ts.isObjectLiteralExpression(container)) return type;
    const key = keyOf(ts.isGetAccessor(node) ? node : (parent as ts.PropertyAssignment)) ?? ""; // It is a field.
    return types.memberType(type, key) ?? type.getStringIndexType();
  });
}

/** Whether the place of a node is declared to hold Zod's schemas. */
export const expectsSchemas = (types: ZodTypes, node: ts.Node): boolean =>
  slotTypes(types, node).some((type) => types.holds(type) & SCHEMAS);

/**
 * - `parser`: it calls `parse` and expects that to throw, as tRPC does.
 * - `standard`: any Standard Schema.
 * - `wrapper`: it is `s.standard`, from an earlier migration.
 * - `zod`: only Zod.
 * - `internals`: anything that has Zod's private members.
 * - `untyped`: it does not say.
 */
type Slot = "parser" | "standard" | "wrapper" | "zod" | "internals" | "untyped";

/** What the place of a node takes, if that matters to a schema. */
export function slotOf(types: ZodTypes, node: ts.Node): Slot | undefined {
  const options = slotTypes(types, node);
  const others = options.filter((type) => types.sortOf(type) !== "schema");
  if (others.some((type) => isParser(types, type))) return "parser";
  const isStandard = (type: ts.Type): boolean =>
    !!types.memberType(type, "~standard")?.getProperty("validate");
  const standard = fileOf(others.find(isStandard)?.getProperty("~standard"));
  if (standard)
    return packageOf(standard.fileName).name === "okshape" && !types.owns(standard) ? "wrapper" : "standard";
  if (others.length < options.length) return "zod";
  // A type may describe Zod's internals without importing them.
  if (others.some((type) => ["_def", "_zod", "_output"].some((name) => type.getProperty(name))))
    return "internals";
  const isBag = types.sortOf(types.typeOf(node)) !== "schema";
  const items = isBag
    ? options.flatMap((type) => type.getStringIndexType() ?? type.getNumberIndexType() ?? [])
    : [];
  return [...options, ...items].some(isUntyped) ? "untyped" : undefined;
}

const isParser = (types: ZodTypes, type: ts.Type): boolean =>
  types.sortOf(type) !== "schema" && !!(type.getProperty("parse") ?? type.getProperty("parseAsync"));

/** Whether a value has a schema, at any depth, where its place has a type that only describes a `parse`. */
export function hidesParser(types: ZodTypes, given: ts.Type, expected: ts.Type, depth = 4): boolean {
  if (given === expected || !(types.holds(given) & SCHEMAS)) return false;
  const places = types.optionsOf(expected);
  if (types.sortOf(given) === "schema") return places.some((place) => isParser(types, place));
  const { checker } = types;
  const returned = (type: ts.Type): ts.Type | undefined => type.getCallSignatures()[0]?.getReturnType();
  const pairsOf = (value: ts.Type, place: ts.Type): (ts.Type | undefined)[][] => [
    [returned(value), returned(place)],
    [value.getNumberIndexType(), place.getNumberIndexType()],
    [value.getStringIndexType(), place.getStringIndexType()],
    ...types.argumentsOf(value).map((inner, index) => [inner, types.argumentsOf(place)[index]]),
    ...(checker.isArrayLikeType(value) ? [] : value.getProperties()).map((member) => [
      checker.getTypeOfSymbol(member),
      types.memberType(place, member.name) ?? place.getStringIndexType(),
    ]),
  ];
  return (
    depth > 0 &&
    types
      .optionsOf(given)
      .flatMap((value) => places.flatMap((place) => pairsOf(value, place)))
      .some(([value, place]) => value && place && hidesParser(types, value, place, depth - 1))
  );
}

/** Whether the place of a node calls `parse` on a schema that is inside it. */
export const goesToParser = (types: ZodTypes, node: ts.Node): boolean =>
  slotTypes(types, node).some((place) => hidesParser(types, types.typeOf(node), place));
