import { fieldErrors } from "../issues/field-errors.ts";
import type { ValidationIssue } from "../issues/issue.ts";
import type { Result } from "../result.ts";
import { GIVEN_UP, type NonBlockingContext, UNANSWERED } from "./non-blocking-context.ts";
import { type FieldValidationResult, isWithin, type ValidationResult } from "./result.ts";

/** What one parse of a value that is being edited found. */
export interface ValidationState<Data> {
  readonly result: ValidationResult<Data>;
  /** Every issue, whether it is shown yet or not, and the places of async rules that have no answer. */
  readonly found: readonly ValidationIssue[];
  /** Whether the parse stopped early, so that later fields went unchecked. */
  readonly isTruncated: boolean;
}

/** The state of a value whose parse threw. */
export const UNCHECKED: ValidationState<never> = {
  result: { isValid: false, isPending: false, errors: {} },
  found: [],
  isTruncated: true,
};

const isAwaited = ({ code, reason }: ValidationIssue): boolean => code === UNANSWERED && reason !== GIVEN_UP;

/** Sums a parse up. `report` picks the issues to show, among which are the places of rules that will not answer. */
export function stateOf<Data>(
  { ok, data, error }: Result<Data>,
  { calls, waiting }: NonBlockingContext,
  report: (issues: ValidationIssue[]) => ValidationIssue[],
): ValidationState<Data> {
  const found = error?.issues ?? [];
  const isPending = waiting.length > 0;
  // A `when` with no `otherwise` drops its field while its test has not answered, which proves nothing yet.
  const isAnswered = [...calls.values()].flat().every(({ answer }) => answer);
  const known = found.filter((issue) => !isPending || !isAwaited(issue));
  const isUnexplained = ok && !isAnswered && !isPending;
  const issues = report(isUnexplained ? [{ code: UNANSWERED, path: [], message: "" }] : known);
  const shown = { errors: fieldErrors({ issues }), isPending };
  const isValid = ok && isAnswered && issues.length === 0;
  return {
    result: isValid ? { isValid, data, ...shown } : { isValid, ...shown },
    found,
    isTruncated: error?.truncated ?? false,
  };
}

/** The state of one field, with those inside it. It is not valid if it, or what should hold it, is missing. */
export function stateOfField(
  { result, found, isTruncated }: ValidationState<unknown>,
  field: string,
): FieldValidationResult {
  const errors = Object.entries(result.errors).flatMap(([path, texts]) =>
    isWithin(path, field) ? texts : [],
  );
  const own = found.filter(({ code, path }) => {
    const dotted = path.join(".");
    return isWithin(dotted, field) || (code === "missing_property" && isWithin(field, dotted));
  });
  return {
    field,
    isValid: errors.length === 0 && own.length === 0 && !isTruncated,
    isPending: result.isPending && own.some(isAwaited),
    errors,
  };
}
