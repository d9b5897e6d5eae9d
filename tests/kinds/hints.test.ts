import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { everyWay } from "../support/behaves.ts";

const issuesOf = async (schema, value, options?) => (await everyWay(schema, value, options)).error.issues;
const Either = s.union([s.object({ a: s.int() }), s.object({ b: s.int() })]);
const Imported = (keyword) =>
  fromJSONSchema({ type: "object", [keyword]: [{ required: ["a"] }, { required: ["b"] }] });
const missing = (...path) => ({ code: "missing_property", path, message: "Required" });

test.each([
  ["a union", Either],
  ["an imported anyOf", Imported("anyOf")],
  ["an imported oneOf", Imported("oneOf")],
])("%s says what each of its closest options lacks", async (_, schema) => {
  const [issue, other] = await issuesOf(s.object({ at: schema }), { at: {} });
  expect([issue.code, issue.path, other]).toEqual(["invalid_union", ["at"], undefined]);
  expect(issue.closest).toStrictEqual([[missing("at", "a")], [missing("at", "b")]]);
  expect(issue.message).toBe("Does not match any option: (a: Required) or (b: Required)");
  expect(Reflect.ownKeys(issue)).toEqual(["code", "path", "message", "types", "options", "closest"]);
});

test("closest holds a few issues of a few options, and no options within those", async () => {
  const option = (name) =>
    s.object(Object.fromEntries([1, 2, 3, 4, 5].map((number) => [name + number, Either])));
  const input = Object.fromEntries(
    [..."abcdef"].flatMap((name) => [1, 2, 3, 4, 5].map((number) => [name + number, {}])),
  );
  const [{ closest }] = await issuesOf(s.union([..."abcdef"].map(option)), input);
  expect(closest.map((issues) => issues.map(({ path }) => path[0]).join())).toEqual([
    "a1,a2,a3",
    "b1,b2,b3",
    "c1,c2,c3",
    "d1,d2,d3",
  ]);
  expect(closest.flat().map((inner) => [inner.code, inner.closest])).toContainEqual([
    "invalid_union",
    undefined,
  ]);
  expect(closest.flat().some((inner) => inner.closest)).toBe(false);
});

test("the message lists types and values where those say what is lacking", async () => {
  const messageOf = async (options, value) => (await issuesOf(s.union(options), value))[0].message;
  expect(await messageOf([s.literal("a"), s.literal("b")], "c")).toBe('Expected "a" or "b"');
  expect(await messageOf([s.email(), s.uuid()], "c")).toBe("Expected email or uuid");
  expect(await messageOf([s.string().min(5), s.string().max(1), s.int()], "abc")).toBe(
    "Does not match any option: (Must be at least 5 characters) or (Must be at most 1 character)",
  );
});

test("the closest options' messages are not written for a union that passes in the end", () => {
  let written = 0;
  const counting = (key) => s.object({ [key]: s.int().error(() => `${written++}`) });
  const schema = s.union([counting("a").or(counting("b")), s.object({})]);
  expect([schema.parse({}).ok, written]).toEqual([true, 0]);
  expect([counting("a").or(counting("b")).parse({}).ok, written]).toEqual([false, 2]);
});

const User = s
  .object({ name: s.string().optional(), userId: s.int().optional(), id: s.int().optional() })
  .strict();

test.each([
  ["nmae", "name"],
  ["nam", "name"],
  ["names", "name"],
  ["nome", "name"],
  ["NAME", "name"],
  ["user_id", "userId"],
  ["di", "id"],
  ["it", undefined],
  ["title", undefined],
])("the unknown key %s suggests %s", async (key, suggestion) => {
  const [issue] = await issuesOf(User, { [key]: 1 });
  expect([issue.keys, issue.suggestion]).toEqual([[key], suggestion]);
  expect(issue.message).toBe(
    `Unrecognized key: "${key}"${suggestion ? `; perhaps you meant "${suggestion}"` : ""}`,
  );
});

test("a letter that is dropped, added, changed or swapped is a slip at any place in a key", async () => {
  const key = "country";
  const schema = s.object({ [key]: s.string().optional() }).strict();
  for (const [at, letter] of [...key].entries()) {
    const [before, after] = [key.slice(0, at), key.slice(at + 1)];
    const middles = ["", `x${letter}`, "x"];
    const swapped = after ? [before + after[0] + letter + after.slice(1)] : [];
    for (const typed of [...middles.map((middle) => before + middle + after), ...swapped])
      expect((await issuesOf(schema, { [typed]: 1 }))[0].suggestion, typed).toBe(key);
  }
});

test.each([
  ["ab", "abc", true],
  ["ab", "ac", false],
  ["A", "a", true],
  ["abcd", "badc", false],
  ["abcd", "bcad", false],
  ["abcd", "abxy", false],
  ["abc", "abcde", false],
])("whether %s is a slip for %s", async (typed, key, isSlip) => {
  const [issue] = await issuesOf(s.object({ [key]: s.null().optional() }).strict(), { [typed]: 1 });
  expect(issue.suggestion).toBe(isSlip ? key : undefined);
});

test("only the ten keys that a message names get a suggestion", async () => {
  const after = async (count) => (await issuesOf(User, { ...Array(count).fill(1), nmae: 1 }))[0].suggestion;
  expect([await after(9), await after(10)]).toEqual(["name", undefined]);
});

test("a key that is there is not suggested", async () => {
  expect(await issuesOf(User, { name: "", nmae: "" })).toStrictEqual([
    { code: "unrecognized_keys", path: [], message: 'Unrecognized key: "nmae"', keys: ["nmae"] },
  ]);
});

test.each([
  { additionalProperties: false },
  { unevaluatedProperties: false },
  { additionalProperties: false, patternProperties: { "^x-": true } },
])("an imported object with %j suggests a key", async (closing) => {
  const [issue] = await issuesOf(fromJSONSchema({ properties: { name: true }, ...closing }), { nmae: 1 });
  expect(issue.suggestion).toBe("name");
});

test.each(["de", "es", "fr", "ja", "pt", "zh"])("both are told in %s", async (language) => {
  const { default: messages } = await import(`../../src/locales/${language}.ts`);
  const [[union], [unknown]] = [
    await issuesOf(Either, {}, { messages }),
    await issuesOf(User, { nmae: 1 }, { messages }),
  ];
  for (const key of ["a", "b"]) expect(union.message).toContain(`(${key}: ${messages.missing_property({})})`);
  expect(union.message).not.toContain("option:");
  expect(unknown.message).toEndWith('"name"');
  expect(unknown.message).not.toContain("perhaps");
});
