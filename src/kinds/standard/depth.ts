import { isStackOverflow } from "../../parse/limits.ts";
import { DEFAULT_MAX_DEPTH } from "../../parse/settings.ts";
import { isPlainObject, isThenable } from "../../values.ts";

function isDeeper(value: unknown, levels: number): boolean {
  let level = new Set([value]);
  for (let depth = 0; depth <= levels && level.size > 0; depth++) {
    const holders = [...level].filter((part) => Array.isArray(part) || isPlainObject(part));
    level = new Set(holders.flatMap(Object.values));
  }
  return level.size > 0;
}

/** Runs another library's schema, which has no limit on depth. Gives nothing if the data fills its stack. */
export function unlessTooDeep<Verdict>(
  standard: { validate(value: unknown): Verdict },
  value: unknown,
): Verdict | undefined {
  try {
    const verdict = standard.validate(value);
    // Zod answers any exception with a promise, which a sync parse cannot wait for.
    if (!isThenable(verdict) || !isDeeper(value, DEFAULT_MAX_DEPTH)) return verdict;
    verdict.then(undefined, () => {});
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
  }
  return undefined;
}
