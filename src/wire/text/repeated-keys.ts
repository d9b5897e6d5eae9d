import type { PathKey } from "../../issues/issue.ts";
import { walk } from "./walk.ts";

/** An error has no room for more steps of paths than this, so no more are gathered. */
const MOST_STEPS = 200_000;

/** The path of each key that one object has more than once, in the order of the text. */
export function repeatedKeys(text: string): PathKey[][] {
  const paths: PathKey[][] = [];
  /** For each open object, how often it has had each key. */
  const counts: (Map<string, number> | undefined)[] = [];
  let steps = 0;
  walk(text, (path) => {
    const [depth, key] = [path.length, path.at(-1)];
    counts[depth] = undefined;
    if (typeof key !== "string") return;
    const keys = counts[depth - 1] ?? new Map<string, number>();
    counts[depth - 1] = keys;
    const count = (keys.get(key) ?? 0) + 1;
    keys.set(key, count);
    if (count !== 2 || steps > MOST_STEPS) return;
    steps += depth;
    paths.push([...path]);
  });
  return paths;
}
