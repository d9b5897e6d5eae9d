// A ZodError that a callback throws ends the whole parse. A ParseError becomes issues of the callback's schema.

import { ts } from "ts-morph";
import { catcherOf } from "./catches.ts";
import type { Survey } from "./survey.ts";
import { lastNameOf, walk } from "./syntax.ts";

const TAKES_CALLBACK = /^(type\.)?(transform|overwrite|refine|superRefine|preprocess|custom|codec)$/;

/** What some code does outside any `catch` of its own: its parses that throw, and the functions that it names. */
interface Body {
  readonly parses: ts.Node[];
  readonly functions: ts.Node[];
}

function bodyOf({ types, sites }: Survey, root: ts.Node): Body {
  const body: Body = { parses: [], functions: [] };
  const escapes = (node: ts.Node): boolean => !ts.findAncestor(catcherOf(node), (outer) => outer === root);
  walk(root, (node) => {
    if (sites.get(node)?.spelling?.runs === "throwing" && escapes(node)) body.parses.push(node);
    const declaration = ts.isIdentifier(node) ? types.symbolOf(node)?.valueDeclaration : undefined;
    if (!declaration || !types.owns(declaration.getSourceFile())) return;
    const value: ts.Node = Reflect.get(declaration, "initializer") ?? declaration;
    if ((ts.isFunctionLike(value) || sites.has(value)) && escapes(node)) body.functions.push(value);
  });
  return body;
}

/** Lists each callback of a schema that parses with another, itself or through the project's functions. */
export function findInnerParses(survey: Survey): void {
  const { types, sites, changes } = survey;
  const bodies = new Map<ts.Node, Body>();
  for (const { node, key, call } of sites.values()) {
    if (!call || !TAKES_CALLBACK.test(key)) continue;
    const reached = new Set<ts.Node>(call.arguments.filter((given) => !types.sortOf(types.typeOf(given))));
    for (const root of reached) {
      const body = bodies.get(root) ?? bodyOf(survey, root);
      bodies.set(root, body);
      for (const next of body.functions) reached.add(next);
      for (const parse of body.parses)
        changes.push({
          node: parse,
          edits: [],
          differences: [[lastNameOf(node), "inner-parse"]],
        });
    }
  }
}
