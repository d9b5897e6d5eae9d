// Code that may meet a schema or its error, although no type says so. It cannot be rewritten, so it is listed.

import { isBuiltin } from "node:module";
import { ts } from "ts-morph";
import { ONLY_ZODS } from "./catches.ts";
import { packageOf } from "./packages.ts";
import { declarationOf, isUntyped } from "./slots.ts";
import { memberAt, type Survey } from "./survey.ts";
import {
  argumentIndexOf,
  earlierCalls,
  isCallOrNew,
  lastNameOf,
  moduleOf,
  statementOf,
  walk,
} from "./syntax.ts";
import type { ZodTypes } from "./zod.ts";

/** What a framework's error is called, where no `catch` shows that it is one. */
const ERROR_NAME = /^(e|ex|exception|cause|reason|err(or)?)$|Err(or)?$/;

/** Whether a name is one of Node's modules, such as `path`, whose types may not be installed. */
function isFromNode(types: ZodTypes, node: ts.Node): boolean {
  const declaration = types.localSymbolOf(node)?.declarations?.[0];
  return declaration !== undefined && isBuiltin(moduleOf(statementOf(declaration)) ?? "");
}

/** Whether a member is only described, as in an interface, so that any object may supply it. */
function isDescribed(types: ZodTypes, member: ts.Declaration): boolean {
  const file = member.getSourceFile();
  if (!types.owns(file) && packageOf(file.fileName).name === "okshape") return false;
  return ts.isTypeElement(member) || (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Abstract) !== 0;
}

/** Whether a value may be a schema: it has no type, or one that asks for nothing that the project's schemas lack. */
function mayBeSchema(types: ZodTypes, value: ts.Node, method: string, members: ReadonlySet<string>): boolean {
  const type = types.typeOf(value);
  if (isUntyped(type)) return !isFromNode(types, value);
  return types.optionsOf(type).some((option) => {
    const declarations = option.getProperty(method)?.declarations ?? [];
    return (
      !types.sortOf(option) &&
      (declarations.length === 0 || declarations.some((each) => isDescribed(types, each))) &&
      option.getProperties().every(({ name, flags }) => flags & ts.SymbolFlags.Optional || members.has(name))
    );
  });
}

function schemaMembers({ types, sites }: Survey): Set<string> {
  const built = [...sites.values()].flatMap(({ call }) => (call ? types.typeOf(call) : []));
  const kinds = new Map(
    built.filter((type) => types.sortOf(type) === "schema").map((type) => [type.symbol, type]),
  );
  return new Set([...kinds.values()].flatMap((type) => type.getProperties().map(({ name }) => name)));
}

const withoutCasts = (node: ts.Node): ts.Node =>
  ts.isAsExpression(node) || ts.isParenthesizedExpression(node) || ts.isNonNullExpression(node)
    ? withoutCasts(node.expression)
    : node;

/** Whether a variable or a parameter is that of a `catch`, of either sort. */
const isCatcher = ({ parent }: ts.Node): boolean =>
  ts.isCatchClause(parent) || (ts.isFunctionLike(parent) && earlierCalls(parent.parent)[0]?.name === "catch");

/** The variables of each `catch`, and the parameters that these are handed on to. */
function errorHolders(types: ZodTypes, files: readonly ts.SourceFile[]): Set<ts.Node> {
  const holders = new Set<ts.Node>();
  for (const file of files)
    walk(file, (node) => {
      if ((ts.isVariableDeclaration(node) || ts.isParameter(node)) && isCatcher(node)) holders.add(node);
    });
  // A Set's iterator also visits what is added on the way.
  for (const holder of holders)
    walk(holder.parent, (node) => {
      if (!ts.isIdentifier(node) || argumentIndexOf(node) < 0 || !isCallOrNew(node.parent)) return;
      if (types.symbolOf(node)?.valueDeclaration !== holder) return;
      const callee = declarationOf(types, node.parent);
      if (!callee || !ts.isFunctionLike(callee) || !types.owns(callee.getSourceFile())) return;
      const parameter = callee.parameters[argumentIndexOf(node)];
      if (parameter) holders.add(parameter);
    });
  return holders;
}

function mayBeError(types: ZodTypes, receiver: ts.Node, holders: ReadonlySet<ts.Node>): boolean {
  if (ts.isObjectBindingPattern(receiver)) {
    const { parent } = receiver;
    return holders.has(parent) || (!!parent.initializer && mayBeError(types, parent.initializer, holders));
  }
  const value = withoutCasts(receiver);
  const name = lastNameOf(value);
  if (!ts.isIdentifier(name)) return false;
  const declaration = types.symbolOf(name)?.valueDeclaration;
  if (declaration && holders.has(declaration))
    return !types.typeOf(value).isClassOrInterface() || value !== receiver;
  return ERROR_NAME.test(name.text) && isUntyped(types.typeOf(value));
}

/** As `memberAt`, but also for a key that is held in a constant, and for `"key" in value`. */
function readAt(types: ZodTypes, node: ts.Node): [receiver: ts.Node, names: string[]] | undefined {
  const namesOf = (key: ts.Node): string[] =>
    types.optionsOf(types.typeOf(key)).flatMap((option) => (option.isStringLiteral() ? option.value : []));
  if (ts.isElementAccessExpression(node)) return [node.expression, namesOf(node.argumentExpression)];
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.InKeyword)
    return [node.right, namesOf(node.left).filter((name) => ONLY_ZODS.test(name))];
  const member = ts.isTypeNode(node) || ts.isQualifiedName(node) ? undefined : memberAt(node);
  return member && [member[0], [member[1]]];
}

/** Adds each such place in these files to the survey's doubts. */
export function findDoubts(survey: Survey, files: readonly ts.SourceFile[]): void {
  const { types, sites, doubts } = survey;
  const members = schemaMembers(survey);
  const holders = errorHolders(types, files);
  for (const file of files)
    walk(file, (node) => {
      if (ts.isStringLiteralLike(node) && node.text === "ZodError") doubts.push([node, "catch"]);
      const read = sites.has(node) ? undefined : readAt(types, node);
      if (!read) return;
      const [receiver, names] = read;
      if (names.some((name) => /^parse(Async)?$/.test(name) && mayBeSchema(types, receiver, name, members)))
        doubts.push([node, "unknown-parse"]);
      else if (names.some((name) => ONLY_ZODS.test(name)) && mayBeError(types, receiver, holders))
        doubts.push([node, "catch"]);
    });
}
