import { LONGEST_KEY, type PathKey, shortened, UNPLACED, type ValidationIssue } from "../issues/issue.ts";
import { suggestionFor } from "../issues/suggestion.ts";
import type { Messages } from "../locales/catalogue.ts";
import {
  countOf,
  DEFERRED,
  type Finding,
  firstFindings,
  pathOf,
  singleFindings,
  type Unfinished,
} from "./finding.ts";

function defaultMessage(issue: ValidationIssue, messages: Messages): string {
  // Findings with other codes bring their own text, and `issue()` ties each code to its parameters.
  return messages[issue.code as "custom"](issue);
}

/** Something whose issue always reads the same, with the default message that it last had. */
export interface MessageCache {
  lastMessage?: { readonly messages: Messages; readonly text: string };
}

/** Fills in an issue's default message. Writing it takes longer than all else in a failure, so it is kept. */
export function withDefaultMessage(
  issue: ValidationIssue,
  source: MessageCache,
  messages: Messages,
): ValidationIssue {
  if (source.lastMessage?.messages !== messages)
    source.lastMessage = { messages, text: defaultMessage(issue, messages) };
  issue.message = source.lastMessage.text;
  return issue;
}

/** The characters that the paths of an error may have in all, and how many more each of its issues allows. */
const ROOM_FOR_PATHS = 100_000;
export const ROOM_FOR_A_PATH = 300;
/** Each issue repeats its whole list of options too. Once those have had as much room, the lists are cut. */
export const FEWEST_OPTIONS = 10;

/** A failed union shows this many options, and this many issues of each. */
export const MOST_TIED = 4;
export const ISSUES_OF_EACH = 3;

/** Turns the findings of one parse into issues, and keeps count of how large they are. */
class Publisher {
  roomForPaths = ROOM_FOR_PATHS;
  private roomForOptions = ROOM_FOR_PATHS;

  constructor(private readonly messages: Messages) {}

  /** Gives a finding's issue its path and its message. One that goes inside a union's issue starts at that one's path. */
  publish(finding: Finding, within?: readonly PathKey[]): ValidationIssue {
    // An object that the data holds twice may report one issue at two paths.
    let issue: Unfinished =
      finding.issue.path === UNPLACED ? finding.issue : { ...finding.issue, message: "" };
    const { message, value } = finding;
    issue.path = within ? [...within, ...pathOf(finding)] : pathOf(finding);
    this.roomForPaths -= fitPath(issue.path) + (within ? ROOM_FOR_A_PATH / 3 : -ROOM_FOR_A_PATH);
    if (issue.code === "invalid_union" || issue.code === "unrecognized_keys")
      issue = this.finish(issue, value, within);
    if (issue.code === "invalid_union" || issue.code === "invalid_enum_value")
      this.roomForOptions -= fitOptions(issue, this.roomForOptions > 0);
    if (typeof message === "string") {
      issue.message = message;
      return issue;
    }
    issue.message ||= defaultMessage(issue, this.messages);
    // The value is the one that the message's own check was given.
    if (message) issue.message = message(value as never, issue);
    return issue;
  }

  private finish(
    { [DEFERRED]: deferred, ...rest }: Unfinished,
    value: unknown,
    within: unknown,
  ): ValidationIssue {
    const issue: ValidationIssue = rest;
    const suggestion =
      deferred?.declared && suggestionFor(issue.keys ?? [], deferred.declared(), Object(value));
    if (suggestion !== undefined) issue.suggestion = suggestion;
    // Options within options would multiply at each level of a recursion.
    if (deferred?.tied && !within) {
      issue.closest = deferred.tied
        .slice(0, MOST_TIED)
        .map((answer) =>
          firstFindings(answer, ISSUES_OF_EACH).map((inner) => this.publish(inner, issue.path)),
        );
    }
    return issue;
  }
}

/** The issues of an error. Each repeats its whole path, so the list ends early where those are very long. */
export function publishAll(findings: readonly Finding[], messages: Messages): ValidationIssue[] {
  const publisher = new Publisher(messages);
  const issues: ValidationIssue[] = [];
  const singles = findings.some(isBundle) ? singleFindings(findings) : undefined;
  for (let count = countOf(findings); issues.length < count && publisher.roomForPaths > 0; )
    issues.push(publisher.publish(singles ? singles.next().value : findings[issues.length]));
  return issues;
}

const isBundle = ({ members }: Finding): boolean => members !== undefined;

/** Shortens a path's long keys, and returns about how many characters it takes to print. */
function fitPath(path: PathKey[]): number {
  let size = 3 * path.length;
  for (let index = 0; index < path.length; index++) {
    const key = path[index];
    if (typeof key !== "string") continue;
    if (key.length > LONGEST_KEY) path[index] = shortened(key);
    size += Math.min(key.length, LONGEST_KEY);
  }
  return size;
}

/** Gives an issue a list of options of its own, and returns how many characters that takes if it is a long one. */
function fitOptions(issue: ValidationIssue, hasRoom: boolean): number {
  if (!issue.options) return 0;
  issue.options = hasRoom ? issue.options.slice() : issue.options.slice(0, FEWEST_OPTIONS);
  return issue.options.length > FEWEST_OPTIONS ? issue.options.join().length : 0;
}
