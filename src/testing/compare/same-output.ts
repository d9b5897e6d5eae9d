import type { Description, DescriptionOf } from "../../inspect/description.ts";
import { isConditional } from "../../kinds/when/tested-fields.ts";
import { isSchema, type SchemaNode } from "../../schema/node.ts";
import { isRewrite } from "./checks.ts";
import { mayBeAbsent } from "./containers.ts";
import type { Answers } from "./goals.ts";
import { inputsOf } from "./inputs.ts";
import { accepts } from "./judge.ts";
import { keepsValue, levelOf, targetOf } from "./level.ts";
import { ONLY_NULL, ONLY_UNDEFINED, outputsOf } from "./outputs.ts";
import type { Prover } from "./prover.ts";
import { isSame, parametersOf } from "./sameness.ts";

/** The schemas of which the first to accept a value gives the output, if the kind is such a choice. */
function optionsOf(level: Description): readonly SchemaNode[] | undefined {
  if ("options" in level && level.kind !== "wire") return level.options;
  if (level.kind === "optional") return [ONLY_UNDEFINED, level.inner];
  if (level.kind === "nullable") return [ONLY_NULL, level.inner];
  const target = level.kind === "key" ? level.inner : targetOf(level);
  return target && [target];
}

const rewritesOf = ({ checks }: Description): string => `${checks.filter(isRewrite).map(({ name }) => name)}`;

/**
 * Proves that two schemas return the same data for each input that both accept. A callback, or the second half of a
 * pipe, is then given the same value by both.
 */
export class SameOutput {
  private readonly answers: Answers<boolean> = new Map();

  constructor(private readonly prover: Prover) {}

  of(narrow: SchemaNode, wide: SchemaNode): boolean {
    if ((keepsValue(narrow) && keepsValue(wide)) || isSame(narrow, wide)) return true;
    return this.prover.goals.settle(this.answers, [narrow, wide], true, () => {
      const [one, other] = [levelOf(narrow), levelOf(wide)];
      const [first, second] = [optionsOf(one), optionsOf(other)];
      if (first || second) return this.ofOptions(first ?? [narrow], second ?? [wide]);
      if (one.kind === "object" && other.kind === "object") return this.ofObjects(one, other);
      // A coercion leaves a value of its own type as it is.
      if ("coerce" in one && one.kind === other.kind) return rewritesOf(one) === rewritesOf(other);
      return (
        (one.kind === other.kind && this.ofOneKind(narrow, wide)) ||
        this.ofUnusedFallback(narrow, other, (inner) => this.of(narrow, inner)) ||
        this.ofUnusedFallback(wide, one, (inner) => this.of(inner, wide)) ||
        this.prover.emptiness.areDisjoint(inputsOf(narrow), inputsOf(wide))
      );
    });
  }

  private ofOptions(first: readonly SchemaNode[], second: readonly SchemaNode[]): boolean {
    const { exact, emptiness } = this.prover;
    const isTakenBy = (option: SchemaNode, earlier: readonly SchemaNode[]): boolean =>
      earlier.some((rival) => exact.includes(inputsOf(option), inputsOf(rival)));
    return first.every((one, index) =>
      second.every(
        (other, place) =>
          (index === place && this.of(one, other)) ||
          emptiness.areDisjoint(inputsOf(one), inputsOf(other)) ||
          isTakenBy(one, second.slice(0, place)) ||
          isTakenBy(other, first.slice(0, index)) ||
          this.of(one, other),
      ),
    );
  }

  /** Whether `level` has a fallback that no input of the other schema brings out, and is the same without it. */
  private ofUnusedFallback(
    schema: SchemaNode,
    level: Description,
    isSameAs: (inner: SchemaNode) => boolean,
  ): boolean {
    if (level.kind === "catch")
      return this.prover.exact.includes(inputsOf(schema), inputsOf(level.inner)) && isSameAs(level.inner);
    if ((level.kind !== "default" && level.kind !== "prefault") || accepts(schema, undefined) !== false)
      return false;
    return outputsOf(level.inner).casesFor(undefined).length === 0 && isSameAs(level.inner);
  }

  private ofObjects(one: DescriptionOf<"object">, other: DescriptionOf<"object">): boolean {
    const fieldOf = ({ shape }: typeof one, key: string): SchemaNode | undefined =>
      Object.hasOwn(shape, key) ? shape[key] : undefined;
    const staysAbsent = (field: SchemaNode): boolean =>
      !isConditional(field) && mayBeAbsent(field, "output") === true;
    const isSameAt = (key: string): boolean => {
      const [first, second] = [fieldOf(one, key), fieldOf(other, key)];
      if (first && second) return this.ofFields(first, second);
      const [field, lacking] = first ? [first, other] : [second, one];
      const isUnsent = lacking === one && !one.catchall && this.prover.allowances.ignoresUndeclared;
      if (!field || !staysAbsent(field)) return false;
      if (lacking.unknownKeys === "strict" || isUnsent) return true;
      return lacking.catchall !== undefined && this.prover.exact.sameOutput.of(field, lacking.catchall);
    };
    const isEitherStrict = one.unknownKeys === "strict" || other.unknownKeys === "strict";
    const hasSameRest =
      one.catchall && other.catchall
        ? this.of(one.catchall, other.catchall)
        : one.catchall === other.catchall;
    const keys = Object.keys({ ...one.shape, ...other.shape });
    // What a condition reads may depend on which fields there are, and on their order.
    const hasConditions = Object.values(one.shape).some(isConditional);
    if (hasConditions && !isSame(Object.keys(one.shape), Object.keys(other.shape))) return false;
    return (isEitherStrict || hasSameRest) && keys.every(isSameAt);
  }

  private ofFields(narrow: SchemaNode | undefined, wide: SchemaNode | undefined): boolean {
    if (!narrow || !wide) return narrow === wide;
    const [one, other] = [levelOf(narrow), levelOf(wide)];
    if (one.kind === "when" && other.kind === "when") {
      return (
        isSame(one.test, other.test) &&
        this.ofFields(one.whenPassed, other.whenPassed) &&
        this.ofFields(one.whenFailed, other.whenFailed)
      );
    }
    if (one.kind === "when" || other.kind === "when") return false;
    // One may skip an absent key where the other fills it in.
    const absences = [narrow, wide].map((field) => field._absence("input"));
    const skipsAlike =
      absences[0] === absences[1] ||
      [narrow, wide].some((field) => mayBeAbsent(field, "input") === false) ||
      [narrow, wide].every((field) => mayBeAbsent(field, "output"));
    return skipsAlike && this.of(narrow, wide);
  }

  /** The same kind with the same parameters makes the same of the same outputs of its children. */
  private ofOneKind(narrow: SchemaNode, wide: SchemaNode): boolean {
    const [one, other] = [levelOf(narrow), levelOf(wide)];
    if (/^(wire|keyword|extension)$/.test(one.kind)) return false;
    if (
      one.kind === "catch" &&
      other.kind === "catch" &&
      !this.prover.areEqual(inputsOf(one.inner), inputsOf(other.inner))
    )
      return false;
    const isAlike = (first: unknown, second: unknown): boolean =>
      isSchema(first) && isSchema(second) ? this.of(first, second) : isSame(first, second);
    const [left, right] = [narrow, wide].map((schema) =>
      Object.entries(parametersOf(schema)).flatMap(([name, value]) => (name === "items" ? value : [value])),
    );
    return left?.length === right?.length && !!left?.every((value, index) => isAlike(value, right?.[index]));
  }
}
