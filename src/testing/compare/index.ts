import { demand, demandFlag, demandOptions } from "../../definition-error.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import { Comparer, distinct, type Finding, isBreak, type Verdict } from "./comparison.ts";

export type { Finding, Verdict };

/** Options of `compare`. */
export interface CompareOptions {
  /**
   * For `"input"`, the default: does `after` accept all that `before` did? For `"output"`: is all that `after` returns
   * something that `before` could have returned, new keys aside?
   */
  io?: "input" | "output" | undefined;
  /** Assumes that no one sends a key which only the other schema declares. A new optional key is then compatible. */
  ignoreUndeclared?: boolean | undefined;
}

/** What `compare` gives. */
export interface Comparison {
  verdict: Verdict;
  /** Those with an example come first. There are none if the verdict is `"compatible"`. */
  findings: Finding[];
}

/**
 * Says whether a change to a schema breaks its contract: `"compatible"` where the structure proves that it does not,
 * `"breaking"` with an example that both schemas were run on, and otherwise `"unknown"`.
 *
 * @example compare(s.int(), s.int().max(9)) // { verdict: "breaking", findings: [{ path: [], example: 10, … }] }
 */
export function compare(before: SchemaNode, after: SchemaNode, options?: CompareOptions): Comparison {
  const { io = "input", ignoreUndeclared = false } =
    demandOptions("compare", options, { io: true, ignoreUndeclared: true }) ?? {};
  demand(io === "input" || io === "output", 'io must be "input" or "output"');
  demandFlag("ignoreUndeclared", ignoreUndeclared);
  const comparer = new Comparer(io, ignoreUndeclared);
  const findings = distinct(comparer.findings(demandSchema(before), demandSchema(after)));
  return {
    verdict: findings.some(isBreak) ? "breaking" : findings.length > 0 ? "unknown" : "compatible",
    findings,
  };
}
