import { isPlainObject } from "../../values.ts";
import { build } from "./draw.ts";
import { ATTEMPTS, briefly, type Draft, type Entry, type Part, type Place } from "./place.ts";
import { withNoNewAddress, withReservedHosts } from "./values/addresses.ts";
import { bigintsOf } from "./values/bigints.ts";
import { argumentsOf, type Range, sizesOf } from "./values/checks.ts";
import { entriesOf, lengthsOf, MOST_ITEMS_AT_A_BOUND } from "./values/collections.ts";
import { timesOf } from "./values/dates.ts";
import { fileOf, LARGEST_FILE_AT_A_BOUND } from "./values/files.ts";
import { type Numbers, numbersOf, onStep, pastStep } from "./values/numbers.ts";
import { LONGEST_AT_A_BOUND, lengthOf, textRulesOf, textsFor } from "./values/text.ts";

/** Values that are meant to break the same rule. The first that breaks it and no other is used. */
type Fault = Iterable<unknown>;

/** The sizes just outside a range, as far as they can be built. */
const outside = ({ least, most }: Range, largest: number): number[] =>
  [least - 1, most + 1].filter((size) => size >= 0 && size <= Math.max(largest, least) + 1);

function* textFaults({ value, way, place }: Draft): Generator<Fault> {
  const [text, rules] = [`${value}`, textRulesOf(way)];
  for (const length of outside(rules, LONGEST_AT_A_BOUND)) {
    const texts = [...textsFor({ ...rules, least: length, most: length }, place)];
    yield [...texts.filter((one) => lengthOf(one) === length), "a".repeat(length)];
  }
  const { format, regexes, prefix, suffix, included, letterCase } = rules;
  const middle = text.length >> 1;
  const changed = ["!", " ", "a", "A", "0", "é"].flatMap((stray) => [
    text.slice(0, middle) + stray + text.slice(middle + 1),
    stray + text.slice(1),
    text.slice(0, -1) + stray,
    text + stray,
    stray.repeat(text.length),
  ]);
  const damaged = withNoNewAddress(text, changed);
  if (format || way.rules.some(({ described }) => described.kind === "templateLiteral"))
    yield [...damaged, "not valid", ""];
  for (const regex of regexes) {
    const others = textsFor({ ...rules, regexes: regexes.filter((other) => other !== regex) }, place);
    yield [...damaged, ...others, ""];
  }
  if (prefix) yield [...textsFor({ ...rules, prefix: "" }, place), ...damaged];
  if (suffix) yield [...textsFor({ ...rules, suffix: "" }, place), ...damaged];
  for (const part of included)
    yield [
      ...textsFor({ ...rules, included: included.filter((other) => other !== part) }, place),
      ...damaged,
    ];
  // A refinement may want a certain host or number.
  if (way.hasCallbacks) yield [...withReservedHosts(text), ...(format ? textsFor(rules, place) : [])];
  if (letterCase) yield [letterCase === "toUpperCase" ? text.toLowerCase() : text.toUpperCase(), ...damaged];
}

/** For each bound, the numbers just past it. A round one goes first, as it is easier to read than the very next. */
function pastBounds({ first, last, step }: Numbers): number[][] {
  const past = (bound: number, direction: number): number[] =>
    Number.isFinite(bound) ? [pastStep(bound, step ?? 1, direction), pastStep(bound, step, direction)] : [];
  return [past(first, -1), past(last, 1)];
}

function* numberFaults({ value, way }: Draft): Generator<Fault> {
  const numbers = numbersOf(way);
  const number = Number(value);
  yield* pastBounds(numbers);
  const steps = argumentsOf<number>(way, "multipleOf");
  const near = (distance: number): number[] => [number + distance, number - distance];
  if (numbers.step !== undefined) yield [...near(0.5), ...steps.flatMap(near)];
  for (const step of steps)
    yield [...near(1), ...steps.flatMap(near), ...near(onStep(step / 2, step / 10, 1))];
  if (argumentsOf(way, "finite").length > 0) yield [Infinity, -Infinity];
}

function* bigintFaults({ value, way }: Draft): Generator<Fault> {
  const { first, last, step } = bigintsOf(way);
  if (first !== undefined) yield [first - step];
  if (last !== undefined) yield [last + step];
  if (step > 1n && typeof value === "bigint") yield [value + 1n, value - 1n];
}

function* dateFaults({ way, place }: Draft): Generator<Fault> {
  for (const times of pastBounds(timesOf(way))) yield times.map((time) => new Date(time));
  // No wire can carry an invalid Date, but each can carry a day that does not exist.
  yield [place.wire ? "2025-13-32T00:00:00.000Z" : new Date(Number.NaN)];
}

