import type { SchemaNode } from "../../schema/node.ts";
import {
  ABSENT,
  type Case,
  caseOf,
  constant,
  EVERYTHING,
  holdsAll,
  isContainer,
  keysOfBoth,
  meet,
  ONLY_ABSENT,
  partAt,
  setOf,
  type ValueSet,
} from "./cases.ts";
import { Emptiness, haveOtherTags } from "./emptiness.ts";
import { behind, type Gap, gapAt, gathered, NO_GAPS, type Step } from "./gap.ts";
import { type Answers, Goals } from "./goals.ts";
import { numbersIn, rangeOf } from "./implication.ts";
import { inputsOf } from "./inputs.ts";
import { holds, isClosed } from "./membership.ts";
import { ruleGaps } from "./rule-proofs.ts";
import { directRules } from "./rules.ts";
import { SameOutput } from "./same-output.ts";
import { isSameSet } from "./sameness.ts";

/** What a proof may take for granted. */
interface Allowances {
  /** A closed object of the wide set lets through the keys that it does not declare. */
  readonly allowsNewKeys: boolean;
  /** An open object of the narrow set does not have the keys that only the wide one declares. */
  readonly ignoresUndeclared: boolean;
}

const MOST_SPLITS = 32;
const ANY_TEXT = setOf(caseOf("string"));

/** Proves that every value of a narrow set is in a wide one, or else lists the gaps in the proof. */
export class Prover {
  /** The prover that takes nothing for granted. */
  readonly exact: Prover;
  readonly emptiness: Emptiness;
  readonly sameOutput: SameOutput = new SameOutput(this);
  private readonly ofSets: Answers<readonly Gap[]> = new Map();
  private readonly ofCases: Answers<readonly Gap[]> = new Map();

  constructor(
    readonly allowances: Allowances,
    readonly goals: Goals = new Goals(),
  ) {
    const isExact = !allowances.allowsNewKeys && !allowances.ignoresUndeclared;
    this.exact = isExact ? this : new Prover({ allowsNewKeys: false, ignoresUndeclared: false }, goals);
    this.emptiness = isExact ? new Emptiness(this) : this.exact.emptiness;
  }

  includes(narrow: ValueSet, wide: ValueSet): boolean {
    return this.gaps(narrow, wide) === NO_GAPS;
  }

  areEqual(one: ValueSet, other: ValueSet): boolean {
    return this.exact.includes(one, other) && this.exact.includes(other, one);
  }

  /** Whether `wide` accepts all that `narrow` does, and returns the same for it. */
  agrees(narrow: SchemaNode, wide: SchemaNode): boolean {
    return this.exact.includes(inputsOf(narrow), inputsOf(wide)) && this.exact.sameOutput.of(narrow, wide);
  }

  gaps(narrow: ValueSet, wide: ValueSet): readonly Gap[] {
    if (holdsAll(wide) || isSameSet(narrow, wide)) return NO_GAPS;
    return this.goals.settle(this.ofSets, [narrow, wide], NO_GAPS, () => {
      const gaps = this.gapsOfEach(narrow.cases, wide);
      const [from, to] = [narrow.origin, wide.origin];
      if (gaps === NO_GAPS || from?.side !== "output" || to?.side !== "output") return gaps;
      // What cannot be told of two sets of outputs may follow from the inputs.
      const mayBeAsAbsent = this.gapsOfEach(narrow.casesFor(ABSENT), wide) === NO_GAPS;
      return mayBeAsAbsent && this.agrees(from.schema, to.schema) ? NO_GAPS : gaps;
    });
  }

  gapsOfEach(cases: readonly Case[], wide: ValueSet): readonly Gap[] {
    const lost: Case[] = [];
    const gaps: Gap[] = [];
    for (const one of cases) {
      const found = this.closestGaps(one, wide);
      if (found === NO_GAPS || this.emptiness.ofCase(one) || this.fitsPiecemeal(one, wide)) continue;
      if (found && one.type !== "constant") gaps.push(...found);
      else lost.push(one);
    }
    return gathered([...(lost.length > 0 ? gapAt({ cases: lost, wide }) : []), ...gaps]);
  }

  /** Whether a key of an open object is taken to be absent, because the object does not declare it. */
  isUnsent(one: Case, key: string | number): boolean {
    const isOpen = one.hasShape === true && one.rest === EVERYTHING;
    return this.allowances.ignoresUndeclared && isOpen && !one.fields.has(key);
  }

