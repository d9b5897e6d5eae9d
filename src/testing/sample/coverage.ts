/** How often an alternative is tried with nothing new to show for it, before it counts as out of reach. */
const PATIENCE = 6;

/**
 * One node in the tree of all that a run of samples should reach: a part of a value, or one alternative of a choice,
 * such as an option, a bound or an absent key. The tree grows as the samples come to its parts.
 */
export class Target {
  private readonly below = new Map<unknown, Target>();
  private triesInVain = 0;
  private wasTried = false;
  private isSettled = false;

  constructor(
    private readonly parent?: Target,
    private isReached: boolean = false,
  ) {}

  /** The target of a part, which needs no choice to be reached. */
  part(label: string): Target {
    return this.child(label, true);
  }

  alternative(index: number): Target {
    return this.child(index, false);
  }

  private child(label: string | number, isReached: boolean): Target {
    let child = this.below.get(label);
    if (!child) {
      child = new Target(this, isReached);
      this.below.set(label, child);
      for (let above: Target | undefined = this; above?.isSettled; above = above.parent)
        above.isSettled = false;
    }
    return child;
  }

  /** Whether it, or anything below it, is still worth a try. */
  get isOpen(): boolean {
    if (this.isSettled || this.triesInVain >= PATIENCE) return false;
    if (!this.isReached) return true;
    for (const child of this.below.values()) if (child.isOpen) return true;
    this.isSettled = true;
    return false;
  }

  /** Of the first `count` alternatives, the open one that has had the least attention. */
  neediest(count: number): number | undefined {
    let best: number | undefined;
    let least = Infinity;
    for (let index = 0; index < count; index++) {
      const alternative = this.alternative(index);
      const attention = alternative.wasTried ? alternative.triesInVain + 1 : 0;
      if (attention < least && alternative.isOpen) [best, least] = [index, attention];
    }
    return best;
  }

  noteTry(): void {
    if (!this.wasTried) this.noteProgress();
    this.wasTried = true;
    this.triesInVain++;
  }

  /** Says that a finished sample has this alternative in it. */
  noteReached(): void {
    if (!this.isReached) this.noteProgress();
    this.isReached = true;
  }

  private noteProgress(): void {
    for (let target: Target | undefined = this; target; target = target.parent) target.triesInVain = 0;
  }
}
