import type { Messages } from "../locales/catalogue.ts";
import { type Message, type PathKey, UNPLACED, type ValidationIssue } from "./issue.ts";

/** A path that grows at its front, as a failure passes up through containers. Valid data builds none. */
export interface PathLink {
  readonly keys: PathKey[];
  readonly rest: PathLink | undefined;
}

/** An issue during a parse. It gets its path and message at the end, unless a union discards it first. */
export interface Finding {
  readonly issue: ValidationIssue;
  readonly value: unknown;
  message: Message<never> | undefined;
  path: PathLink | undefined;
}

/** What came of trying a schema on a value, kept apart from the issues of the parse. */
export interface Answer {
  readonly output: unknown;
  readonly findings: readonly Finding[];
}

export function pathOf({ path }: Finding): PathKey[] {
  if (path === undefined) return [];
  if (path.rest === undefined) return path.keys;
  const keys: PathKey[] = [];
  for (let link: PathLink | undefined = path; link; link = link.rest) {
    for (const key of link.keys) keys.push(key);
  }
  return keys;
}

function defaultMessage(issue: ValidationIssue, messages: Messages): string {
  // Findings with other codes bring their own text, and `issue()` ties each code to its parameters.
  return messages[issue.code as "custom"](issue);
}

/** Something whose issue always reads the same, with the default message that it last had. */
export interface Worded {
  worded?: { readonly messages: Messages; readonly text: string };
}

/** Fills in an issue's default message. Writing it takes longer than all else in a failure, so it is kept. */
export function word(issue: ValidationIssue, source: Worded, messages: Messages): ValidationIssue {
  if (source.worded?.messages !== messages)
    source.worded = { messages, text: defaultMessage(issue, messages) };
  issue.message = source.worded.text;
  return issue;
}

/** Gives a finding's issue its path and its message. */
export function publish(finding: Finding, messages: Messages): ValidationIssue {
  // An object that the data holds twice may report one issue at two paths.
  const issue = finding.issue.path === UNPLACED ? finding.issue : { ...finding.issue, message: "" };
  const { message } = finding;
  issue.path = pathOf(finding);
  if (typeof message === "string") {
    issue.message = message;
    return issue;
  }
  issue.message ||= defaultMessage(issue, messages);
  // The value is the one that the message's own check was given.
  if (message) issue.message = message(finding.value as never, issue);
  return issue;
}
