import { Mistake } from "../../src/shorthand/syntax/mistake.ts";
import { type ObjectOutline, OPAQUE, type Outline } from "../../src/shorthand/syntax/outline.ts";
import { checkPaths, outlineAt, testsOf } from "../../src/shorthand/syntax/paths.ts";
import type { Span, Step } from "../../src/shorthand/syntax/tree.ts";
import { futility } from "./futility.ts";
import { type Group, type Source, type Text, treeOf, type Value } from "./source.ts";

export interface Problem {
  readonly span: Span;
  readonly message: string;
  /** Texts that would mend it if put in the span's place, the likeliest first. */
  readonly fixes: readonly string[];
  /** Whether the schema can be built all the same. */
  readonly isWarning: boolean;
}

/** The first step of each path that a field's conditions read. */
const readsOf = (value: Value): Step[] => testsOf(treeOf(value)).map(({ path }) => path[0]);

function outlineOf(value: Value): Outline {
  if (value?.kind === "list") return { kind: "list", item: outlineOf(value.item) };
  return value?.kind === "group" && !value.isOpen ? outlineOfGroup(value) : (treeOf(value) ?? OPAQUE);
}

/** An open group is taken to have every field that its conditions name. */
function outlineOfGroup({ members, isOpen }: Group): ObjectOutline {
  const unseen = isOpen ? [...members.values()].flatMap(({ value }) => readsOf(value)) : [];
  const fields = new Map(unseen.map(({ key }) => [String(key), OPAQUE]));
  for (const { name, value } of members.values()) fields.set(name, outlineOf(value));
  return { kind: "object", fields };
}

function leadsTo(goal: string, start: Step, { members }: Group): boolean {
  const reached = new Set([String(start.key)]);
  for (const name of reached)
    for (const { key } of readsOf(members.get(name)?.value)) reached.add(String(key));
  return reached.has(goal);
}

/** A definition's first mistake or, if it has none, its first test that can never pass. */
function findIn(text: Text): { mistake?: Mistake | undefined; warning?: Mistake | undefined } {
  const { parsed, field } = text;
  if (parsed instanceof Mistake) return { mistake: parsed };
  if (parsed.kind !== "when") return {};
  if (!field)
    return {
      mistake: new Mistake("A conditional must be a field of an object, not an array's item", parsed),
    };
  const { member, holder } = field;
  // A later key of the same name has replaced this one.
  if (holder.members.get(member.name) !== member) return {};
  const outline = outlineOfGroup(holder);
  try {
    checkPaths(member.name, outline);
  } catch (error) {
    if (error instanceof Mistake) return { mistake: error };
    throw error;
  }
  const circular = readsOf(text).find((step) => leadsTo(member.name, step, holder));
  if (circular) return { mistake: new Mistake("This field's own condition leads back here", circular) };
  const warnings = testsOf(parsed).map((test) => futility(test, outlineAt(test.path, outline)));
  return { warning: warnings.find(Boolean) };
}

/** The first problem of each definition. A string that is not closed yet is left to the compiler. */
export function diagnose({ texts }: Source): Problem[] {
  return texts.flatMap((text) => {
    const { literal } = text;
    if (!literal.isClosed) return [];
    const { mistake, warning } = findIn(text);
    const found = mistake ?? warning;
    if (!found) return [];
    const { start, end } = literal.inFile(found.span);
    // What is missing at the end has no width, so the closing quote is underlined for it.
    const span = { start, end: Math.max(end, start + 1) };
    const fixes = found.replacements.map((fix) => literal.escape(fix));
    return [{ span, message: found.message, fixes, isWarning: !mistake }];
  });
}
