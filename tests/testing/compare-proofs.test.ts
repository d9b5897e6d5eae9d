// One row for each thing that `compare` can prove, with the near miss that it must not prove.

import { describe, expect, test } from "bun:test";
import { FORMATS } from "../../src/formats/table.ts";
import { s } from "../../src/index.ts";
import { fromJSONSchema as imported } from "../../src/json-schema/read/index.ts";
import { piecesOf } from "../../src/kinds/template/pieces.ts";
import { compare, samples } from "../../src/testing/index.ts";

const [text, int, number] = [s.string(), s.int(), s.number()];
const passes = () => true;
const isOdd = ({ a }) => a % 2 === 1;
const wrap = (value) => [value];
const object = (a) => s.object({ a });
const paying = (branch, otherwise?) =>
  s.object({ paid: s.boolean(), card: s.when({ paid: s.literal(true) }, branch, otherwise) });
const unevaluated = (type) =>
  imported({ properties: { a: {} }, allOf: [{}], unevaluatedProperties: { type } });

/** Pairs of which the second accepts, and returns, all that the first does and more. */
const WIDER = {
  "an exact length": [text.length(3), text.min(3).max(4)],
  nonempty: [s.array(int).nonempty(), s.array(int)],
  negative: [number.negative(), number.nonpositive()],
  nonnegative: [number.nonnegative(), number.gt(-1)],
  "a whole number's open bounds": [int.gt(0).lt(10), number.min(1).max(9)],
  "a whole number's fractional bounds": [int.min(0.5).max(9.5), number.min(1).max(9)],
  "a bigint's open bounds": [s.bigint().gt(1n).lt(5n), s.bigint().min(2n).max(5n)],
  "a bigint's step": [s.bigint().multipleOf(6n), s.bigint().multipleOf(3n)],
  "a whole step": [number.multipleOf(2), int],
  "bounds, to finite": [number.min(0).max(1), number.finite()],
  "a suffix": [text.endsWith("ab"), text.endsWith("b")],
  "a prefix, to a part": [text.startsWith("abc"), text.includes("b")],
  "a prefix, to a length": [text.startsWith("abc"), text.min(3)],
  "a UUID's version": [s.uuid({ version: 4 }), s.uuid()],
  "an id's length": [text.nanoid({ length: 5 }), text.nanoid()],
  "an offset": [text.datetime(), text.datetime({ offset: true })],
  "a precision": [text.time({ precision: 3 }), text.time()],
  "a public URL": [s.url({ public: true }), s.url()],
  "a file's type": [s.file().mimeType(["image/png"]), s.file().mimeType(["image/png", "image/gif"])],
  "booleans, as a list": [s.boolean(), s.union([s.literal(true), s.literal(false), s.null()])],
  NaN: [s.nan(), s.nan().nullable()],
  symbols: [s.symbol(), s.symbol().optional()],
  "an instance": [s.instanceof(URL), s.instanceof(URL).nullable()],
  JSON: [s.array(text), s.json()],
  "a tuple, to an array": [s.tuple([int, int]), s.array(int).min(2)],
  "a record's values": [s.record(text, int), s.record(text, number)],
  "a record's numeric keys": [s.record(int, int), s.record(text, int)],
  "a Map's keys": [s.map(int, text), s.map(number, text)],
  "an intersection": [s.intersection(number.min(0), number.max(5)), number.min(0).max(6)],
  "an option of xor": [s.xor([int, text]), s.union([number, text])],
  "the other branch of a condition": [paying(text, int), paying(text, number)],
  maxContains: [1, 2].map((maxContains) => imported({ type: "array", contains: { const: 1 }, maxContains })),
  "one item, to uniqueItems": [{ maxItems: 1 }, { uniqueItems: true }].map((rule) =>
    imported({ type: "array", ...rule }),
  ),
  unevaluatedProperties: [unevaluated("integer"), unevaluated("number")],
  "a list of objects": [[{ a: [1] }], [{ a: [1] }, { a: [1, 2] }]].map((list) => imported({ enum: list })),
};

describe.each(Object.entries(WIDER))("%s", (_name, [narrow, wide]) => {
  test("is wider as an input", () => {
    expect([compare(narrow, wide).verdict, compare(wide, narrow).verdict]).toEqual([
      "compatible",
      "breaking",
    ]);
  });

  test("is wider as an output", () => {
    expect(compare(wide, narrow, { io: "output" }).verdict).toBe("compatible");
    expect(compare(narrow, wide, { io: "output" }).verdict).not.toBe("compatible");
  });
});

