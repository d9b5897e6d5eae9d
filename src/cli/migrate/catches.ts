// A thrown error has no type, so the way from a parse to its `catch` is followed apart from the rest.

import { ts } from "ts-morph";
import { isUntyped } from "./slots.ts";
import type { Survey } from "./survey.ts";
import { accessOn, earlierCalls, isInstanceOf, memberOf, walk } from "./syntax.ts";

/** What a ZodError has and a ParseError lacks. */
export const ONLY_ZODS: RegExp = /^(errors|format|flatten|formErrors|isEmpty|addIssues?)$/;

/** Whether a test for Zod's error already stands beside one for ours. */
export function isPaired({ parent }: ts.BinaryExpression): boolean {
  return (
    ts.isBinaryExpression(parent) &&
    isInstanceOf(parent.left) &&
    /^ParseError/.test(parent.left.right.getText())
  );
}

/** The variable or parameter of the nearest `catch`, of either sort, that gets what a node throws. */
export function catcherOf(node: ts.Node): ts.VariableDeclaration | ts.ParameterDeclaration | undefined {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (ts.isTryStatement(parent) && parent.tryBlock === inner && parent.catchClause)
      return parent.catchClause.variableDeclaration;
    const [last] = earlierCalls(parent);
    const handler =
      last?.name === "catch" && last.call.expression === inner ? last.call.arguments[0] : undefined;
    if (handler && ts.isFunctionLike(handler)) return handler.parameters[0];
  }
  return undefined;
}

/** Ties a parse to what is done with its error: if that must be Zod's, so must the parse. */
function linkCatch({ types, groups, sites, changes, pins }: Survey, parse: ts.Node): void {
  const catcher = catcherOf(parse);
  const symbol = catcher && types.symbolOf(catcher.name);
  if (!catcher || !symbol) return;
  walk(catcher.parent, (node) => {
    if (!ts.isIdentifier(node) || node.text !== symbol.name || types.symbolOf(node) !== symbol) return;
    let error: ts.Node = node;
    while (ts.isAsExpression(error.parent) || ts.isParenthesizedExpression(error.parent))
      error = error.parent;
    const access = accessOn(error);
    if (isInstanceOf(error.parent) ? sites.has(error.parent.right) : groups.has(error))
      groups.demand(error, parse);
    else if (!access || !(isUntyped(types.typeOf(error)) || memberOf(access).text === "message")) return;
    else if (ONLY_ZODS.test(memberOf(access).text))
      pins.push({
        node: parse,
        place: access,
        reason: `its error's ${memberOf(access).text} is read with no type`,
      });
    else changes.push({ node: parse, edits: [], differences: [[access, "error"]] });
  });
}

/** Ties each parse that throws to its `catch`, and keeps the tests for Zod's error that an earlier pass has paired. */
export function linkCatches(survey: Survey): void {
  for (const test of survey.errorTests.filter(isPaired))
    survey.pin(test.right, "what stays Zod still throws this");
  for (const { node, spelling } of survey.sites.values())
    if (spelling?.runs === "throwing") linkCatch(survey, node);
}
