import { test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { round } from "../properties/dice.ts";
import { behaves } from "../support/behaves.ts";

const all = (values, issue) => values.map((value) => [value, issue]);

test("coerce.number invents no value", () =>
  behaves(s.coerce.number(), {
    gives: [
      ["42", 42],
      [" -1.5e2 ", -150],
      [".5", 0.5],
      ["007", 7],
      ["0.0e5", 0],
      ["1e23", 1e23],
      ["1152921504606846976", 2 ** 60],
      [5n, 5],
      [3, 3],
      ["9007199254740992", 2 ** 53],
    ],
    refuses: [
      ...all(["", " ", "0x10", "Infinity", "1px"], { reason: "syntax" }),
      ...all([null, [], true, undefined, NaN], "invalid_type"),
      ...all(["9007199254740993", 9007199254740993n, "9.007199254740993e15", "1e999", "1e-400"], {
        reason: "precision",
      }),
      ...all(["1,5", "1 000"], { reason: "ambiguous_number" }),
      [Infinity, "not_finite"],
    ],
  }));

test("coerce.boolean reads words", () =>
  behaves(s.coerce.boolean(), {
    gives: [
      ...all(["false", "OFF", "0", "No", "False", " false ", 0, false], false),
      ...all(["true", "TRUE", " true ", " on ", "1", "yes", 1, true], true),
    ],
    refuses: [...all(["", "maybe", 2], "unreadable"), [null, "invalid_type"]],
  }));

test("coerce.string writes only what has one text", () =>
  behaves(s.coerce.string().min(1), {
    gives: [
      [1.5, "1.5"],
      [true, "true"],
      [2n, "2"],
      [new Date(0), "1970-01-01T00:00:00.000Z"],
    ],
    refuses: [
      ...all([undefined, null, {}, [], NaN, Infinity, new Date(NaN)], "invalid_type"),
      ["", "too_small"],
    ],
  }));

test("coerce.bigint", () =>
  behaves(s.coerce.bigint(), {
    gives: [
      ["-12", -12n],
      [3, 3n],
    ],
    refuses: [
      ["", "unreadable"],
      [2 ** 53, { reason: "precision" }],
      [1.5, "invalid_type"],
      [null, "invalid_type"],
    ],
  }));

test("coerce.date takes ISO 8601 or milliseconds", () =>
  behaves(s.coerce.date(), {
    gives: [
      ["2024-02-29", new Date("2024-02-29T00:00:00Z")],
      ["2024-02-29T12:30-01:30", new Date("2024-02-29T14:00:00Z")],
      ["0001-01-01T00:00:00.1239Z", new Date("0001-01-01T00:00:00.123Z")],
      ["2016-12-31T23:59:60Z", new Date("2017-01-01T00:00:00Z")],
      [5, new Date(5)],
    ],
    refuses: [
      ...all(["2023-02-29", "", "soon", "2016-12-31T22:59:60Z"], { reason: "syntax" }),
      ["03/04/2027", { reason: "ambiguous_date" }],
      ["2024-02-29T12:30:00", { reason: "no_time_zone" }],
      [null, "invalid_type"],
      [Infinity, "invalid_date"],
    ],
  }));

test("milliseconds stay within the years that a date-time can spell", () => {
  const [first, last] = [new Date("0000-01-01T00:00:00Z"), new Date("9999-12-31T23:59:59.999Z")];
  return behaves(s.coerce.date(), {
    gives: [first, last].map((date) => [+date, date]),
    refuses: [first - 1, +last + 1].map((time) => [time, "invalid_date"]),
  });
});

test("short numbers and usual dates are read just as the platform reads them", () => {
  const digits = fc
    .stringMatching(/^\d{0,9}\.?\d{0,9}$/)
    .filter((text) => /\d/.test(text) && !/^\d{16}/.test(text));
  fc.assert(
    fc.property(digits, (text) => s.coerce.number().parse(text).data === Number(text)),
    round(5000),
  );
  const range = { min: new Date("0000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true };
  const readsAlike = (moment) => {
    const whole = moment.toISOString();
    for (const text of [whole, `${whole.slice(0, 19)}Z`, whole.slice(0, 10)])
      expect(s.coerce.date().parse(text).data).toEqual(new Date(text));
  };
  fc.assert(fc.property(fc.date(range), readsAlike), round(5000));
  for (const text of [".", "1.2.3", "1/2", "1:2"]) expect(s.coerce.number().is(text)).toBe(false);
  for (const text of ["2023-02-29", "1900-02-29", "2024-04-31T00:00:00Z"])
    expect(s.coerce.date().is(text)).toBe(false);
});
