import { isSameData } from "../../checks/contents.ts";
import { issue, plain, type ValidationIssue } from "../../issues/issue.ts";
import type { ParseContext } from "../../parse/context.ts";
import {
  type Answer,
  countOf,
  DEFERRED,
  type Finding,
  firstFindings,
  pathOf,
  type Unfinished,
} from "../../parse/finding.ts";
import type { ValueType } from "../../schema/node.ts";

/** The `invalid_union` issue: the types and the single values that would have passed. */
export function expectedOneOf(valueTypes: readonly ValueType[]): ValidationIssue {
  const present = valueTypes.filter(({ type }) => type !== "undefined");
  const types = present.flatMap(({ type, name = type, values }) => (values ? [] : [name]));
  const options = present.flatMap(({ values = [] }) => values.map(plain));
  return issue("invalid_union", { types: [...new Set(types)], options: [...new Set(options)] });
}

/** An answer's issue, if it has just one and that is about the value itself. */
const ownIssue = ({ findings: [first, second] }: Answer): ValidationIssue | undefined =>
  second || first?.path ? undefined : first?.issue;

/** Whether an option failed on the value's type alone. A fraction where an integer is wanted comes closer than that. */
export function wantsOtherType(answer: Answer): boolean {
  const found = ownIssue(answer);
  return found?.code === "invalid_type" && found.expected !== "integer";
}

/** A value that is none of a list, or text that spells no such type, says nothing of what was meant. */
function isFarOff(answer: Answer): boolean {
  const { code, reason } = ownIssue(answer) ?? {};
  return code === "invalid_literal" || code === "invalid_enum_value" || reason === "syntax";
}

/** The failed options that the value may have been meant for. */
function plausible(answers: readonly Answer[]): Answer[] {
  const ofRightType = answers.filter((answer) => !wantsOtherType(answer));
  const near = ofRightType.filter((answer) => !isFarOff(answer));
  return near.length > 0 ? near : ofRightType;
}

/** Puts the formats that text failed in place of "string", which it already is. */
export function namingFormats(
  valueTypes: readonly ValueType[],
  answers: readonly Answer[],
): readonly ValueType[] {
  const names = plausible(answers).map((answer) => {
    const found = ownIssue(answer);
    return found?.expected === undefined ? found?.format : undefined;
  });
  if (new Set(names).size < 2 || names.includes(undefined)) return valueTypes;
  return valueTypes.flatMap((sort) =>
    sort.type === "string" && !sort.values ? names.map((name) => ({ ...sort, name })) : sort,
  );
}

/** Options that tie are compared this far, so that each level of a recursion costs the same. */
const ISSUES_COMPARED = 8;
const KEYS_COMPARED = 16;

const isSame = (one: Finding, other: Finding | undefined): boolean =>
  other !== undefined &&
  one.message === other.message &&
  isSameData(pathOf(one, KEYS_COMPARED), pathOf(other, KEYS_COMPARED)) &&
  // Some issues have their default message already, and others get it at the end.
  isSameData(one.issue, { ...other.issue, message: one.issue.message });

function areAlike(one: Answer, other: Answer): boolean {
  const [first = [], others] = [one, other].map((answer) =>
    firstFindings(answer, ISSUES_COMPARED, KEYS_COMPARED),
  );
  return first.every((finding, index) => isSame(finding, others?.[index]));
}

/** The failed options that came closest. Options that start with the very same issues as the first count as that one. */
export function closest(answers: readonly Answer[]): Answer[] {
  const candidates = plausible(answers);
  const fewest = candidates.reduce((count, { findings }) => Math.min(count, countOf(findings)), Infinity);
  const [first, ...others] = candidates.filter(({ findings }) => countOf(findings) === fewest);
  return first ? [first, ...others.filter((other) => !areAlike(first, other))] : [];
}

/** Reports a failed union: by the issues of the one option that came closest, or else by the issue that is made. */
export function failUnion(
  answers: readonly Answer[],
  value: unknown,
  context: ParseContext,
  mismatch: () => ValidationIssue,
): unknown {
  const tied = closest(answers);
  if (tied.length === 1) return context.adopt(tied[0] as Answer); // There is one.
  const found: Unfinished = mismatch();
  if (tied.length > 1 && found.code === "invalid_union") found[DEFERRED] = { tied };
  return context.fail(found, value);
}
