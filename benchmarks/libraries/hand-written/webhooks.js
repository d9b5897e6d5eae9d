import { isObject, isTextOrNull, parseEach } from "./guards.js";
import {
  parseAuthor,
  parseBranch,
  parseCommit,
  parseLabel,
  parseMilestone,
  parseRepository,
  parseUser,
} from "./webhook-parts.js";

function parseDiscussion(value) {
  if (!isObject(value)) return;
  const { number, title, body, state, labels, comments, closed_at } = value;
  if (!Number.isInteger(number) || typeof title !== "string" || !isTextOrNull(body)) return;
  if (!Number.isInteger(comments) || !isTextOrNull(closed_at)) return;
  const user = parseUser(value.user);
  const assignees = parseEach(value.assignees, parseUser);
  const milestone = value.milestone === null ? null : parseMilestone(value.milestone);
  if (!user || !assignees || milestone === undefined) return;
  const output = { number, title, body, user, assignees, milestone, comments, closed_at };
  if (state === "open" || state === "closed") output.state = state;
  else if (state !== undefined) return;
  if (labels === undefined) return output;
  output.labels = parseEach(labels, parseLabel);
  return output.labels && output;
}

function parsePullRequest(value) {
  const output = parseDiscussion(value);
  if (!output) return;
  const { draft, mergeable, additions, deletions } = value;
  if (typeof draft !== "boolean" || (mergeable !== null && typeof mergeable !== "boolean")) return;
  if (!Number.isInteger(additions) || !Number.isInteger(deletions)) return;
  output.head = parseBranch(value.head);
  output.base = parseBranch(value.base);
  output.draft = draft;
  output.mergeable = mergeable;
  output.additions = additions;
  output.deletions = deletions;
  return output.head && output.base && output;
}

function parsePush(value, repository, sender) {
  const { ref, before, after, forced } = value;
  if (typeof ref !== "string" || typeof before !== "string") return;
  if (typeof after !== "string" || typeof forced !== "boolean") return;
  const commits = parseEach(value.commits, parseCommit);
  const head_commit = value.head_commit === null ? null : parseCommit(value.head_commit);
  const pusher = parseAuthor(value.pusher);
  if (!commits || head_commit === undefined || !pusher) return;
  return { ref, before, after, forced, commits, head_commit, pusher, repository, sender };
}

function parsePayload(name, value) {
  if (!isObject(value)) return;
  const repository = parseRepository(value.repository);
  const sender = parseUser(value.sender);
  if (!repository || !sender) return;
  if (name === "push") return parsePush(value, repository, sender);
  const { action } = value;
  if (typeof action !== "string") return;
  if (name === "issues") {
    const issue = parseDiscussion(value.issue);
    return issue && { action, issue, repository, sender };
  }
  if (name === "pull_request") {
    const pull_request = parsePullRequest(value.pull_request);
    return pull_request && { action, pull_request, repository, sender };
  }
}

export function parseWebhook(value) {
  if (!isObject(value)) return;
  const { name } = value;
  const payload = parsePayload(name, value.payload);
  return payload && { name, payload };
}
