import type { Answer } from "./finding.ts";
import { issue, type ValidationIssue } from "./issue.ts";

/** Thrown to end a whole parse with one issue, past every union and `catch`. */
export class Halt {
  constructor(readonly issue: ValidationIssue) {}
}

/** Steps of work between two looks at which object is being read. */
export const SAMPLE_INTERVAL = 4096;
/** A container this small need not be counted: only recursion, which is, could multiply it far. */
export const FREE_ITEMS = 8;
/** Repeated work that is always allowed, and how much more each step of new work earns. */
const FREE_REPEATS = 4_000_000;
const REPEATS_PER_STEP = 64;
/** Remembering does not help a recursion that builds new schemas as it goes, so that is cut short. */
const MOST_SCHEMAS_FOR_A_VALUE = 1000;
const MOST_REREADS = 50_000;

/**
 * Notices when a parse keeps returning to the same objects, as shared references and backtracking unions
 * make it do. It only samples, so that large plain data pays next to nothing.
 */
export class Repeats {
  /** Once true, recursive schemas remember their answers. */
  found = false;
  private rereads = 0;
  private allowance = FREE_REPEATS;
  private readonly sampled = new Set<object>();
  private readonly answersByDepth: Map<unknown, Map<object, Answer>>[] = [];

  sample(container: object, work: number): void {
    if (this.sampled.has(container)) {
      this.found = true;
      this.allowance -= work;
      if (this.allowance < 0) throw new Halt(issue("too_complex"));
    } else {
      this.sampled.add(container);
      this.allowance += work * REPEATS_PER_STEP;
    }
  }

  /** The depth is part of the key, so that an answer within a cycle never waits for itself. */
  recall(schema: object, value: unknown, depth: number, find: () => Answer): Answer {
    this.answersByDepth[depth] ??= new Map();
    const byValue = this.answersByDepth[depth];
    const answers = byValue.get(value) ?? new Map<object, Answer>();
    byValue.set(value, answers);
    if (answers.size > MOST_SCHEMAS_FOR_A_VALUE) throw new Halt(issue("too_complex"));
    const answer = answers.get(schema) ?? find();
    answers.set(schema, answer);
    return answer;
  }

  /** An output is a new object each time, so sampling cannot tell that it is read again and again. */
  reread(): void {
    if (++this.rereads > MOST_REREADS) throw new Halt(issue("too_complex"));
  }
}

/** Whether an error is the engine's own report of a full stack. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}
