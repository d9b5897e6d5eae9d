import type { PathKey } from "../../issues/issue.ts";
import { MOST_STEPS, walk } from "./walk.ts";

/** V8 hashes a longer string by its length alone, so a Map of many such keys would be searched one by one. */
const LONGEST_HASHED = 16_000;

/** A number that only equal keys share. It is that of the list of the numbers of the key's pieces. */
function numberOfLong(key: string, numbers: Map<string, number>): number {
  const numberOf = (text: string): number => {
    const number = numbers.get(text) ?? numbers.size;
    numbers.set(text, number);
    return number;
  };
  const pieces: number[] = [];
  for (let start = 0; start < key.length; start += LONGEST_HASHED)
    pieces.push(numberOf(key.slice(start, start + LONGEST_HASHED)));
  return numberOf(pieces.join());
}

/** The path of each key that one object has more than once, in the order of the text. */
export function repeatedKeys(text: string): PathKey[][] {
  const paths: PathKey[][] = [];
  /** For each open object, how often it has had each key. */
  const counts: (Map<string | number, number> | undefined)[] = [];
  const numbers = new Map<string, number>();
  let steps = 0;
  walk(text, (path) => {
    const [depth, key] = [path.length, path.at(-1)];
    counts[depth] = undefined;
    if (typeof key !== "string") return;
    const keys = counts[depth - 1] ?? new Map<string | number, number>();
    counts[depth - 1] = keys;
    const name = key.length > LONGEST_HASHED ? numberOfLong(key, numbers) : key;
    const count = (keys.get(name) ?? 0) + 1;
    keys.set(name, count);
    if (count !== 2 || steps > MOST_STEPS) return;
    steps += depth;
    paths.push([...path]);
  });
  return paths;
}