test.each([
  ["uuid", 36, 36],
  ["ulid", 26, 26],
  ["cuid", 25, 25],
  ["cuid2", 2, 32],
  ["date", 10, 10],
  ["ipv4", 7, 15],
  ["ipv6", 2, 45],
  ["ip", 2, 45],
  ["phone", 8, 16],
  ["email", 6, 254],
  ["hostname", 1, 253],
  ["cidr", 4, 49],
  ["hexcolor", 4, 9],
  ["semver", 5, 256],
])("each %s has %d to %d characters", (format, shortest, longest) => {
  const isWithin = (wide) => compare(text[format](), wide).verdict === "compatible";
  const ranges = [text.min(shortest).max(longest), text.min(shortest + 1), text.max(longest - 1)];
  expect(ranges.map(isWithin)).toEqual([true, false, false]);
});

describe.each(Object.keys(FORMATS))("the format %s", (name) => {
  const schema = text[name]();
  const texts = samples(schema, { count: 20 });

  test("is known not to be empty, and to be left as it is by trim", () => {
    expect(compare(schema, text.min(1)).verdict).toBe("compatible");
    expect(compare(schema, text.trim()[name]()).verdict).toBe("compatible");
    const padded = texts.flatMap((one) =>
      [..." \n\u00a0\ufeff"].flatMap((space) => [space + one, one + space]),
    );
    expect(padded.filter((one) => schema.is(one))).toEqual([]);
  });

  test("has room for its longest text in a template", () => {
    const [{ longest }] = piecesOf(schema);
    if (longest < Infinity) expect(compare(schema, text.max(longest)).verdict).toBe("compatible");
    expect(texts.filter((one) => !s.templateLiteral([schema]).is(one))).toEqual([]);
  });
});

test("a format's options count in its length", () => {
  expect(compare(text.nanoid({ length: 5 }), text.length(5)).verdict).toBe("compatible");
  expect(compare(text.time({ optionalSeconds: true }), text.min(6)).verdict).toBe("breaking");
  expect(compare(text.url({ protocols: ["a"] }), text.min(5)).verdict).toBe("compatible");
  expect(compare(text.url({ protocols: ["a"] }), text.min(6)).verdict).not.toBe("compatible");
});

describe("a function after two schemas is the same rule", () => {
  const verdictAfter = (pair) => compare(...pair.map((schema) => schema.transform(wrap))).verdict;
  const trimmed = text.trim();

  test.each(
    Object.entries({
      "a wider field": [object(int), object(number)],
      "a wider item": [s.array(trimmed.max(3)), s.array(trimmed)],
      "a wider tuple": [s.tuple([trimmed, int]), s.tuple([trimmed, number])],
      "a new null": [trimmed, trimmed.nullable()],
      "options in another order": [s.union([trimmed, int]), s.union([int, trimmed])],
      "an unused default": [trimmed, trimmed.default("a")],
      "an unused catch": [trimmed, trimmed.catch("a")],
      "a key that was refused": [object(trimmed).strict(), object(trimmed).extend({ b: int.optional() })],
      "wider other keys": [object(trimmed).catchall(int), object(trimmed).catchall(number)],
      "a wider branch": [paying(int), paying(number)],
    }),
  )("with %s", (_name, pair) => {
    expect(verdictAfter(pair)).toBe("compatible");
  });

  test.each(
    Object.entries({
      "another rewrite": [trimmed, text.toLowerCase()],
      "another default": [text.default("a"), text.default("b")],
      "a default that is used": [text.optional(), text.default("a")],
      "a catch that is used": [text, text.min(1).catch("a")],
      "a catch that is used less": [int.catch(0), number.catch(0)],
      "an earlier option": [s.union([trimmed, text]), s.union([text, trimmed])],
      "a key that is now dropped": [s.object({ a: int, b: int }), object(int)],
      "other keys that are now kept": [object(int), object(int).passthrough()],
      "a key that is now filled in": [object(int).strict(), object(int).extend({ b: int.default(1) })],
      "a rewritten branch": [paying(text), paying(trimmed)],
    }),
  )("but not with %s", (_name, pair) => {
    expect(verdictAfter(pair)).toBe("unknown");
  });
});

