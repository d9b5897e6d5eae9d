import type { PathKey } from "../../issues/issue.ts";

/**
 * Told of each value, before those inside it. `path` is the walk's own list, which goes on changing. `keyStart` is
 * where the value's key is, or else the same as `start`.
 */
type Visitor = (path: readonly PathKey[], start: number, keyStart: number) => void;

/** An error has no room for paths with more steps than this in all, so a walk need gather no more. */
export const MOST_STEPS = 200_000;

const BARE = /[^,\]}\s]+/y;

/** The text of the number or keyword that starts here. */
export function bareValueAt(text: string, start: number): string {
  BARE.lastIndex = start;
  return BARE.exec(text)?.[0] ?? "";
}

/** The position after the string that starts here. */
function endOfString(text: string, start: number): number {
  for (let quote = text.indexOf('"', start + 1); ; quote = text.indexOf('"', quote + 1)) {
    let escapes = 0;
    while (text[quote - escapes - 1] === "\\") escapes++;
    if (escapes % 2 === 0) return quote + 1;
  }
}

/** Visits the values of text that `JSON.parse` has accepted, to learn what that does not tell. It takes no stack. */
export function walk(text: string, visit: Visitor): void {
  // The last step is an index within an array, and within an object the last key so far.
  const path: PathKey[] = [];
  let [wantsKey, keyStart] = [false, -1];
  for (let at = 0; at < text.length; ) {
    const start = at++;
    const sign = text[start] ?? "";
    if (sign <= " " || sign === ":") continue;
    if (sign === "]" || sign === "}") {
      path.pop();
    } else if (sign === ",") {
      const step = path[path.length - 1];
      wantsKey = typeof step === "string";
      if (typeof step === "number") path[path.length - 1] = step + 1;
    } else if (wantsKey) {
      at = endOfString(text, start);
      const key = text.slice(start + 1, at - 1);
      path[path.length - 1] = key.includes("\\") ? JSON.parse(`"${key}"`) : key;
      [wantsKey, keyStart] = [false, start];
    } else {
      visit(path, start, keyStart < 0 ? start : keyStart);
      [wantsKey, keyStart] = [sign === "{", -1];
      if (sign === "{" || sign === "[") path.push(wantsKey ? "" : 0);
      else at = sign === '"' ? endOfString(text, start) : start + bareValueAt(text, start).length;
    }
  }
}
