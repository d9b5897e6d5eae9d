// Turns one use of Zod and its row in the tables into edits.

import { ts } from "ts-morph";
import { rewriteArguments } from "./arguments.ts";
import { type Draft, shortNameOf, Untranslatable } from "./draft.ts";
import { after, before, type Edit, removeFrom, replace, splice } from "./edits.ts";
import { subjectOf } from "./mapping/conditions.ts";
import { DIFFERENCES } from "./mapping/differences.ts";
import { S, type Spelling, type Table, type Use } from "./mapping/spelling.ts";
import {
  accessOn,
  argumentIndexOf,
  isAccess,
  isJavaScript,
  lastNameOf,
  memberOf,
  quoteOf,
} from "./syntax.ts";

/** The first row of a table that fits a use. */
export function spellingOf(table: Table, use: Use): Spelling | undefined {
  const rows = Object.hasOwn(table, use.key) ? table[use.key] : undefined;
  return [rows ?? []].flat().find(({ when }) => when?.(use) ?? true);
}

/** Text of the tables, with the quotes of the file that it goes into. */
const quoted = (text: string, node: ts.Node): string => text.replaceAll('"', quoteOf(node.getSourceFile()));

/** Whether any expression can stand in this node's place with no brackets around it. */
const standsFree = (node: ts.Node): boolean =>
  argumentIndexOf(node) >= 0 ||
  ts.isReturnStatement(node.parent) ||
  ts.isPropertyAssignment(node.parent) ||
  ts.isVariableDeclaration(node.parent);

