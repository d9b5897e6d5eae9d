import { isObject, isTextOrNull, parseEach } from "./guards.js";

const parseString = (value) => (typeof value === "string" ? value : undefined);

export function parseUser(value) {
  if (!isObject(value)) return;
  const { login, id, avatar_url, type, site_admin } = value;
  if (typeof login !== "string" || !Number.isInteger(id) || typeof avatar_url !== "string") return;
  if ((type !== "User" && type !== "Organization" && type !== "Bot") || typeof site_admin !== "boolean")
    return;
  return { login, id, avatar_url, type, site_admin };
}

export function parseRepository(value) {
  if (!isObject(value)) return;
  const {
    id,
    full_name,
    private: hidden,
    description,
    created_at,
    stargazers_count,
    default_branch,
    topics,
  } = value;
  if (!Number.isInteger(id) || typeof full_name !== "string" || typeof hidden !== "boolean") return;
  if (!isTextOrNull(description) || (typeof created_at !== "string" && !Number.isInteger(created_at))) return;
  if (!Number.isInteger(stargazers_count) || typeof default_branch !== "string") return;
  const owner = parseUser(value.owner);
  if (!owner) return;
  const output = {
    id,
    full_name,
    private: hidden,
    owner,
    description,
    created_at,
    stargazers_count,
    default_branch,
  };
  if (topics === undefined) return output;
  output.topics = parseEach(topics, parseString);
  return output.topics && output;
}

export function parseLabel(value) {
  if (!isObject(value)) return;
  const { id, name, color, default: standard } = value;
  if (!Number.isInteger(id) || typeof name !== "string") return;
  if (typeof color !== "string" || typeof standard !== "boolean") return;
  return { id, name, color, default: standard };
}

export function parseMilestone(value) {
  if (!isObject(value)) return;
  const { number, title, state, due_on } = value;
  if (!Number.isInteger(number) || typeof title !== "string") return;
  if ((state !== "open" && state !== "closed") || !isTextOrNull(due_on)) return;
  return { number, title, state, due_on };
}

export function parseAuthor(value) {
  if (!isObject(value)) return;
  const { name, email, username } = value;
  if (typeof name !== "string" || !isTextOrNull(email)) return;
  if (username === undefined) return { name, email };
  if (typeof username === "string") return { name, email, username };
}

export function parseBranch(value) {
  if (!isObject(value)) return;
  const { ref, sha } = value;
  if (typeof ref !== "string" || typeof sha !== "string") return;
  const user = parseUser(value.user);
  const repo = parseRepository(value.repo);
  return user && repo && { ref, sha, user, repo };
}

export function parseCommit(value) {
  if (!isObject(value)) return;
  const { id, message, timestamp } = value;
  if (typeof id !== "string" || typeof message !== "string" || typeof timestamp !== "string") return;
  const author = parseAuthor(value.author);
  const committer = parseAuthor(value.committer);
  const added = parseEach(value.added, parseString);
  const removed = parseEach(value.removed, parseString);
  const modified = parseEach(value.modified, parseString);
  if (!author || !committer || !added || !removed || !modified) return;
  return { id, message, timestamp, author, committer, added, removed, modified };
}
