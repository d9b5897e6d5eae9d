// What happens where a schema, a result or an error is handed to a function, or put in a typed place.

import { ts } from "ts-morph";
import { replace, splice, surround } from "./edits.ts";
import { kindOf } from "./mapping/conditions.ts";
import { TWINS, type Twin } from "./mapping/libraries.ts";
import { ours } from "./mapping/spelling.ts";
import { WRAPPED } from "./notes.ts";
import { packageOf } from "./packages.ts";
import { declarationOf, expectsSchemas, goesToParser, isUntyped, receivingCall, slotOf } from "./slots.ts";
import type { Survey } from "./survey.ts";
import { accessOn, argumentIndexOf, callOf } from "./syntax.ts";
import type { ZodTypes } from "./zod.ts";

/** The functions of JavaScript that take anything, and do not store it. */
const KEEPS_NOTHING = /^(console|JSON)\.|\.bind$/;

/** The reason of a schema whose `parse` is called through a type that only describes it. */
export const HIDDEN_PARSER = "it is inside a value whose new type has a parse that must throw";

function twinOf(
  types: ZodTypes,
  call: ts.CallExpression | ts.NewExpression,
): (Required<Pick<Twin, "from">> & Twin) | undefined {
  if (!ts.isIdentifier(call.expression)) return undefined;
  const specifier = types.localSymbolOf(call.expression)?.declarations?.[0];
  if (!specifier || !ts.isImportSpecifier(specifier)) return undefined;
  const from = specifier.parent.parent.parent.moduleSpecifier.getText().slice(1, -1);
  const twin = TWINS[`${from} ${(specifier.propertyName ?? specifier.name).text}`];
  return twin && twin.arguments === call.arguments?.length ? { from, ...twin } : undefined;
}

/** If a call is of a library's function for Zod that has a twin, the call moves with its schema. */
export function useTwin({ types, changes, groups }: Survey, call: ts.CallExpression): void {
  const twin = twinOf(types, call);
  const schema = twin && call.arguments.find((given) => types.sortOf(types.typeOf(given)) === "schema");
  if (!twin || !schema) return;
  groups.groupOf(schema);
  const edits = [replace(call.expression, ours(`${twin.name} from ${twin.from}`))];
  changes.push({ node: schema, edits, differences: twin.differs ? [[call, twin.differs]] : [] });
}

/** Whether a node only passes on the values that are written inside it, each of which is looked at by itself. */
const isWrittenOut = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) ||
  ts.isArrayLiteralExpression(node) ||
  ts.isParenthesizedExpression(node) ||
  ts.isConditionalExpression(node) ||
  ts.isFunctionLike(node);

/** A schema that has lost its type has stayed Zod. So must whatever is built from it. */
export function pinIfUntyped(survey: Survey, node: ts.Expression): void {
  const { types, sites } = survey;
  const place = ts.isSpreadAssignment(node.parent) ? node.parent.parent : node;
  const call = isWrittenOut(node) || accessOn(node) || callOf(node) ? undefined : receivingCall(place);
  const site = call && sites.get(call.expression);
  if (!call || !site) return;
  const type = types.typeOf(node);
  if (![type, type.getStringIndexType(), type.getNumberIndexType()].some((each) => each && isUntyped(each)))
    return;
  const isInShape =
    site.spelling?.takes?.[0] === "shape" &&
    [place, place.parent.parent].includes(call.arguments?.[0] ?? call);
  if (isInShape || expectsSchemas(types, node)) survey.pin(call, "it is given a schema that has no type");
}

/** Deals with a value's arrival at its place. Gives "onward" if the value is still to be joined to that place. */
export function handOver(survey: Survey, node: ts.Expression, holdsSchemas: boolean): "onward" | "done" {
  const { types, groups, sites } = survey;
  if (accessOn(node) || callOf(node) || isWrittenOut(node)) return "onward";
  const sort = types.sortOf(types.typeOf(node));
  const call = receivingCall(node);
  const site = call && sites.get(call.expression);
  const file = call && declarationOf(types, call)?.getSourceFile();
  const isOwn = file !== undefined && types.owns(file);
  const asPart = (): "done" => {
    groups.addPart(node, call ?? node.parent);
    return "done";
  };

  if (site) {
    const isSubject = site.spelling?.isMethod && argumentIndexOf(node) === 0;
    if (isSubject) return site.spelling?.runs ? asPart() : "onward";
    if (site.spelling?.runs) return "done";
    // Through `s.standard`, an absent key is undefined, which `exactOptional` refuses.
    const canWrap = sort === "schema" && kindOf(types.typeOf(node)) !== "exactoptional";
    return canWrap && !site.spelling?.looksInside ? asPart() : "onward";
  }
  if (!holdsSchemas) {
    if (sort === "result" && call && !isOwn)
      survey.changes.push({ node, edits: [], differences: [[node, "result"]] });
    return "onward";
  }
  if (call && twinOf(types, call)) return "done";
  // JavaScript's own functions parse nothing, but `push` onto an `any[]` loses a schema all the same.
  if (file && (types.program.isSourceFileDefaultLibrary(file) || file.fileName.includes("/@types/node/"))) {
    const expected = types.checker.getContextualType(node);
    if (!expected || !isUntyped(expected) || KEEPS_NOTHING.test(call?.expression.getText() ?? ""))
      return "onward";
    survey.pin(node, "it loses its type here, so its uses cannot be followed");
    return "onward";
  }

  const library = file && !isOwn ? packageOf(file.fileName).name : undefined;
  const stay = (reason: string): "onward" => {
    survey.pin(node, reason);
    survey.lent.push(node);
    return "onward";
  };
  if (sort !== "schema" && goesToParser(types, node)) return stay(HIDDEN_PARSER);
  switch (slotOf(types, node)) {
    case "parser": {
      if (sort !== "schema") return "onward";
      if (ts.isSpreadElement(node)) {
        const list = types.typeOf(node.expression);
        const length = types.memberType(list, "length");
        if (!length?.isNumberLiteral() || length.value !== 1 || !ts.isLeftHandSideExpression(node.expression))
          return stay("it is spread into a call that needs toValidator() on each schema");
        const dots = splice(node.getSourceFile(), node.getStart(), node.expression.getStart(), "");
        survey.changes.push({
          node,
          edits: [dots, ...surround(node, "", "[0].toValidator()").slice(1)],
          differences: [],
        });
        return "done";
      }
      const [open, close] = ts.isLeftHandSideExpression(node) ? ["", ""] : ["(", ")"];
      survey.changes.push({ node, edits: surround(node, open, `${close}.toValidator()`), differences: [] });
      return "done";
    }
    case "standard":
      // If the call hands the schema back, its result is followed too.
      return call && types.holds(types.typeOf(call)) ? "onward" : "done";
    case "wrapper":
      survey.pin(node, WRAPPED);
      return "done";
    case "zod":
      if (library) return stay(`it goes to ${library}, which takes only Zod`);
      return isOwn && sort === "schema" ? asPart() : "onward";
    case "internals":
      return stay("it goes to code that reads Zod's internals");
    case "untyped": {
      const isCastOn = ts.isAsExpression(node.parent) && ts.isAsExpression(node.parent.parent);
      const isTakenApart = ts.isVariableDeclaration(node.parent) && !node.parent.type;
      if (isCastOn || isTakenApart) return "onward";
      return stay(
        `it loses its type here${library ? `, in ${library}` : ""}, so its uses cannot be followed`,
      );
    }
    default:
      return "onward";
  }
}
