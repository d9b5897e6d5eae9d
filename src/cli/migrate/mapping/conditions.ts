// What the rows of the tables can ask about a use.

import { ts } from "ts-morph";
import {
  accessOn,
  callOf,
  earlierCalls,
  isAccess,
  isJavaScript,
  keyOf,
  laterCalls,
  memberOf,
  receiverOf,
} from "../syntax.ts";
import { kindName, type ZodTypes } from "../zod.ts";
import { isRefined } from "./origins.ts";
import type { Condition, Use } from "./spelling.ts";

export const inZod3: Condition = ({ release }) => release.major === 3;
export const inJavaScript: Condition = ({ node }) => isJavaScript(node);
export const hasNoArguments: Condition = ({ call }) => call?.arguments.length === 0;

/** Whether this member is read from what the use gives. */
export const isFollowedBy =
  (name: string): Condition =>
  ({ node, call }) => {
    const access = accessOn(call ?? node);
    return access !== undefined && memberOf(access).text === name;
  };

/** In `error?.flatten().fieldErrors.name?.[0]`, each of the reads after the use: whether it has a `?.` too. */
function laterReads(node: ts.Node): boolean[] {
  const { parent } = node;
  if (!ts.isOptionalChain(parent) || parent.expression !== node) return [];
  return ["questionDotToken" in parent && !!parent.questionDotToken, ...laterReads(parent)];
}

/** Whether `fieldErrors` is read behind a `?.`, and the chain ends or has another `?.` after so many more reads. */
export const readsOptionalFields =
  (reads: number): Condition =>
  (use) => {
    const later = laterReads(use.call ?? use.node);
    return isFollowedBy("fieldErrors")(use) && later.length > reads && later[reads + 1] !== false;
  };

/** The schema that a use is about: its receiver, or else its first argument. */
export const subjectOf = ({ receiver, call }: Use): ts.Node | undefined => receiver ?? call?.arguments[0];

/** The kind of a schema's type, such as `string` or `default`. */
export const kindOf = (type: ts.Type): string => kindName(type.getSymbol()?.name ?? "");

/** Whether undefined is among a schema's inputs or outputs. */
export function allowsUndefined(types: ZodTypes, schema: ts.Type, side: "_input" | "_output"): boolean {
  // The input type of `catch` does not say that it takes anything.
  if (side === "_input" && layersOf(types, schema).some((layer) => kindOf(layer) === "catch")) return true;
  const type = types.memberType(schema, side);
  return type !== undefined && types.checker.isTypeAssignableTo(types.checker.getUndefinedType(), type);
}

/** The types of the schemas that a schema wraps, at any depth, and its own. Fields and items are not among them. */
export function layersOf(types: ZodTypes, schema: ts.Type, depth = 8): ts.Type[] {
  const isContainer = /^(object|array|record|map|set|tuple)$/.test(kindOf(schema));
  if (isContainer || depth === 0) return [schema];
  const inner = (schema.isIntersection() ? schema.types : types.argumentsOf(schema))
    .flatMap((part) => (types.checker.isTupleType(part) ? types.argumentsOf(part) : [part]))
    .filter((part) => part !== schema && types.sortOf(part) === "schema");
  return [schema, ...inner.flatMap((part) => layersOf(types, part, depth - 1))];
}

/** The types of an object schema's fields. */
export const fieldsOf = (types: ZodTypes, object: ts.Type): ts.Type[] =>
  types.memberType(object, "shape")?.getProperties().map(types.checker.getTypeOfSymbol) ?? [];

/** Whether the first argument is not written as zero or less. */
export const isGivenPositive: Condition = ({ call }) =>
  !/^(BigInt\()?(-|0n?\)?$)/.test(call?.arguments[0]?.getText() ?? "");

export const isGivenArray: Condition = ({ call, types }) =>
  call?.arguments[0] !== undefined && types.checker.isArrayLikeType(types.typeOf(call.arguments[0]));

