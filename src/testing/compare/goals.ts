/** Ends a proof that would take too long. The verdict is then "unknown", and the message is its reason. */
export class TooCostly extends Error {}

export const TOO_DEEP = "The schemas differ too deep down to compare";

const MOST_STEPS = 100_000;
const DEEPEST = 500;

interface Goal<Answer> {
  answer: Answer;
  /** Whether a proof has relied on the answer. */
  isUsed: boolean;
}

/** The answers to one question, for each pair that it was asked of. */
export type Answers<Answer> = Map<object, Map<object, Goal<Answer>>>;

/**
 * Remembers what has been proved, and counts the work. A goal that comes up within its own proof is taken to hold:
 * it is then about a smaller part of the value, and every value ends. That is how recursive schemas are compared.
 */
export class Goals {
  /** For each goal that was proved, the way to forget it. */
  private readonly proved: (() => void)[] = [];
  private steps = 0;
  private depth = 0;

  /** Gives the next pair of schemas the whole allowance. What was proved stays. */
  renew(): void {
    this.steps = 0;
    this.proved.length = 0;
  }

  spend(steps = 1): void {
    this.steps += steps;
    if (this.steps > MOST_STEPS) throw new TooCostly("The schemas take too much work to compare");
  }

  /** Answers a question about a pair. `success` is what `prove` returns when the goal holds. */
  settle<Answer>(
    answers: Answers<Answer>,
    [one, other]: readonly [object, object],
    success: Answer,
    prove: () => Answer,
  ): Answer {
    this.spend();
    const row = answers.get(one) ?? new Map<object, Goal<Answer>>();
    const known = row.get(other);
    if (known) {
      known.isUsed = true;
      return known.answer;
    }
    if (this.depth >= DEEPEST) throw new TooCostly(TOO_DEEP);
    const goal = { answer: success, isUsed: false };
    answers.set(one, row.set(other, goal));
    const mark = this.proved.length;
    let answer: Answer | undefined;
    this.depth++;
    try {
      answer = prove();
      goal.answer = answer;
      return answer;
    } finally {
      this.depth--;
      if (answer === undefined) row.delete(other);
      if (answer === success) this.proved.push(() => row.delete(other));
      // What was proved meanwhile may rest on this goal, which has turned out not to hold.
      else if (goal.isUsed) for (const forget of this.proved.splice(mark)) forget();
    }
  }
}
