import {
  ABSENT,
  type Case,
  casesMeeting,
  EVERYTHING,
  isContainer,
  meetCases,
  partAt,
  type ValueSet,
} from "./cases.ts";
import { bound } from "./checks.ts";
import { NO_GAPS } from "./gap.ts";
import type { Answers } from "./goals.ts";
import { isEmptyRange, numbersIn, type Range, rangeOf } from "./implication.ts";
import { inputsOf } from "./inputs.ts";
import { caseHolds } from "./membership.ts";
import { outputsOf } from "./outputs.ts";
import type { Prover } from "./prover.ts";
import { directRules, type Rule } from "./rules.ts";

export const isRequired = (field: ValueSet): boolean => field.casesFor(ABSENT).length === 0;

export const withoutExclusions = (one: Case): Case => ({
  ...one,
  rules: one.rules.filter(({ kind }) => kind !== "outside"),
});

/** Whether two objects list other constants for one key. It is the quick way to tell options apart. */
export function haveOtherTags(one: Case, other: Case): boolean {
  if (one.type !== "object") return false;
  for (const [key, tags] of one.fields) {
    const others = other.fields.get(key);
    if (
      others &&
      tags.isListed &&
      others.isListed &&
      tags.cases.every(({ value }) => others.casesFor(value).length === 0)
    )
      return true;
  }
  return false;
}

/** Proves that no value is in a set. */
export class Emptiness {
  private readonly answers: Answers<boolean> = new Map();

  constructor(private readonly prover: Prover) {}

  ofSet(set: ValueSet): boolean {
    return set !== EVERYTHING && set.cases.every((one) => this.ofCase(one));
  }

  ofCase(one: Case): boolean {
    if (one.rules.some((rule) => this.isNever(rule))) return true;
    if (one.type === "constant") return caseHolds(one, one.value) === false;
    if (one.rules.length === 0 && one.fields.size === 0) return false;
    return this.prover.goals.settle(this.answers, [one, one], true, () => {
      const range = this.rangeOf(one);
      if (isEmptyRange(range)) return true;
      if (one.type === "number" && numbersIn(range)?.every((number) => caseHolds(one, number) === false))
        return true;
      if (
        one.type === "object" &&
        [...one.fields.values()].some((field) => isRequired(field) && this.ofSet(field))
      )
        return true;
      return one.rules.some(
        (rule) =>
          rule.kind === "outside" &&
          !casesMeeting(rule.set, one).every((other) => haveOtherTags(one, other)) &&
          this.prover.gapsOfEach([withoutExclusions(one)], rule.set) === NO_GAPS,
      );
    });
  }

  /** Whether a rule never holds: the test of a `when` never has that outcome, or a schema returns nothing at all. */
  isNever(rule: Rule): boolean {
    if (rule.kind === "returned") return this.ofSet(inputsOf(rule.schema));
    if (rule.kind !== "when" || !rule.siblings) return false;
    const seen = outputsOf(rule.siblings);
    return rule.isPassed ? this.areDisjoint(seen, rule.set) : this.prover.includes(seen, rule.set);
  }

  /** Whether no value of a case is in another. */
  areApart(one: Case, other: Case): boolean {
    this.prover.goals.spend(1 / 16);
    if (haveOtherTags(one, other)) return true;
    this.prover.goals.spend(one.fields.size + other.fields.size);
    return this.ofCase(meetCases(one, other));
  }

  areDisjoint(one: ValueSet, other: ValueSet): boolean {
    return one.cases.every((first) =>
      casesMeeting(other, first).every((second) => this.areApart(first, second)),
    );
  }

  /** The range of a case's rules. A container's parts may limit its size further. */
  rangeOf(one: Case): Range {
    const rules = directRules(one.rules);
    if (!isContainer(one)) return rangeOf(rules, one.type);
    const { fields, rest, keys } = one;
    if (one.type === "object") rules.push(bound("min", [...fields.values()].filter(isRequired).length));
    else {
      const end = [...fields.keys()].findIndex((index) => this.ofSet(partAt(one, index)));
      if (end >= 0) rules.push(bound("max", end));
    }
    if (this.ofSet(rest) || this.ofSet(keys)) rules.push(bound("max", fields.size));
    // Each key of a record, and each item of a Set, is there at most once.
    const distinct = one.type === "set" ? rest : keys;
    if (distinct.isListed) rules.push(bound("max", distinct.cases.length));
    return rangeOf(rules, one.type);
  }
}
