import { ifDefined } from "../../definition-error.ts";
import { childrenOf } from "../../inspect/inspect.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { copyOf, isMap, isRecord, isSet } from "../../values.ts";
import { memo } from "../memo.ts";
import { candidatesOf } from "../sample/search.ts";
import type { Case } from "./cases.ts";
import { measure } from "./checks.ts";
import { levelOf } from "./level.ts";
import { type Bound, isBound, type Rule } from "./rules.ts";

// Values that may show a difference: the samples of a schema, and those samples pushed over a bound or out of a format.

const SEED = 1;
/** No example is built that is larger than this. */
const LARGEST = 100_000;

export function* take<Item>(count: number, items: Iterable<Item>): Generator<Item> {
  let left = count;
  for (const item of left > 0 ? items : []) {
    yield item;
    if (--left === 0) return;
  }
}

/** Makes a run that can be read many times, and is made only once and only as far as it is read. */
function replayed<Item>(items: Iterable<Item>): Iterable<Item> {
  const [made, rest] = [[] as Item[], items[Symbol.iterator]()];
  return {
    *[Symbol.iterator]() {
      for (let index = 0; ; index++) {
        const next = index < made.length ? undefined : rest.next();
        if (next?.done) return;
        if (next) made.push(next.value);
        yield made[index] as Item; // It has just been made, if not before.
      }
    },
  };
}

/** These kinds may refuse what their parts accept, and a draw that fails is costly. */
const HARD_TO_DRAW = /^(xor|keyword|intersection|not|pipe)$/;
const LARGE_SCHEMA = 500;

/** How many samples to draw after the plainest. A large or a hard schema gets only a few. */
function drawsFor(schema: SchemaNode): number {
  const parts = new Set([schema]);
  for (const part of parts) {
    if (parts.size > LARGE_SCHEMA) return 3;
    for (const child of ifDefined(() => childrenOf(part)) ?? []) parts.add(child.schema);
  }
  return HARD_TO_DRAW.test(levelOf(schema).kind) ? 8 : 40;
}

const allSamplesOf = memo((schema: SchemaNode) => replayed(candidatesOf(schema, SEED, drawsFor(schema))));

export const samplesOf = (schema: SchemaNode, count: number = Infinity): Iterable<unknown> =>
  take(count, allSamplesOf(schema));

/** A few values of every type, for a schema that takes anything, and to bring out a fallback. */
// biome-ignore format: one line for each type.
export const strays = (): unknown[] => [
  "a", "", " a ", "A", "a b", "1", "12", "-1", "0.5", "1000000", "true", "2024-02-29", "é", "!", "a\nb",
  1, 0, -1, 2, 3, 0.5, -0.5, 1.25, 0.001, 1e6, -1e6, 1e21, -1e21,
  null, true, false,
  {}, { a: 1 }, { a: "a" }, { a: null }, { a: {} }, [], [1], ["a"], [null], [1, 1], [{}],
  undefined, Infinity, -Infinity, Number.NaN, 1n, 0n, -1n, 10n ** 20n, Symbol.iterator,
  new Date(0), new Date(-1e12), new Date(4e12), new Set(), new Set([1]), new Map(), new Map([["a", 1]]),
];

/** Text that a format takes or refuses by its options. */
// biome-ignore format: one line for each format.
const BY_OPTIONS = [
  "http://example.com", "https://example.com", "ftp://example.com", "https://localhost", "mailto:ada@example.com",
  "192.0.2.1", "2001:db8::1", "192.0.2.0/24", "2001:db8::/32",
  "00000000-0000-0000-0000-000000000000", "00000000-0000-4000-8000-000000000000",
  "2024-02-29T09:30:00Z", "2024-02-29T09:30:00.5Z", "2024-02-29T09:30:00+01:00", "2024-02-29T09:30:00", "2024-02-29T09:30Z",
  "09:30:00", "09:30:00.5", "09:30", "+/+/", "-_-_", "YQ==", "YQ",
];

/** The schema with one more call in its chain, if it has such a method and takes the argument. */
function withCall(schema: SchemaNode, name: string, argument: unknown): SchemaNode[] {
  try {
    return [Reflect.get(schema, name).call(schema, argument)];
  } catch {
    return [];
  }
}

