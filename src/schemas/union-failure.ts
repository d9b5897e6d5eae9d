import { isSameData } from "../checks/contents.ts";
import { type Answer, type Finding, pathOf } from "../core/finding.ts";
import type { ValidationIssue } from "../core/issue.ts";
import { issue, plain } from "../core/issue.ts";
import type { Admitted } from "../core/node.ts";

/** The `invalid_union` issue: the types and the single values that would have passed. */
export function expectedOneOf(admitted: readonly Admitted[]): ValidationIssue {
  const present = admitted.filter(({ type }) => type !== "undefined");
  const types = present.flatMap(({ type, name = type, values }) => (values ? [] : [name]));
  const options = present.flatMap(({ values = [] }) => values.map(plain));
  return issue("invalid_union", { types: [...new Set(types)], options: [...new Set(options)] });
}

export const isWrongType = ({ findings: [first, second] }: Answer): boolean =>
  !second && !first?.path && first?.issue.code === "invalid_type" && first.issue.expected !== "integer";

function isSame(one: Finding, other: Finding | undefined): boolean {
  if (!other || one.message !== other.message) return false;
  // Answers that were remembered share their issues, which saves comparing long paths.
  if (one.issue === other.issue) return true;
  const [path, otherPath] = [pathOf(one), pathOf(other)];
  const isSamePlace =
    path.length === otherPath.length && path.every((key, index) => key === otherPath[index]);
  return isSamePlace && isSameData(one.issue, other.issue);
}

const areAlike = (one: readonly Finding[], other: readonly Finding[]): boolean =>
  one.every((finding, index) => isSame(finding, other[index]));

/** The failed option that came closest, if one did. Options that report the very same issues count as one. */
export function closest(answers: readonly Answer[]): Answer | undefined {
  const ofRightType = answers.filter((answer) => !isWrongType(answer));
  const fewest = ofRightType.reduce((count, { findings }) => Math.min(count, findings.length), Infinity);
  const [first, ...others] = ofRightType.filter(({ findings }) => findings.length === fewest);
  return first && others.every(({ findings }) => areAlike(first.findings, findings)) ? first : undefined;
}
