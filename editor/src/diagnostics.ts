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

/** Whether a later key of the same name has taken this field's place. */
const isReplaced = ({ member, holder }: NonNullable<Text["field"]>): boolean =>
  holder.members.get(member.name) !== member;

function mistakeIn(text: Text): Mistake | undefined {
  const { parsed, field } = text;
  if (parsed instanceof Mistake) return parsed;
  if (parsed.kind !== "when") return undefined;
  if (!field) return new Mistake("A conditional must be a field of an object, not an array's item", parsed);
  const { member, holder } = field;
  if (isReplaced(field)) return undefined;
  try {
    checkPaths(member.name, outlineOfGroup(holder));
  } catch (error) {
    if (error instanceof Mistake) return error;
    throw error;
  }
  const circular = readsOf(text).find((step) => leadsTo(member.name, step, holder));
  return circular && new Mistake("This field's own condition leads back here", circular);
}

/** The first test that can never pass, in a definition that has no mistake. */
function warningIn(text: Text): Mistake | undefined {
  const { field } = text;
  const tests = testsOf(treeOf(text));
  if (!field || tests.length === 0 || isReplaced(field)) return undefined;
  const holder = outlineOfGroup(field.holder);
  return tests.map((test) => futility(test, outlineAt(test.path, holder))).find(Boolean);
}

/** The first problem of each definition. A string that is not closed yet is left to the compiler. */
export function diagnose({ texts }: Source): Problem[] {
  return texts.flatMap((text) => {
    const { literal } = text;
    if (!literal.isClosed) return [];
    const mistake = mistakeIn(text);
    const found = mistake ?? warningIn(text);
    if (!found) return [];
    const { start, end } = literal.inFile(found.span);
    // What is missing at the end has no width, so the closing quote is underlined for it.
    const span = { start, end: Math.max(end, start + 1) };
    const fixes = found.replacements.map((fix) => literal.escape(fix));
    return [{ span, message: found.message, fixes, isWarning: !mistake }];
  });
}
