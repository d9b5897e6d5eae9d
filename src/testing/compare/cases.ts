import type { Side } from "../../json-schema/write/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { addTo, isDate, isMap, isRecord, isSet, typeName, unionOf } from "../../values.ts";
import { TooCostly } from "./goals.ts";
import type { Rule } from "./rules.ts";

/** What a key holds when it is not there. It makes "required" one more question about a set of values. */
export const ABSENT: unique symbol = Symbol("absent");

const SCALAR_TYPES = ["string", "number", "bigint", "symbol", "date", "file", "function", "other"] as const;
const CONTAINER_TYPES = ["object", "array", "set", "map"] as const;

/** No value has two of these types. `other` is for promises, invalid Dates and such objects. */
export type Type = "constant" | (typeof SCALAR_TYPES)[number] | (typeof CONTAINER_TYPES)[number];

/** The values of one type whose parts are as given here, and that pass all of the rules. */
export interface Case {
  readonly type: Type;
  /** The one value of a constant. It is never an object. */
  readonly value?: unknown;
  readonly rules: readonly Rule[];
  /** An object's declared keys, or a tuple's places. */
  readonly fields: ReadonlyMap<string | number, ValueSet>;
  /** What the other keys, or the other items, hold. */
  readonly rest: ValueSet;
  /** The keys that an object or a Map may have. */
  readonly keys: ValueSet;
  /** Whether it is an object with a list of keys, rather than a record. */
  readonly hasShape?: boolean | undefined;
  /** The schemas from which to draw examples of it. */
  readonly sources: readonly SchemaNode[];
  /** The ids of the named schemas that it comes from, the innermost first. */
  readonly names: readonly string[];
}

/** The schema whose inputs or outputs a set is. As a field, the set also says whether the key may be absent. */
interface Origin {
  readonly schema: SchemaNode;
  readonly side: Side;
  readonly isField: boolean;
}

const MOST_CASES = 100_000;

/** A set of values, as a union of cases. They are listed on first need, so that a set can hold itself. */
export class ValueSet {
  private listed: readonly Case[] | "listing" | undefined;
  private constants: Map<unknown, Case[]> | undefined;
  private readonly others: Case[] = [];

  constructor(
    private readonly list: () => readonly Case[],
    readonly origin?: Origin,
  ) {}

  get cases(): readonly Case[] {
    if (this.listed === "listing") throw new TooCostly("A schema is one of its own options");
    if (this.listed) return this.listed;
    let cases: Case[] | undefined;
    this.listed = "listing";
    try {
      cases = [...new Set(this.list())];
      demandFew(cases.length);
      return cases;
    } finally {
      this.listed = cases && cases.length <= MOST_CASES ? cases : undefined;
    }
  }

  /** The cases that could hold this value. An enum may have thousands, so they are looked up. */
  casesFor(value: unknown): Case[] {
    const type = typeOfValue(value);
    return [...(this.index().get(value) ?? []), ...this.others.filter((one) => one.type === type)];
  }

  /** The cases that could hold all the values of this one. */
  casesLike(one: Case): Case[] {
    if (one.type === "constant") return this.casesFor(one.value);
    this.index();
    return this.others.filter(({ type }) => type === one.type);
  }

  /** Whether it is a list of constants. */
  get isListed(): boolean {
    return this.index().size > 0 && this.others.length === 0;
  }

  private index(): Map<unknown, Case[]> {
    if (this.constants) return this.constants;
    const constants = new Map<unknown, Case[]>();
    for (const one of this.cases) {
      if (one.type !== "constant") this.others.push(one);
      else addTo(constants, one.value, one);
    }
    this.constants = constants;
    return constants;
  }
}

function demandFew(cases: number): void {
  if (cases > MOST_CASES) throw new TooCostly("The schemas have too many combinations of options");
}

/** Values such as null and true have the type `constant`, as no wider case holds them. */
export function typeOfValue(value: unknown): Type {
  if (value === ABSENT || value === undefined || value === null || Number.isNaN(value)) return "constant";
  const type = typeof value;
  if (type === "boolean") return "constant";
  if (type !== "object" && type !== "undefined") return type;
  if (Array.isArray(value)) return "array";
  if (isRecord(value)) return "object";
  if (isDate(value)) return Number.isNaN(value.getTime()) ? "other" : "date";
  return isSet(value) ? "set" : isMap(value) ? "map" : typeName(value) === "file" ? "file" : "other";
}