const NUMBER_CHECK = /^(min|max|[gl]te?|(non)?(posi|nega)tive|int|safe|finite|multipleOf|step)$/;

/** Whether a number's chain has one of these checks, before or after a use. */
function hasCheck({ call }: Use, names: RegExp): boolean {
  const later = call ? laterCalls(call) : [];
  const end = later.findIndex((name) => !NUMBER_CHECK.test(name));
  const earlier = earlierCalls(call).map(({ name }) => name);
  return [...earlier, ...later.slice(0, end < 0 ? undefined : end)].some((name) => names.test(name));
}

/** Whether a number's chain has both a lower and an upper limit. */
export const isBounded: Condition = (use) =>
  hasCheck(use, /^(min|gte?|positive|nonnegative)$/) && hasCheck(use, /^(max|lte?|negative|nonpositive)$/);

/** Whether the chain goes on to refuse Infinity, as Zod 4's `number` does from the start. */
export const isMadeFinite: Condition = (use) => isBounded(use) || hasCheck(use, /^(int|safe|finite)$/);

/** For each option of a discriminated union whose fields are known, the field that is its tag, if it has that. */
export function tagsOf(types: ZodTypes, call: ts.CallExpression | undefined): (ts.Symbol | undefined)[] {
  const [tag, list] = call?.arguments.map((given) => types.typeOf(given)) ?? [];
  const options = list?.getNumberIndexType();
  if (!tag?.isStringLiteral() || !options) return [];
  return types
    .optionsOf(options)
    .flatMap((option) => types.memberType(option, "shape") ?? [])
    .filter(({ flags }) => !(flags & ts.TypeFlags.Any))
    .map((shape) => shape.getProperty(tag.value));
}

/** Whether a schema's values are known with no function being run. Ours needs that of a tag, and of listed keys. */
const listsValues = (types: ZodTypes, schema: ts.Type): boolean =>
  layersOf(types, schema).every(
    (layer) => !/^(effects|pipe|pipeline|preprocess|codec|catch)$/.test(kindOf(layer)),
  );

/** Ours also refuses, when it is built, an option with no tag, and a null tag in two options. */
export const hasPlainTags: Condition = ({ types, call }) => {
  const fields = tagsOf(types, call);
  if (!fields.every((field) => field !== undefined)) return false;
  const tags = fields.map(types.checker.getTypeOfSymbol);
  const nullable = tags.filter((tag) => layersOf(types, tag).some((layer) => /^null/.test(kindOf(layer))));
  return nullable.length < 2 && tags.every((tag) => listsValues(types, tag));
};

export const hasPlainKeys: Condition = ({ types, call }) =>
  call?.arguments[0] !== undefined &&
  listsValues(types, types.typeOf(call.arguments[0])) &&
  !isRefined(types, call.arguments[0]);

/** The keys of the object schema that a use is about, if its type tells them all. */
function keysOf(use: Use): string[] | undefined {
  const subject = subjectOf(use);
  const shape = subject && use.types.memberType(use.types.typeOf(subject), "shape");
  if (!shape || !(shape.flags & ts.TypeFlags.Object) || shape.getStringIndexType()) return undefined;
  return shape.getProperties().map(({ name }) => name);
}

/** Ours refuses to build an enum with no values. */
export const hasKeys: Condition = (use) => keysOf(use)?.length !== 0;

/** Ours refuses a mask with a key that the object lacks. */
export const masksOwnKeys: Condition = (use) => {
  const [keys, mask] = [keysOf(use), use.call?.arguments[0]];
  if (!keys || !mask || !ts.isObjectLiteralExpression(mask)) return true;
  return mask.properties.every((property) => keys.includes(keyOf(property) ?? ""));
};

/** Ours refuses to change or take away a field that a rule of the object may read. */
export const hasNoRule: Condition = ({ types, receiver }) => !isRefined(types, receiver);

