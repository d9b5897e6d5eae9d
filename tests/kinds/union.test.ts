import { expect, spyOn, test } from "bun:test";
import { s } from "../../src/index.ts";
import { ParseContext } from "../../src/parse/context.ts";
import { behaves } from "../support/behaves.ts";
import { compiled } from "../support/engines.ts";

test("the first match wins", () =>
  behaves(s.union([s.string().min(3).trim(), s.string().toUpperCase()]), {
    gives: [
      [" ab", "ab"],
      ["ab", "AB"],
    ],
  }));

test("the option of the right type reports", () =>
  behaves(s.string().min(2).or(s.array(s.int())), {
    refuses: [
      ["a", "too_small"],
      [[""], { path: [0] }],
      [true, { code: "invalid_union", message: "Expected string or array" }],
    ],
  }));

const Circle = s.object({ kind: s.literal("circle"), radius: s.number() });
const Box = s.object({ kind: s.enum(["square", "box"]), side: s.number(), depth: s.number() });

test.each([[s.union([Circle, Box])], [s.discriminatedUnion("kind", [Circle, Box])]])(
  "the tag singles out an option %#",
  (schema) =>
    behaves(schema, {
      accepts: [
        { kind: "circle", radius: 1 },
        { kind: "square", side: 1, depth: 1 },
      ],
      refuses: [
        [{ kind: "box", radius: 1 }, { path: ["side"] }, { path: ["depth"] }],
        [
          { kind: "toString" },
          { code: "invalid_union", path: ["kind"], message: 'Expected "circle", "square" or "box"' },
        ],
        [{}, { path: ["kind"] }],
        ["circle", { code: "invalid_type", expected: "object" }],
      ],
    }),
);

test("without a tag, the option with the fewest issues reports, and a tie gives one issue", () => {
  const Card = s.object({ number: s.string(), expiry: s.string() });
  const Bank = s.object({ iban: s.string(), bic: s.string() });
  return behaves(s.object({ pay: s.union([Card, Bank]) }), {
    refuses: [
      [{ pay: { iban: "x", bic: 1 } }, { path: ["pay", "bic"] }],
      [{ pay: {} }, { code: "invalid_union", path: ["pay"] }],
    ],
  });
});

test("a tie names the values that would pass", () =>
  behaves(s.union([s.literal("a"), s.literal("b"), s.null()]), {
    refuses: [["c", { message: 'Expected "a", "b" or null' }]],
  }));

test("a missing or repeated tag is a definition error", () => {
  expect(() => s.discriminatedUnion("kind", [Circle, Circle])).toThrow('The tag "circle" is in two options');
  expect(() => s.discriminatedUnion("kind", [Circle, s.object({ kind: s.string() })])).toThrow(
    "Option 1 needs a literal",
  );
});

test("two objects intersect into one, closed if either is strict", async () => {
  const both = s
    .object({ a: s.int().min(1) })
    .strict()
    .and(s.object({ a: s.int().max(2), b: s.string() }));
  expect(both.keyof()).toEqual(["a", "b"]);
  await behaves(both, {
    accepts: [{ a: 1, b: "" }],
    refuses: [
      [{ a: 3, b: "", c: 1 }, "too_big", "unrecognized_keys"],
      [{ a: "", b: "" }, "invalid_type"],
    ],
  });
  await behaves(
    s.intersection([s.object({ a: s.int() }), s.object({ b: s.int() }), s.object({ c: s.int() })]),
    {
      refuses: [[{ b: 1 }, { path: ["a"] }, { path: ["c"] }]],
    },
  );
});

test("other outputs are merged, and a conflict is an issue", async () => {
  await behaves(s.intersection(s.array(s.object({ a: s.int() })), s.array(s.object({ b: s.int() }))), {
    gives: [[[{ a: 1, b: 2, c: 3 }], [{ a: 1, b: 2 }]]],
  });
  await behaves(s.object({ tag: s.string().trim() }).and(s.object({ tag: s.string() })), {
    accepts: [{ tag: "hi" }],
    refuses: [[{ tag: " hi " }, { code: "invalid_intersection", path: ["tag"] }]],
  });
});

