import { demand, demandOptions } from "../../definition-error.ts";
import type { Encoded } from "../../reverse/encode.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import { type CounterSample, counterSamplesOf } from "./counter.ts";
import type { Overrides, ReadsText } from "./overrides.ts";
import { covering, demandFound, search } from "./search.ts";

export type { CounterSample, Overrides };

/** Options of `counterSamples`, and of the other two. */
export interface SeedOptions {
  /** Any whole number. One seed gives one result, on every runtime. Defaults to 0. */
  seed?: number | undefined;
}

/** Options of `sample`. */
export interface SampleOptions<Source extends SchemaNode> extends SeedOptions {
  /** The parts that are fixed. Objects are merged at every level, and a key that holds undefined is left out. */
  overrides?: Overrides<Source> | undefined;
}

/** Options of `samples`. */
export interface SamplesOptions extends SeedOptions {
  /** How many to make. Defaults to as many as it takes to reach everything, up to 1,000. */
  count?: number | undefined;
}

/** A wire that reads text gets its faults in the form that `encode` writes. Any other schema's may be of any type. */
type FaultyInput<In, Out> = ReadsText<In, Out> extends true ? NonNullable<Encoded<In>> : unknown;

function seedOf({ seed = 0 }: SeedOptions): number {
  demand(Number.isInteger(seed), `A seed must be a whole number, not ${String(seed)}`);
  return seed;
}

/**
 * A valid input that looks like real data. It throws if it finds none, and names the path that needs an override.
 *
 * @example sample(User, { overrides: { role: "admin" } }) // { name: "Robin Example", role: "admin", … }
 */
export function sample<Source extends SchemaNode>(
  schema: Source,
  options?: NoInfer<SampleOptions<Source>>,
): Encoded<Source["_input"]>;
export function sample(schema: SchemaNode, options: SampleOptions<SchemaNode> = {}): unknown {
  const { overrides } = demandOptions("sample", options, { seed: true, overrides: true });
  const wish = {
    seed: seedOf(options),
    index: 0,
    override: overrides === undefined ? undefined : { value: overrides },
  };
  const found = search(demandSchema(schema), { ...wish, style: "typical" });
  // A search that ran out of work may yet succeed with less in it.
  const plain = typeof found === "function" ? search(schema, { ...wish, style: "plain" }) : found;
  return demandFound(typeof plain === "function" ? found : plain).value;
}

/**
 * Valid inputs that between them reach every option, bound and absent key. Those come first, and varied ones after.
 *
 * @example samples(s.int().min(1).max(9).nullable()) // [5, null, 1, 9]
 */
export function samples<Source extends SchemaNode>(
  schema: Source,
  options?: SamplesOptions,
): Encoded<Source["_input"]>[];
export function samples(schema: SchemaNode, options: SamplesOptions = {}): unknown[] {
  const { count } = demandOptions("samples", options, { seed: true, count: true });
  const isCount = count === undefined || (Number.isSafeInteger(count) && count >= 0);
  demand(isCount, `A count must be a whole number, 0 or more, not ${String(count)}`);
  const seed = seedOf(options);
  const inputs = Array.from(covering(demandSchema(schema), seed, count), ({ value }) => value);
  for (let index = -1; inputs.length < (count ?? 0); index--) {
    const found = search(schema, { seed, index, style: "varied" });
    // Where valid inputs are hard to find, one that was found before is made again.
    inputs.push(typeof found === "function" ? sample(schema, { seed }) : found.value);
  }
  return inputs;
}

/**
 * Inputs that each break one rule of a schema, with the `path` and `code` of the one issue that each gives.
 *
 * @example counterSamples(s.int().min(1)) // [{ input: 0, path: [], code: "too_small" }, …]
 */
export function counterSamples<Source extends SchemaNode>(
  schema: Source,
  options?: SeedOptions,
): CounterSample<FaultyInput<Source["_input"], Source["_output"]>>[];
export function counterSamples(schema: SchemaNode, options: SeedOptions = {}): CounterSample[] {
  return counterSamplesOf(
    demandSchema(schema),
    seedOf(demandOptions("counterSamples", options, { seed: true })),
  );
}
