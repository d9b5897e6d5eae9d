import type { Callback, RefinementContext } from "./context.ts";
import { isThenable } from "./values.ts";

/** Thrown to end a rehearsal at its first promise. */
export const INTERRUPTED: unique symbol = Symbol("interrupted");

/** Does again what one call of user code did, without calling it. */
export type Echo = Callback<unknown, unknown>;

/**
 * An async parse that is tried as a sync one, because its callbacks have so far all been sync. It notes what each
 * call does. If one returns a promise after all, the async engine starts over on the echoes, so none runs twice.
 */
export class Rehearsal {
  readonly echoes: Echo[] = [];

  call<Value>(callback: Callback<Value, unknown>, value: Value, reporter: RefinementContext): unknown {
    const reports: Parameters<RefinementContext["addIssue"]>[0][] = [];
    let listener = reporter;
    let outcome: unknown;
    let wasThrown = false;
    this.echoes.push((_value, next) => {
      // An async callback may still have more to report.
      listener = next;
      for (const report of reports) next.addIssue(report);
      if (wasThrown) throw outcome;
      return outcome;
    });
    const addIssue: RefinementContext["addIssue"] = (report) => {
      reports.push(report);
      return listener.addIssue(report);
    };
    try {
      outcome = callback(value, { addIssue });
    } catch (error) {
      [outcome, wasThrown] = [error, true];
      throw error;
    }
    if (isThenable(outcome)) throw INTERRUPTED;
    return outcome;
  }
}