test("an unknown tag is reported as such, although another sort of object is an option", () =>
  behaves(s.union([Circle, Box, s.date()]), {
    accepts: [new Date(0)],
    refuses: [[{ kind: "oval" }, { path: ["kind"] }]],
  }));

test("a shared key stays optional, and one side may fill it", async () => {
  const Marked = s.interface({ "a?": s.string() });
  await behaves(Marked.and(s.interface({ "a?": s.string().min(1) })), {
    accepts: [{}],
    refuses: [[{ a: "" }, "too_small"]],
  });
  await behaves(s.object({ a: s.int().default(1) }).and(s.object({ a: s.int().optional() })), {
    gives: [[{}, { a: 1 }]],
  });
});

test("a shared key may be absent exactly when both objects allow it, however each says so", async () => {
  const fields = [
    s.int(),
    s.int().optional(),
    s.int().default(1),
    s
      .int()
      .optional()
      .refine(() => true),
  ];
  const objects = fields.flatMap((a) => [s.object({ a }), s.interface({ "a?": a }), s.interface({ a })]);
  for (const left of objects) {
    for (const right of objects) {
      const [both, one, other] = [left.and(right), left.parse({}), right.parse({})];
      const passes = one.ok && other.ok;
      await behaves(both, {
        accepts: [{ a: 2 }],
        gives: passes ? [[{}, { ...one.data, ...other.data }]] : [],
        refuses: passes ? [] : [[{}, "missing_property"]],
      });
      expect(both.toJSONSchema().required).toEqual(passes ? undefined : ["a"]);
    }
  }
});

test("many tags each find their option", () => {
  const tags = ["a", "b", "", "ab", "ba", "abc", "c", "long tag", 0, null];
  return behaves(s.union(tags.map((tag, n) => s.object({ tag: s.literal(tag), n: s.literal(n) }))), {
    accepts: tags.map((tag, n) => ({ tag, n })),
    refuses: [
      [{ tag: "ba", n: 3 }, { path: ["n"] }],
      ...["d", "abcd", 1, ["a"]].map((tag) => [{ tag, n: 0 }, { path: ["tag"] }]),
    ],
  });
});

test.each([
  [s.email().or(s.literal("")), "x", "invalid_string", "Must be a valid email address"],
  [s.int().min(1).or(s.literal(-1)), 0, "too_small", "Must be at least 1"],
  [s.literal("a").or(s.enum(["b", "c"])), "x", "invalid_union", 'Expected "a", "b" or "c"'],
  [s.union([s.email(), s.phone(), s.literal("")]), "x", "invalid_union", 'Expected "", email or phone'],
])("a failed union says what would have passed %#", (schema, value, code, message) =>
  behaves(schema, { refuses: [[value, { code, message }]] }),
);

test("an option gives the very tag that came, also where several tags share it", () =>
  behaves(
    s.union([
      s.object({ tag: s.literal(0) }),
      s.object({ tag: s.enum(["a", "b"]) }),
      s.object({ tag: s.literal("c"), inner: s.object({ tag: s.string() }) }),
    ]),
    { accepts: [{ tag: -0 }, { tag: "a" }, { tag: "b" }, { tag: "c", inner: { tag: "d" } }] },
  ));

test("xor takes what exactly one option does", async () => {
  const Contact = s.xor([s.object({ email: s.string() }), s.object({ phone: s.string() })]);
  await behaves(Contact, {
    accepts: [{ email: "a" }, { phone: "1" }],
    refuses: [
      [{ email: "a", phone: "1" }, "ambiguous_union"],
      [{}, "invalid_union"],
    ],
  });
  expect(Contact.toJSONSchema({ io: "input" }).oneOf).toHaveLength(2);
});

