import type { FieldErrors, ValidationResult } from "./result.ts";

/** Why a stream could not give a record a verdict. */
export class StreamError extends Error {
  override name = "StreamError";

  /** @internal */
  constructor(
    /** The queue was full, the stream was destroyed, or a step or a rule threw what is in `cause`. */
    readonly code: "QUEUE_FULL" | "DESTROYED" | "CALLBACK_THREW",
    /** The record, as it was given to `validate`. */
    readonly record: unknown,
    message: string,
    options?: { cause: unknown },
  ) {
    super(message, options);
  }
}

/** What a stream has done so far. */
export interface ValidationStats {
  /** The valid and the invalid records together. */
  readonly totalValidated: number;
  readonly validCount: number;
  readonly invalidCount: number;
  readonly filteredCount: number;
  readonly errorCount: number;
  readonly droppedCount: number;
  /** The invalid share of the validated records, from 0 to 1. */
  readonly errorRate: number;
  /** When the stream was made. */
  readonly startTime: Date;
}

/** The events of `Live.stream`. Each record ends in one of `valid`, `invalid`, `filtered`, `error` and `dropped`. */
export interface StreamEvents<Data> {
  /** A record's turn has come, before any step. */
  data: [record: unknown];
  /** A record has to wait. */
  queued: [record: unknown];
  /** The schema has answered. `data` is what the steps made of the record. */
  validated: [data: unknown, result: ValidationResult<Data>];
  valid: [data: Data];
  invalid: [data: unknown, errors: FieldErrors];
  filtered: [data: unknown];
  error: [error: StreamError];
  /** The stream was destroyed before the record had its verdict. */
  dropped: [record: unknown];
  /** A record has ended. */
  stats: [stats: ValidationStats];
  pause: [];
  resume: [];
  /** The stream is ready again, after `validate` returned false. */
  drain: [];
  destroy: [];
}
