import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { SchemaDefinitionError, s } from "../../src/index.ts";
import { dice, round } from "../properties/dice.ts";
import { behaves } from "../support/behaves.ts";

const refused = (...texts) => texts.map((text) => [text, "invalid_string"]);

test("constants and schemas stand in order", async () => {
  await behaves(s.templateLiteral(["id.", s.int()]), {
    accepts: ["id.1", "id.-20"],
    refuses: [...refused("id.", "idx1", "id.1.5", "id.1 ", "id.1e3", "id.1\n"), [1, "invalid_type"]],
  });
  await behaves(
    s.templateLiteral([s.number(), s.enum(["px", "em"]).optional(), "/", s.boolean().nullable(), 1n]),
    {
      accepts: ["1.5px/true1", "-2/null1"],
      refuses: refused("px/true1", "1pt/true1", "1/1"),
    },
  );
});

test("a part keeps its checks, wherever the cut falls", async () => {
  await behaves(s.templateLiteral([s.email(), ":", s.int().port()]), {
    accepts: ["a@shop.example:80"],
    refuses: refused("a@shop:80", "a@shop.example:65536"),
  });
  await behaves(s.templateLiteral([s.string().endsWith("b"), "-", s.string().length(1)]), {
    accepts: ["a-b-🌵", "b--"],
    refuses: refused("a-b", "b-🌵🌵"),
  });
});

test("a template may hold another, and be a record's key", async () => {
  const Id = s.templateLiteral(["n", s.int()]);
  await behaves(s.record(s.templateLiteral([Id, "-", Id]), s.int()), {
    accepts: [{ "n1-n2": 1 }],
    refuses: [[{ n1: 1 }, { path: ["n1"] }]],
  });
});

test("its pattern is exact, or else the document reports a loss", () => {
  const exact = s.templateLiteral(["v", s.int(), s.string().max(2)]).toJSONSchema({ onLoss: "throw" });
  expect(exact).toMatchObject({ type: "string", pattern: "^v-?[0-9]+[\\s\\S]{0,2}$" });
  expect(() => s.templateLiteral([s.int().min(5)]).toJSONSchema({ onLoss: "throw" })).toThrow("template");
});

test.each(["email", "hostname", "semver"])("a bound does not hide the loss of %s behind it", (format) => {
  const Template = s.templateLiteral([s.string().min(1)[format]()]);
  expect(() => Template.toJSONSchema({ onLoss: "throw" })).toThrow("template");
});

test("it agrees with its own pattern on random templates and texts", () => {
  const parts = [
    "a",
    "-",
    "1",
    "🌵",
    s.int(),
    s.number(),
    s.string(),
    s.string().min(1).max(2),
    s.enum(["a", "a-"]).optional(),
  ];
  const seen = { true: 0, false: 0 };
  const agrees = (seed) => {
    const random = dice(seed);
    const Template = s.templateLiteral(random.times(4, () => random.pick(parts)));
    const pattern = new RegExp(Template.toJSONSchema({ onLoss: "throw" }).pattern, "u");
    for (let count = 0; count < 20; count++) {
      const text = random.times(6, () => random.pick(["a", "-", "1", ".", "🌵"])).join("");
      expect(Template.is(text), `${pattern} on ${text}`).toBe(pattern.test(text));
      seen[pattern.test(text)]++;
    }
  };
  fc.assert(fc.property(fc.noBias(fc.integer()), agrees), round(500));
  expect(Math.min(seen.true, seen.false)).toBeGreaterThan(500);
});

// A regular expression would run into the timeout on each of these.
test("text that could be cut in very many ways is answered", () => {
  const text = s.string();
  const Path = s.templateLiteral([text, "/", text, "/", text, "/", text, "!"]);
  expect(Path.parse("/".repeat(200_000)).error.issues[0].code).toBe("invalid_string");
  expect(Path.is(`${"/".repeat(200_000)}!`)).toBe(true);
  const part = text.endsWith("x");
  expect(
    s.templateLiteral([text, "/", part, "/", text]).parse("/".repeat(200_000)).error.issues[0].code,
  ).toBe("too_complex");
});

test.each([
  [s.date()],
  [s.object({})],
  [s.string().trim()],
  [s.coerce.number()],
  [s.string().refine(() => true)],
  [{}],
  [undefined],
])("%p cannot be a part", (part) => expect(() => s.templateLiteral([part])).toThrow(SchemaDefinitionError));

test("a short format is found anywhere in a long text", async () => {
  const Line = s.templateLiteral([s.string(), s.uuid(), s.string()]);
  const filler = "a".repeat(2000);
  await behaves(Line, {
    accepts: [`${filler}3f2c9a1e-7b4d-4c8a-9e51-0a6d2b7c8f13${filler}`],
    refuses: refused(filler),
  });
});

test("a text that is too costly to match ends the parse, past a not", async () => {
  const Costly = s.templateLiteral([s.string(), s.string().endsWith("x"), s.string()]);
  await behaves(s.not(Costly), { accepts: ["a"], refuses: [["a".repeat(5000), "too_complex"]] });
});
