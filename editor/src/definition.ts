import { testsOf } from "../../src/shorthand/syntax/paths.ts";
import type { Span } from "../../src/shorthand/syntax/tree.ts";
import { covers, follow, type Source, textAt, treeOf } from "./source.ts";

/** The step of a condition's path at an offset, and the key of the field that it names. */
export function definitionAt(source: Source, offset: number): { origin: Span; target: Span } | undefined {
  const text = textAt(source, offset);
  if (!text?.field) return undefined;
  const { literal, field } = text;
  for (const { path } of testsOf(treeOf(text))) {
    const index = path.findIndex((step) => covers(literal.inFile(step), offset));
    const step = path[index];
    if (!step) continue;
    const keys = path.slice(0, index + 1).map(({ key }) => key);
    const { member } = follow(field.holder, keys);
    return member && { origin: literal.inFile(step), target: member.key };
  }
  return undefined;
}
