import type { Answer } from "./finding.ts";
import { issue, type ValidationIssue } from "./issue.ts";

/** Thrown to end a whole parse with one issue, past every union and `catch`. */
export class Halt {
  constructor(readonly issue: ValidationIssue) {}
}

/** Steps of work between two looks at which object is being read. */
export const SAMPLE_INTERVAL = 4096;
/** Repeated work that is always allowed, and how much more each step of new work earns. */
const FREE_REPEATS = 4_000_000;
const REPEATS_PER_STEP = 64;

/**
 * Notices when a parse keeps returning to the same objects, as shared references and backtracking unions
 * make it do. It only samples, so that large plain data pays next to nothing.
 */
export class Repeats {
  /** Once true, recursive schemas remember their answers. */
  found = false;
  private allowance = FREE_REPEATS;
  private readonly sampled = new Set<object>();
  private readonly answersByDepth: Map<object, Map<unknown, Answer>>[] = [];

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
    const bySchema = this.answersByDepth[depth];
    const answers = bySchema.get(schema) ?? new Map<unknown, Answer>();
    bySchema.set(schema, answers);
    const answer = answers.get(value) ?? find();
    answers.set(value, answer);
    return answer;
  }
}

/** Whether an error is the engine's own report of a full stack. */
export function isStackOverflow(error: unknown): boolean {
  return error instanceof Error && /^(Maximum call stack|too much recursion)/.test(error.message);
}
