import { describe, expect, test } from "bun:test";
import { SchemaDefinitionError, StringSchema, s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { Interface } from "../../src/shorthand/index.ts";
import { compare } from "../../src/testing/index.ts";
import * as wire from "../../src/wire/index.ts";

const COMPATIBLE = { verdict: "compatible", findings: [] };
const isEven = (number) => number % 2 === 0;
const lengthOf = (text) => text.length;
const tagged = (type, shape = {}) => s.object({ type: s.literal(type), ...shape });
function tree(value) {
  const node = s.object({ value, children: s.array(s.lazy(() => node)) });
  return node;
}
const conditional = (branch) =>
  s.object({ paid: s.boolean(), card: s.when({ paid: s.literal(true) }, branch) });
const coding = { decode: (text) => text.split(","), encode: (parts) => parts.join() };
const imported = (...documents) => documents.map((document) => fromJSONSchema(document));

// Each row is a narrow schema, a wider one, and the path at which they differ.
const WIDENINGS = {
  "a bound": [s.int().max(9), s.int().max(10), []],
  "an open bound": [s.number().gt(0), s.number().min(0), []],
  "a step": [s.number().multipleOf(0.1), s.number().multipleOf(0.05), []],
  "a port": [s.number().port(), s.int().positive(), []],
  "a bigint": [s.bigint().positive(), s.bigint().min(0n), []],
  "a date": [s.date().min(new Date(5)), s.date().min(new Date(4)), []],
  "a length": [s.string().max(300), s.string().max(301), []],
  "the length of a format": [s.email().max(60), s.email(), []],
  "a prefix": [s.string().startsWith("ab"), s.string().startsWith("a"), []],
  "a format's options": [s.url({ protocols: ["https"] }), s.url(), []],
  "a URL, to a URI": [s.url(), s.uri(), []],
  "a format's version": [s.ipv4(), s.ip(), []],
  "an enum": [s.enum(["a", "b"]), s.enum(["a", "b", "c"]), []],
  "an enum, to a pattern": [s.enum(["a", "b"]), s.string().regex(/^[a-c]$/), []],
  "a range, to a list": [s.int().min(1).max(2), s.enum([1, 2, 3]), []],
  "a template": [s.templateLiteral(["id-", s.int()]), s.string(), []],
  null: [s.string(), s.string().nullable(), []],
  "a required key": [s.object({ a: s.int() }), s.interface({ "a?": s.int() }), ["a"]],
  "a key of every object": [
    s.object({ ["__proto__"]: s.int() }),
    s.object({ ["__proto__"]: s.number() }),
    ["__proto__"],
  ],
  "other keys": [s.object({}).catchall(s.int()), s.object({}).catchall(s.number()), ["*"]],
  "a record's keys": [s.record(s.enum(["a"]), s.int()), s.record(s.enum(["a", "b"]), s.int()), ["*"]],
  "an item": [s.array(s.int()).min(2), s.array(s.number()).min(2), ["*"]],
  "a size": [s.array(s.int()).max(40), s.array(s.int()), []],
  "a tuple": [s.tuple([s.int(), s.int()]), s.tuple([s.int(), s.number()]), [1]],
  "a tuple's rest": [s.tuple([s.int()]), s.tuple([s.int()]).rest(s.int()), ["*"]],
  "a Set": [s.set(s.int()), s.set(s.number()), ["*"]],
  "a Map": [s.map(s.string(), s.int()), s.map(s.string(), s.number()), ["*"]],
  "a file": [s.file().maxSize(10), s.file().maxSize(20), []],
  "an option": [
    s.union([tagged("a"), tagged("b")]),
    s.discriminatedUnion(
      "type",
      ["a", "b", "c"].map((type) => tagged(type)),
    ),
    [],
  ],
  "a field of an option": [
    s.xor([tagged("a"), tagged("b", { n: s.int() })]),
    s.xor([tagged("a"), tagged("b", { n: s.number() })]),
    ["n"],
  ],
  "what is excluded": [s.not(s.number()), s.not(s.int()), []],
  "a recursion": [tree(s.int()), tree(s.number()), ["value"]],
  "a branch of a condition": [conditional(s.string().min(4)), conditional(s.string().min(3)), ["card"]],
  "a bound under a refinement": [s.int().max(8).refine(isEven), s.int().max(10).refine(isEven), []],
  "a refinement": [s.int().refine(isEven), s.int(), []],
  "a check after trim": [s.string().trim().min(3), s.string().trim().min(2), []],
  "a pipe": [s.coerce.number().pipe(s.int().max(5)), s.coerce.number().pipe(s.int()), []],
  shorthand: [Interface({ age: "int(0,120)" }), Interface({ age: "int(0,150)" }), ["age"]],
  allOf: [...imported(...[4, 5].map((maximum) => ({ allOf: [{ type: "integer" }, { maximum }] }))), []],
  patternProperties: [
    ...imported(...["integer", "number"].map((type) => ({ patternProperties: { "^x-": { type } } }))),
    ["*"],
  ],
  uniqueItems: [...imported({ type: "array", uniqueItems: true }, { type: "array" }), []],
  contains: [...imported(...[2, 1].map((minContains) => ({ contains: { const: 1 }, minContains }))), []],
  if: [
    ...imported(...[["b", "c"], ["b"]].map((required) => ({ if: { required: ["a"] }, else: { required } }))),
    [],
  ],
};

describe.each(Object.entries(WIDENINGS))("%s", (_name, [narrow, wide, path]) => {
  test("may be widened in an input, and narrowed in an output", () => {
    expect(compare(narrow, wide)).toEqual(COMPATIBLE);
    expect(compare(wide, narrow, { io: "output" })).toEqual(COMPATIBLE);
  });

  test("breaks the other way, with an example at its path", () => {
    for (const { verdict, findings } of [compare(wide, narrow), compare(narrow, wide, { io: "output" })]) {
      expect([verdict, findings[0].path]).toEqual(["breaking", path]);
      expect([wide.is(findings[0].example), narrow.is(findings[0].example)]).toEqual([true, false]);
    }
  });
});

describe("inputs", () => {
  test("each break has its own finding, which says what changed", () => {
    const before = s.object({
      role: s.enum(["a", "b", "c"]),
      age: s.int().optional(),
      tags: s.array(s.string()),
    });
    const after = s.object({ role: s.enum(["a"]), age: s.int(), tags: s.array(s.string().max(30)) }).strict();
    expect(compare(before, after).findings.map(({ path, reason }) => `${path.join(".")}: ${reason}`)).toEqual(
      [
        'role: No longer accepts "b" or "c"',
        "age: Now requires this key",
        "tags.*: Now requires max(30)",
        "*: No longer accepts other keys",
      ],
    );
  });

  test("a new optional key refuses what was dropped before, unless no one is taken to send it", () => {
    const before = s.object({ a: s.int() });
    const after = before.extend({ b: s.string().optional() });
    expect(compare(before, after).verdict).toBe("breaking");
    expect(compare(before.strict(), after)).toEqual(COMPATIBLE);
    expect(compare(before, after, { ignoreUndeclared: true })).toEqual(COMPATIBLE);
    for (const other of [after.required(), before.strict()])
      expect(compare(before, other, { ignoreUndeclared: true }).verdict).toBe("breaking");
  });

  test("one object may be shared out among several options", () => {
    const before = s.object({ type: s.enum(["a", "b"]) });
    expect(compare(before, s.union([tagged("a"), tagged("b")]))).toEqual(COMPATIBLE);
  });

  test("an option that is gone is not taken for a version of another", () => {
    const [card, bank, cash] = ["card", "bank", "cash"].map((key) => s.object({ [key]: s.int() }).strict());
    expect(compare(s.union([card, bank, cash]), s.union([card, bank])).findings).toMatchObject([
      { path: [], reason: "No longer accepts an object", example: { cash: expect.any(Number) } },
    ]);
  });

  test("a condition that always passes is not taken for one that never does", () => {
    const [before, after] = imported(
      ...[false, true].map((test) => ({ if: test, else: { type: "string" } })),
    );
    expect(compare(after, before).verdict).toBe("breaking");
  });

  test("a schema that accepts nothing cannot be broken", () => {
    const endless = s.object({ next: s.lazy(() => endless) });
    for (const empty of [s.int().gt(1).lt(2), s.object({ a: s.never() }), s.array(s.never()).min(1), endless])
      expect(compare(empty, s.null())).toEqual(COMPATIBLE);
  });

  test("the example may be undefined", () => {
    const [finding] = compare(s.int().optional(), s.int()).findings;
    expect(finding).toStrictEqual({ path: [], reason: "No longer accepts undefined", example: undefined });
  });

  test("an example for wire.json is one that JSON can carry", () => {
    const [dates, texts] = [wire.json(s.date()), wire.json(s.string())];
    expect(compare(dates, texts).verdict).toBe("unknown");
    expect(compare(s.object({ at: dates }), s.object({ at: texts })).verdict).toBe("unknown");
    expect(compare(texts, dates).verdict).toBe("breaking");
  });

  test.each([
    ["a string", s.string(), s.string().max(255)],
    ["an array", s.array(s.int()), s.array(s.int()).max(100)],
    ["a bigint", s.bigint(), s.bigint().max(10n ** 9n)],
    ["a date", s.date(), s.date().max(new Date("2099-01-01"))],
    ["a set", s.set(s.int()), s.set(s.int()).max(30)],
  ])("a new bound on %s is shown in JSON, beside values that travel as text", (_, wide, narrow) => {
    for (const read of [wire.json, wire.jsonText]) {
      const [before, after] = [wide, narrow].map((v) => read(s.object({ at: s.date(), id: s.bigint(), v })));
      const { findings } = compare(before, after);
      expect(findings.map(({ path }) => path)).toEqual([["v"]]);
      const sent = JSON.parse(JSON.stringify(findings[0].example));
      expect([before.parse(sent).ok, after.parse(sent).ok]).toEqual([true, false]);
      expect(compare(after, before, { io: "output" }).verdict).toBe("breaking");
    }
  });

  test("wire.jsonText is looked into, and its inputs are shown as text", () => {
    const [narrow, wide] = [s.int().max(8), s.int()].map((n) => wire.jsonText(s.object({ n })));
    expect(compare(narrow, wide)).toEqual(COMPATIBLE);
    expect(compare(wide, narrow).findings).toEqual([
      { path: ["n"], reason: "Now requires max(8)", example: expect.stringMatching(/^\{"n":\d+\}$/) },
    ]);
    const [{ input, example }] = compare(narrow, wide, { io: "output" }).findings;
    expect(JSON.parse(input)).toEqual(example);
    const refusing = wire.jsonText(s.object({ n: s.int() }), { duplicateKeys: "refuse" });
    expect(compare(wide, refusing).findings[0].reason).toContain("Compare the schema inside");
  });

  test("a refinement is not blamed for a key that is missing", () => {
    const [user, passes] = [s.object({ name: s.string() }), () => true];
    const { findings } = compare(user.refine(passes), user.extend({ x: s.int() }).refine(passes), {
      ignoreUndeclared: true,
    });
    expect(findings.filter((one) => "example" in one)).toEqual([
      { path: ["x"], reason: "Now requires this key", example: { name: expect.any(String) } },
    ]);
    const all = compare(user.refine(passes), user.extend({ x: s.int() }).refine(passes)).findings;
    expect(new Set(all.filter((one) => "example" in one).map(({ path }) => `${path}`))).toEqual(
      new Set(["x"]),
    );
  });

  test("a range of MIME types covers its members", () => {
    const [png, images] = ["image/png", "image/*"].map((type) => s.file().mimeType(type));
    expect(compare(png, images)).toEqual(COMPATIBLE);
    expect(compare(images, png).verdict).not.toBe("compatible");
  });

  test.each([
    [/^sku-\d{1,3}$/, "min", 5, true],
    [/^sku-\d{1,3}$/, "max", 7, true],
    [/a.b/u, "min", 3, true],
    [/^sku-\d{1,3}$/, "max", 6, false],
    [/^..$/, "min", 2, false],
    [/^a$/m, "max", 1, false],
    [/^a|b$/, "max", 1, false],
  ])("whether %p implies %s(%i) is %p", (pattern, bound, size, isImplied) => {
    const text = s.string().regex(pattern);
    expect(compare(text, text[bound](size)).verdict === "compatible").toBe(isImplied);
  });

  test("where any value passed, the reason says what is required now", () => {
    expect(compare(s.unknown(), s.string()).findings[0].reason).toBe("Now requires a string");
  });

  test("wire.json is looked into, and any other wire equals only itself", () => {
    const [narrow, wide] = [s.int(), s.number()].map((n) => s.object({ at: s.date(), n }));
    expect(compare(wire.json(narrow), wire.json(wide))).toEqual(COMPATIBLE);
    expect(compare(wire.json(wide), wire.json(narrow)).findings[0].path).toEqual(["n"]);
    expect(compare(wire.query(narrow), wire.query(narrow))).toEqual(COMPATIBLE);
    expect(compare(wire.query(narrow), wire.query(wide)).verdict).toBe("unknown");
  });
});

describe("outputs", () => {
  const outputs = (before, after, options) => compare(before, after, { io: "output", ...options });

  test("new keys are no break at any depth, but a key that is gone is", () => {
    const [few, more] = [{}, { b: s.int() }].map((added) =>
      s.array(s.object({ a: s.int(), ...added }).strict()),
    );
    expect(outputs(few, more)).toEqual(COMPATIBLE);
    expect(outputs(more, few).findings).toMatchObject([
      {
        path: ["*", "b"],
        reason: "No longer always returns this key",
        example: [{ a: expect.any(Number) }],
      },
    ]);
  });

  test("a default is a promise that the key is there", () => {
    const [filled, optional] = [s.int().default(1), s.int().optional()].map((a) => s.object({ a }));
    expect(outputs(optional, filled)).toEqual(COMPATIBLE);
    expect(outputs(filled, optional).verdict).toBe("breaking");
  });

  test("the example is an output, and comes with its input", () => {
    expect(outputs(s.int().min(1), s.int().min(1).catch(0)).findings).toMatchObject([
      { example: 0, input: 0 },
    ]);
    expect(outputs(s.int().min(1), s.int().min(1).default(0)).findings).toStrictEqual([
      { path: [], reason: "Now returns 0", example: 0, input: undefined },
    ]);
  });

  test("how a value was read does not matter", () => {
    expect(outputs(s.date(), s.coerce.date())).toEqual(COMPATIBLE);
    expect(outputs(s.string().min(1), s.string().trim().min(1))).toEqual(COMPATIBLE);
    expect(outputs(s.string().min(1), s.string().min(1).trim()).findings[0].example).toBe("");
  });

  test("a function with a few inputs has known outputs, unless it makes something new each time", () => {
    const [few, more] = [["a"], ["a", "bcd"]].map((values) => s.enum(values));
    expect(outputs(s.literal(1), few.transform(lengthOf))).toEqual(COMPATIBLE);
    expect(outputs(few.transform(lengthOf), more.transform(lengthOf)).findings).toMatchObject([
      { example: 3, input: "bcd" },
    ]);
    let count = 0;
    expect(
      outputs(
        s.literal(1),
        few.transform(() => ++count),
      ).verdict,
    ).toBe("breaking");
  });

  test("an option that was never reached promised nothing", () => {
    const measured = s.string().transform(lengthOf);
    expect(outputs(s.union([s.string(), measured]), measured).verdict).toBe("unknown");
  });

  test("a refinement that can see a new key is not the same rule", () => {
    const isAllowed = (value) => value.a > 0 || value.b === true;
    const [before, after] = [{}, { b: s.boolean() }].map((added) =>
      s.object({ a: s.int(), ...added }).refine(isAllowed),
    );
    expect(outputs(before, after).verdict).not.toBe("compatible");
  });
});

describe("callbacks", () => {
  test("the same function is the same rule, if it is given the same value", () => {
    const [narrow, wide] = [s.string().max(5), s.string()];
    for (const wrap of [
      (text) => text.transform(lengthOf),
      (text) => s.codec(text, s.array(s.string()), coding),
    ]) {
      expect(compare(wrap(narrow), wrap(wide))).toEqual(COMPATIBLE);
      expect(compare(wrap(wide), wrap(narrow), { io: "output" })).toEqual(COMPATIBLE);
    }
    const isLong = (text) => text.length > 2;
    expect(compare(wide.refine(isLong), wide.trim().refine(isLong)).verdict).toBe("breaking");
  });

  test("another function is unknown, although its text is the same", () => {
    const refined = () => s.object({ n: s.int().refine((n) => n !== 0.5) });
    expect(compare(refined(), refined())).toEqual({
      verdict: "unknown",
      findings: [{ path: ["n"], reason: "May no longer accept a value that fails refine(…)" }],
    });
  });

  test("one that throws, or is async, gives no example", () => {
    const throwing = () => {
      throw new Error("No database");
    };
    for (const rule of [throwing, async () => false])
      expect(compare(s.enum(["a"]), s.string().refine(rule)).verdict).toBe("unknown");
  });

  test("a subclass with a rule of its own is not taken for its parent", () => {
    class Picky extends StringSchema {
      override _parse(value, context) {
        return super._parse(value === "a rare text" ? 0 : value, context);
      }
    }
    expect(compare(s.string(), new Picky()).verdict).toBe("unknown");
  });

  test("another library's schema equals only itself", () => {
    const foreign = () => ({ "~standard": { validate: (value) => ({ value }) } });
    const one = foreign();
    expect(compare(s.standard(one), s.standard(one))).toEqual(COMPATIBLE);
    expect(compare(s.standard(one), s.standard(foreign())).verdict).toBe("unknown");
  });
});

describe("cost", () => {
  const nested = (levels, leaf, wrap) => Array.from({ length: levels }).reduce(wrap, leaf);

  test("what a failed recursion assumed is not kept", () => {
    const linked = (value) => {
      const inner = s.object({ back: s.lazy(() => outer).optional() });
      const outer = s.object({ inner, value });
      return [outer, inner];
    };
    const [[outer, inner], [newOuter, newInner]] = [linked(s.number()), linked(s.int())];
    const anyOuter = s.object({ value: s.number() });
    const [before, after] = [s.tuple([outer, inner]), s.tuple([s.union([newOuter, anyOuter]), newInner])];
    expect(compare(before, after).verdict).toBe("breaking");
  });

  test("a part that is shared in a trillion ways is compared once", () => {
    const doubled = (leaf) =>
      nested(40, leaf, (part) => s.object({ a: part.optional(), b: part.optional() }));
    expect(compare(doubled(s.int()), doubled(s.number()))).toEqual(COMPATIBLE);
    const { verdict, findings } = compare(doubled(s.number()), doubled(s.int()));
    expect([verdict, findings.length]).toEqual(["breaking", 4]);
  });

  test("an unchanged schema is compatible at any depth, and a deep change is unknown", () => {
    const deep = (leaf) => nested(5000, leaf, (part) => s.array(part));
    expect(compare(deep(s.int()), deep(s.int()))).toEqual(COMPATIBLE);
    expect(compare(deep(s.int()), deep(s.number())).findings).toEqual([
      { path: [], reason: "The schemas differ too deep down to compare" },
    ]);
  });

  test("too many combinations are unknown", () => {
    const choices = Array.from({ length: 30 }, (_, n) => ({
      anyOf: [{ required: [`a${n}`] }, { required: [`b${n}`] }],
    }));
    const [before, after] = imported({ allOf: choices }, { allOf: choices.toReversed() });
    expect(compare(before, after).findings).toEqual([{ path: [], reason: expect.stringContaining("too m") }]);
  });

  test("a lazy with no end is unknown", () => {
    const endless = () => s.array(s.lazy(endless));
    expect(compare(endless(), endless()).findings).toEqual([
      { path: [], reason: "A lazy schema throws, or has no end" },
    ]);
  });

  test("a large enum is compared by looking its values up", () => {
    const names = Array.from({ length: 50_000 }, (_, n) => `n${n}`);
    expect(compare(s.enum(names), s.enum(names.slice(1))).findings).toMatchObject([{ example: "n0" }]);
  });
});

test.each([
  [[s.int(), {}], "Expected a schema"],
  [[s.int(), s.int(), { io: "in" }], 'io must be "input" or "output"'],
  [[s.int(), s.int(), { side: "input" }], 'compare has no option "side"'],
  [[s.int(), s.int(), { ignoreUndeclared: 1 }], "must be true or false"],
])("wrong arguments are refused: %#", (args, message) => {
  expect(() => compare(...args)).toThrow(SchemaDefinitionError);
  expect(() => compare(...args)).toThrow(message);
});

test("a recursion that meets itself at every level does not use up the memory", () => {
  const self = { $ref: "#" };
  const [before, after] = [9, 5].map((maxItems) =>
    fromJSONSchema({ maxItems, prefixItems: [{ ...self, prefixItems: [self] }] }),
  );
  expect(compare(before, after).verdict).toBe("breaking");
});
