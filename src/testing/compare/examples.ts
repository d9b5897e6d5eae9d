import type { Side } from "../../json-schema/write/types.ts";
import { StringSchema } from "../../kinds/scalars/string.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { copyOf, isMap, isRecord, isSet } from "../../values.ts";
import { ABSENT, type Case, partAt, typeOfValue, type ValueSet } from "./cases.ts";
import type { Doubt, Gap, Step } from "./gap.ts";
import { asJSON, readsJSON } from "./json.ts";
import { accepts, run } from "./judge.ts";
import { caseHolds, holds } from "./membership.ts";
import { outputsOf } from "./outputs.ts";
import { probesOf, samplesOf, sizedSamples, strays, take } from "./probes.ts";
import { isCallback } from "./rules.ts";
import { isSame } from "./sameness.ts";

/** A value that shows a break. For outputs, `input` is what the new schema made it from. */
interface Evidence {
  example: unknown;
  input?: unknown;
}

/** What is being searched for. */
export interface Question {
  readonly before: SchemaNode;
  readonly after: SchemaNode;
  /** The schemas that read the same values from JSON text, if those are the ones being compared. */
  readonly asText?: Pick<Question, "before" | "after"> | undefined;
  readonly io: Side;
  readonly ignoreUndeclared: boolean;
  /** Refuses an example that the caller has no use for. */
  readonly isUsable?: ((example: unknown) => boolean) | undefined;
}

const MOST_PROBES = 600;
const MOST_VALUES = 8;
const MOST_CONTAINERS = 12;
const MOST_AT_A_LEVEL = 48;
/** All the searches for one pair of schemas try no more values than this. */
const MOST_TRIES = 50_000;

/** The place in an array that a step leads to. Any other item is the first that neither side declares. */
const indexOf = ({ into, key, narrow, wide }: Step): number =>
  into === "field" ? Number(key) : Math.max(narrow.fields.size, wide.fields.size);

/** The parts for a step, as they can arrive there. What `wire.json` is given has been JSON. */
function carried({ narrow, into, key }: Step, parts: Iterable<unknown>): Iterable<unknown> {
  const { origin } = into === "keys" ? narrow.keys : key === undefined ? narrow.rest : partAt(narrow, key);
  return origin && readsJSON(origin.schema) ? asJSON(parts) : parts;
}

/**
 * Looks for an example at a gap: a value that the two schemas differ on at that place, which it then puts into valid
 * containers, level by level. It builds only inputs, and believes nothing until both schemas have been run on one.
 */
export class Search {
  private tries = 0;

  constructor(private readonly question: Question) {}

  atGap(gap: Gap): Evidence | undefined {
    return this.firstOf(this.inputsAt(gap));
  }

  private inputsAt({ doubt, steps }: Gap): Iterable<unknown> {
    let inputs: Iterable<unknown> = take(MOST_VALUES * (doubt.leads ? 4 : 1), this.valuesAt(doubt));
    for (const step of steps.toReversed())
      inputs = take(MOST_AT_A_LEVEL, this.around(step, carried(step, inputs)));
    return inputs;
  }

  /** Tries the samples of the whole schema, for when no gap has led to an example. */
  anywhere(): Evidence | undefined {
    const { before, after, io } = this.question;
    return this.firstOf(samplesOf(io === "input" ? before : after)) ?? this.firstOf(strays());
  }

  private firstOf(inputs: Iterable<unknown>): Evidence | undefined {
    const { before, after, asText, io } = this.question;
    const mustBeJSON = readsJSON(io === "input" ? before : after);
    for (const input of mustBeJSON ? asJSON(inputs) : inputs) {
      const evidence = this.judge(input, this.question);
      if (evidence && asText) {
        const text = JSON.stringify(input);
        const isAlike =
          io === "input" ? this.judge(text, asText) : isSame(run(asText.after, text), run(after, input));
        if (!isAlike) continue;
        evidence[io === "input" ? "example" : "input"] = text;
      }
      if (evidence && this.question.isUsable?.(evidence.example) !== false) return copyOf(evidence);
    }
    return undefined;
  }

  private judge(input: unknown, { before, after }: Pick<Question, "before" | "after">): Evidence | undefined {
    const { io } = this.question;
    if (input === ABSENT) return undefined;
    if (io === "input")
      return accepts(before, input) && accepts(after, input) === false ? { example: input } : undefined;
    const result = run(after, input);
    if (!result?.ok || holds(outputsOf(before), result.data, { allowsNewKeys: true }) !== false)
      return undefined;
    const returnsIt = (given: unknown): boolean => {
      const old = run(before, given);
      return !!old?.ok && isSame(old.data, result.data);
    };
    return returnsIt(input) || returnsIt(result.data) ? undefined : { example: result.data, input };
  }

  /** What a case's schema gives for an input, on the side that is being compared, if that is in the case. */
  private seenIn(one: Case, input: unknown): { value: unknown } | undefined {
    if (++this.tries > MOST_TRIES) return undefined;
    const mayHold = (value: unknown): { value: unknown } | undefined =>
      caseHolds(one, value) === false ? undefined : { value };
    if (this.question.io === "input" || one.sources.length === 0) return mayHold(input);
    for (const source of one.sources.toReversed()) {
      const result = run(source, input);
      const seen = result?.ok && mayHold(result.data);
      if (seen) return seen;
    }
    return undefined;
  }