test.each([
  ["a coercion", s.number().finite(), s.coerce.number(), "compatible"],
  ["a coercion that is gone", s.coerce.string(), text, "breaking"],
  ["a format that is now trimmed", s.email(), text.trim().email(), "compatible"],
  ["a length that is now trimmed", text.min(1), text.trim().min(1), "breaking"],
  ["a preprocess", s.preprocess(Number, int), s.preprocess(Number, number), "compatible"],
  ["a narrower preprocess", s.preprocess(Number, number), s.preprocess(Number, int), "breaking"],
  ["a prefault", int, int.prefault(1), "compatible"],
  ["a prefault that is gone", int.prefault(1), int, "breaking"],
  ["a Set that cannot shrink to none", s.set(text).min(1), s.set(text.trim()).min(1), "compatible"],
  ["a Set that may shrink", s.set(text).min(2), s.set(text.trim()).min(2), "unknown"],
  ["keys that may become one", s.record(text, int), s.record(text.trim(), int), "unknown"],
  [
    "a rule that does not read the wider field",
    ...[int, number].map((b) => s.object({ a: int, b }).refine(isOdd, { fields: ["a"] })),
    "compatible",
  ],
])("the input of %s", (_name, before, after, verdict) => {
  expect(compare(before, after).verdict).toBe(verdict);
});

test.each([
  ["a trim after a maximum", text.max(3), text.max(3).trim(), "compatible"],
  ["a default's data", s.array(int).max(2), s.array(int).max(2).default([1, 2]), "compatible"],
  ["a default's key", object(int), s.unknown().pipe(object(int)).default({ a: 0.5 }), "breaking"],
  ["a default's function", int, int.default(() => 1), "unknown"],
  ["a prefault", int, int.prefault(1), "compatible"],
  ["a preprocess", int, s.preprocess(Number, int), "compatible"],
  ["a narrower pipe", text.pipe(s.coerce.number()), text.max(3).pipe(s.coerce.number()), "compatible"],
  ["a wider transform", int.transform(wrap), number.transform(wrap), "unknown"],
  ["a narrower option", s.union([text.trim(), number]), s.union([text.trim(), int]), "compatible"],
  ["a null", text.trim(), text.trim().nullable(), "breaking"],
])("the output of %s", (_name, before, after, verdict) => {
  expect(compare(before, after, { io: "output" }).verdict).toBe(verdict);
});

test("a rule on a conditional field sees the same value when another rule is gone", () => {
  const after = paying(text).refine(passes, { fields: ["card"] });
  const before = after.refine(({ paid }) => paid, { fields: ["paid"] });
  expect(compare(before, after).verdict).toBe("compatible");
});

test("where more is excluded, the example lies in just the part that was added", () => {
  const allBut77 = s.union([int.max(76), int.min(78)]);
  const { findings } = compare(s.not(object(object(allBut77))), s.not(object(object(int))));
  expect(findings[0].example).toEqual({ a: { a: 77 } });
});

test.each([
  [s.unknown(), s.never(), "No longer accepts a value of any type"],
  [s.literal(1n), s.never(), "No longer accepts 1n"],
  [s.array(int), s.tuple([]), "No longer accepts more items"],
  [s.record(s.enum(["a", "b"]), int), s.record(s.enum(["a"]), int), 'No longer accepts the key "b"'],
  [s.record(text, int), s.record(text.max(2), int), "Now requires max(2) of each key"],
  [object(s.literal("x")), s.null(), 'No longer accepts an object whose a is "x"'],
  [text, text.regex(/a/), "Now requires regex(/a/)"],
  [s.url(), s.url({ protocols: ["a", "b"] }), 'Now requires url({ protocols: ["a", "b"] })'],
])("a finding names what is lost: %#", (before, after, reason) => {
  expect(compare(before, after).findings[0].reason).toBe(reason);
});

test.each([
  ["an open range", number.gt(1).max(1), number.min(1).max(1)],
  ["a range with no multiple", int.min(1).max(4).multipleOf(5), int.min(1).max(5).multipleOf(5)],
  ["a format that is too short", s.uuid().max(35), s.uuid().max(36)],
  ["an excluded type", s.intersection(int, s.not(number)), s.intersection(number, s.not(int))],
  ["a Set with too few values", s.set(s.boolean()).min(3), s.set(s.boolean()).min(2)],
  ["a record with too few keys", ...[2, 1].map((size) => s.record(s.enum(["a"]), int).min(size))],
  ["a tuple with no second item", s.tuple([int, s.never()]), s.tuple([int, s.never().optional()])],
  [
    "an object with too many required keys",
    ...[1, 2].map((maxProperties) => imported({ type: "object", required: ["a", "b"], maxProperties })),
  ],
])("%s has no value to lose", (_name, empty, nearlyEmpty) => {
  const verdicts = [empty, nearlyEmpty].map((schema) => compare(schema, s.null()).verdict);
  expect(verdicts).toEqual(["compatible", "breaking"]);
});

test("a refinement that refuses only what lies between 1 and 2 gets an example", () => {
  const [{ example }] = compare(
    s.unknown(),
    s.unknown().refine((value) => !(value > 1 && value < 2)),
  ).findings;
  expect(example).toBeWithin(1, 2);
});
