import { test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { round } from "../properties/dice.ts";
import { behaves } from "../support/behaves.ts";

test("number refuses NaN, and lets Infinity by", () =>
  behaves(s.number(), {
    accepts: [0, -0, 1.5, Infinity],
    refuses: [
      [NaN, { received: "nan" }],
      ["1", "invalid_type"],
    ],
  }));

const date = (time) => new Date(time);

test.each([
  [s.number().min(1), [1], [0.9], "Must be at least 1"],
  [s.number().max(1), [1, -Infinity], [1.1, Infinity], "Must be at most 1"],
  [s.number().gt(1), [1.1], [1], "Must be greater than 1"],
  [s.number().lt(1), [0.9], [1], "Must be less than 1"],
  [s.number().positive(), [0.1], [0], "Must be greater than 0"],
  [s.number().negative(), [-0.1], [0, -0], "Must be less than 0"],
  [s.number().nonnegative(), [0], [-0.1], "Must be at least 0"],
  [s.number().nonpositive(), [0], [0.1], "Must be at most 0"],
  [s.int(), [1, -3], [1.5, Infinity], "Must be a whole number"],
  [s.number().finite(), [1e308], [Infinity, -Infinity], "Must be a finite number"],
  [
    s.number().multipleOf(0.05),
    [1.15, 0, -0.3, 7, 1e21],
    [1.151, 1e-7, Infinity],
    "Must be a multiple of 0.05",
  ],
  [s.number().multipleOf(3), [9, 3e15], [2 ** 53, 4.5], "Must be a multiple of 3"],
  [s.number().multipleOf(1000), [1e23], [1001], "Must be a multiple of 1000"],
  [s.number().safe(), [2 ** 53 - 1], [2 ** 53], "Must be at most 9007199254740991"],
  [s.number().port(), [1, 65535], [65536], "Must be at most 65535"],
  [s.number().port(), [], [0], "Must be at least 1"],
  [s.bigint(), [1n], [1], "Expected bigint, received number"],
  [s.bigint().min(2n), [2n], [1n], "Must be at least 2"],
  [s.bigint().max(2n), [2n], [3n], "Must be at most 2"],
  [s.bigint().positive(), [1n], [0n], "Must be greater than 0"],
  [s.bigint().negative(), [-1n], [0n], "Must be less than 0"],
  [s.bigint().nonnegative(), [0n], [-1n], "Must be at least 0"],
  [s.bigint().nonpositive(), [0n], [1n], "Must be at most 0"],
  [s.bigint().multipleOf(5n), [-10n], [11n], "Must be a multiple of 5"],
  [s.date(), [date(0)], [date(NaN)], "Must be a valid date"],
  [
    s.date(),
    [],
    [Object.create(Date.prototype), { [Symbol.toStringTag]: "x" }],
    "Expected date, received object",
  ],
  [s.date().min(date(5)), [date(5)], [date(4)], "Must be on or after 1970-01-01T00:00:00.005Z"],
  [s.date().max(date(5)), [date(5)], [date(6)], "Must be on or before 1970-01-01T00:00:00.005Z"],
])("bound %#", (schema, accepts, bad, message) =>
  behaves(schema, { accepts, refuses: bad.map((value) => [value, { message }]) }),
);

test("fromString keeps the checks on both sides of it", () =>
  behaves(
    s
      .bigint()
      .min(1n)
      .fromString()
      .max(2n ** 64n),
    {
      gives: [["9007199254740993", 9007199254740993n]],
      refuses: [
        ["0", { minimum: "1" }],
        ["1.5", "unreadable"],
        ["9".repeat(5000), { reason: "precision" }],
      ],
    },
  ));

test("multipleOf agrees with whole-number arithmetic on decimals of up to 15 digits", () => {
  const digits = fc
    .integer({ min: 0, max: 11 })
    .chain((power) => fc.bigInt(-(10n ** BigInt(power)), 10n ** BigInt(power)));
  const exponent = fc.integer({ min: -18, max: 6 });
  const agrees = (factor, offset, stepDigits, power, stepPower) => {
    const valueDigits = factor * stepDigits + offset;
    const least = Math.min(power, stepPower);
    const whole = (number, tens) => number * 10n ** BigInt(tens - least);
    const schema = s.number().multipleOf(Number(`${stepDigits}e${stepPower}`));
    expect(schema.is(Number(`${valueDigits}e${power}`))).toBe(
      whole(valueDigits, power) % whole(stepDigits, stepPower) === 0n,
    );
  };
  fc.assert(
    fc.property(
      digits,
      fc.bigInt(0n, 1n),
      fc.bigInt(1n, 999n),
      fc.integer({ min: -18, max: 0 }),
      exponent,
      agrees,
    ),
    round(5000),
  );
});

test.each(["safe", "port"])("%s after int tells of a fraction once, and keeps its bounds", (name) => {
  const schema = s.int()[name]();
  expect(schema.parse(1.5).error.issues.map(({ message }) => message)).toEqual(["Must be a whole number"]);
  expect([2 ** 53, -(2 ** 53), 80].map((value) => schema.is(value))).toEqual([false, false, true]);
  expect(s.number()[name]().is(1.5)).toBe(false);
});

test("an object that only inherits from File is refused, and nothing throws", () => {
  expect(s.number().parse(Object.create(File.prototype)).error.issues).toMatchObject([
    { code: "invalid_type" },
  ]);
});
