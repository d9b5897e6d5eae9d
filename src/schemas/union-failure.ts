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

const isWrongType = ({ findings: [first, second] }: Answer): boolean =>
  !second && !first?.path && first?.issue.code === "invalid_type" && first.issue.expected !== "integer";

const fingerprint = (finding: Finding): string => JSON.stringify({ ...finding.issue, path: pathOf(finding) });

function areAlike(one: readonly Finding[], other: readonly Finding[]): boolean {
  return one.every((finding, index) => {
    const twin = other[index];
    // Answers that were remembered share their issues, which saves comparing long paths.
    return (
      twin &&
      finding.message === twin.message &&
      (finding.issue === twin.issue || fingerprint(finding) === fingerprint(twin))
    );
  });
}

/** The failed option that came closest, if one did. Options that report the very same issues count as one. */
export function closest(answers: readonly Answer[]): Answer | undefined {
  const ofRightType = answers.filter((answer) => !isWrongType(answer));
  const fewest = ofRightType.reduce((count, { findings }) => Math.min(count, findings.length), Infinity);
  const [first, ...others] = ofRightType.filter(({ findings }) => findings.length === fewest);
  return first && others.every(({ findings }) => areAlike(first.findings, findings)) ? first : undefined;
}
