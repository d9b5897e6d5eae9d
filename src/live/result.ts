import { fieldErrors } from "../issues/field-errors.ts";
import type { Result } from "../result.ts";

/** Messages by dotted path, with `""` for the root. */
export type FieldErrors = Record<string, string[]>;

/** How a whole value stands. Test `isValid` to reach its data. */
export type ValidationResult<Data> = {
  readonly errors: FieldErrors;
  /** Whether an async rule has yet to answer. Until it does, the value is not valid. */
  readonly isPending: boolean;
} & (
  | { readonly isValid: true; readonly data: Data }
  | { readonly isValid: false; readonly data?: undefined }
);

/** How one field stands. */
export interface FieldValidationResult {
  readonly field: string;
  /** Whether it passes. A missing field does not, even while it has no messages to show. */
  readonly isValid: boolean;
  /** Whether an async rule of the field has yet to answer. */
  readonly isPending: boolean;
  /** The messages of the field, and of any fields inside it. */
  readonly errors: string[];
}

export function toValidationResult<Data>(result: Result<Data>): ValidationResult<Data> {
  return result.ok
    ? { isValid: true, isPending: false, data: result.data, errors: {} }
    : { isValid: false, isPending: false, errors: fieldErrors(result.error) };
}

/** Whether a dotted path is a field, or is inside it. Every path is inside the root, `""`. */
export const isWithin = (path: string, field: string): boolean =>
  field === "" || path === field || path.startsWith(`${field}.`);
