// This imports no code, so that a page with a compiled schema can use it and stay small.

import type { ValidationIssue } from "./issue.ts";

/** Groups messages by dotted path, as a form wants them: `{ "lines.0.qty": ["…"] }`, with `""` for the root. */
export function fieldErrors(error: {
  readonly issues: readonly ValidationIssue[];
}): Record<string, string[]> {
  const fields = new Map<string, string[]>();
  for (const { path, message } of error.issues) {
    const field = path.join(".");
    if (!fields.get(field)?.push(message)) fields.set(field, [message]);
  }
  return Object.fromEntries(fields);
}
