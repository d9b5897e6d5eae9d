import { createRequire } from "node:module";
import { throughJSON } from "./data.js";
import {
  array,
  boolean,
  integer,
  literal,
  nullable,
  object,
  oneOf,
  optional,
  string,
  tagged,
  union,
} from "./describe.js";

// Dates and URLs are plain strings here: formats have a workload of their own, and would drown this one.

const state = oneOf("open", "closed");
const text = nullable(string());

const user = object({
  login: string(),
  id: integer(),
  avatar_url: string(),
  type: oneOf("User", "Organization", "Bot"),
  site_admin: boolean(),
});

const repository = object({
  id: integer(),
  full_name: string(),
  private: boolean(),
  owner: user,
  description: text,
  created_at: union(integer(), string()),
  stargazers_count: integer(),
  default_branch: string(),
  topics: optional(array(string())),
});

const label = object({ id: integer(), name: string(), color: string(), default: boolean() });
const milestone = object({ number: integer(), title: string(), state, due_on: text });
const author = object({ name: string(), email: text, username: optional(string()) });
const branch = object({ ref: string(), sha: string(), user, repo: repository });

const commit = object({
  id: string(),
  message: string(),
  timestamp: string(),
  author,
  committer: author,
  added: array(string()),
  removed: array(string()),
  modified: array(string()),
});

const discussion = {
  number: integer(),
  title: string(),
  body: text,
  user,
  state: optional(state),
  labels: optional(array(label)),
  assignees: array(user),
  milestone: nullable(milestone),
  comments: integer(),
  closed_at: text,
};

const payloads = {
  push: {
    ref: string(),
    before: string(),
    after: string(),
    forced: boolean(),
    commits: array(commit),
    head_commit: nullable(commit),
    pusher: author,
  },
  issues: { action: string(), issue: object(discussion) },
  pull_request: {
    action: string(),
    pull_request: object({
      ...discussion,
      head: branch,
      base: branch,
      draft: boolean(),
      mergeable: nullable(boolean()),
      additions: integer(),
      deletions: integer(),
    }),
  },
};

export const webhooks = {
  name: "webhooks",
  title: "GitHub webhooks",
  description: tagged(
    "name",
    Object.entries(payloads).map(([name, fields]) =>
      object({ name: literal(name), payload: object({ ...fields, repository, sender: user }) }),
    ),
  ),
  inputs: () =>
    createRequire(import.meta.url)("@octokit/webhooks-examples")
      .filter(({ name }) => name in payloads)
      .flatMap(({ name, examples }) => examples.map((payload) => throughJSON({ name, payload }))),
};
