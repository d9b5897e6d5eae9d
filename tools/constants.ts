import ts from "typescript-5";
import { type Edit, eachNode, edited, isAssigned } from "./syntax.ts";

/** Every name that is written to anywhere in a file, in whatever scope. */
function assignedNames(file: ts.SourceFile): Set<string> {
  const names = new Set<string>();
  eachNode(file, (node) => {
    if (ts.isIdentifier(node) && isAssigned(node)) names.add(node.text);
  });
  return names;
}

/**
 * Bun writes each top-level `const` as `var`, which V8 must load and check at every use. This puts `const` back, in
 * the same number of characters, so that the source maps still fit.
 */
export function restoreConstants(script: string): string {
  const file = ts.createSourceFile("script.js", script, ts.ScriptTarget.Latest, true);
  const assigned = assignedNames(file);
  const edits: Edit[] = [];
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    const start = statement.getStart(file);
    // It declares one name, or a list of them in brackets.
    const [head, name = ""] =
      /^var ([\w$]+ ?|\[[\w$, ]+\]) = /.exec(script.slice(start, statement.end)) ?? [];
    const changes = name.split(/[[\], ]/).some((declared) => assigned.has(declared));
    if (!head || changes || statement.declarationList.declarations.length > 1) continue;
    edits.push({ start, end: start + head.length, text: `const ${name}=` });
  }
  return edited(script, edits);
}