function* fileFaults({ value, way, place }: Draft): Generator<Fault> {
  const { size, type } = value as File; // That is what this way builds.
  for (const wrong of outside(sizesOf(way), LARGEST_FILE_AT_A_BOUND))
    yield [fileOf(wrong, type, place.random)];
  if (argumentsOf(way, "mimeType").length > 0)
    yield ["application/x-unlisted", "text/plain"].map((other) => fileOf(size, other, place.random));
}

/** The entries of a container at another size. Where it has no more to give, its last item is repeated. */
function resized({ parts = [], grow, way }: Draft, size: number): Entry[] {
  const count = way.type === "map" ? 2 * size : size;
  const all: Part[] = [...parts];
  while (all.length < count) {
    const more = grow?.() ?? (way.type === "array" ? all.slice(-1) : []);
    if (more.length === 0) break;
    all.push(...more);
  }
  return entriesOf(all.slice(0, count));
}

function* containerFaults(draft: Draft): Generator<Fault> {
  const { way, parts = [], assemble } = draft;
  if (!assemble) return;
  const entries = entriesOf(parts);
  const sizes = way.type === "array" ? lengthsOf(way) : sizesOf(way);
  for (const size of outside(sizes, MOST_ITEMS_AT_A_BOUND)) yield [assemble(resized(draft, size))];
  if (way.type === "object") {
    for (const index of entries.keys()) yield [assemble(entries.toSpliced(index, 1))];
    // A key that is new holds what the last one does, so that in a record only the key can be wrong.
    const [, held = "text"] = entries.at(-1) ?? [];
    if (entries.length > 0 || way.rules.some(({ described }) => described.kind === "object"))
      for (const key of ["unexpected", "!", ""]) yield [assemble([...entries, [key, held]])];
  } else if (way.isInDoubt) {
    // These break `uniqueItems`, `contains`, and what a Set or a Map must hold.
    const width = way.type === "map" ? 2 : 1;
    const [first] = entries;
    if (first) yield [assemble([...entries, first]), assemble(entries.with(-1, first))];
    yield [assemble(entries.slice(width)), assemble(entries.slice(0, -width))];
    yield [assemble(resized(draft, entries.length / width + 1))];
  }
}

function unlisted(listed: readonly unknown[]): unknown[] {
  const [first] = listed;
  if (typeof first === "number")
    return [listed.reduce<number>((most, one) => Math.max(most, Number(one) || 0), 0) + 1];
  if (typeof first === "bigint") return [first + 1n, first - 1n];
  return typeof first === "boolean" ? [!first] : [isPlainObject(first) ? { unlisted: true } : "unlisted"];
}

/** Rules that no reader can see into, such as refinements, are broken by trial. */
function* trials({ way, place }: Draft): Generator<Fault> {
  const free: Place = {
    ...place,
    search: { ...place.search, made: 0, kept: 0 },
    aims: false,
    isTaken: undefined,
  };
  for (const schema of way.avoided) {
    const draft = free.search.draw([...way.rules, { schema }], briefly(free));
    if (draft) yield [draft.value];
  }
  for (let attempt = 1; attempt < ATTEMPTS; attempt++) {
    const built = build(way, free, attempt);
    if (built) yield [built.value];
  }
}

/** Values to put in place of a valid one, so as to break each of its rules. */
export function* faultsOf(draft: Draft): Generator<Fault> {
  const { value, way } = draft;
  if (way.listed && !way.conversion) {
    const rules = way.type === "string" ? textRulesOf(way) : undefined;
    yield rules?.format ? textsFor(rules, draft.place) : unlisted(way.listed);
  }
  yield [...(typeof value === "string" ? [42, true] : ["text", 42]), { unexpected: 1 }, null];
  if (way.conversion && typeof value === "string")
    yield withNoNewAddress(value, [value.slice(0, -1), `${value}!`]);
  // An example is listed too, and has the rules of its schema.
  if (way.conversion || (way.listed && !way.type)) return;
  if (way.type === "string") yield* textFaults(draft);
  else if (way.type === "number") yield* numberFaults(draft);
  else if (way.type === "bigint") yield* bigintFaults(draft);
  else if (way.type === "file") yield* fileFaults(draft);
  else if (way.type === "date") yield* dateFaults(draft);
  else yield* containerFaults(draft);

  if (way.avoided.length > 0 || way.hasCallbacks) yield* trials(draft);
}
