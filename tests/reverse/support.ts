import { s } from "../../src/index.ts";

export const DAY = new Date("2027-03-04T00:00:00Z");

export const Digits = s.codec(s.string(), s.int(), { decode: Number, encode: String });

export const Seconds = s.codec(s.int().min(0), s.date(), {
  decode: (seconds) => new Date(seconds * 1000),
  encode: (date) => Math.floor(date.getTime() / 1000),
});

/** The issue of data that would not be read back the same. */
export const at = (...path) => ({ code: "irreversible", path });
