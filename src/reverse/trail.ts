import { issue, type PathKey } from "../issues/issue.ts";
import en from "../locales/en.ts";
import type { Failed, ParseContext } from "../parse/context.ts";

/** A path from its end, so that a step down copies nothing. */
export type Trail = { readonly key: PathKey; readonly before: Trail } | undefined;

export function keysOf(trail: Trail): PathKey[] {
  const keys: PathKey[] = [];
  for (let link = trail; link; link = link.before) keys.push(link.key);
  return keys.reverse();
}

/** Reports a value that would not be read back the same. */
export function refuse(value: unknown, context: ParseContext, keys?: readonly PathKey[]): Failed {
  const message = context.settings.messages.irreversible ? undefined : en.irreversible?.({});
  return context.fail(issue("irreversible"), value, message, keys);
}
