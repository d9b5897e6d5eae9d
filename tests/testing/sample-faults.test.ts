import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { counterSamples } from "../../src/testing/index.ts";

const measure = (input) => input.length ?? input.size ?? (input instanceof Date ? +input : input);

test.each([
  [s.string().min(2).max(5), [1, 6]],
  [s.string().min(1), [0]],
  [s.array(s.int()).min(2).max(5), [1, 6]],
  [s.set(s.int()).min(2).max(5), [1, 6]],
  [s.map(s.int(), s.int()).min(2).max(5), [1, 6]],
  [s.file().minSize(2).maxSize(5), [1, 6]],
  [s.int().multipleOf(5).min(10).max(20), [5, 25]],
  [s.bigint().multipleOf(5n).min(10n).max(20n), [5n, 25n]],
  [s.date().min(new Date(2)).max(new Date(5)), [1, 6]],
  [s.array(s.null()).max(1000), [1001]],
  [s.array(s.null()).max(1001), []],
])("a bound is broken by the least that it can be: %#", (schema, measures) => {
  const outside = counterSamples(schema).filter(({ code }) => /^too_(small|big)$/.test(code));
  expect(outside.map(({ input }) => measure(input))).toEqual(measures);
});

test.each([
  [s.enum([3, 7, 5]), 8],
  [s.literal(3n), 4n],
  [s.literal(true), false],
  [s.enum(["a"]), "unlisted"],
])("a list is broken by another value of its type: %#", (schema, input) => {
  expect(counterSamples(schema)[0].input).toBe(input);
});
