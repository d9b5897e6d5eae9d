/** What a stream has done so far. */
export interface ValidationStats {
  /** The valid and the invalid records together. */
  readonly totalValidated: number;
  /** The records that the schema accepted. */
  readonly validCount: number;
  /** The records that the schema refused. */
  readonly invalidCount: number;
  /** The records that a filter held back. */
  readonly filteredCount: number;
  /** The records that ended in a `StreamError`. */
  readonly errorCount: number;
  /** The records that had no verdict yet when the stream was destroyed. */
  readonly droppedCount: number;
  /** The invalid share of the validated records, from 0 to 1. */
  readonly errorRate: number;
  /** When the stream was made. */
  readonly startTime: Date;
}

/** The events of which each record gets exactly one. */
export type Ending = "valid" | "invalid" | "filtered" | "error" | "dropped";

/** Counts how a stream's records have ended. */
export class Tally {
  private readonly counts = { valid: 0, invalid: 0, filtered: 0, error: 0, dropped: 0 };
  private readonly startTime = Date.now();

  count(ending: Ending): void {
    this.counts[ending]++;
  }

  toStats(): ValidationStats {
    const { valid, invalid, filtered, error, dropped } = this.counts;
    return {
      totalValidated: valid + invalid,
      validCount: valid,
      invalidCount: invalid,
      filteredCount: filtered,
      errorCount: error,
      droppedCount: dropped,
      errorRate: invalid && invalid / (valid + invalid),
      startTime: new Date(this.startTime),
    };
  }
}
