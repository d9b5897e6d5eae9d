import { REWRITES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import {
  ABSENT,
  type Case,
  casesMeeting,
  EVERYTHING,
  meet,
  partAt,
  restrict,
  setOf,
  type ValueSet,
} from "./cases.ts";
import { fieldsSeenBy, isRewrite } from "./checks.ts";
import { haveOtherTags, isRequired, withoutExclusions } from "./emptiness.ts";
import { hasFormat } from "./formats.ts";
import { behind, type Gap, gapAt, NO_GAPS, type Step } from "./gap.ts";
import { implies, rangeOf } from "./implication.ts";
import { inputsOf } from "./inputs.ts";
import { keepsValue, levelOf } from "./level.ts";
import { holds } from "./membership.ts";
import { outputsOf } from "./outputs.ts";
import type { Prover } from "./prover.ts";
import { type Check, directRules, isBound, isCallback, opposite, type Rule, type Stage } from "./rules.ts";
import { isSame, isSameSet } from "./sameness.ts";

/** The gaps in the proof that every value of `narrow` passes a rule of `wide`. */
export function ruleGaps(prover: Prover, narrow: Case, wide: Case, rule: Rule): readonly Gap[] {
  prover.goals.spend(1 / 16);
  if (narrow.type === "constant" && rule.test(narrow.value)) return NO_GAPS;
  if (narrow.rules.includes(rule) && !isCallback(rule)) return NO_GAPS;
  // To trim text of a format changes nothing.
  const isTrimmed =
    isSame(rule.stage, { sources: [], changes: ["trim"] }) && hasFormat(directRules(narrow.rules));
  const given = narrow.rules.filter(
    ({ stage }) => (isTrimmed && !stage) || isSameStage(prover, stage, rule.stage),
  );
  if (rule.kind === "each") return gapsInEach(prover, narrow, wide, rule);
  if (follows(prover, narrow, wide, given, rule)) return NO_GAPS;
  // What a pipe's second schema lacks says more than the pipe does.
  const twin = given.find(({ kind }) => kind === rule.kind);
  if (rule.kind === "inside" && twin?.kind === "inside") return prover.exact.gaps(twin.set, rule.set);
  const gaps = gapAt({ cases: [narrow], wide: setOf(wide), rule });
  if (rule.kind === "outside" && twin?.kind === "outside")
    return withLeads(gaps, prover.exact.gaps(rule.set, twin.set));
  if (rule.kind !== "if") return gaps;
  const [passed, failed] = splitBy(narrow, rule);
  return withLeads(gaps, [
    ...prover.gaps(passed, rule.branches[0]),
    ...prover.gaps(failed, rule.branches[1]),
  ]);
}

const withLeads = (gaps: readonly Gap[], leads: readonly Gap[]): Gap[] =>
  gaps.map(({ doubt, steps }) => ({ doubt: { ...doubt, leads }, steps }));

/** The values of a case that pass the test of an `if`, and those that fail it. */
function splitBy(narrow: Case, { set, label }: Extract<Rule, { kind: "if" }>): [ValueSet, ValueSet] {
  // The narrow side's own `if` with the same test says more about each half.
  const twins = narrow.rules.flatMap((one) => (one.kind === "if" && isSameSet(one.set, set) ? one : []));
  const failing: Rule = { kind: "outside", set, label, test: (value) => opposite(holds(set, value)) };
  const half = (start: ValueSet, branch: 0 | 1): ValueSet =>
    twins.map((one) => one.branches[branch]).reduce(meet, start);
  const whole = { ...narrow, rules: narrow.rules.filter((one) => !twins.some((twin) => twin === one)) };
  return [half(meet(setOf(whole), set), 0), half(setOf(...restrict([whole], failing)), 1)];
}

/** The gaps in the proof that each part which a keyword chooses is in its set. */
function gapsInEach(
  prover: Prover,
  narrow: Case,
  wide: Case,
  rule: Extract<Rule, { kind: "each" }>,
): readonly Gap[] {
  const { set, choice } = rule;
  const pattern = choice instanceof RegExp ? choice : undefined;
  const twins = narrow.rules.flatMap((one) =>
    one.kind === "each" && isSame(one.choice, choice) ? one.set : [],
  );
  if (twins.some((twin) => prover.includes(twin, set)) || prover.emptiness.rangeOf(narrow).max.limit === 0)
    return NO_GAPS;
  const gapsAt = (step: Pick<Step, "into" | "key" | "pattern">, part: ValueSet): Gap[] => {
    const present = setOf(...part.cases.filter(({ value }) => value !== ABSENT));
    return behind({ ...step, narrow, wide }, prover.gaps(twins.reduce(meet, present), set));
  };
  const inFields = [...narrow.fields].flatMap(([key, field]) =>
    pattern?.test(`${key}`) === false ? [] : gapsAt({ into: "field", key }, field),
  );
  const gaps = [...gapsAt({ into: "rest", pattern }, narrow.rest), ...inFields];
  // Without a pattern, it is not known which of those parts the keyword looks at.
  return pattern || gaps.length === 0
    ? gaps
    : withLeads(gapAt({ cases: [narrow], wide: setOf(wide), rule }), gaps);
}

function isSameStage({ sameOutput }: Prover, one: Stage | undefined, other: Stage | undefined): boolean {
  if (!one || !other) return one === other;
  return (
    one.sources.length === other.sources.length &&
    isSame(one.changes, other.changes) &&
    one.sources.every((source, index) => sameOutput.of(source, other.sources[index] ?? source))
  );
}

/** `given` are the narrow case's rules that see the same value as the wanted one. */
function follows(
  prover: Prover,
  narrow: Case,
  wide: Case,
  given: readonly Rule[],
  rule: Exclude<Rule, { kind: "each" }>,
): boolean {
  const { exact, emptiness } = prover;
  switch (rule.kind) {
    case "min":
    case "max":
    case "check": {
      if (rule.kind === "check" && isCallback(rule) && seesNewKeys(prover, narrow, wide, rule)) return false;
      // No array of one item repeats any.
      const isUnique = rule.kind === "check" && rule.name === "uniqueItems";
      const range =
        rule.stage || narrow.type === "constant"
          ? rangeOf(given, undefined)
          : isBound(rule) || isUnique
            ? emptiness.rangeOf(narrow)
            : rangeOf(given, narrow.type);
      return (isUnique && narrow.type === "array" && range.max.limit <= 1) || implies(given, range, rule);
    }
    case "inside": {
      const [source] = rule.stage?.changes.length === 0 ? rule.stage.sources : [];
      const seen = source ? outputsOf(source) : EVERYTHING;
      return (
        given.some((one) => one.kind === "inside" && exact.includes(meet(one.set, seen), rule.set)) ||
        (source !== undefined && exact.includes(seen, rule.set))
      );
    }
    case "outside": {
      if (casesMeeting(rule.set, narrow).every((other) => haveOtherTags(narrow, other))) return true;
      if (given.some((one) => one.kind === "outside" && isSameSet(one.set, rule.set))) return true;
      if (isApartFrom(prover, narrow, rule.set)) return true;
      // Only the part of the set that the case could be in matters.
      const overlap = meet(rule.set, setOf(withoutExclusions(narrow)));
      return given.some(
        (one) =>
          one.kind === "outside" && (exact.includes(rule.set, one.set) || exact.includes(overlap, one.set)),
      );
    }
    case "if": {
      const [whenPassed, whenFailed] = rule.branches;
      const isTwin = (one: Rule): boolean =>
        one.kind === "if" &&
        prover.areEqual(one.set, rule.set) &&
        prover.includes(one.branches[0], whenPassed) &&
        prover.includes(one.branches[1], whenFailed);
      if (given.some(isTwin)) return true;
      const [passed, failed] = splitBy(narrow, rule);
      return prover.includes(passed, whenPassed) && prover.includes(failed, whenFailed);
    }
    case "fewest":
      return (
        rule.count === 0 ||
        given.some(
          (one) => one.kind === "fewest" && one.count >= rule.count && prover.includes(one.set, rule.set),
        )
      );
    case "most":
      return (
        emptiness.rangeOf(narrow).max.limit <= rule.count ||
        given.some(
          (one) => one.kind === "most" && one.count <= rule.count && exact.includes(rule.set, one.set),
        )
      );
    case "when":
      return (
        emptiness.isNever({ ...rule, isPassed: !rule.isPassed }) ||
        given.some(
          (one) =>
            one.kind === "when" &&
            one.isPassed === rule.isPassed &&
            (rule.isPassed ? exact.includes(one.set, rule.set) : exact.includes(rule.set, one.set)),
        )
      );
    case "returned":
      return given.some((one) => one.kind === "returned" && returnsNoMore(prover, one.schema, rule.schema));
    case "reached": {
      const { option, rivals, isExclusive } = rule;
      const isHarmless = (rival: SchemaNode): boolean => {
        if (emptiness.areDisjoint(inputsOf(option), inputsOf(rival))) return true;
        if (isExclusive) return false;
        if (exact.sameOutput.of(option, rival)) return true;
        // The value itself is then an input that gives it, unless a rival takes it and makes something else of it.
        if (!keepsOwnOutput(option)) return false;
        const onlyDropsKeys = prover.allowances.allowsNewKeys && !rival._has(REWRITES);
        return onlyDropsKeys || keepsValue(rival) || isApartFrom(exact, narrow, inputsOf(rival));
      };
      const isTwin = (one: Rule): boolean =>
        one.kind === "reached" &&
        one.isExclusive === isExclusive &&
        prover.agrees(one.option, option) &&
        rivals.every(
          (rival) =>
            isHarmless(rival) || one.rivals.some((other) => exact.includes(inputsOf(rival), inputsOf(other))),
        );
      return rivals.every(isHarmless) || given.some(isTwin);
    }
  }
}

/** Whether a schema accepts each of its outputs, and leaves it as it is. */
function keepsOwnOutput(schema: SchemaNode): boolean {
  const level = levelOf(schema);
  return "coerce" in level ? !level.checks.slice(1).some(isRewrite) : !schema._has(REWRITES);
}

/** Whether no value of a case is in a set. An object lacks a key that it is taken not to send. */
function isApartFrom(prover: Prover, narrow: Case, set: ValueSet): boolean {
  const needsUnsent = ({ fields }: Case): boolean =>
    prover.allowances.ignoresUndeclared &&
    [...fields].some(([key, field]) => prover.isUnsent(narrow, key) && isRequired(field));
  return casesMeeting(set, narrow).every(
    (other) => needsUnsent(other) || prover.emptiness.areApart(narrow, other),
  );
}

/** A callback may let a value pass only because of a new key. Without that key, the old schema would refuse it. */
function seesNewKeys(prover: Prover, narrow: Case, wide: Case, callback: Check): boolean {
  if (!prover.allowances.allowsNewKeys) return false;
  const fields = fieldsSeenBy(callback);
  return fields
    ? fields.some((key) => !prover.exact.includes(partAt(narrow, key), partAt(wide, key)))
    : prover.exact.partGaps(narrow, wide).length > 0;
}

/** Whether `wide` returns all that `narrow` does. The same function returns no more when it is given no more. */
function returnsNoMore(prover: Prover, narrow: SchemaNode, wide: SchemaNode): boolean {
  if (prover.agrees(narrow, wide)) return true;
  const [one, other] = [levelOf(narrow), levelOf(wide)];
  const givesNoMore = (from: SchemaNode, to: SchemaNode): boolean =>
    prover.exact.includes(outputsOf(from), outputsOf(to));
  if (one.kind === "transform" && other.kind === "transform")
    return one.change === other.change && givesNoMore(one.inner, other.inner);
  if (one.kind === "pipe" && other.kind === "pipe")
    return givesNoMore(one.inner, other.inner) && prover.agrees(one.next, other.next);
  if (one.kind === "codec" && other.kind === "codec")
    return (
      one.decode === other.decode && givesNoMore(one.from, other.from) && prover.agrees(one.to, other.to)
    );
  return false;
}
