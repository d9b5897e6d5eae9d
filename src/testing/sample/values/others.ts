import { type Built, fail, type Place, type Way } from "../place.ts";
import type { Random } from "../random.ts";
import { isAffordable } from "../regex/cost.ts";
import { ASSORTMENT } from "./assortment.ts";
import { typicalDate } from "./dates.ts";
import { fileOf } from "./files.ts";
import { textFor } from "./hints.ts";
import { phrase } from "./words.ts";

/** A value for a schema that names no type: text at first, and then one of each type in turn. */
export function buildAnything(_way: Way, { name, random, patterns, isTaken }: Place, attempt: number): Built {
  if (isTaken && attempt > 0 && attempt % 2 === 0) return { value: random.below(1_000_000) };
  const text = textFor(name, random);
  if (attempt === 0 && isAffordable(text, patterns)) return { value: text };
  const turn = isTaken ? (attempt + 1) >> 1 : attempt;
  return { value: structuredClone(ASSORTMENT[(turn || 1) % ASSORTMENT.length]) };
}

/** An instance of each built-in class that holds data. A class of the user's is never constructed. */
const INSTANCES: readonly ((random: Random) => object)[] = [
  () => ({}),
  () => [],
  typicalDate,
  () => new Map(),
  () => new Set(),
  () => /sample/,
  (random) => new Error(phrase(random)),
  (random) => new URL(textFor("url", random)),
  () => new URLSearchParams("page=1"),
  () => new FormData(),
  () => new ArrayBuffer(8),
  (random) => new TextEncoder().encode(phrase(random)),
  (random) => fileOf(64, "application/octet-stream", random),
];

export function buildInstance({ rules }: Way, place: Place): Built | undefined {
  for (const make of INSTANCES) {
    const value = make(place.random);
    if (rules.every(({ described }) => described.kind !== "instanceof" || value instanceof described.class))
      return { value };
  }
  return fail(place, "It is an instance of a class");
}