test("options that end in refinements are tried with no attempt, and each test still runs once", async () => {
  const calls = [];
  const test = (name, passes) => (value) => calls.push(name) && passes(value);
  const Size = s.union([
    s
      .object({ low: s.int() })
      .refine(test("a", ({ low }) => low > 0))
      .refine(
        test("b", ({ low }) => low < 9),
        "Too high",
      ),
    s
      .object({ low: s.int(), high: s.int() })
      .refine(test("c", ({ high }) => s.int().min(0).parseOrThrow(high) >= 0)),
    s.object({ exact: s.int() }),
  ]);
  await behaves(Size, {
    accepts: [{ low: 1 }, { low: 9, high: 1 }],
    gives: [[{ low: 0, high: -1, exact: 1 }, { exact: 1 }]],
    refuses: [
      [
        { low: 9, high: -1 },
        { closest: [[{ message: "Too high" }], [{ code: "too_small" }], [{ path: ["exact"] }]] },
      ],
    ],
  });
  const hot = compiled(Size, { low: 1 });
  const attempt = spyOn(ParseContext.prototype, "attempt");
  calls.length = 0;
  hot.parse({ low: 9, high: 1 });
  const attempts = attempt.mock.calls.length;
  attempt.mockRestore();
  expect([calls, attempts]).toEqual([["a", "b", "c"], 0]);
});

test("an xor's document refuses what two options take in JSON, and an absence that two allow", () => {
  expect(s.xor([s.date(), s.string()]).toJSONSchema({ io: "input" }).oneOf).toHaveLength(2);
  const Both = s.object({
    a: s.xor([s.int().optional(), s.string().optional()]),
    b: s.xor([s.int().optional(), s.string()]),
  });
  expect(Both.toJSONSchema({ io: "input" }).required).toEqual(["a"]);
});

test("an xor's document lets a key be absent where one of two lenient options may refuse that", () => {
  for (const doubtful of [s.string().min(2).prefault("a"), s.string().optional().refine(Boolean)]) {
    const Box = s.object({ a: s.xor([doubtful, s.int().catch(1)]) });
    expect([Box.parse({}).data, Box.toJSONSchema().required]).toEqual([{ a: 1 }, undefined]);
  }
});

test("an xor's document has no example that two options would take in JSON", () => {
  const examplesOf = (options, ...values) =>
    values.reduce((schema, value) => schema.example(value), s.xor(options)).toJSONSchema().examples;
  expect(examplesOf([s.string(), s.unknown()], 2n, 3)).toEqual([3]);
  expect(examplesOf([s.not(s.string().trim()), s.literal(true)], true)).toBeUndefined();
  expect(examplesOf([s.bigint(), s.string()], "10")).toBeUndefined();
  const dated = ["a", "b"].map((tag) => s.object({ tag: s.literal(tag), at: s.date() }));
  expect(examplesOf(dated, { tag: "a", at: new Date(0) })).toEqual([
    { tag: "a", at: "1970-01-01T00:00:00.000Z" },
  ]);
});

test("a document knows that a negation takes the absence that another option lets in", () => {
  const requiredOf = (field, io) => s.object({ a: field }).toJSONSchema({ io }).required;
  const [takes, refuses] = [s.not(s.string()), s.not(s.string().optional())];
  expect(s.object({ a: takes.or(s.string().default("a")) }).parse({}).data).toEqual({});
  expect(requiredOf(takes.or(s.string().default("a")), "output")).toBeUndefined();
  expect(requiredOf(refuses.or(s.string().default("a")), "output")).toEqual(["a"]);
  expect(requiredOf(s.xor([takes, s.string().optional()]), "input")).toEqual(["a"]);
  expect(requiredOf(s.xor([refuses, s.string().optional()]), "input")).toBeUndefined();
});
