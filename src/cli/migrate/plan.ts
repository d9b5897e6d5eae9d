// From a survey and its pins to the edits of each file, and the places to tell the user of.

import { ts } from "ts-morph";
import { isPaired } from "./catches.ts";
import { type Edit, Revision, replace, surround } from "./edits.ts";
import type { Pin } from "./groups.ts";
import { withImports } from "./imports.ts";
import { subjectOf } from "./mapping/conditions.ts";
import type { Topic } from "./mapping/differences.ts";
import { MAYBE_CAST, ours, S } from "./mapping/spelling.ts";
import type { Survey } from "./survey.ts";
import { isAccess, isJavaScript } from "./syntax.ts";

/** One way to migrate a program. */
export interface Plan {
  readonly revisions: ReadonlyMap<string, Revision>;
  readonly differences: readonly (readonly [node: ts.Node, topic: Topic])[];
  /** For a node that stays Zod, why. */
  readonly causeOf: (node: ts.Node) => Pin | "foreign" | undefined;
}

/** Whether an error class is cast to or handed on, as to `assert.throws`, and is not used to make an error. */
const isComparedWith = ({ parent }: ts.Node): boolean =>
  ts.isTypeNode(parent) ? ts.isAsExpression(parent.parent) : !ts.isNewExpression(parent) && !isAccess(parent);

/** The edits of all that moves, given that these pins hold. */
export function makePlan(survey: Survey, pins: readonly Pin[]): Plan {
  const causeOf = survey.groups.settle(pins);
  const moves = (node: ts.Node): boolean => causeOf(node) === undefined;
  const edits = new Map<ts.SourceFile, Edit[]>();
  const edit = (node: ts.Node, added: readonly Edit[]): void => {
    const file = node.getSourceFile();
    if (added.length > 0 && !edits.get(file)?.push(...added)) edits.set(file, [...added]);
  };
  const sites = [...survey.sites.values()];
  const tests = new Set<ts.Node>(survey.errorTests.map(({ right }) => right));
  const hasMoved = sites.some(({ node, call }) => call && moves(node));
  const throwsZod =
    survey.lent.some((node) => survey.groups.matters(node)) ||
    sites.some(
      ({ node, key, spelling }) =>
        !moves(node) &&
        (spelling?.runs === "throwing" || (key === "ZodError" && ts.isNewExpression(node.parent))),
    );

  const changes = survey.changes.filter(({ node }) => moves(node) && !tests.has(node));
  const tested = new Set(throwsZod ? survey.errorTests.map(({ left }) => left.getText()) : []);
  for (const { node, edits: added } of changes) {
    const site = survey.sites.get(node);
    const isEither =
      tested.size > 0 && !!site && !isJavaScript(node) && tested.has(subjectOf(site)?.getText() ?? "");
    const cast = isEither ? ` as ${ours("ParseError")}` : "";
    edit(
      node,
      added.map((each) => ({ ...each, text: each.text.replaceAll(MAYBE_CAST, cast) })),
    );
  }
  const wrapped = survey.groups.parts.flatMap(([part, whole]) => (moves(whole) && !moves(part) ? part : []));
  for (const part of wrapped) edit(part, surround(part, `${S}.standard(`, ")"));
  const differences = [
    ...changes.flatMap((change) => change.differences),
    ...wrapped.map((part) => [part, "standard"] as const),
    ...(hasMoved ? survey.doubts : []),
  ];

  for (const { node, key } of hasMoved ? sites : [])
    if (/Zod(Real)?Error$/.test(key) && !tests.has(node) && isComparedWith(node) && !moves(node))
      differences.push([node, "catch"]);
  for (const test of survey.errorTests) {
    if (!moves(test.right)) {
      if (hasMoved && !isPaired(test)) differences.push([test, "catch"]);
      continue;
    }
    const ourTest = `${test.left.getText()} instanceof ${ours("ParseError")}`;
    const [open, close] =
      ts.isIfStatement(test.parent) || ts.isParenthesizedExpression(test.parent) ? ["", ""] : ["(", ")"];
    edit(
      test,
      throwsZod ? surround(test, `${open}${ourTest} || `, close) : [replace(test.right, ours("ParseError"))],
    );
    differences.push([test, "error"]);
  }

  const revisions = new Map<string, Revision>();
  for (const [file, list] of edits) {
    const revision = new Revision(file.text, withImports(survey.types, file, list));
    if (revision.text !== file.text) revisions.set(file.fileName, revision);
  }
  return { revisions, differences, causeOf };
}
