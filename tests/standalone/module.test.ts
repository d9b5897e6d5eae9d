// What a compiled module offers, and what it cannot hold. tests/properties compares its answers with the library's.

import { expect, test } from "bun:test";
import { ParseError } from "../../src/index.ts";
import { TYPE_NAMES } from "../../src/shorthand/syntax/names.ts";
import { outcome } from "../support/engines.ts";
import { ahead, traced, written } from "../support/standalone.ts";

const { s, ParseError: TracedParseError, Schema, StringSchema, configure, reverse } = await traced("index");
const wire = await traced("wire/index");
const { Interface } = await traced("shorthand/index");
const [{ default: de }, { default: en }] = await Promise.all([traced("locales/de"), traced("locales/en")]);

test("it has the calls of a schema", async () => {
  const { compiled } = ahead(s.object({ n: s.int() }));
  const [good, bad] = [{ n: 1 }, { n: "1" }];
  expect(compiled.safeParse(bad)).toMatchObject({ ok: false, success: false, errors: [{ path: ["n"] }] });
  expect(compiled.parseOrThrow(good)).toEqual(good);
  expect(() => compiled.parseOrThrow(bad)).toThrow(ParseError);
  expect(compiled["~standard"].validate(good)).toEqual({ value: good });
  const { parse, parseAsync, safeParse } = compiled.toValidator();
  expect([parse(good), await parseAsync(good), safeParse(good).success]).toEqual([good, good, true]);
  await expect(parseAsync(bad)).rejects.toBeInstanceOf(ParseError);
  expect(() => compiled.parse(good, { maxIssue: 1 })).toThrow('parse has no option "maxIssue"');
});

test("it refuses to hand a framework a Result by mistake", async () => {
  const { compiled } = ahead(s.int());
  const { parse, parseAsync, is } = compiled;
  for (const mistake of [
    () => parse(1),
    () => is(1),
    () => parse.bind(compiled),
    () => parseAsync.bind(compiled),
  ])
    expect(mistake).toThrow("toValidator()");
  await expect(parseAsync(1)).rejects.toThrow("toValidator()");
});

test("only ParseError itself takes a copy's errors for its own", () => {
  class Narrower extends ParseError {}
  const { error } = ahead(s.int()).compiled.parse("1");
  const values = [error, new Narrower([]), Object.assign(new Error(), { name: "ParseError" }), null];
  expect(values.map((value) => value instanceof ParseError)).toEqual([true, true, false, false]);
  expect(values.map((value) => value instanceof Narrower)).toEqual([false, true, false, false]);
});

test.each([
  ["a default", (text) => s.any().default({ note: text })],
  ["a literal", (text) => s.literal(text)],
  ["a check", (text) => s.string().startsWith(text)],
  ["a message", (text) => s.int().min(1, text)],
])("text in %s brings in no code, even if it is the name of some", (_name, holding) => {
  const sizeOf = (text) => ahead(s.record(s.string(), holding(text))).text.replaceAll(text, "").length;
  for (const name of ["not_multiple_of", "invalid_mime_type"])
    expect(sizeOf(name)).toBe(sizeOf("plain_words"));
});

const many = (count, make) =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => [`k${index}`, make()]));
class Money {}

