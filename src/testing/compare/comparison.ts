import type { PathKey } from "../../issues/issue.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { isStackOverflow } from "../../parse/limits.ts";
import { UNRESOLVED } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Question, Search } from "./examples.ts";
import type { Gap } from "./gap.ts";
import { TOO_DEEP, TooCostly } from "./goals.ts";
import { inputsOf } from "./inputs.ts";
import { insideJSONText } from "./json.ts";
import { outputsOf } from "./outputs.ts";
import { Prover } from "./prover.ts";
import { pathOf, reasonAt } from "./reasons.ts";

/** `"compatible"` is proved, `"breaking"` is shown by an example, and all else is `"unknown"`. */
export type Verdict = "compatible" | "breaking" | "unknown";

/** One place where a change breaks the contract, or where it could not be proved not to. */
export interface Finding {
  /** The keys that lead to the place. `"*"` stands for any item, or for any key that is not declared. */
  path: PathKey[];
  reason: string;
  /** A whole value that shows the break. It may be undefined itself, so ask whether the key is there. */
  example?: unknown;
  /** For `io: "output"`: the input for which `after` returned the example. */
  input?: unknown;
}

/** A finding, with the gap in the proof that led to it. */
interface Traced {
  readonly finding: Finding;
  readonly gap?: Gap;
}

/** Which examples a caller wants. */
export interface Wishes extends Pick<Question, "isUsable"> {
  /** Spares the search at a gap that has been searched enough for earlier pairs. */
  readonly isSettled?: (gap: Gap) => boolean;
}

export const isBreak = (finding: object): boolean => "example" in finding;

/** The findings, with the breaks first. Several options of a union may have lost one thing, which is told once. */
export function distinct(traced: readonly Traced[]): Finding[] {
  const all = traced.map(({ finding }) => finding);
  const findings = new Map<string, Finding>();
  for (const finding of [...all.filter(isBreak), ...all]) {
    const key = JSON.stringify([finding.path, finding.reason]);
    if (!findings.has(key)) findings.set(key, finding);
  }
  return [...findings.values()];
}

/** Compares pairs of schemas on one side. What is proved of one pair's parts serves for the later pairs too. */
export class Comparer {
  private readonly prover: Prover;

  constructor(
    private readonly io: Side,
    private readonly ignoreUndeclared: boolean,
  ) {
    this.prover = new Prover({ allowsNewKeys: io === "output", ignoresUndeclared: ignoreUndeclared });
  }

  findings(before: SchemaNode, after: SchemaNode, { isUsable, isSettled }: Wishes = {}): Traced[] {
    const { io, ignoreUndeclared } = this;
    const values =
      before._has(UNRESOLVED) || after._has(UNRESOLVED) ? undefined : insideJSONText(before, after);
    const [old, next] = values ?? [before, after];
    const gaps = unlessTooCostly(() => this.gaps(old, next));
    const asText = values && { before, after };
    const search = new Search({ before: old, after: next, asText, io, ignoreUndeclared, isUsable });
    const attempt = <Found>(find: () => Found): Found | undefined => {
      const found = unlessTooCostly(find);
      return found instanceof TooCostly ? undefined : found;
    };
    let isShown = false;
    const traced: Traced[] =
      gaps instanceof TooCostly
        ? [{ finding: { path: [], reason: gaps.message } }]
        : gaps.map((gap) => {
            const isNeeded = !isSettled?.(gap);
            const evidence = isNeeded ? attempt(() => search.atGap(gap)) : undefined;
            isShown ||= !isNeeded || !!evidence;
            const reason =
              attempt(() => reasonAt(gap, io, !!evidence)) ?? reasonAt(undefined, io, !!evidence);
            return { gap, finding: { path: pathOf(gap.steps), reason, ...evidence } };
          });
    const evidence = traced.length > 0 && !isShown ? attempt(() => search.anywhere()) : undefined;
    if (!evidence) return traced;
    return [{ finding: { path: [], reason: reasonAt(undefined, io, true), ...evidence } }, ...traced];
  }

  private gaps(before: SchemaNode, after: SchemaNode): readonly Gap[] {
    if (before === after) return [];
    if (before._has(UNRESOLVED) || after._has(UNRESOLVED))
      throw new TooCostly("A lazy schema throws, or has no end");
    const { prover } = this;
    prover.goals.renew();
    return this.io === "input"
      ? prover.gaps(inputsOf(before), inputsOf(after))
      : prover.gaps(outputsOf(after), outputsOf(before));
  }
}

/** Schemas can nest deeper than calls can. */
function unlessTooCostly<Value>(work: () => Value): Value | TooCostly {
  try {
    return work();
  } catch (error) {
    if (error instanceof TooCostly) return error;
    if (isStackOverflow(error)) return new TooCostly(TOO_DEEP);
    throw error;
  }
}
