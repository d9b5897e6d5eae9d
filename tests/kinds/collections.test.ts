import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { behaves, everyWay } from "../support/behaves.ts";
import { compiled } from "../support/engines.ts";

test("array reports each item, unless its size is wrong", async () => {
  await behaves(s.array(s.int()).min(1).max(2), {
    accepts: [[1], [1, 2]],
    refuses: [
      [["a", "b"], { path: [0] }, { path: [1] }],
      [["a", "b", "c"], { code: "too_big", path: [], message: "Must have at most 2 items" }],
      [[], "too_small"],
      [{ length: 0 }, "invalid_type"],
    ],
  });
  await behaves(s.array(s.int()).length(1), {
    accepts: [[1]],
    refuses: [
      [[], { exact: true }],
      [[1, 2], "too_big"],
    ],
  });
  await behaves(s.array(s.int()).nonempty("One"), { refuses: [[[], { message: "One" }]] });
});

test("a hole is an issue, although undefined is not", () =>
  behaves(s.array(s.unknown()), {
    accepts: [[undefined]],
    refuses: [[new Array(2), { path: [0] }, { path: [1] }]],
  }));

test("outputs are new containers", async () => {
  for (const [schema, value] of [
    [s.array(s.int()), [1]],
    [s.tuple([s.int()]), [1]],
    [s.record(s.int()), { a: 1 }],
    [s.object({}).passthrough(), { a: 1 }],
    [s.set(s.int()), new Set([1])],
    [s.map(s.int(), s.int()), new Map([[1, 1]])],
  ]) {
    expect((await everyWay(schema, value)).data).not.toBe(value);
    expect(schema.toValidator().parse(value)).not.toBe(value);
  }
});

test("tuple", async () => {
  await behaves(s.tuple([s.string(), s.int()]), {
    accepts: [["a", 1]],
    refuses: [
      [["a"], "too_small"],
      [["a", 1, 2], "too_big"],
      [[1, "a"], { path: [0] }, { path: [1] }],
    ],
  });
  await behaves(s.tuple([s.string(), s.int().optional()]), {
    accepts: [["a"], ["a", undefined]],
    refuses: [[[], "too_small"]],
  });
  await behaves(s.tuple([s.int().default(7)]), { gives: [[[], [7]]] });
  await behaves(s.tuple([s.string()]).rest(s.int()), {
    accepts: [["a"], ["a", 1, 2]],
    refuses: [[["a", 1, "b"], { path: [2] }]],
  });
});

test.each([3, 300])("a record of %d keys gives only its own text keys, each as parsed", async (size) => {
  const keys = ["__proto__", "toString", ...Array.from({ length: size - 2 }, (_, index) => `k${index}`)];
  const filled = (value) => Object.fromEntries(keys.map((key) => [key, value]));
  const negated = s.record(s.number().transform((value) => -value));
  const inheriting = Object.setPrototypeOf(filled(1), { inherited: "text" });
  for (const [input, output] of [
    [filled(0), filled(-0)],
    [{ ...filled(1), [Symbol("unchecked")]: 1 }, filled(-1)],
    [inheriting, filled(-1)],
  ]) {
    await behaves(negated, { gives: [[input, output]] });
    expect(Reflect.ownKeys(compiled(negated, input).parse(input).data)).toEqual(keys);
  }
});

test("a record gives the very value that it checked, whatever a getter says next", () => {
  const answers = [1, "text"];
  const input = Object.defineProperty({}, "a", { enumerable: true, get: () => answers.shift() });
  expect(compiled(s.record(s.int())).parse(input).data).toEqual({ a: 1 });
});

test("record", async () => {
  await behaves(s.record(s.int().min(1), s.null()), {
    accepts: [{ 1: null }],
    refuses: [[{ 0: null, "01": null }, "too_small", "invalid_type"]],
  });
  await behaves(s.record(s.number()), {
    accepts: [{}, { a: 1, constructor: 2 }],
    refuses: [
      [JSON.parse('{"a":1,"__proto__":"text"}'), { path: ["__proto__"] }],
      [new Map(), { received: "map" }],
      [[], "invalid_type"],
    ],
  });
  await behaves(s.record(s.enum(["a", "b"]), s.int()).max(1), {
    accepts: [{ a: 1 }],
    refuses: [
      [{ c: 1 }, { code: "invalid_enum_value", path: ["c"] }],
      [{ a: 1, b: 1 }, "too_big"],
    ],
  });
  await behaves(s.record(s.string().toLowerCase(), s.int()), {
    gives: [[{ A: 1 }, { a: 1 }]],
    refuses: [
      [
        { A: 1, a: 2 },
        { code: "not_unique", path: ["a"] },
      ],
    ],
  });
});

test("set", async () => {
  const of = (...items) => new Set(items);
  await behaves(s.set(s.int()).minSize(1).maxSize(2), {
    accepts: [of(1)],
    refuses: [
      [of(1, "a"), { path: [1] }],
      [of(), "too_small"],
      [of(1, 2, 3), "too_big"],
      [[1], "invalid_type"],
      [Object.create(Set.prototype), "invalid_type"],
    ],
  });
  await behaves(s.set(s.string().trim()).size(2), { refuses: [[of("a", " a"), "too_small"]] });
  await behaves(s.set(s.int()).has(1), {
    accepts: [of(2, 1)],
    refuses: [[of(2), { message: "Must contain 1" }]],
  });
  await behaves(s.set(s.int()).superset(of(1, 2)), {
    accepts: [of(1, 2, 3)],
    refuses: [[of(1), { expected: 2 }]],
  });
  await behaves(s.set(s.int()).subset(of(1, 2)), {
    accepts: [of(), of(2)],
    refuses: [[of(3), "invalid_enum_value"]],
  });
});

test("map", async () => {
  const of = (fields) => new Map(Object.entries(fields));
  const scores = s.map(s.string().max(1), s.object({ n: s.int() }));
  await behaves(scores.max(2), {
    accepts: [of({ a: { n: 1 } })],
    refuses: [
      [of({ a: { n: 1 }, bb: {} }), { path: [1, 0] }, { path: [1, 1, "n"] }],
      [{}, "invalid_type"],
    ],
  });
  await behaves(
    scores
      .hasKey("a")
      .hasValue({ n: 2 })
      .entries([["b", { n: 2 }]]),
    {
      accepts: [of({ a: { n: 1 }, b: { n: 2 } })],
      refuses: [[of({ b: { n: 1 } }), { expected: "a" }, "missing_entry", { expected: "b" }]],
    },
  );
});

test("an exhaustive record needs every key of its enum", async () => {
  await behaves(s.record(s.enum(["a", "b"]), s.int()).exhaustive(), {
    accepts: [{ a: 1, b: 2 }],
    refuses: [
      [{ a: 1 }, { path: ["b"] }],
      [{ a: 1, b: 2, c: 3 }, "unrecognized_keys"],
    ],
  });
  expect(() => s.record(s.int()).exhaustive()).toThrow("needs an enum");
});
