import type { FieldErrors, ValidationResult } from "./result.ts";
import type { ValidationStats } from "./stats.ts";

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

/** The output, with the keys that steps have added to the schema's input. */
export type Extended<Out, In, Current> = [Exclude<keyof Current, keyof In | keyof Out>] extends [never]
  ? Out
  : [Current, Out] extends [object, object]
    ? Out & Omit<Current, keyof In | keyof Out>
    : Out;

/** A record that the schema has not accepted. That it is an object is taken on trust, but no field is. */
export type Unchecked<Data> = [Data] extends [object] ? { readonly [Key in keyof Data]?: unknown } : unknown;

/** The events of `Live.stream`. Each record ends in one of `valid`, `invalid`, `filtered`, `error` and `dropped`. */
export interface StreamEvents<Data, In, Current> {
  /** A record's turn has come, before any step. */
  data: [record: Unchecked<In>];
  /** A record has to wait. */
  queued: [record: Unchecked<In>];
  /** The schema has answered. `data` is what the steps made of the record. */
  validated: [data: Unchecked<Current>, result: ValidationResult<Data>];
  valid: [data: Data];
  invalid: [data: Unchecked<Current>, errors: FieldErrors];
  /** It has the type that a filter is given, and is as little validated. */
  filtered: [data: In | Current];
  error: [error: StreamError];
  /** The stream was destroyed before the record had its verdict. */
  dropped: [record: Unchecked<In>];
  /** A record has ended. */
  stats: [stats: ValidationStats];
  pause: [];
  resume: [];
  /** The stream is ready again, after `validate` returned false. */
  drain: [];
  destroy: [];
}
