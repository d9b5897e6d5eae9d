import { expect, test } from "bun:test";
import { readBigInt, readBoolean, readDate, readNumber, Unreadable } from "../../src/formats/readers.ts";

const [SYNTAX, PRECISION] = [new Unreadable("syntax"), new Unreadable("precision")];

test.each([
  ...["0", "9", "0.1", ".5", "5.", "007", "123456789012345", "0.30000000000000004", "-0", " +1.5E3 "].map(
    (text) => [text, Number(text)],
  ),
  ["9007199254740991", 2 ** 53 - 1],
  ["1152921504606846976", 2 ** 60],
  ["1e23", 1e23],
  ["0e999", 0],
  ...["9007199254740993", "1e999", "1e-999"].map((text) => [text, PRECISION]),
  ...["1,5", "1.2.3", "1 000"].map((text) => [text, new Unreadable("ambiguous_number")]),
  ...["", ".", "1:", "1/", "0x10", "Infinity"].map((text) => [text, SYNTAX]),
])("the number %j", (text, value) => {
  expect(readNumber(text)).toStrictEqual(value);
});

test.each([
  ...["true", "TRUE", " 1 ", "yes", "on"].map((text) => [text, true]),
  ...["false", "False", "0", " no", "off"].map((text) => [text, false]),
  ...["", "2", "truely"].map((text) => [text, SYNTAX]),
])("the boolean %j", (text, value) => {
  expect(readBoolean(text)).toStrictEqual(value);
});

test("a bigint has up to 4,096 digits", () => {
  const texts = [" -12 ", "1.0", "9".repeat(4096), "9".repeat(4097)];
  expect(texts.map(readBigInt)).toStrictEqual([-12n, SYNTAX, 10n ** 4096n - 1n, PRECISION]);
});

test.each([
  ...["0001-01-01", "1900-03-01", "2000-02-29", "2100-02-28T23:59:58Z", "9999-12-31T12:34:56.789Z"].map(
    (text) => [text, new Date(text)],
  ),
  [" 2030-01-02 ", new Date("2030-01-02")],
  ["2030-01-02 03:04z", new Date("2030-01-02T03:04:00Z")],
  ["2030-01-02T03:04:05,6+01", new Date("2030-01-02T02:04:05.600Z")],
  ["2030-01-02T03:04:05.6789-1130", new Date("2030-01-02T14:34:05.678Z")],
  ["2017-01-01T05:29:60+05:30", new Date("2017-01-01")],
  ...["2016-12-31T23:58:60Z", "2100-02-29", "2030-04-31", "soon"].map((text) => [text, SYNTAX]),
  ["2030-01-02T03:04", new Unreadable("no_time_zone")],
  ["1/2/2030", new Unreadable("ambiguous_date")],
])("the date %j", (text, value) => {
  expect(readDate(text)).toStrictEqual(value);
});
