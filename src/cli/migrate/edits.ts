import { ts } from "ts-morph";

/** A change to a file's text. All that no edit covers stays as it was, which is how the layout survives. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
  /** The order of edits at one place. What closes a node comes first, the innermost before the rest. */
  readonly rank: number;
}

/** The rank that lies between what closes a node and what replaces one. It is above the width of any node. */
const OPENS = 2 ** 40;

/** Puts text in front of a node. */
export const before = (node: ts.Node, text: string): Edit => ({
  start: node.getStart(),
  end: node.getStart(),
  text,
  rank: OPENS - node.getWidth(),
});

/** Puts text behind a node. */
export const after = (node: ts.Node, text: string): Edit => ({
  start: node.end,
  end: node.end,
  text,
  rank: node.getWidth(),
});

/** Puts text around an expression, also where it is the shorthand of a field. */
export function surround(node: ts.Node, start: string, end: string): Edit[] {
  const key = ts.isShorthandPropertyAssignment(node.parent) ? `${node.getText()}: ` : "";
  // It goes outside all that the node's own translation adds.
  return [
    { ...before(node, key + start), rank: before(node, "").rank - 0.5 },
    { ...after(node, end), rank: after(node, "").rank + 0.5 },
  ];
}

/** The comments between the tokens of a stretch of a file. */
function commentsIn(file: ts.SourceFile, start: number, end: number): ts.CommentRange[] {
  if (!file.text.slice(start, end).includes("/")) return [];
  const found: ts.CommentRange[] = [];
  const visit = (node: ts.Node): void => {
    if (node.end <= start || node.pos >= end || ts.isJSDoc(node)) return;
    node.getChildren(file).forEach(visit);
    if (!ts.isToken(node)) return;
    found.push(...(ts.getTrailingCommentRanges(file.text, node.pos) ?? []));
    found.push(...(ts.getLeadingCommentRanges(file.text, node.pos) ?? []));
  };
  visit(file);
  return found.filter((comment) => comment.pos >= start && comment.end <= end);
}

export const lineBreakOf = (file: ts.SourceFile): string => /\r\n?|\n/.exec(file.text)?.[0] ?? "\n";

/** The space that begins the line of a position. */
export function indentAt(file: ts.SourceFile, position: number): string {
  const { character } = file.getLineAndCharacterOfPosition(position);
  return /^[ \t]*/.exec(file.text.slice(position - character, position))?.[0] ?? "";
}

/** Replaces a stretch of a file. Its comments are kept, behind the new text. */
export function splice(file: ts.SourceFile, start: number, end: number, text: string): Edit {
  const comments = commentsIn(file, start, end).map(({ pos, end, kind }) => {
    const comment = file.text.slice(pos, end);
    if (text.includes(comment)) return "";
    const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
    return ` ${comment}${isLine ? lineBreakOf(file) + indentAt(file, pos) : " "}`;
  });
  // Of two stretches that start together the longer wins, and an empty one is in the way of neither.
  const rank = start === end ? OPENS : 2 * OPENS - (end - start);
  return { start, end, text: text + comments.join(""), rank };
}

export const replace = (node: ts.Node, text: string): Edit =>
  splice(node.getSourceFile(), node.getStart(), node.end, text);

/** Removes some members of a list, with their commas. */
export function removeFrom(list: ts.NodeArray<ts.Node>, removed: readonly ts.Node[]): Edit[] {
  const lastKept = list.findLastIndex((member) => !removed.includes(member));
  return list.flatMap((member, index) => {
    if (!removed.includes(member)) return [];
    const file = member.getSourceFile();
    const [previous, next] = [list[index - 1], list[index + 1]];
    if (previous && lastKept >= 0 && index > lastKept) return [splice(file, previous.end, member.end, "")];
    return [splice(file, member.getStart(), next?.getStart() ?? list.end, "")];
  });
}

/** A text with its edits made, and the way between the positions of the two. */
export class Revision {
  readonly text: string;
  private readonly made: { edit: Edit; start: number; end: number }[] = [];

  constructor(original: string, edits: readonly Edit[]) {
    let [text, done] = ["", 0];
    for (const edit of edits.toSorted((a, b) => a.start - b.start || a.rank - b.rank)) {
      // An edit within a replaced stretch has nothing left to change.
      if (edit.start < done) continue;
      text += original.slice(done, edit.start);
      this.made.push({ edit, start: text.length, end: text.length + edit.text.length });
      text += edit.text;
      done = edit.end;
    }
    this.text = text + original.slice(done);
  }

  toRevised(position: number): number {
    const last = this.made.findLast(({ edit }) => edit.start <= position);
    if (!last) return position;
    return position < last.edit.end ? last.start : last.end + position - last.edit.end;
  }

  toOriginal(position: number): number {
    const last = this.made.findLast(({ start }) => start <= position);
    if (!last) return position;
    return position < last.end ? last.edit.start : last.edit.end + position - last.end;
  }
}
