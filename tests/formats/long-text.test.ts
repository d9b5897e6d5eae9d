// biome-ignore-all lint/performance/noDynamicNamespaceImportAccess: tests are not bundled
import { expect, test } from "bun:test";
import * as formats from "../../src/formats/index.ts";
import { samples } from "./samples.ts";

// These assert no timings: quadratic work on this much text would run into the timeout.
const MEGABYTE = 1e6;

function fill(piece: string, length: number): string {
  return piece.repeat(length / piece.length);
}

for (const { title, format, good } of samples) {
  test(`${title} refuses a megabyte that nearly matches`, () => {
    const text = good[0] as string;
    // Stretches each place in a good value, by one character and by two.
    for (let index = 0; index < text.length; index++) {
      for (const width of [1, 2]) {
        const stretched =
          text.slice(0, index) + fill(text.slice(index, index + width), MEGABYTE) + text.slice(index);
        expect(format.test(`${stretched} ^`)).toBe(false);
      }
    }
  });
}

test("url refuses a megabyte of authority", () => {
  // Punycode takes time in proportion to the length times the number of different characters.
  const ideographs = Array.from({ length: 20_000 }, (_, index) => String.fromCharCode(0x4e00 + index)).join(
    "",
  );
  for (const piece of [":", "@", "a.", "1.", "%41", "[", ideographs]) {
    for (const ending of ["", " ^"]) {
      expect(formats.url().test(`http://${fill(piece, MEGABYTE)}${ending}`)).toBe(false);
    }
  }
});

test.each([
  ["base64", "", "QUJD", ""],
  ["hex", "", "a1", ""],
  ["nanoid", "", "a-", ""],
  ["slug", "", "a-", "a"],
  ["emoji", "", "👩\u200D", "🚀"],
  ["jwt", "eyJhbGciOiJhIn0.", "QUJD", ".QUJD"],
  ["url", "https://shop.example/", "€/", ""],
  ["uri", "data:,", "€/", ""],
  ["time", "12:00:00.", "1", ""],
  ["datetime", "2025-01-01T12:00:00.", "1", "Z"],
  ["duration", "P", "1", "DT1S"],
] as const)("%s accepts 20 megabytes of valid text", (name, start, piece, end) => {
  expect(formats[name]().test(start + fill(piece, 20 * MEGABYTE) + end)).toBe(true);
});