/** Whether the fields that are given are all new to the object. */
export const onlyAddsFields: Condition = ({ types, receiver, call }) => {
  const shape = receiver && types.memberType(types.typeOf(receiver), "shape");
  const added = call?.arguments[0] ? types.typeOf(call.arguments[0]).getProperties() : [];
  return added.every(({ name }) => !shape?.getProperty(name));
};

/** Whether a record's keys are a list of values, all of which Zod 4 demands. */
export const hasListedKeys: Condition = ({ call, types, release }) => {
  const isListed = (side: string): boolean => {
    const keys = call?.arguments[0] && types.memberType(types.typeOf(call.arguments[0]), side);
    return !!keys && types.optionsOf(keys).every((key) => key.isLiteral());
  };
  return release.major === 4 && ["_input", "_output"].some(isListed);
};

/** Whether the first argument is anything but `[]`, which ours refuses when it is built. */
export const isGivenAnything: Condition = ({ call }) => call?.arguments[0]?.getText() !== "[]";

/** Whether no part of a template has a function in it. */
export const hasPlainParts: Condition = ({ call }) =>
  !/\.(lazy|transform|pipe|refine|superRefine|trim|to(Lower|Upper)Case|coerce)\b/.test(call?.getText() ?? "");

/** Whether a schema gives back any default that has its type, so that to parse the default changes nothing. */
export const takesAnyDefault: Condition = ({ receiver, call, types }) => {
  const chain = earlierCalls(receiver).filter(
    ({ name }) => !/^(optional|nullable|nullish|describe)$/.test(name),
  );
  const given = call?.arguments[0];
  const isEmptyList = given && ts.isArrayLiteralExpression(given) && given.elements.length === 0;
  if (receiver && /^(boolean|enum|nativeenum|literal)$/.test(kindOf(types.typeOf(receiver)))) return true;
  const plain = isEmptyList ? /^array$/ : /^(string|number|boolean|bigint|date|enum|nativeEnum|literal)$/;
  return chain.length === 1 && plain.test(chain[0]?.name ?? "");
};

/** Whether this is the `optional()` of Zod 3's `optional().default(…)`, which a `prefault` has no need of. */
export const precedesParsedDefault: Condition = (use) => {
  const next = use.receiver && use.call && accessOn(use.call);
  if (!next || !inZod3(use) || memberOf(next).text !== "default") return false;
  return !takesAnyDefault({ ...use, receiver: use.call, call: callOf(next) });
};

/** Whether the receiver may give undefined, once an `optional()` at its end is taken away. */
export const mayGiveUndefined: Condition = ({ receiver, types }) => {
  const [last] = earlierCalls(receiver);
  const inner =
    last?.name === "optional" && isAccess(last.call.expression) ? receiverOf(last.call.expression) : receiver;
  return inner !== undefined && allowsUndefined(types, types.typeOf(inner), "_output");
};

/** Whether a result is that of `safeParseAsync`, read at once or through a variable. */
export function isAsyncResult(types: ZodTypes, node: ts.Node | undefined, depth = 8): boolean {
  if (!node || depth === 0) return false;
  if (ts.isCallExpression(node)) return /\.(safeParseAsync|spa)$/.test(node.expression.getText());
  const inner = (): ts.Node | undefined => {
    if (ts.isAwaitExpression(node) || ts.isParenthesizedExpression(node)) return node.expression;
    if (ts.isObjectBindingPattern(node)) return node.parent;
    if (ts.isVariableDeclaration(node)) return node.initializer;
    // The parameter of a function that is handed to `then`.
    if (ts.isParameter(node) && ts.isCallExpression(node.parent.parent))
      return earlierCalls(node.parent.parent)[1]?.call;
    return ts.isIdentifier(node) ? types.symbolOf(node)?.valueDeclaration : undefined;
  };
  return isAsyncResult(types, inner(), depth - 1);
}