test.each([
  ["shorthand", Interface({ age: "int(0,150)?", tags: "string[]" }), [{ tags: [] }, { age: 200, tags: [1] }]],
  [
    "a time zone",
    wire.form(s.object({ at: s.date() }), { timeZone: "Europe/Oslo" }),
    [{ at: "2027-07-01T12:00" }],
  ],
  ["a reversed schema", reverse(wire.jsonText(s.object({ at: s.date() }))), [{ at: new Date(5) }, { at: 5 }]],
  [
    "odd defaults",
    s.object({ a: s.any().default({ m: new Map([[1n, new Set([-0])]]), d: new Date(5) }) }),
    [{}],
  ],
  ["a class of the user's", s.instanceof(Money), [new Money(), {}]],
  ["a pattern with odd text", s.string().regex(/^<\/script>["'`\n\u2028]$/u), ['</script>"', "x"]],
  ["a key too long for a path", s.object({ ["k".repeat(300)]: s.int() }), [{}]],
  ["a long list of options", s.array(s.enum(Object.keys(many(200, Object)))), [new Array(1000).fill("x")]],
  ["more issues than the limit", s.array(s.object({ a: s.int(), b: s.int() })), [new Array(600).fill({})]],
  [
    "more containers than fit in a function",
    s.object(many(400, () => s.object({ a: s.int() }))),
    [many(400, () => ({ a: 1.5 }))],
  ],
  [
    "more fields than fit in a function",
    s.object(many(3000, () => s.int().min(1))),
    [many(3000, () => 1), many(2, () => 0)],
  ],
])("it holds %s", (_name, schema, inputs) => {
  const { compiled } = ahead(schema);
  for (const input of inputs) expect(outcome(compiled.parse(input))).toEqual(outcome(schema.parse(input)));
});

test.each([
  ["a date format", new Intl.DateTimeFormat("en", { dateStyle: "full" })],
  ["a WeakMap", new WeakMap([[Money, 1]])],
  ["a WeakSet", new WeakSet([Money])],
  ["an instance of one of the library's classes", new TracedParseError([])],
])("%s in a fallback is the user's own", (_name, value) => {
  const held = { list: [value] };
  for (const schema of [s.any().default(held), s.any().prefault(held), s.never().catch(held)])
    expect(ahead(schema).compiled.parse(undefined).data.list[0]).toBe(value);
});

test("a fallback keeps keys that the library uses too", () => {
  const data = { test: 1, lastMessage: 2 };
  expect(ahead(s.any().default(data)).compiled.parse(undefined).data).toEqual(data);
});

test.each([
  [Schema, s.int()],
  [TracedParseError, new TracedParseError([])],
])("instanceof tests for the library's own class, and not for a copy (%#)", (ofClass, instance) => {
  const schema = s.instanceof(ofClass);
  const { compiled } = ahead(schema);
  expect(compiled.is(instance)).toBe(true);
  expect(outcome(compiled.parse(1))).toEqual(outcome(schema.parse(1)));
});

test("another schema's calls serve as callbacks", async () => {
  const { parse, safeParse, parseAsync, "~standard": standard } = s.int().toValidator();
  for (const call of [parse, safeParse, parseAsync, standard.validate]) {
    const schema = s.any().refine(call);
    const { compiled } = ahead(schema);
    expect([await compiled.parseAsync(1), await schema.parseAsync(1)].map(({ data }) => data)).toEqual([
      1, 1,
    ]);
  }
});

test("an array keeps its holes and its other keys", () => {
  const { data } = ahead(s.any().default(Object.assign(new Array(2), { 1: {}, k: 2 }))).compiled.parse(
    undefined,
  );
  expect(Object.keys(data)).toEqual(["1", "k"]);
});

test.each(TYPE_NAMES)("the shorthand's %s needs no source", (name) => {
  const schema = Interface({ a: name });
  const { compiled, borrowedAt, obstacle } = ahead(schema);
  expect([borrowedAt, obstacle]).toEqual([[], undefined]);
  for (const a of [1, "1", {}, [], new Date(5)])
    expect(outcome(compiled.parse({ a }))).toEqual(outcome(schema.parse({ a })));
});

test("a compiled jsonText reads without JSON.parse from the first body on", () => {
  const { compiled } = ahead(wire.jsonText(s.object({ id: s.int() })));
  const { parse } = JSON;
  JSON.parse = undefined;
  try {
    expect(compiled.parse(Buffer.from('{"x":[],"id":1}')).data).toEqual({ id: 1 });
  } finally {
    JSON.parse = parse;
  }
});

class Even extends Schema {
  _parse(value) {
    return value;
  }
}
class Lenient extends StringSchema {
  parse(value) {
    return super.parse(String(value));
  }
}
const endless = () => s.object({ next: s.lazy(endless).optional() });

test.each([
  [s.object({ a: s.array(new Even()) }), "a kind of your own at a.*"],
  [new Lenient(), "a kind of your own at the root"],
  [s.tuple([s.int(), s.pattern(() => s.int())]), "a pattern, which picks its schema as it parses, at 1"],
  [s.object({ a: s.lazy(() => JSON.parse("")) }), "a lazy whose function throws at a"],
  [endless(), "a lazy that makes a new schema on each call at the root"],
  [s.object({ a: s.any().default([s.int()]) }), "a schema within a fallback at a"],
  [s.any().default(new Set([new WeakMap()])), "a value of yours that inspect does not show at the root"],
  [s.object({ a: s.object({}).strict(() => "no") }), "a value of yours that inspect does not show at a"],
])("what it cannot hold is named, and exported from the source (%#)", (schema, obstacle) => {
  const { text, outcomes } = written({ schema, other: s.int() });
  expect(outcomes).toEqual([
    { name: "other", borrowedAt: [] },
    { name: "schema", borrowedAt: [], obstacle },
  ]);
  expect(text).toContain('export { schema } from "./source.js";');
});

test("the text does not depend on what has been parsed", () => {
  const Tree = s.object({ id: s.int().min(1).or(s.email()), below: s.array(s.lazy(() => Tree)).max(1) });
  const exports = { Tree, Text: wire.jsonText(Tree) };
  const before = written(exports).text;
  for (let round = 0; round < 2000; round++) exports.Text.parse('{"id":0,"below":[{"id":"a"},{}]}');
  expect(written(exports).text).toBe(before);
});

test("it has the defaults that configure has set, but no messages of the user's", () => {
  try {
    configure({ maxIssues: 1, messages: de });
    const { error } = ahead(s.object({ a: s.int(), b: s.int() })).compiled.parse({});
    expect(error.issues.map(({ message }) => message)).toEqual([de.missing_property()]);
    configure({ messages: { ...de, custom: () => "no" } });
    expect(written({ a: s.int() }).losesMessages).toBe(true);
  } finally {
    configure({ maxIssues: 1000, messages: en });
  }
});

test("options that fail alike count as one, whenever their messages are written", () => {
  const schema = s.union([s.coerce.number().int(), s.int().transform(String)]);
  for (const { error } of [schema.parse(2.5), ahead(schema).compiled.parse(2.5)])
    expect(error.issues).toMatchObject([{ code: "invalid_type", expected: "integer" }]);
});
