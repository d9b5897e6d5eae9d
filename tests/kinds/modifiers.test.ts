import { expect, test } from "bun:test";
import { ParseError, preprocess, SchemaDefinitionError, s } from "../../src/index.ts";
import { json, query } from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";
import { compiled } from "../support/engines.ts";

test("optional, nullable and nullish", async () => {
  await behaves(s.int().optional(), { accepts: [undefined, 1], refuses: [[null, "invalid_type"]] });
  await behaves(s.int().nullable(), { accepts: [null, 1], refuses: [[undefined, "invalid_type"]] });
  await behaves(s.int().nullish(), { accepts: [null, undefined], refuses: [["", "invalid_type"]] });
});

test("default and catch", async () => {
  await behaves(
    s
      .string()
      .transform((text) => text || undefined)
      .default("x"),
    { gives: [["", "x"]] },
  );
  await behaves(
    s.int().default(() => 3),
    {
      gives: [
        [undefined, 3],
        [0, 0],
      ],
      refuses: [[null, "invalid_type"]],
    },
  );
  await behaves(s.object({ a: s.int().catch(3) }), {
    gives: [
      [{ a: "" }, { a: 3 }],
      [{}, { a: 3 }],
      [{ a: 1 }, { a: 1 }],
    ],
  });
});

test("a fallback is copied for each parse", () => {
  const original = { tags: [], seen: new Map([["a", new Set()]]) };
  const [filled, caught] = [s.any().default(original), s.never().catch(original)];
  original.tags.push("later");
  for (const schema of [filled, caught, compiled(filled), compiled(caught)]) {
    schema.parse(undefined).data.tags.push("x");
    schema.parse(undefined).data.seen.get("a").add(1);
    expect(schema.parse(undefined).data).toEqual({ tags: [], seen: new Map([["a", new Set()]]) });
  }
});

test("transform, pipe and preprocess", async () => {
  await behaves(
    s
      .string()
      .transform((text) => text.length)
      .pipe(s.int().max(2)),
    {
      gives: [["ab", 2]],
      refuses: [
        ["abc", "too_big"],
        [1, "invalid_type"],
      ],
    },
  );
  await behaves(
    preprocess((value) => value?.trim?.() ?? value, s.string().min(1)),
    { gives: [[" a", "a"]], refuses: [[" ", "too_small"]] },
  );
  await behaves(
    s.object({ a: s.int().transform((n, context) => (n > 0 ? -n : context.addIssue("Positive"))) }),
    {
      gives: [[{ a: 1 }, { a: -1 }]],
      refuses: [[{ a: 0 }, { code: "custom", path: ["a"], message: "Positive" }]],
    },
  );
});

test("refine reports as it is told, and only on a value that passed so far", async () => {
  const never = () => false;
  await behaves(s.int().min(1).refine(never).refine(never), {
    refuses: [
      [0, "too_small"],
      [1, { code: "custom", message: "Invalid value" }],
    ],
  });
  await behaves(
    s.int().refine(never, (value) => `Not ${value}`),
    { refuses: [[1, { message: "Not 1" }]] },
  );
  await behaves(s.int().refine(never, { message: "No", path: ["x"], params: { n: 1 } }), {
    refuses: [[1, { path: ["x"], params: { n: 1 } }]],
  });
  await behaves(
    s
      .string()
      .refine((...given) => given.length === 1)
      .max(1),
    { accepts: ["a"], refuses: [["ab", "too_big"]] },
  );
});

test("superRefine adds issues with codes of its own", () => {
  const inspect = (_, context) => {
    context.addIssue({ code: "taken", message: "Taken" });
    context.addIssue({ code: "too_small", path: [0] });
  };
  return behaves(s.array(s.int().superRefine(inspect)), {
    refuses: [[[1], { code: "taken", path: [0] }, { path: [0, 0], message: "Invalid value" }]],
  });
});

test("a thrown ParseError becomes issues at that path, and any other exception propagates", async () => {
  const Inner = s.object({ n: s.int() });
  await behaves(s.object({ a: s.any().transform((value) => Inner.parseOrThrow(value)) }), {
    refuses: [[{ a: {} }, { code: "missing_property", path: ["a", "n"] }]],
  });
  await behaves(
    s.int().refine(() => {
      throw new ParseError([]);
    }),
    { refuses: [[1, "custom"]] },
  );
  const broken = s
    .int()
    .refine(() => {
      throw new RangeError("mine");
    })
    .catch(0)
    .or(s.any());
  for (const run of [() => broken.parse(1), () => compiled(broken).parse(1), () => broken.is(1)])
    expect(run).toThrow("mine");
  await expect(broken.parseAsync(1)).rejects.toThrow("mine");
  expect(() =>
    Inner.parse({
      get n() {
        throw new Error("getter");
      },
    }),
  ).toThrow("getter");
});

