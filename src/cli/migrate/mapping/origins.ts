// What a schema's type does not show, and the code that built it does.

import { ts } from "ts-morph";
import { isAccess, isReference, lastNameOf, memberOf, type NamedCall, receiverOf, walk } from "../syntax.ts";
import type { ZodTypes } from "../zod.ts";

/** The expression that a variable or a field was declared with. */
function initializerOf(types: ZodTypes, node: ts.Node): ts.Node | undefined {
  const declaration = types.symbolOf(lastNameOf(node))?.valueDeclaration;
  if (!declaration || ts.isParameter(declaration)) return undefined;
  if (ts.isShorthandPropertyAssignment(declaration)) return initializerOf(types, declaration.name);
  return ts.isExportAssignment(declaration)
    ? declaration.expression
    : Reflect.get(declaration, "initializer");
}

/** The calls of a schema's chain, from the last to the first, as far as it can be followed through names. */
export function chainOf(types: ZodTypes, schema: ts.Node | undefined): NamedCall[] {
  const chain: NamedCall[] = [];
  const seen = new Set<ts.Node>();
  for (let node = schema; node && !seen.has(node); ) {
    seen.add(node);
    if (ts.isCallExpression(node) && isAccess(node.expression)) {
      chain.push({ name: memberOf(node.expression).text, call: node });
      node = receiverOf(node.expression);
    } else node = ts.isParenthesizedExpression(node) ? node.expression : initializerOf(types, node);
  }
  return chain;
}

/** Whether a schema has a rule of its own. */
export const isRefined = (types: ZodTypes, schema: ts.Node | undefined): boolean =>
  chainOf(types, schema).some(({ name }) => /^(refine|superRefine)$/.test(name));

/** The names of all the calls that build some schemas and their parts. A part from an unknown place gives "?". */
export function callsBehind(types: ZodTypes, schemas: readonly ts.Node[]): string[] {
  const names: string[] = [];
  const roots = new Set(schemas);
  for (const root of roots)
    walk(root, (node) => {
      if (ts.isCallExpression(node)) names.push(lastNameOf(node.expression).getText());
      else if ((isReference(node) || isAccess(node)) && types.holds(types.typeOf(node))) {
        const initializer = initializerOf(types, node);
        if (initializer) roots.add(initializer);
        else if (types.sortOf(types.typeOf(node)) === "schema") names.push("?");
      }
    });
  return names;
}