  private *valuesAt({ cases, wide, rule, leads = [] }: Doubt): Generator<unknown> {
    const allowsNewKeys = this.question.io === "output";
    // A lead from what a rule excludes has keys that the sender may not declare.
    const mayBorrow = !this.question.ignoreUndeclared;
    for (const lead of mayBorrow || rule?.kind !== "outside" ? leads.slice(0, MOST_VALUES) : [])
      yield* take(3, this.inputsAt(lead));
    // A rule that only its whole schema can run also fails for a wrong part, which is not its doing.
    const isRunWhole = !allowsNewKeys && rule && (rule.stage || isCallback(rule));
    const hasWrongPart = (value: unknown): boolean =>
      wide.cases.every((other) => caseHolds({ ...other, rules: [] }, value) === false);
    for (const one of cases) {
      if (one.value === ABSENT) {
        yield ABSENT;
        continue;
      }
      const rules = rule ? [rule] : wide.casesLike(one).flatMap((other) => other.rules);
      const probes = probesOf(one, rules, mayBorrow);
      let found = 0;
      for (const input of take(MOST_PROBES, probes)) {
        const seen = this.seenIn(one, input);
        if (!seen || (rule ? rule.test(seen.value) : holds(wide, seen.value, { allowsNewKeys }))) continue;
        if (isRunWhole && hasWrongPart(seen.value)) continue;
        yield input;
        // Leave room for the other cases.
        if (one.type === "constant" || ++found * cases.length >= MOST_VALUES) break;
      }
    }
  }

  /** Each of these parts, in the containers of a step that stay valid with it. */
  private *around(step: Step, parts: Iterable<unknown>): Generator<unknown> {
    for (const part of parts) {
      for (const container of take(MOST_CONTAINERS, this.containersFor(step))) {
        for (const filled of this.placings(step, container, part))
          if (this.seenIn(step.narrow, filled)) yield filled;
      }
    }
  }

  private *containersFor(step: Step): Generator<unknown> {
    const { narrow } = step;
    yield* take(MOST_CONTAINERS - 2, this.inputsOf(narrow));
    if (narrow.type === "array") yield* take(1, sizedSamples(narrow, indexOf(step) + 1));
    yield narrow.type === "object"
      ? {}
      : narrow.type === "array"
        ? []
        : narrow.type === "set"
          ? new Set()
          : new Map();
  }

  private *inputsOf(one: Case): Generator<unknown> {
    for (const source of one.sources.toReversed()) {
      for (const sample of samplesOf(source))
        if (typeOfValue(sample) === one.type && this.seenIn(one, sample)) yield sample;
    }
  }

  /** A few inputs for a set, to stand beside the part that matters. */
  private fillers(set: ValueSet): unknown[] {
    const own = set.cases.flatMap((one) => [...take(2, this.validProbes(one))]);
    return own.slice(0, 3);
  }

  private *validProbes(one: Case): Generator<unknown> {
    for (const probe of take(MOST_AT_A_LEVEL, probesOf(one, [], false)))
      if (this.seenIn(one, probe)) yield probe;
  }

  /** Copies of a container with a part put in: in place of one of its own, or beside them. */
  private placings(step: Step, container: unknown, part: unknown): unknown[] {
    const { into, key, pattern, narrow, wide } = step;
    if (Array.isArray(container)) {
      const index = indexOf(step);
      const padded = Array.from({ length: Math.max(container.length, index) }, (_, place) =>
        place < container.length
          ? container[place]
          : this.fillers(narrow.fields.get(place) ?? narrow.rest)[0],
      );
      return [padded.toSpliced(index, 1, part)];
    }
    if (isSet(container)) return [new Set([part, ...[...container].slice(1)]), new Set([part, ...container])];
    const isDeclared = (name: unknown): boolean =>
      typeof name === "string" && (narrow.fields.has(name) || wide.fields.has(name));
    const entries = isMap(container) ? [...container] : isRecord(container) ? Object.entries(container) : [];
    const others = entries.filter(([name]) => !isDeclared(name));
    const keysFor = (): unknown[] =>
      pattern
        ? [...samplesOf(new StringSchema().regex(pattern), 3)]
        : [...others.slice(0, 1).map(([name]) => name), "extra", ...this.fillers(narrow.keys)];
    const added: (readonly [unknown, unknown])[] =
      into === "field"
        ? [[key, part]]
        : into === "rest"
          ? keysFor().flatMap((name) => (isDeclared(name) ? [] : [[name, part] as const]))
          : this.fillers(narrow.rest).map((value) => [part, value]);
    return added.flatMap(([name, value]) => {
      const kept = [entries, ...(others.length > 0 ? [entries.filter((entry) => entry !== others[0])] : [])];
      return kept.map((rest) => {
        if (narrow.type === "map") return new Map([...rest, [name, value]]);
        const object = Object.fromEntries([...rest, [String(name), value]]);
        if (value === ABSENT) delete object[String(name)];
        return object;
      });
    });
  }
}