const bracketed = (text: string, node: ts.Node): string =>
  /^\{| as /.test(text) && !standsFree(node) ? `(${text})` : text;

/** Whether to evaluate it twice, or later, gives the same. */
const isPlainName = (node: ts.Node): boolean =>
  ts.isIdentifier(node) ||
  node.kind === ts.SyntaxKind.ThisKeyword ||
  ((ts.isPropertyAccessExpression(node) || ts.isNonNullExpression(node)) && isPlainName(node.expression));

function rename({ use, edits }: Draft, { to }: Spelling): void {
  const { node, receiver, key } = use;
  if (ts.isBindingElement(node)) {
    if (!to || to === (node.propertyName ?? node.name).getText()) return;
    if (to.includes(".")) throw new Untranslatable(`${node.getText()} cannot be taken apart in okshape`);
    edits.push(node.propertyName ? replace(node.propertyName, to) : before(node, `${to}: `));
  } else if (receiver) {
    if (to && isAccess(node) && to !== memberOf(node).text) edits.push(replace(memberOf(node), to));
  } else {
    const name = bracketed(quoted(to ?? `${S}.${key}`, node), node);
    if (ts.isImportTypeNode(node.parent))
      edits.push(splice(node.getSourceFile(), node.parent.getStart(), node.getStart(), ""));
    // `z` and `.object` may be on two lines, which then stay so.
    if (isAccess(node) && /^[\w$]+\s*\.[\w$]+$/.test(node.getText()) && name.startsWith(`${S}.`))
      edits.push(replace(node.getChildAt(0), S), replace(memberOf(node), name.slice(S.length + 1)));
    else edits.push(replace(node, name));
  }
}

function rewriteTypeArguments({ use, edits }: Draft, wanted: NonNullable<Spelling["typeArguments"]>): void {
  const { node } = use;
  const file = node.getSourceFile();
  const given = (node.parent as ts.NodeWithTypeArguments).typeArguments; // A call has the same field.
  const added = wanted.flatMap(([index, otherwise]) => (given?.[index] || !otherwise ? [] : [otherwise]));
  if (!given) return void edits.push(after(node, added.length > 0 ? `<${added.join(", ")}>` : ""));
  const dropped = given.filter((_, place) => !wanted.some(([index]) => index === place));
  const last = given.findLast((argument) => !dropped.includes(argument));
  if (!last) return void edits.push(splice(file, node.end, file.text.indexOf(">", given.end) + 1, ""));
  edits.push(...removeFrom(given, dropped), ...added.map((text) => after(last, `, ${text}`)));
}

/** From `z.optional(a, …)` to `a.optional(…)`. */
function makeMethod(call: ts.CallExpression, to: string | undefined): Edit[] {
  const [subject, next] = call.arguments;
  if (!subject) throw new Untranslatable("the call has no schema");
  const [open, close] = ts.isLeftHandSideExpression(subject) ? ["", ""] : ["(", ")"];
  const file = call.getSourceFile();
  return [
    splice(file, call.getStart(), subject.getStart(), open),
    splice(file, subject.end, next?.getStart() ?? call.end - 1, `${close}.${to}(`),
  ];
}

/** Zod's methods work apart from their schema, and ours do not. So `a.parse` becomes a function that calls it. */
function detach(draft: Draft, spelling: Spelling): void {
  const { node, receiver } = draft.use;
  const next = accessOn(node);
  const isBound = next !== undefined && /^(bind|call|apply)$/.test(memberOf(next).text);
  const isNamedOnly = (isBound || ts.isQualifiedName(node)) && !spelling.after;
  const canWait = ts.isPropertyAccessExpression(node) && !next && receiver && isPlainName(receiver);
  if (!spelling.runs || !(isNamedOnly || canWait))
    throw new Untranslatable(`${shortNameOf(draft.use)} is used here without being called`);
  rename(draft, spelling);
  if (isNamedOnly) return;
  const name = /^input\b/.test(node.getText()) ? "value" : "input";
  const [open, close] = standsFree(node) ? ["", ""] : ["(", ")"];
  draft.edits.push(
    before(node, `${open}(${name}${isJavaScript(node) ? "" : ": unknown"}) => `),
    after(node, `(${name})${spelling.after ?? ""}${close}`),
  );
}

/** Writes the text of `as` around the subject, which stays in place and so keeps its own edits. */
function rewriteWhole({ use, edits }: Draft, { as, absorbsMember, takesAbsent }: Spelling): void {
  const subject = subjectOf(use);
  const core = use.call ?? use.node;
  const whole = (absorbsMember && accessOn(core)) || core;
  const HOLE = "\u0001";
  const [start = "", ...rest] = bracketed(quoted(as?.(HOLE) ?? "", whole), whole).split(HOLE);
  const isSafe =
    subject &&
    !ts.isObjectBindingPattern(subject) &&
    (rest.length > 1 ? isPlainName(subject) : ts.isLeftHandSideExpression(subject));
  if (!isSafe || (ts.isOptionalChain(core) && !takesAbsent))
    throw new Untranslatable(`okshape has no short form of this ${use.key}`);
  const file = whole.getSourceFile();
  edits.push(
    use.receiver ? before(whole, start) : splice(file, whole.getStart(), subject.getStart(), start),
    splice(file, subject.end, whole.end, rest.join(subject.getText())),
  );
}

function rewriteCall(draft: Draft, spelling: Spelling, call: ts.CallExpression): void {
  const { takes = [], first, isMethod, to } = spelling;
  rewriteArguments(call, takes, draft);
  if (spelling.as) rewriteWhole(draft, spelling);
  else if (isMethod) draft.edits.push(...makeMethod(call, to));
  else rename(draft, spelling);
  const next = call.arguments.slice(isMethod ? 1 : 0).find((given) => !draft.dropped.includes(given));
  if (first && next) draft.edits.push(before(next, `${quoted(first, call)}, `));
  else if (first)
    draft.edits.push(splice(call.getSourceFile(), call.end - 1, call.end, `${quoted(first, call)})`));
  const suffix = (spelling.after ?? "") + draft.suffix;
  if (spelling.before) draft.edits.push(before(call, spelling.before));
  if (suffix) draft.edits.push(after(call, suffix));
}

/** The edits and the differences of one use. It throws `Untranslatable` if the use must stay Zod. */
export function translate(use: Use, spelling: Spelling): Draft {
  const draft: Draft = { use, edits: [], differences: [], suffix: "", dropped: [] };
  if (!spelling.takes) (spelling.as ? rewriteWhole : rename)(draft, spelling);
  else if (use.call) rewriteCall(draft, spelling, use.call);
  else detach(draft, spelling);
  if (spelling.typeArguments) rewriteTypeArguments(draft, spelling.typeArguments);
  const place = lastNameOf(use.node);
  for (const topic of spelling.differs ?? [])
    if (DIFFERENCES[topic].when?.(use) ?? true) draft.differences.push([place, topic]);
  return draft;
}
