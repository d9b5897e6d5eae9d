import { test } from "bun:test";
import { s } from "../../src/index.ts";
import { behaves } from "../support/behaves.ts";

test.each([
  [s.boolean(), [true, false], "true", "boolean"],
  [s.null(), [null], undefined, "null"],
  [s.undefined(), [undefined], null, "undefined"],
  [s.void(), [undefined], 0, "undefined"],
  [s.nan(), [NaN], 1, "nan"],
  [s.symbol(), [Symbol.iterator], "a", "symbol"],
  [s.never(), [], undefined, "never"],
  [s.instanceof(URL), [new URL("https://a.example")], {}, "URL"],
  [s.file(), [], new Blob([]), "file"],
])("kind %#", (schema, accepts, bad, expected) =>
  behaves(schema, { accepts, refuses: [[bad, { code: "invalid_type", expected }]] }),
);

test("any and unknown take everything", async () => {
  for (const schema of [s.any(), s.unknown()])
    await behaves(schema, { accepts: [undefined, null, { a: [1] }] });
});

test("literal", async () => {
  await behaves(s.literal("a"), {
    accepts: ["a"],
    refuses: [["b", { code: "invalid_literal", expected: "a" }]],
  });
  await behaves(s.literal(2n), { accepts: [2n], refuses: [[2, { expected: "2" }]] });
});

test("enum takes an array, a TypeScript enum or a column", async () => {
  enum Level {
    Low,
    High,
  }
  enum Mixed {
    Name = "Other",
    Other = 1,
  }
  await behaves(s.enum(["a", "b"]), {
    accepts: ["b"],
    refuses: [["c", { options: ["a", "b"], message: 'Must be "a" or "b"' }]],
  });
  await behaves(s.enum(Level), { accepts: [0, 1], refuses: [["Low", "invalid_enum_value"]] });
  await behaves(s.enum(Mixed), { accepts: ["Other", 1], refuses: [["Name", "invalid_enum_value"]] });
  await behaves(s.fromDbEnum({ _meta: { enumValues: ["x"] } }), {
    accepts: ["x"],
    refuses: [["y", "invalid_enum_value"]],
  });
  await behaves(s.enum(["a", "b"]).exclude(["a"]), {
    accepts: ["b"],
    refuses: [["a", "invalid_enum_value"]],
  });
  await behaves(s.enum(["a", "b"]).extract(["a"]), {
    accepts: ["a"],
    refuses: [["b", "invalid_enum_value"]],
  });
});

test("json", () =>
  behaves(s.json(), {
    accepts: [null, 1, "a", [true, { a: [] }]],
    refuses: [
      [{ a: [undefined] }, { path: ["a", 0] }],
      [Infinity, "not_finite"],
      [new Date(), "invalid_type"],
    ],
  }));

test("file checks its size and declared type", async () => {
  const file = (text, type) => new File([text], "name", { type });
  await behaves(s.file().minSize(1).maxSize(2).mimeType(["image/*", "Text/Plain"]), {
    accepts: [file("a", "image/png"), file("ab", "text/plain;charset=utf-8")],
    refuses: [
      [file("abc", "image/png"), { message: "Must be at most 2 bytes" }],
      [file("", "image/png"), "too_small"],
      [file("a", "text/html"), "invalid_mime_type"],
    ],
  });
});

test("custom", () =>
  behaves(
    s.custom((value) => value === 1, "One"),
    { accepts: [1], refuses: [[2, { code: "custom", message: "One" }]] },
  ));

test("pattern parses with the schema that it picks", () =>
  behaves(
    s.pattern((value) => (value?.kind === "n" ? s.object({ n: s.number() }) : s.invalid("Unknown kind"))),
    {
      gives: [[{ kind: "n", n: 1 }, { n: 1 }]],
      refuses: [
        [{ kind: "n" }, { path: ["n"] }],
        [null, { message: "Unknown kind" }],
      ],
    },
  ));

test("not", () => behaves(s.not(s.string().min(2)), { accepts: ["a", 1], refuses: [["ab", "not_allowed"]] }));

test("an enum gives its values by name", () => {
  expect(s.enum(["a", "b"]).enum).toEqual({ a: "a", b: "b" });
  enum Level {
    Low,
    High,
  }
  expect(s.enum(Level).enum).toEqual({ Low: 0, High: 1 });
  expect(s.enum(["a", "b"]).exclude(["a"]).enum).toEqual({ b: "b" });
});
