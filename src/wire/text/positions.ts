import type { PathKey, ValidationIssue } from "../../issues/issue.ts";
import type { ParseContext } from "../../parse/context.ts";
import {
  DEFERRED,
  type Finding,
  firstFindings,
  pathOf,
  singleFindings,
  type Unfinished,
} from "../../parse/finding.ts";
import { Halt } from "../../parse/limits.ts";
import { ISSUES_OF_EACH, MOST_TIED } from "../../parse/publish.ts";
import { MOST_STEPS, walk } from "./walk.ts";

/** A path that some issue has, or leads through, with where the text has its value. */
class Place {
  readonly inner = new Map<string, Place>();
  start = -1;
  keyStart = -1;

  below(key: PathKey): Place {
    const place = this.inner.get(`${key}`) ?? new Place();
    this.inner.set(`${key}`, place);
    return place;
  }
}

/** Each issue of some findings, with its path. A failed union's closest issues are among them. */
function* issuesOf(findings: readonly Finding[]): Generator<[ValidationIssue, PathKey[]]> {
  for (const finding of singleFindings(findings)) {
    const issue: Unfinished = finding.issue;
    const path = pathOf(finding);
    yield [issue, path];
    for (const answer of issue[DEFERRED]?.tied?.slice(0, MOST_TIED) ?? []) {
      for (const inner of firstFindings(answer, ISSUES_OF_EACH))
        yield [inner.issue, [...path, ...pathOf(inner)]];
    }
  }
}

/** Runs a parse of JSON text's value, and gives each issue that it finds a line and a column. */
export function withPositions(context: ParseContext, parse: () => unknown, textOf: () => string): unknown {
  const mark = context.findings.length;
  try {
    const output = parse();
    if (context.findings.length > mark) locate(issuesOf(context.findings.slice(mark)), textOf(), context);
    return output;
  } catch (error) {
    if (error instanceof Halt) locate([[error.issue, []]], textOf(), context);
    throw error;
  }
}

function locate(issues: Iterable<[ValidationIssue, PathKey[]]>, text: string, context: ParseContext): void {
  const root = new Place();
  const trails: { issue: ValidationIssue; trail: Place[]; isOfKey: boolean }[] = [];
  let steps = 0;
  for (const [issue, path] of issues) {
    const unknownKey = issue.code === "unrecognized_keys" ? issue.keys?.[0] : undefined;
    const trail = [root];
    for (const key of unknownKey === undefined ? path : [...path, unknownKey])
      trail.push((trail.at(-1) ?? root).below(key));
    trails.push({ issue, trail, isOfKey: unknownKey !== undefined });
    steps += trail.length;
    if (steps > MOST_STEPS) break;
  }

  const open: (Place | undefined)[] = [];
  walk(text, (path, start, keyStart) => {
    const place = path.length === 0 ? root : open[path.length - 1]?.inner.get(`${path.at(-1)}`);
    open[path.length] = place;
    if (place) Object.assign(place, { start, keyStart });
  });

  const spots = trails.map(({ issue, trail, isOfKey }) => {
    // A key may be missing, or only have been in an earlier value that a repeated key has replaced.
    const missing = trail.findIndex((place, depth) => place.start < (trail[depth - 1]?.start ?? 0));
    const { start, keyStart } = trail.at(missing < 0 ? -1 : missing - 1) ?? root;
    return { issue, offset: isOfKey && missing < 0 ? keyStart : start };
  });
  const breaks = /\r\n?|\n/g;
  let [line, lineStart, next] = [1, 0, breaks.exec(text)];
  for (const { issue, offset } of spots.sort((one, other) => one.offset - other.offset)) {
    for (; next && next.index < offset; next = breaks.exec(text))
      [line, lineStart] = [line + 1, breaks.lastIndex];
    // A string may hold JSON of its own, and the message of that issue is about a place within the string.
    if (issue.code === "invalid_json")
      issue.message ||= context.settings.messages.invalid_json(issue as never);
    Object.assign(issue, { line, column: offset - lineStart + 1 });
  }
}