  /** The gaps to the case of the wide set that comes closest. It is undefined if none has the same type and tag. */
  private closestGaps(one: Case, wide: ValueSet): readonly Gap[] | undefined {
    const alike = wide.casesLike(one);
    this.goals.spend(alike.length / 16);
    const rivals = alike.length > 1 ? alike.filter((rival) => !haveOtherTags(one, rival)) : alike;
    let closest: { gaps: readonly Gap[]; distance: number } | undefined;
    for (const rival of rivals.sort((first, second) => unlikeness(one, first) - unlikeness(one, second))) {
      const gaps = this.caseGaps(one, rival);
      if (gaps === NO_GAPS) return gaps;
      // An option that shares no key with this one is no version of it, and its gaps would only mislead.
      if (alike.length > 1 && rival.fields.size > 0 && sharedKeys(one, rival) === 0) continue;
      const distance = unlikeness(one, rival) + gaps.length / (gaps.length + 1);
      if (!closest || distance < closest.distance) closest = { gaps, distance };
    }
    return closest?.gaps;
  }

  /** Whether a case that fits no one option fits several between them: number by number, or by a field's options. */
  private fitsPiecemeal(one: Case, wide: ValueSet): boolean {
    const fits = (piece: Case): boolean =>
      this.closestGaps(piece, wide) === NO_GAPS || this.emptiness.ofCase(piece);
    if (one.type === "number") {
      const numbers = numbersIn(rangeOf(directRules(one.rules), one.type));
      return numbers?.every((number) => fits({ ...constant(number), rules: one.rules })) ?? false;
    }
    const rivals = wide.casesLike(one);
    if (rivals.length < 2) return false;
    return [...one.fields].some(([key, { cases }]) => {
      const tellsApart = rivals.some((rival) => !this.includes(partAt(one, key), partAt(rival, key)));
      if (cases.length < 2 || cases.length > MOST_SPLITS || !tellsApart) return false;
      this.goals.spend(one.fields.size);
      return cases.every((option) => fits({ ...one, fields: new Map(one.fields).set(key, setOf(option)) }));
    });
  }

  private caseGaps(narrow: Case, wide: Case): readonly Gap[] {
    if (narrow === wide || (wide.rules.length === 0 && !isContainer(wide))) return NO_GAPS;
    return this.goals.settle(this.ofCases, [narrow, wide], NO_GAPS, () =>
      gathered([
        ...this.partGaps(narrow, wide),
        ...wide.rules.flatMap((rule) => ruleGaps(this, narrow, wide, rule)),
      ]),
    );
  }

  partGaps(narrow: Case, wide: Case): Gap[] {
    if (!isContainer(wide)) return [];
    const gaps: Gap[] = [];
    const compare = (step: Pick<Step, "into" | "key">, from: ValueSet, to: ValueSet): void => {
      gaps.push(...behind({ ...step, narrow, wide }, this.gaps(from, to)));
    };
    const isObject = wide.type === "object";
    const takesNewKeys = this.allowances.allowsNewKeys && isClosed(wide);
    const most = rangeOf(directRules(narrow.rules), narrow.type).max.limit;
    const keys = keysOfBoth(narrow, wide);
    for (const key of keys) {
      if (typeof key === "number" ? key >= most : takesNewKeys && !wide.fields.has(key)) continue;
      const isNeverThere = isObject && (this.isUnsent(narrow, key) || holds(narrow.keys, key) === false);
      const from = isNeverThere ? ONLY_ABSENT : partAt(narrow, key);
      const to = partAt(wide, key);
      compare({ into: "field", key }, from, isObject && !holds(wide.keys, key) ? meet(to, ONLY_ABSENT) : to);
    }
    const hasRest = most > (isObject ? 0 : keys.length) && !this.emptiness.ofSet(narrow.rest);
    if (!hasRest || takesNewKeys) return gaps;
    const allKeys = isObject ? meet(narrow.keys, ANY_TEXT) : narrow.keys;
    const isCompared = ({ type, value }: Case): boolean =>
      type === "constant" && keys.some((key) => key === value);
    const otherKeys = isObject ? allKeys.cases.filter((key) => !isCompared(key)) : allKeys.cases;
    if (otherKeys.length === 0) return gaps;
    compare({ into: "rest" }, narrow.rest, wide.rest);
    if (wide.keys !== EVERYTHING) compare({ into: "keys" }, setOf(...otherKeys), wide.keys);
    return gaps;
  }
}

const sharedKeys = (one: Case, other: Case): number =>
  [...one.fields.keys()].filter((key) => other.fields.has(key)).length;

/** How far two cases are from being two versions of one option: by their names, and then by their keys. */
function unlikeness(one: Case, other: Case): number {
  if (one.names.length > 0 && one.names[0] === other.names[0]) return 0;
  return 1 + one.fields.size + other.fields.size - 2 * sharedKeys(one, other);
}
