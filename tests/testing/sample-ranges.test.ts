import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { samples } from "../../src/testing/index.ts";

test.each([
  ["ratio", 0, 1],
  ["quantity", 1, 10],
  ["month", 1, 12],
  ["age", 18, 80],
  ["price", 1, 200],
  ["latitude", -60, 60],
])("a number named %s stays from %d to %d, however narrow that is", (name, low, high) => {
  const numbers = samples(s.object({ [name]: s.number() }), { count: 100 }).map((sample) => sample[name]);
  expect(numbers).toHaveLength(100);
  expect(numbers.filter((number) => number < low || number > high)).toEqual([]);
});
