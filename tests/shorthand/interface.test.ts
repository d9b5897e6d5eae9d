import { describe, expect, test } from "bun:test";
import { ObjectSchema, SchemaDefinitionError, s } from "../../src/index.ts";
import { Interface, Make } from "../../src/shorthand/index.ts";
import { env, json } from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";

function refuses(definition, reason) {
  expect(() => Interface(definition)).toThrow(SchemaDefinitionError);
  expect(() => Interface(definition)).toThrow(reason);
}

describe("fields", () => {
  test("nest as objects and arrays, and mix with schemas", () =>
    behaves(Interface({ owner: { name: s.string().trim() }, lines: [{ qty: "int" }], grid: [["bool"]] }), {
      gives: [
        [
          { owner: { name: " Kim ", age: 1 }, lines: [{ qty: 1 }], grid: [[true]] },
          { owner: { name: "Kim" }, lines: [{ qty: 1 }], grid: [[true]] },
        ],
      ],
      refuses: [
        [
          { owner: {}, lines: [{ qty: "1" }], grid: [] },
          { code: "missing_property", path: ["owner", "name"] },
          { code: "invalid_type", path: ["lines", 0, "qty"] },
        ],
      ],
    }));

  test("are optional by a mark on the key, unless it is escaped", () =>
    behaves(Interface({ "seo?": { title: "string" }, "lines?": ["int"], "why\\?": "bool" }), {
      accepts: [{ "why?": true }, { "why?": true, seo: undefined, lines: [1] }],
      refuses: [[{ seo: null }, { path: ["seo"] }, { path: ["why?"] }]],
    }));

  test("may be named __proto__", () =>
    behaves(Interface(JSON.parse('{"__proto__":"int","b":"when __proto__=1 *? int"}')), {
      refuses: [
        [{}, { path: ["__proto__"] }],
        [JSON.parse('{"__proto__":1}'), { path: ["b"] }],
      ],
    }));

  test("of two Interfaces that differ only in a nested key stay apart", () => {
    const [one, other] = [Interface({ a: { b: "int" } }), Interface({ a: { c: "int" } })];
    expect([one.is({ a: { b: 1 } }), other.is({ a: { b: 1 } })]).toEqual([true, false]);
  });

  test("of type date give a Date", () =>
    behaves(Interface({ at: "date" }), {
      gives: ["1970-01-02", "1970-01-02T00:00:00Z", 86_400_000].map((at) => [
        { at },
        { at: new Date(86_400_000) },
      ]),
    }));

  test("of type object keep any object, and are read from JSON text in the environment", async () => {
    const schema = Interface({ at: "object" });
    await behaves(schema, { accepts: [{ at: new Date(0) }, { at: new Map([[1, 2]]) }] });
    expect(env(schema).parse({ at: '{"a":1}' }).data).toEqual({ at: { a: 1 } });
  });

  test("make an ordinary object schema", () => {
    const User = Interface({ id: "int(1,)", name: "string(2,)?", role: "admin|user" });
    const twin = s.object({
      id: s.int().min(1),
      name: s.string().min(2).optional(),
      role: s.enum(["admin", "user"]),
    });
    expect(User).toBeInstanceOf(ObjectSchema);
    expect(User.toJSONSchema()).toEqual(twin.toJSONSchema());
    expect(User.pick("id").extend({ big: s.bigint() }).strict().is({ id: 1, big: 1n })).toBe(true);
    expect(
      json(Interface({ big: s.bigint(), more: "json" })).parse({ big: "1", more: "{" }).error.issues,
    ).toMatchObject([{ code: "invalid_json", path: ["more"] }]);
  });
});

test("a registration form fills in what its configuration leaves out", () => {
  const Registration = Interface({
    email: "email",
    password: "string(8,128)",
    profile: { firstName: "string(1,50)", dateOfBirth: "date?", avatar: "url?" },
    preferences: { theme: "light|dark|auto", language: "string(/^[a-z]{2}$/)" },
    config: "any?",
    betaFeatures: "when config.beta.$exists() *? string[] : =[]",
    premiumFeatures: "when config.premium.$exists() *? any : =null",
  });
  const form = {
    email: "kim@shop.example",
    password: "long enough",
    profile: { firstName: "Kim", dateOfBirth: new Date("1990-01-01") },
    preferences: { theme: "dark", language: "en" },
  };
  return behaves(Registration, { gives: [[form, { ...form, betaFeatures: [], premiumFeatures: null }]] });
});

describe("messages", () => {
  test("cover absence, checks and items", () =>
    behaves(Interface({ tags: "string(2,)[](1,) --> Use: a --> b " }), {
      refuses: [{}, { tags: 1 }, { tags: [] }, { tags: ["a"] }].map((input) => [
        input,
        { message: "Use: a --> b" },
      ]),
    }));

  test("belong to their own branch", () =>
    behaves(
      Interface({
        a: "int",
        b: "when a>0 *? when a=1 *? int --> One: x : int --> Many : int --> None : really",
      }),
      {
        refuses: [
          [{ a: 1 }, { message: "One: x" }],
          [{ a: 2 }, { message: "Many" }],
          [{ a: 0, b: "" }, { message: "None : really" }],
        ],
      },
    ));
});

