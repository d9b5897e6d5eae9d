// @ts-check
// The parts of GitHub's push, issues and pull_request payloads that a typical bot reads. Other keys are dropped.

import { s } from "okshape";

const id = s.int().min(1);
const count = s.int().min(0);
const sha = s.string().regex(/^[0-9a-f]{40}$/);
const timestamp = s.iso.datetime();
const state = s.enum(["open", "closed"]);

const user = s.object({
  login: s.string().min(1),
  id,
  avatar_url: s.url(),
  html_url: s.url(),
  type: s.enum(["User", "Organization", "Bot"]),
  site_admin: s.boolean(),
});

// Push payloads give these times in seconds, and the others as text.
const repositoryTime = s.union([count, timestamp]);

const repository = s.object({
  id,
  name: s.string().min(1).max(100),
  full_name: s.string(),
  private: s.boolean(),
  owner: user,
  html_url: s.url(),
  description: s.string().nullable(),
  fork: s.boolean(),
  created_at: repositoryTime,
  pushed_at: repositoryTime.nullable(),
  language: s.string().nullable(),
  stargazers_count: count,
  default_branch: s.string(),
  topics: s.array(s.string()).optional(),
  visibility: s.enum(["public", "private", "internal"]).optional(),
});

export const label = s.object({
  id,
  name: s.string().min(1),
  color: s.string().regex(/^[0-9a-fA-F]{6}$/),
  description: s.string().nullable().optional(),
});

const milestone = s.object({
  number: id,
  title: s.string(),
  state,
  open_issues: count,
  closed_issues: count,
  due_on: timestamp.nullable(),
});

const author = s.object({
  name: s.string(),
  email: s.email().nullable(),
  username: s.string().optional(),
});

const commit = s.object({
  id: sha,
  message: s.string(),
  timestamp: s.iso.datetime({ offset: true }),
  url: s.url(),
  author,
  committer: author,
  added: s.array(s.string()),
  removed: s.array(s.string()),
  modified: s.array(s.string()),
});

const branch = s.object({ ref: s.string(), sha, user, repo: repository.nullable() });

const discussionFields = {
  id,
  number: id,
  title: s.string().min(1),
  body: s.string().nullable(),
  user,
  author_association: s.enum([
    "OWNER",
    "MEMBER",
    "COLLABORATOR",
    "CONTRIBUTOR",
    "FIRST_TIME_CONTRIBUTOR",
    "FIRST_TIMER",
    "MANNEQUIN",
    "NONE",
  ]),
  assignees: s.array(user),
  milestone: milestone.nullable(),
  comments: count,
  created_at: timestamp,
  updated_at: timestamp,
  closed_at: timestamp.nullable(),
};

const eventFields = { repository, sender: user, installation: s.object({ id }).optional() };

const sharedActions = /** @type {const} */ ([
  "opened",
  "edited",
  "closed",
  "reopened",
  "assigned",
  "unassigned",
  "labeled",
  "unlabeled",
  "locked",
  "unlocked",
  "milestoned",
  "demilestoned",
]);

export const pushEvent = s.object({
  ref: s.string().min(1),
  before: sha,
  after: sha,
  created: s.boolean(),
  deleted: s.boolean(),
  forced: s.boolean(),
  compare: s.url(),
  commits: s.array(commit).max(2048),
  head_commit: commit.nullable(),
  pusher: author,
  ...eventFields,
});

export const issuesEvent = s.object({
  action: s.enum([...sharedActions, "deleted", "pinned", "unpinned", "transferred"]),
  issue: s.object({
    ...discussionFields,
    // The examples of pinning an issue lack these three.
    state: state.optional(),
    locked: s.boolean().optional(),
    labels: s.array(label).optional(),
  }),
  label: label.optional(),
  ...eventFields,
});

export const pullRequestEvent = s.object({
  action: s.enum([
    ...sharedActions,
    "synchronize",
    "converted_to_draft",
    "ready_for_review",
    "review_requested",
    "review_request_removed",
    "auto_merge_enabled",
    "auto_merge_disabled",
    "enqueued",
    "dequeued",
  ]),
  pull_request: s.object({
    ...discussionFields,
    state,
    locked: s.boolean(),
    labels: s.array(label),
    requested_reviewers: s.array(user),
    head: branch,
    base: branch,
    draft: s.boolean(),
    merged_at: timestamp.nullable(),
    mergeable: s.boolean().nullable(),
    additions: count,
    deletions: count,
    changed_files: count,
  }),
  label: label.optional(),
  ...eventFields,
});
