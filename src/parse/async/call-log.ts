import { isThenable } from "../../values.ts";
import type { Callback, CustomIssue, RefinementContext } from "../context.ts";

/** Does again what one call of user code did, without calling it. */
export type LoggedCall = Callback<unknown, unknown>;

interface Call {
  outcome: unknown;
  readonly reports: (CustomIssue | string)[];
}

/**
 * The calls of an async parse that is tried as a sync one, because its callbacks have so far all been sync. It notes what each
 * call does. If one returns a promise after all, the log throws itself, and the async engine starts over on the logged calls, so none runs twice.
 */
export class CallLog {
  /** What has come of each call. The usual one returns true and reports nothing, and has no entry. */
  private unusual: Call[] | undefined = undefined;
  /** Where the reports go that the interrupting call makes later. */
  private listener: RefinementContext | undefined = undefined;

  /** It starts after this many usual calls. */
  constructor(private calls: number) {}

  /** Notes a report of the call that is under way. */
  hear(report: CustomIssue | string): void {
    if (this.listener) this.listener.addIssue(report);
    else this.current().reports.push(report);
  }

  /** Notes the end of a call. */
  note(outcome: unknown): void {
    if (outcome !== true) this.current().outcome = outcome;
    this.calls++;
    if (isThenable(outcome)) throw this;
  }

  loggedCalls(): LoggedCall[] {
    return Array.from({ length: this.calls }, (_, index) => (_value, context) => {
      const call = this.unusual?.[index];
      this.listener = context;
      for (const report of call?.reports ?? []) context.addIssue(report);
      return call ? call.outcome : true;
    });
  }

  private current(): Call {
    this.unusual ??= [];
    this.unusual[this.calls] ??= { outcome: true, reports: [] };
    return this.unusual[this.calls] as Call; // Set on the line above.
  }
}