/** The value cut to a size, or filled up to it with more of the same. */
function resized(value: unknown, size: number): unknown[] {
  const cycled = <Item>(items: readonly Item[]): Item[] =>
    items.length === 0 ? [] : Array.from({ length: size }, (_, index) => items[index % items.length] as Item); // It is in range.
  const renamed = ([key, item]: [unknown, unknown], index: number): [string, unknown] => [
    `${key}${index}`,
    item,
  ];
  if (typeof value === "string") {
    const [text, filling] = [[...value], "a".repeat(Math.max(size - Number(measure(value)), 0))];
    const [start, end] = [text.slice(0, size), text.slice(Math.max(text.length - size, 0))];
    const middle = start.toSpliced(1, 0, filling);
    return [
      start.join("") + filling,
      filling + end.join(""),
      middle.join(""),
      cycled(text).join(""),
      value.padEnd(size),
    ];
  }
  if (Array.isArray(value)) return [cycled(value)];
  if (isSet(value)) return [new Set(cycled([...value]).map((item) => copyOf(item)))];
  if (isMap(value)) return [new Map(cycled([...value]).map(renamed))];
  if (isRecord(value)) {
    const entries = Object.entries(value);
    const added = cycled(entries).map(renamed);
    return [Object.fromEntries([...entries, ...added].slice(0, size))];
  }
  return typeof File === "function" && value instanceof File
    ? [new File(["a".repeat(size)], value.name, value)]
    : [];
}

/** Values on either side of a bound. */
function* around({ limit }: Bound, one: Case, samples: readonly unknown[]): Generator<unknown> {
  const offsets = [-1, 1, 0];
  if (typeof limit === "bigint")
    return yield* offsets.flatMap((by) => [limit + BigInt(by), `${limit + BigInt(by)}`]);
  const numbers = [...offsets, -0.5, 0.5, -0.001, 0.001].map((by) => limit + by);
  if (one.type === "number")
    yield* [...numbers, ...numbers.flatMap((number) => [Math.floor(number), Math.ceil(number)])];
  if (one.type === "date") yield* offsets.map((by) => new Date(limit + by));
  for (const source of one.sources) {
    for (const beyond of [...withCall(source, "lt", limit), ...withCall(source, "gt", limit)])
      yield* samplesOf(beyond, 3);
  }
  if (one.type === "number" || one.type === "date") return;
  for (const size of offsets.map((by) => limit + by)) {
    if (!Number.isInteger(size) || size < 0 || size > LARGEST) continue;
    yield* samples.flatMap((sample) => resized(sample, size));
    yield* sizedSamples(one, size);
  }
  // A coercion reads text.
  yield* numbers.map(String);
}

/** Samples of a case's schemas, asked for with one size. */
export function* sizedSamples({ sources }: Case, size: number): Generator<unknown> {
  for (const source of sources) {
    for (const sized of withCall(source, "min", size).flatMap((least) => withCall(least, "max", size)))
      yield* samplesOf(sized, 3);
  }
}

/** A value, changed a little in the ways that checks look for. */
function variantsOf(value: unknown): unknown[] {
  if (typeof value === "number")
    return [value + 1, value - 1, value + 0.5, value + 0.001, value * 3, value * 7, -value];
  if (typeof value === "bigint") return [value + 1n, value - 1n, value * 3n, -value];
  if (Array.isArray(value))
    return [[...value, ...value.slice(0, 1)], value.slice(0, 1).concat(value.slice(0, -1))];
  if (typeof value !== "string") return [];
  const marked = [..." !A0a"].flatMap((mark) => [
    value + mark,
    mark + value,
    mark + value.slice(1),
    value.slice(0, -1) + mark,
  ]);
  return [value.toUpperCase(), value.toLowerCase(), ` ${value} `, ...marked, " ".repeat(value.length)];
}

/** The schemas whose samples may fail a rule, as they are what it excludes or tests for. */
function tempters(rule: Rule): SchemaNode[] {
  return "set" in rule && rule.set.origin ? [rule.set.origin.schema] : [];
}

/** Inputs that may be in a case, or lead to an output that is, and that may fail these rules of the other side. */
export function* probesOf(one: Case, rules: readonly Rule[], mayBorrow: boolean): Generator<unknown> {
  if (one.type === "constant") yield one.value;
  const samples: unknown[] = [];
  for (const source of one.sources) {
    for (const sample of samplesOf(source)) {
      samples.push(sample);
      yield sample;
    }
  }
  const plainest = [...samples.slice(0, 6), "a", [1], { a: 1 }];
  for (const rule of [...rules, ...one.rules]) if (isBound(rule)) yield* around(rule, one, plainest);
  yield* strays();
  if (one.type === "string") yield* BY_OPTIONS;
  for (const sample of samples.slice(0, 8)) yield* variantsOf(sample);
  for (const schema of mayBorrow ? rules.flatMap(tempters) : []) {
    for (const sample of samplesOf(schema, 10)) {
      yield sample;
      if (isRecord(sample))
        yield* samples.slice(0, 3).flatMap((own) => (isRecord(own) ? { ...own, ...sample } : []));
    }
  }
}