describe("conditionals", () => {
  test("fill an absent field with a fresh =value, and refuse any other", async () => {
    const schema = Interface({ config: "any?", flags: 'when config.beta.$exists() *? string[] : =["base"]' });
    schema.parseOrThrow({}).flags.push("changed");
    await behaves(schema, {
      gives: [[{}, { flags: ["base"] }]],
      accepts: [{ flags: ["base"] }, { config: { beta: 0 }, flags: ["new"] }],
      refuses: [
        [{ flags: ["new"] }, { path: ["flags", 0] }],
        [{ config: { beta: 0 } }, "missing_property"],
      ],
    });
  });

  test("do not fill with an optional value, a union or a bare one", () => {
    const parse = (branch) => Interface({ a: "int", b: `when a=1 *? ${branch}` }).parse({ a: 1 }).data;
    expect(["=1?", "=1|=2", "1"].map(parse)).toEqual([{ a: 1 }, undefined, undefined]);
  });

  test("drop the field when there is no else", () =>
    behaves(Interface({ a: "int", b: "when a=1 *? int" }), { gives: [[{ a: 2, b: "x" }, { a: 2 }]] }));

  test("read later fields and other conditionals, and skip when those fail", () =>
    behaves(Interface({ c: "when b=big *? =yes : =no", b: "when a>9 *? =big : =small", a: "int" }), {
      gives: [[{ a: 10 }, { c: "yes", b: "big", a: 10 }]],
      refuses: [[{ a: "10", c: 1 }, { path: ["a"] }]],
    }));

  test("compare strictly, even where that can never hold", () =>
    behaves(Interface({ zip: "string", b: "when zip=12345 || zip>1 *? =then : =else" }), {
      gives: [[{ zip: "12345" }, { zip: "12345", b: "else" }]],
    }));

  test("start their paths at their own object", () => {
    expect(
      Interface({ lines: [{ a: "int", b: "when a=1 *? =x" }] }).parse({ lines: [{ a: 1 }] }).data,
    ).toEqual({
      lines: [{ a: 1, b: "x" }],
    });
    refuses({ a: "int", inner: { b: "when a=1 *? int" } }, 'Field "inner.b", column 6: Unknown field "a"');
  });
});

describe("Make", () => {
  test("takes values as they are", () =>
    behaves(
      Interface({
        a: Make.const("string?"),
        b: Make.const({ list: [1] }),
        c: Make.union("a|b", "int", 1),
        d: Make.unionOptional("x", "y"),
      }),
      {
        accepts: [{ a: "string?", b: { list: [1] }, c: "a|b" }],
        refuses: [
          [
            { a: "x", b: { list: [2] }, c: 2, d: "z" },
            "invalid_literal",
            "invalid_literal",
            "invalid_enum_value",
            "invalid_enum_value",
          ],
        ],
      },
    ));

  test("refuses what is no constant", () => {
    const cycle = [];
    cycle.push(cycle);
    for (const make of [() => Make.union(), () => Make.const(new Date()), () => Make.const(cycle)]) {
      expect(make).toThrow(SchemaDefinitionError);
    }
  });
});

describe("a definition is refused", () => {
  test("when it is not made of fields", () => {
    for (const definition of [undefined, "string", [], s.object({})]) refuses(definition, "plain object");
    for (const a of [1, null, undefined, /a/, () => {}]) refuses({ a }, 'Field "a": Expected text');
    for (const a of [[], ["int", "int"]]) refuses({ a }, "An array holds one definition");
    refuses({ a: "int", b: ["when a=1 *? int"] }, "not an array's item");
    refuses({ a: "int", "a?": "int" }, "declared twice");
    refuses({ x: { a: "when b=1 *? int", b: "when a=1 *? int" } }, /^Field "x": .* depend on each other/);
    refuses(
      { lines: [{ qty: "itn" }] },
      'Field "lines.0.qty", column 1: Unknown type "itn". Did you mean "int"?',
    );
  });

  test("when its text is huge or deep", () => {
    refuses({ a: "x|".repeat(1e6) }, "at most 10000 characters");
    for (const a of [
      "(".repeat(5000),
      `int${"[]".repeat(101)}`,
      "record<".repeat(1000),
      `=${"[".repeat(5000)}`,
    ]) {
      refuses({ a }, "at most 100 groups");
    }
    refuses({ a: "int", b: "when a=1 *? ".repeat(500) }, "at most 100 groups");
    refuses({ a: "any", b: `when a${".b".repeat(2000)}=1 *? int` }, "at most 32 steps");
  });

  test("when it is huge or deep itself", () => {
    const nest = (levels, wrap) => Array.from({ length: levels }).reduce(wrap, "int");
    const cycle = {};
    cycle.self = cycle;
    refuses(cycle, "contains itself");
    refuses(
      nest(100_000, (a) => ({ a })),
      "more than 128 levels",
    );
    refuses(
      nest(60, (a) => ({ a, b: a })),
      "at most 10000 fields",
    );
    refuses(
      Object.fromEntries(Array.from({ length: 99 }, (_, key) => [key, `int --> ${"x".repeat(9000)}`])),
      "500000",
    );
  });

  test("but not at the limits", async () => {
    const wrap = (levels, inner, around) => Array.from({ length: levels }).reduce(around, inner);
    const schema = Interface(wrap(128, `int${"[]".repeat(100)}`, (a) => ({ a })));
    await behaves(schema, {
      accepts: [
        wrap(
          128,
          wrap(100, 1, (item) => [item]),
          (a) => ({ a }),
        ),
      ],
    });
    expect(schema.toJSONSchema().type).toBe("object");
  });
});
