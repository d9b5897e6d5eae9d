import { expect, test } from "bun:test";
import { fromJSONSchema } from "../../../src/json-schema/read/index.ts";

const load = (format) => fromJSONSchema({ format }, { formats: true });

const samples = {
  time: ["09:15:00.5+02:00", "09:15:00"],
  "date-time": ["2024-02-29t23:59:60z", "2023-02-29T10:00:00Z"],
  duration: ["P3DT4H", "P1.5D"],
  email: ['"night shift"@[10.0.0.1]', "night shift@shop.example"],
  uri: ["app://[v1.x]:80/a?b#c", "/cart"],
  "uri-reference": ["../cart?id=%41", "cart?id=%4"],
  iri: ["https://bücher.example/?\ue000", "https://bücher.example/\ue000"],
  "iri-reference": ["bücher", "bü cher"],
  "uri-template": ["/repos{/owner,name:3}{?page*}", "/repos{/owner"],
  "json-pointer": ["/a~1b/0", "/a~2"],
  "relative-json-pointer": ["2/a", "02/a"],
  regex: ["^\\p{L}+\\\\p$", "\\p{Nonsense}"],
};

test.each(Object.entries(samples))("%s is checked only when asked", (format, [valid, invalid]) => {
  expect(load(format).is(valid)).toBe(true);
  expect(load(format).parse(invalid).error.issues).toMatchObject([{ code: "invalid_string" }]);
  expect(fromJSONSchema({ format }).is(invalid)).toBe(true);
});

/** A host of this length, none of whose labels is too long. */
const host = (length) => "a".repeat(length).replace(/(.{49}).(?=.)/g, "$1.");

test.each([
  ["email", 254, (length) => `kim@${host(length - 4)}`],
  ["email", 254, (length) => `"k m"@${host(length - 6)}`],
  ["email", 67, (length) => `kim@${"a".repeat(length - 4)}`],
  ["hostname", 253, host],
  ["hostname", 63, (length) => "a".repeat(length)],
])("%s takes %d characters of one form, and not one more", (format, limit, textOf) => {
  expect([limit, limit + 1].map((length) => load(format).is(textOf(length)))).toEqual([true, false]);
});

test.each(["idn-email", "idn-hostname", "int32", "constructor"])("%s is not checked", (format) => {
  expect(load(format).is(" ")).toBe(true);
});

// Quadratic time would take minutes on these, and a repeated group would overflow the engine's stack.
test.each(Object.keys(samples))("%s answers on a megabyte that nearly matches", (format) => {
  const starts = [
    ["http://", ":"],
    ["//", "a@"],
    ["a:", "/%41"],
    ["P", "1"],
    ["10:00:00.", "1"],
    ["", "{a}"],
    ["{", "a."],
    ["", "\\p{L}"],
  ];
  for (const [start, unit] of starts) {
    expect(load(format).is(`${start}${unit.repeat(1e6 / unit.length)} ~(`)).toBe(false);
  }
});

test("long valid text passes", () => {
  expect(load("uri").is(`data:,${"a/%20".repeat(1e6)}`)).toBe(true);
  expect(load("uri-template").is("/a{b}".repeat(2e5))).toBe(true);
});
