// Each maker of sample data must be right at its first try, as a retry would hide its mistakes.

import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { sample, samples } from "../../src/testing/index.ts";
import { Random } from "../../src/testing/sample/random.ts";
import { FORMATS } from "../../src/testing/sample/values/formats.ts";
import { rangeFor } from "../../src/testing/sample/values/hints.ts";

const from = (first, last) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

test.each([
  ["email", [...from(8, 80), 254]],
  ["hostname", [4, ...from(6, 80), 253]],
  ["url", from(14, 60)],
  ["ipv4", from(7, 15)],
  ["ipv6", [3, 10, 14, 34, 38, 39]],
  ["ip", [7, 15, 16, 39]],
  ["cidr", [9, 12]],
  ["time", [8, ...from(10, 15)]],
  ["datetime", [20, ...from(22, 27)]],
  ["duration", from(3, 9)],
  ["phone", [12, 13]],
  ["base64", [4, 8, 12]],
  ["hex", from(1, 5)],
  ["hexcolor", [4, 7, 9]],
  ["cuid2", [2, 32]],
  ["nanoid", [1, 30]],
  ["emoji", [1, 3]],
  ["slug", from(1, 30)],
  ["semver", from(5, 12)],
])("a text for %s is valid, and has the length that is wished for", (format, lengths) => {
  const schema = s.string()[format]();
  for (const length of [undefined, ...lengths]) {
    const text = FORMATS[format](new Random(length ?? 0), {}, length);
    expect([text, schema.is(text), length && [...text].length]).toEqual([text, true, length]);
  }
});

test.each([
  ["age", 18, 80, true],
  ["birthYear", 2000, 2026, true],
  ["month", 1, 12, true],
  ["day", 1, 28, true],
  ["port", 3000, 9000, true],
  ["user_id", 1, 9999, true],
  ["page", 1, 10, true],
  ["createdAt", Date.UTC(2024, 0) / 1000, Date.UTC(2027, 0) / 1000, true],
  ["price", 1, 200, false],
  ["lat", -60, 60, false],
  ["lng", -180, 180, false],
  ["rate", 0, 1, false],
  ["other", 1, 100, true],
])("a number named %s is from %d to %d", (name, low, high, isWhole) => {
  expect(rangeFor(name)).toEqual({ range: [low, high], isWhole });
  const value = sample(s.object({ [name]: s.number() }))[name];
  expect([value >= low, value <= high, Number.isInteger(value) || !isWhole]).toEqual([true, true, true]);
});

test.each([
  ["apiKey", /^sample-[\da-f]{16}$/],
  ["sha", /^[\da-f]{40}$/],
  ["id", /^[\da-f]{12}$/],
  ["zip", /^000\d\d$/],
  ["sku", /^[A-H]{3}-\d{4}$/],
  ["street", /^[1-9]\d? \w+ Street$/],
  ["file_name", /^[a-z\d-]+\.txt$/],
  ["company", /^\w+ Ltd$/],
  ["currency", /^[A-Z]{3}$/],
  ["title", /^[A-Z][a-z ]+$/],
  ["phone", /^\+1\d{3}55501\d\d$/],
  ["birthday", /^202[4-6]-\d\d-\d\d$/],
])("a text named %s looks like %p", (name, pattern) => {
  for (const seed of from(0, 9))
    expect(sample(s.object({ [name]: s.string() }), { seed })[name]).toMatch(pattern);
});

test.each([
  [s.int().gt(1).lt(900), [2, 899]],
  [s.number().positive().lt(1), [Number.MIN_VALUE, 1 - 2 ** -53]],
  [s.number().multipleOf(4).multipleOf(6).min(1).max(1000), [12, 996]],
  [s.number().multipleOf(0.1).gt(0.2).max(70.05), [0.3, 70]],
  [s.number().port(), [1, 65535]],
  [s.number().safe(), [Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER]],
  [s.bigint().gt(-900n).negative(), [-899n, -1n]],
  [s.bigint().multipleOf(4n).multipleOf(6n).min(-1000n).max(1000n), [-996n, 996n]],
  [
    s
      .date()
      .min(new Date(1))
      .max(new Date(1e9 + 1)),
    [new Date(1), new Date(1e9 + 1)],
  ],
])("samples has both ends of a range: %#", (schema, ends) => {
  expect(samples(schema)).toEqual(expect.arrayContaining(ends));
});

test("an item that must differ from the others is still tried as null", () => {
  expect(sample(s.set(s.custom((value) => value === null)).size(1))).toEqual(new Set([null]));
});
