import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { env } from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";

/** Runs a table of the values of one variable. */
const variable = (schema, { gives = [], refuses = [] }) =>
  behaves(env(s.object({ X: schema })), {
    gives: gives.map(([text, X]) => [{ X: text, OTHER: "1" }, { X }]),
    refuses: refuses.map(([text, issue]) => [{ X: text }, issue]),
  });

test("single values", async () => {
  await variable(s.int().default(80), {
    gives: [
      [" 8080\r", 8080],
      ["", 80],
      [undefined, 80],
    ],
    refuses: [["8,080", { reason: "ambiguous_number", path: ["X"] }]],
  });
  await variable(s.enum(["test", "production"]), { gives: [["production ", "production"]] });
  await variable(s.string(), { gives: [[" 007,8 ", " 007,8 "]] });
});

test("an empty variable is absent, whatever its type", async () => {
  for (const schema of [s.boolean(), s.string(), s.array(s.int()), s.object({})]) {
    await variable(schema, { refuses: ["", undefined].map((text) => [text, "missing_property"]) });
  }
  expect(env(s.object({ X: s.url().optional() })).parse({ X: "" }).data).toStrictEqual({});
});

test("a list is comma-separated, or JSON", async () => {
  await variable(s.array(s.string()), {
    gives: [
      ["a, b ,,c,", ["a", "b", "c"]],
      ['["a,b", "c"]', ["a,b", "c"]],
      ["[::1],[2001:db8::1]", ["[::1]", "[2001:db8::1]"]],
    ],
    refuses: [["['a', 'b']", "invalid_json"]],
  });
  await variable(s.set(s.int()), {
    gives: ["1,2", "[1, 2]"].map((text) => [text, new Set([1, 2])]),
    refuses: [["1,x", { code: "unreadable", path: ["X", 1] }]],
  });
  await variable(s.tuple([s.string(), s.int()]), { gives: [["db,5432", ["db", 5432]]] });
  await variable(s.array(s.object({ id: s.int() })), {
    gives: [['[{"id":1},{"id":2}]', [{ id: 1 }, { id: 2 }]]],
  });
});

test("the items of a JSON array are JSON, and are not read again as text", async () => {
  await variable(s.array(s.int().or(s.string())), {
    gives: [
      ['["007", 7]', ["007", 7]],
      ["007,a", [7, "a"]],
    ],
  });
  await variable(s.array(s.json()), { gives: [['["a", "1", [1]]', ["a", "1", [1]]]] });
  await variable(s.array(s.string()).max(1).error("One name"), {
    refuses: ['["a","b"]', "a,b"].map((text) => [text, { message: "One name" }]),
  });
  await variable(s.array(s.string()), { refuses: [['[["a"]]', { code: "invalid_type", path: ["X", 0] }]] });
  await variable(s.array(s.object({ a: s.int(), b: s.int() })), {
    refuses: [['{"a":1,"b":2}', { code: "invalid_type", expected: "array", path: ["X"] }]],
  });
  await variable(s.object({}).nullable(), { gives: ["null", ""].map((text) => [text, null]) });
});

test("an object is JSON", async () => {
  const store = s.union([
    s.object({ kind: s.literal("disk"), since: s.date() }),
    s.object({ kind: s.literal("memory"), size: s.int() }),
  ]);
  await variable(store.optional(), {
    gives: [
      ['{"kind":"disk","since":"2027-01-01T00:00:00Z"}', { kind: "disk", since: new Date("2027-01-01") }],
    ],
    refuses: [
      ['{"kind":"memory","size":"5"}', { code: "invalid_type", path: ["X", "size"] }],
      ["{kind: disk}", { code: "invalid_json", path: ["X"] }],
    ],
  });
});

test("variables may depend on each other", async () => {
  const tls = s.object({
    TLS: s.boolean().default(false),
    KEY: s.when({ TLS: s.literal(true) }, s.string()),
  });
  await behaves(env(tls), {
    gives: [[{ KEY: "k" }, { TLS: false }]],
    refuses: [
      [
        { TLS: "On", KEY: "" },
        { code: "missing_property", path: ["KEY"] },
      ],
    ],
  });
  const modes = s.union([s.object({ V: s.literal(1) }), s.object({ V: s.literal(2), PORT: s.int() })]);
  await behaves(env(modes), {
    gives: [
      [
        { V: "2", PORT: "1" },
        { V: 2, PORT: 1 },
      ],
    ],
  });
});

test("reads process.env itself", () => {
  expect(env(s.object({ PATH: s.string() })).parse(process.env).data).toEqual({ PATH: process.env.PATH });
});
