import type {
  ErrorCode,
  IssueParameters,
  PathKey,
  UnreadableCause,
  UnreadableReason,
  ValidationIssue,
} from "../issues/issue.ts";

/** The messages of one language: for every code, a function of that code's parameters. */
export type Messages = {
  readonly [Code in Exclude<ErrorCode, "irreversible">]: (issue: IssueParameters[Code]) => string;
} & {
  /** Only `encode` reports this. Without it, the message is in English. */
  readonly irreversible?: (issue: object) => string;
  /** What `Live.form` shows when an async rule, or the sending of the form, fails or takes too long. */
  readonly unanswered?: (wait: { step: "check" | "send" }) => string;
};

/** The messages of `unreadable` that need no parameter, by reason or by cause. */
export type Reasons = Record<Exclude<UnreadableReason, "syntax"> | UnreadableCause, string>;

const LONGEST_TEXT = 40;
const LONGEST_LIST = 10;

/** Shows a key or a literal in a message: short, quoted, and on one line. */
export function quote(value: unknown): string {
  if (typeof value !== "string") return String(value);
  const text = value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}…` : value;
  return JSON.stringify(text).replace(
    /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

/** Joins words with commas, and the last with a conjunction such as `" or "`. A long list is cut. */
export function list(words: readonly string[], conjunction = ", "): string {
  if (words.length > LONGEST_LIST) return `${words.slice(0, LONGEST_LIST).join(", ")}, …`;
  return words.length > 1 ? words.slice(0, -1).join(", ") + conjunction + words.at(-1) : words.join("");
}

const LONGEST_PATH = 16;

/** Shows a path with dots between its keys. A long one loses its middle. */
export function showPath(path: readonly PathKey[]): string {
  const show = (key: PathKey): string => (/^[\p{L}\p{N}_$-]{1,40}$/u.test(`${key}`) ? `${key}` : quote(key));
  if (path.length <= LONGEST_PATH) return path.map(show).join(".");
  return `${showPath(path.slice(0, LONGEST_PATH / 2))}…${showPath(path.slice(-LONGEST_PATH / 2))}`;
}

/** An issue on one line: its path from key number `from` on, and its message. */
export function showIssue({ path, message }: ValidationIssue, from = 0): string {
  return path?.length > from ? `${showPath(path.slice(from))}: ${message}` : message;
}

/** What each of a union's closest options lacks, or nothing where its `types` and `options` say that already. */
export function listClosest(
  { closest, types, path = [] }: IssueParameters["invalid_union"],
  or: string,
): string {
  const isNamed = (inner: ValidationIssue): boolean =>
    inner.path.length === path.length &&
    (/_(literal|enum_value)$/.test(inner.code) ||
      inner.reason === "syntax" ||
      types.includes(inner.format ?? ""));
  if (!closest || closest.flat().every(isNamed)) return "";
  return closest
    .map((issues) => `(${issues.map((inner) => showIssue(inner, path.length)).join("; ")})`)
    .join(or);
}