/** The type of a case's values. A constant such as "a" is a string. */
export const typeOfCase = ({ type, value }: Case): Type => (type === "constant" ? typeOfValue(value) : type);

export const isContainer = ({ type }: Case): boolean => CONTAINER_TYPES.some((one) => one === type);

export const setOf = (...cases: Case[]): ValueSet => new ValueSet(() => cases);

export const NOTHING: ValueSet = setOf();
export const EVERYTHING: ValueSet = new ValueSet(() => [
  ...[null, true, false].map((value) => constant(value)),
  ...[...SCALAR_TYPES, ...CONTAINER_TYPES].map((type) => caseOf(type)),
  ...[undefined, Number.NaN].map((value) => constant(value)),
]);

const NO_FIELDS: Case["fields"] = new Map();

/** Every value of a type, but for what `limits` says. */
export const caseOf = (type: Type, limits?: Partial<Case>): Case => ({
  type,
  rules: [],
  fields: NO_FIELDS,
  rest: EVERYTHING,
  keys: EVERYTHING,
  sources: [],
  names: [],
  ...limits,
});

export const constant = (value: unknown): Case => caseOf("constant", { value });

export const ONLY_ABSENT: ValueSet = new ValueSet(() => [constant(ABSENT)]);

/** The same cases, with more rules to pass. */
export const restrict = (cases: readonly Case[], ...rules: Rule[]): readonly Case[] =>
  rules.length === 0 ? cases : cases.map((one) => ({ ...one, rules: [...one.rules, ...rules] }));

const optionalSets = new WeakMap<ValueSet, ValueSet>([[NOTHING, ONLY_ABSENT]]);

export function orAbsent(set: ValueSet): ValueSet {
  const optional = optionalSets.get(set) ?? new ValueSet(() => [...set.cases, ...ONLY_ABSENT.cases]);
  optionalSets.set(set, optional);
  return optional;
}

export const holdsAll = (set: ValueSet): boolean => set === EVERYTHING || set === orAbsent(EVERYTHING);

/** What a container holds under a key or at an index, declared or not. */
export const partAt = (one: Case, key: string | number): ValueSet =>
  one.fields.get(key) ?? (one.type === "object" ? orAbsent(one.rest) : one.rest);

export const keysOfBoth = (one: Case, other: Case): (string | number)[] => [
  ...new Set([...one.fields.keys(), ...other.fields.keys()]),
];

const saysOnlyType = ({ rules, fields, rest }: Case): boolean =>
  rules.length + fields.size === 0 && rest === EVERYTHING;

/** What two cases of one type, or a constant and a case of its type, both hold. */
export function meetCases(one: Case, other: Case): Case {
  if (other.type === "constant" && one.type !== "constant") return meetCases(other, one);
  return {
    ...one,
    // Where a recursion meets itself, lists with repeats would double at every level.
    rules: unionOf(one.rules, other.rules),
    fields: new Map(keysOfBoth(one, other).map((key) => [key, meet(partAt(one, key), partAt(other, key))])),
    rest: meet(one.rest, other.rest),
    keys: meet(one.keys, other.keys),
    hasShape: one.hasShape || other.hasShape,
    sources: unionOf(one.sources, other.sources),
    // A part that says no more than the type leaves it the other part's.
    names: saysOnlyType(one) ? other.names : saysOnlyType(other) ? one.names : [],
  };
}

/** The cases of a set that could share a value with this one. */
export const casesMeeting = (set: ValueSet, one: Case): readonly Case[] =>
  one.type === "constant"
    ? set.casesFor(one.value)
    : set.cases.filter((other) => typeOfCase(other) === one.type);

const meetings = new WeakMap<ValueSet, WeakMap<ValueSet, ValueSet>>();

/** What two sets both hold. The same pair gives the same set, so that a recursion closes. */
export function meet(one: ValueSet, other: ValueSet): ValueSet {
  if (one === other || one === NOTHING || holdsAll(other)) return one;
  if (other === NOTHING || holdsAll(one)) return other;
  const known = meetings.get(one) ?? new WeakMap<ValueSet, ValueSet>();
  const both = known.get(other) ?? new ValueSet(() => meetAll(one, other));
  meetings.set(one, known.set(other, both));
  return both;
}

function meetAll(one: ValueSet, other: ValueSet): Case[] {
  const cases: Case[] = [];
  for (const first of one.cases) {
    for (const second of casesMeeting(other, first)) demandFew(cases.push(meetCases(first, second)));
  }
  return cases;
}