test("error rewords a schema's own issues, its absence included", () =>
  behaves(
    s.object({
      a: s.string().min(2).max(3, "Long").error("Bad").nullable(),
      b: s.array(s.int()).error("List"),
    }),
    {
      refuses: [
        [{}, { message: "Bad" }, { message: "List" }],
        [{ a: "a", b: 1 }, { message: "Bad" }, { message: "List" }],
        [{ a: "abcd", b: [""] }, { message: "Long" }, { message: "Expected number, received string" }],
      ],
    },
  ));

test("a message function gets the value and the finished issue", () =>
  behaves(s.object({ a: s.int().min(3, (value, issue) => `${issue.path}: ${value} < ${issue.minimum}`) }), {
    refuses: [[{ a: 1 }, { message: "a: 1 < 3" }]],
  }));

test("brand and readonly change only the type", async () => {
  const input = { tags: ["a"] };
  await behaves(s.any().brand("Id").readonly(), { accepts: [input] });
  expect(Object.isFrozen(input)).toBe(false);
});

test.each([
  [() => s.string().min(NaN)],
  [() => s.string().max(-1)],
  [() => s.string().regex("a")],
  [() => s.number().min(NaN)],
  [() => s.number().max("1")],
  [() => s.number().multipleOf(0)],
  [() => s.bigint().min(1)],
  [() => s.date().min(new Date(NaN))],
  [() => s.array(s.int()).min(1.5)],
  [() => s.array(s.int)],
  [() => s.object({ a: "string" })],
  [() => s.object(s.object({}))],
  [() => s.object({}).pick("a")],
  [() => s.object({ a: s.int() }).pick({ a: true })],
  [() => s.interface({ a: s.int(), "a?": s.int() })],
  [() => s.interface({ a: "string" })],
  [() => s.string().min(1, { message: "" })],
  [() => s.email({ message: "" })],
  [() => s.array(s.int()).min(1, {})],
  [() => s.enum(["a"]).extract(["b"])],
  [() => s.enum([])],
  [() => s.literal({})],
  [() => s.union([])],
  [() => s.int().refine()],
  [() => s.int().id("")],
])("wrong definition %#", (define) => expect(define).toThrow(SchemaDefinitionError));

test.each([[[]], [[1]], [{ a: 1 }], [[[1]]], [{ a: [] }], [new Date(0)], [new Set([1])]])(
  "generated code copies the default %p at every level",
  (fallback) => {
    const { parse } = s.unknown().default(fallback).toValidator();
    const [first, second] = [parse(undefined), parse(undefined)];
    expect(first).toStrictEqual(fallback);
    expect(first).not.toBe(second);
    for (const [key, part] of Object.entries(first)) {
      if (typeof part === "object") expect(part).not.toBe(second[key]);
    }
  },
);

test("a prefault is parsed, where a default is not", async () => {
  const Length = s
    .string()
    .trim()
    .transform((text) => text.length);
  await behaves(s.object({ size: Length.prefault(" ab ") }), {
    gives: [
      [{}, { size: 2 }],
      [{ size: "a" }, { size: 1 }],
    ],
  });
  await behaves(
    s.object({ port: s.int().default(80) }).prefault(() => ({})),
    {
      gives: [[undefined, { port: 80 }]],
      refuses: [[null, "invalid_type"]],
    },
  );
  await behaves(s.int().min(1).prefault(0), { refuses: [[undefined, "too_small"]] });
  expect(s.int().prefault(1).toJSONSchema({ io: "input" })).toMatchObject({ default: 1 });
});

test("a refinement that always runs shows every broken rule, once the type is right", async () => {
  const Password = s
    .string()
    .min(8)
    .refine((text) => /\d/.test(text), { always: true, message: "Needs a digit" })
    .refine((text) => /[A-Z]/.test(text), { always: true, message: "Needs a capital" })
    .refine(() => false, "Last");
  await behaves(Password, {
    refuses: [
      ["abc", "too_small", { message: "Needs a digit" }, { message: "Needs a capital" }],
      ["Abcdefg1", { message: "Last" }],
      [1, "invalid_type"],
    ],
  });
  await behaves(
    s
      .array(s.int())
      .min(2)
      .refine((items) => items.includes(0), { always: true }),
    {
      accepts: [[0, 1]],
      refuses: [
        [[1], "too_small", "custom"],
        [["a", 1], "invalid_type"],
      ],
    },
  );
  const Pair = s
    .object({ a: s.int() })
    .refine(({ a }) => a > 1)
    .refine(({ a }) => a > 2, { always: true });
  await behaves(Pair, {
    refuses: [
      [{ a: 0 }, "custom", "custom"],
      [{}, { path: ["a"] }],
    ],
  });
});

test("a wire does not read a prefault as if it had been sent", async () => {
  const Options = s.object({
    code: s.int().or(s.string()).prefault("007"),
    note: s.object({ text: s.string() }).prefault({ text: "" }),
  });
  const note = { text: "" };
  await behaves(query(Options), {
    gives: [
      ["", { code: "007", note }],
      ["code=007", { code: 7, note }],
    ],
  });
  await behaves(json(s.object({ most: s.number().prefault(Infinity) })), {
    gives: [[{}, { most: Infinity }]],
  });
});
