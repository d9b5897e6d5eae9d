import { describe, expect, setDefaultTimeout, test } from "bun:test";
import * as z from "zod";
import { Schema, SchemaDefinitionError, s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { Interface } from "../../src/shorthand/index.ts";
import { sample, samples } from "../../src/testing/index.ts";
import { candidatesOf } from "../../src/testing/sample/search.ts";
import * as wire from "../../src/wire/index.ts";
import { WIRES } from "../properties/wires.ts";
import { Traced } from "../support/own-kinds.ts";
import { hasSuite, readSuiteFile } from "../support/suite.ts";

setDefaultTimeout(30_000);

const SEEDS = [0, 1, 2, 3, 4, 5, 6, 7];

function expectSamples(schema) {
  for (const seed of SEEDS) expect(schema.parse(sample(schema, { seed })).error?.message).toBeUndefined();
  for (const input of samples(schema)) expect(schema.parse(input).error?.message).toBeUndefined();
}

const eachIsSampled = (schemas) =>
  test.each(Object.entries(schemas))("%s", (_name, schema) => expectSamples(schema));

class CommaList extends Schema {
  _slots = { item: "part" };
  constructor(readonly item) {
    super();
  }
  _parse(value, context) {
    if (typeof value !== "string") return context.addIssue("Expected text");
    return value.split(",").map((part, index) => context.run(this.item, part, index));
  }
  _toJSONSchema() {
    return { type: "string" };
  }
}

const Tree = s.object({
  name: s.string(),
  get children() {
    return s.array(Tree);
  },
});
const Sum = s.union([s.object({ left: s.lazy(() => Sum), right: s.lazy(() => Sum) }), s.int()]);
const unending = () => s.object({ next: s.lazy(unending).nullable(), others: s.array(s.lazy(unending)) });
const Stamp = s.codec(s.iso.datetime(), s.date().min(new Date("2040-01-01")), {
  decode: (text) => new Date(text),
  encode: (date) => date.toISOString(),
});

describe("finds a valid input for", () => {
  eachIsSampled({
    "narrow numbers": s.tuple([
      s.number().gt(0.1).lt(0.1000001),
      s.int().gt(1e300),
      s.number().lt(-1e308),
      s.int().min(7).max(7),
    ]),
    steps: s.tuple([
      s.number().multipleOf(0.07).multipleOf(0.03).min(5),
      s.int().multipleOf(0.4).negative(),
      s.number().multipleOf(1e-9).max(1e-8).positive(),
      s.int().multipleOf(1e6).positive(),
    ]),
    bigints: s.tuple([
      s
        .bigint()
        .gt(10n ** 40n)
        .multipleOf(7n),
      s.bigint().negative(),
      s.bigint().min(-3n).max(-3n),
    ]),
    dates: s.tuple([
      s.date().max(new Date(-1e12)),
      s.date().min(new Date(5)).max(new Date(6)),
      s.date().min(new Date(8.64e15)),
    ]),
    "parts of a text": s.string().startsWith("ab").includes("🌵").endsWith("yz").length(6),
    "case and length": s.string().uppercase().min(50).startsWith("SKU-"),
    "formats with bounds": s.tuple([
      s.email().max(10),
      s.email().min(100),
      s.url().min(200),
      s.url().max(16),
      s.hostname().min(100),
      s.hex().length(7),
      s.base64().min(9).max(12),
      s.slug().max(3),
      s.ipv6().min(39),
      s.ipv4().min(15),
      s.semver().min(12),
      s.iso.datetime().min(24),
    ]),
    "formats with parts": s.tuple([
      s.email().endsWith("@shop.example"),
      s.email().startsWith("admin@"),
      s.url().startsWith("https://api."),
      s.url().endsWith(".png"),
      s.url().includes("/v2/"),
      s.phone().startsWith("+44"),
      s.uuid().uppercase(),
      s.iso.date().startsWith("1999-"),
      s.email().regex(/@(a|b)\.example$/),
      s.url().regex(/^https:\/\/cdn\.example\//),
    ]),
    "formats with options": s.tuple([
      s.uuid({ version: 7 }),
      s.url({ protocols: ["ftp"], public: true }),
      s.uri({ protocols: ["mailto"] }),
      s.ip({ version: "v6" }),
      s.cidr({ version: "v6" }),
      s.base64({ urlSafe: true }),
      s.nanoid({ length: 5 }),
      s.time({ precision: 3 }),
      s.datetime({ local: true, precision: 0 }),
      s.jwt(),
      s.emoji(),
      s.cuid(),
      s.cuid2(),
      s.ulid(),
      s.duration(),
      s.hexcolor(),
    ]),
    templates: s.templateLiteral(["v", s.int().min(1), "-", s.enum(["a", "b"]), s.literal("!").optional()]),
    "what collections must hold": s.tuple([
      s.set(s.int()).has(5).superset([6, 7]).max(3),
      s.set(s.string()).subset(["a", "b"]).min(2),
      s
        .map(s.string(), s.int())
        .hasKey("a")
        .hasValue(-1)
        .entries([["b", 2]]),
    ]),
    "many different items": s.tuple([
      s.set(s.int()).min(2000),
      s.set(s.string()).min(2000),
      s.set(s.boolean()).size(2),
      s.set(s.int().min(1).max(20)).size(20),
      s.set(s.email()).min(500),
      s.record(s.int()).min(500),
    ]),
    records: s.tuple([
      s.record(s.int(), s.string()).min(2),
      s.record(s.enum(["a", "b"]), s.int()).exhaustive(),
      s.record(s.uuid(), s.never()),
    ]),
    files: s.file().mimeType(["image/*"]).minSize(100).maxSize(200),
    "built-in classes": s.tuple([s.instanceof(URL), s.instanceof(Uint8Array), s.instanceof(Date)]),
    recursion: s.tuple([Tree, Sum]),
    "a lazy that builds a new schema each time": unending(),
    "options that overlap": s.xor([
      s.object({ a: s.int().optional() }),
      s.object({ b: s.int().optional() }),
      s.number().min(0),
      s.number().min(-5),
    ]),
    intersections: s.object({ a: s.string().min(30) }).and(s.record(s.string().endsWith("!"))),
    "conditions that read conditions": s.object({
      third: s.when({ second: s.literal("x") }, s.int(), s.never()),
      second: s.when({ first: s.int().min(500) }, s.enum(["x", "y"]), s.never()),
      first: s.int(),
    }),
    shorthand: Interface({
      user: "username",
      data: "json!",
      at: "date",
      site: "url.ftp",
      tags: "slug[](2,3)",
      level: "when tags.$contains(x) && user!=root *? int(1,3) : =0",
    }),
    codecs: s.object({ at: Stamp }),
    pipes: s.tuple([
      s.string().transform(Number).pipe(s.int().min(1000)),
      s.string().pipe(s.coerce.date()),
      s
        .string()
        .transform((text) => JSON.parse(text))
        .pipe(s.object({ a: s.int() })),
      s.string().trim().pipe(s.email()),
    ]),
    "a preprocess that throws on other types": s.preprocess(
      (text) => JSON.parse(text.trim()),
      s.array(s.int()),
    ),
    "common refinements": s
      .object({
        password: s.string().min(8),
        confirmPassword: s.string(),
        from: s.date(),
        until: s.date(),
        even: s.int().refine((n) => n % 2 === 0),
        code: s.string().refine((text) => /^\d+$/.test(text)),
      })
      .refine((o) => o.password === o.confirmPassword && o.from < o.until),
    "a pattern": s.pattern((value) =>
      Array.isArray(value) ? s.array(s.uuid()).min(2) : s.invalid("A list"),
    ),
    "kinds of one's own": s.tuple([new Traced(s.uuid()), new CommaList(s.uuid())]),
    "another library's schema": s.standard(z.object({ id: z.uuid(), count: z.int().min(900) })),
  });
});

describe("finds a valid input for an import with", () => {
  const documents = {
    allOf: { allOf: [{ type: "integer", minimum: 1000 }, { multipleOf: 7 }, { maximum: 1010 }] },
    not: { type: "object", properties: { a: {}, b: {} }, not: { required: ["a"] }, minProperties: 2 },
    "oneOf of required keys": {
      type: "object",
      properties: { a: {}, b: {}, c: {} },
      oneOf: [{ required: ["a"] }, { required: ["b"] }, { required: ["c"] }],
    },
    if: JSON.parse(
      '{"type":"object","properties":{"k":{"type":"string"}},"required":["k"],"if":{"properties":{"k":{"const":"x"}}},"then":{"required":["x"]},"else":false}',
    ),
    patternProperties: {
      type: "object",
      patternProperties: { "^x-[0-9]$": { type: "integer" } },
      additionalProperties: false,
      minProperties: 3,
    },
    contains: {
      type: "array",
      items: { type: "integer" },
      contains: { minimum: 5000 },
      minContains: 2,
      maxContains: 2,
      minItems: 5,
      uniqueItems: true,
    },
    "unique objects": {
      type: "array",
      items: { type: "object", properties: { on: { type: "boolean" } }, additionalProperties: false },
      uniqueItems: true,
      minItems: 3,
    },
    dependencies: {
      type: "object",
      properties: { a: { type: "string" } },
      required: ["a"],
      dependentRequired: { a: ["b"] },
      propertyNames: { maxLength: 1 },
    },
    formats: {
      type: "array",
      minItems: 6,
      prefixItems: ["time", "uri-template", "json-pointer", "relative-json-pointer", "regex", "iri"].map(
        (format) => ({ type: "string", format }),
      ),
    },
    "an example that is wrong": { type: "integer", examples: ["seven"] },
  };
  eachIsSampled(
    Object.fromEntries(
      Object.entries(documents).map(([name, document]) => [
        name,
        fromJSONSchema(document, { formats: true }),
      ]),
    ),
  );

  test("a format that is not checked", () => {
    expect(sample(fromJSONSchema({ type: ["string", "null"], format: "email" }))).toMatch(
      /^\w+@example\.\w+$/,
    );
    expect(sample(fromJSONSchema({ type: "string", format: "constructor" }))).toMatch(/^\w+ \w+$/);
  });

  test.skipIf(!hasSuite)("the keywords of the JSON Schema Test Suite", () => {
    const names =
      "additionalProperties allOf anyOf contains dependentSchemas if-then-else items maxContains not oneOf patternProperties propertyNames unevaluatedItems unevaluatedProperties uniqueItems";
    const groups = names.split(" ").flatMap((name) => readSuiteFile(`tests/draft2020-12/${name}.json`));
    const possible = groups.filter(({ tests }) => tests.some(({ valid }) => valid));
    const missed = possible.filter(
      ({ schema }) => [...candidatesOf(fromJSONSchema(schema), 0, 200)].length === 0,
    );
    expect(possible.length).toBeGreaterThan(100);
    expect(missed.map(({ description }) => description)).toEqual([]);
  });
});

describe("a wire", () => {
  const Order = s.object({
    at: s.date(),
    total: s.bigint(),
    tags: s.set(s.string()),
    lines: s.array(s.object({ qty: s.int().min(1), note: s.string().nullable() })).min(1),
    gift: s.boolean().optional(),
    code: s.string().transform((code) => code.length),
    until: Stamp,
  });
  const forms = {
    json: Object,
    llm: Object,
    jsonText: String,
    query: URLSearchParams,
    form: FormData,
    env: Object,
  };

  test.each(Object.entries(forms))(
    "%s is given its own form, and takes overrides of its data",
    (name, form) => {
      const schema = WIRES[name].around(Order);
      expectSamples(schema);
      expect(sample(schema).constructor).toBe(form);
      const overrides = { at: new Date(0), lines: [{ qty: 77 }], until: new Date("2050-01-01") };
      expect(schema.parseOrThrow(sample(schema, { overrides }))).toMatchObject(overrides);
    },
  );

  test("json takes overrides in their JSON form", () => {
    const overrides = { at: "2030-01-01T00:00:00.000Z", total: "12", tags: ["a"] };
    expect(sample(wire.json(Order), { overrides })).toMatchObject(overrides);
  });

  test("may be a field, and may hold a file", () => {
    expectSamples(
      wire.form(s.object({ photo: s.file().mimeType("image/png"), order: wire.jsonText(Order) })),
    );
  });
});

describe("realism", () => {
  const Person = s.object({
    name: s.string(),
    email: s.string(),
    homeUrl: s.string(),
    age: s.int(),
    createdAt: s.string(),
    note: s.string().nullish(),
  });

  test("a field's name says what it holds, and no key is left out", () => {
    for (const seed of SEEDS) {
      const person = sample(Person, { seed });
      expect(person.name).toMatch(/^[A-Z]\w+ (Example|Sample|Placeholder|Testcase|Specimen|Fixture)$/);
      expect([
        s.email().is(person.email),
        s.url().is(person.homeUrl),
        s.datetime().is(person.createdAt),
      ]).toEqual([true, true, true]);
      expect(person.age).toBeWithin(18, 81);
      expect(person.note).toMatch(/^The .*\.$/);
    }
  });

  const HOST = /(^|[@./])(example\.(com|org|net)|test)($|\/)/;
  test.each([
    [s.email(), HOST],
    [s.email().min(8).max(200), HOST],
    [s.url().min(15).max(500), HOST],
    [s.hostname().min(4).max(253), HOST],
    [s.string().regex(/^\S+@\S+\.\S+$/), HOST],
    [s.string().regex(/^https?:\/\/.+$/), HOST],
    [s.url().startsWith("https://api.").endsWith(".png"), HOST],
    [s.url().startsWith("https://cdn").includes("v2"), HOST],
    [s.email().startsWith("admin").endsWith(".org"), HOST],
    [s.hostname().startsWith("db.").includes("eu"), HOST],
    [s.string().regex(/^[a-z]+@[a-z]+\.[a-z]{2,3}$/), HOST],
    [s.url({ public: true }).max(18), HOST],
    [s.string().regex(/^\d{3}-\d{3}-\d{4}$/), /-555-01\d\d$/],
    [s.phone().startsWith("+44"), /^\+447700900\d{3}$/],
    [s.ipv4(), /^(192\.0\.2|198\.51\.100|203\.0\.113)\./],
    [s.ipv6(), /^2001:db8:/],
    [s.phone(), /^\+1\d{3}55501\d\d$/],
  ])("domains, addresses and numbers are reserved ones (%#)", (schema, reserved) => {
    for (const text of samples(schema, { count: 100 })) expect(text).toMatch(reserved);
  });

  test.each([
    /^\d{3}-\d{3}-\d{4}$/,
    /^\(\d{3}\) \d{3}-\d{4}$/,
    /^\d{10}$/,
    /^1\.\d{3}\.\d{3}\.\d{4}$/,
    /^\d{3}-\d{4}$/,
    /^07\d{9}$/,
    /^[\d ()-]{7,20}$/,
  ])("a phone field gets a fictional number that fits %p", (regex) => {
    for (const { phone } of samples(s.object({ phone: s.string().regex(regex) }), { count: 30 }))
      expect(phone.replace(/\D/g, "")).toMatch(/(55501\d\d|7700900\d{3})$/);
  });

  test.each([
    [s.string().pipe(s.coerce.number().int().min(1).max(65535)), [/^1$/, /^65535$/]],
    [s.string().transform(Number).pipe(s.int().min(-3).max(900)), [/^-3$/, /^900$/]],
    [s.iso.datetime({ offset: true }), [/Z$/, /\+\d\d:\d\d$/, /-\d\d:\d\d$/]],
    [s.iso.datetime({ offset: true, local: true }), [/Z$/, /\+\d\d:\d\d$/, /T[\d:]+$/]],
    [s.iso.time({ optionalSeconds: true }), [/^\d\d:\d\d$/, /^\d\d:\d\d:\d\d$/]],
    [s.uri({ protocols: ["redis", "rediss"] }), [/^redis:/, /^rediss:/]],
    [s.ip(), [/\./, /:/]],
  ])("the bounds behind a pipe, and each form of a format, are reached (%#)", (schema, forms) => {
    expect(samples(schema)).toEqual(expect.arrayContaining(forms.map((form) => expect.stringMatching(form))));
  });

  test("an example is used, as a copy", () => {
    const example = { sku: "LAMP", tags: ["a"] };
    const Item = s.object({ sku: s.string(), tags: s.array(s.string()) }).example(example);
    expect(sample(Item)).toEqual(example);
    expect(sample(Item).tags).not.toBe(example.tags);
    expect(sample(Item, { overrides: { sku: "DESK" } })).toEqual({ sku: "DESK", tags: ["a"] });
  });

  test("a seed decides the value, and another field changes none of the others", () => {
    expect(sample(Person, { seed: 5 })).toEqual(sample(Person, { seed: 5 }));
    expect(new Set(SEEDS.map((seed) => sample(Person, { seed }).createdAt)).size).toBe(SEEDS.length);
    expect(sample(s.object({ id: s.uuid(), ...Person.shape }))).toMatchObject(sample(Person));
  });
});

describe("overrides", () => {
  const Card = s.object({ kind: s.literal("card"), last4: s.string().regex(/^\d{4}$/) });
  const Bank = s.object({ kind: s.literal("bank"), iban: s.string().refine((iban) => iban === "XX00") });
  const Order = s.object({
    payment: s.discriminatedUnion("kind", [Card, Bank]),
    lines: s.array(s.object({ sku: s.string(), qty: s.int().min(1) })),
    note: s.string().optional(),
    receipt: s.when({ note: s.literal("gift") }, s.literal(false), s.literal(true)),
  });

  test("are merged at every level, pick the option and decide conditions", () => {
    const overrides = { payment: { iban: "XX00", kind: "bank" }, lines: [{ qty: 500 }, {}], note: "gift" };
    const order = sample(Order, { overrides });
    expect(order).toMatchObject({ ...overrides, receipt: false });
    expect(order.lines.map(({ sku }) => typeof sku)).toEqual(["string", "string"]);
  });

  test("a key that only one option has picks that option", () => {
    for (const seed of SEEDS)
      expect(sample(Order, { seed, overrides: { payment: { iban: "XX00" } } }).payment.kind).toBe("bank");
  });

  test("undefined leaves a key out", () => {
    expect(sample(Order, { overrides: { note: undefined } })).not.toHaveProperty("note");
  });

  test("may go deeper than a sample would", () => {
    const nest = (depth) => ({ children: depth === 0 ? [] : [nest(depth - 1)] });
    expect(sample(Tree, { overrides: nest(30) })).toMatchObject(nest(30));
  });

  test("never set a prototype", () => {
    const made = sample(s.record(s.unknown()), { overrides: JSON.parse('{"__proto__":{"a":1}}') });
    expect([Object.keys(made), made.a]).toEqual([["__proto__"], undefined]);
  });

  test.each([
    [{ lines: [{}, { qty: 0 }] }, /lines\.1\.qty: .*`overrides`/],
    [{ lines: undefined }, /lines: .*`overrides`/],
    [{ payment: { kind: "card", last4: "1" } }, /payment\.last4: .*`overrides`/],
    [{ payment: { kind: "bank" } }, /payment\.iban: .*`overrides`/],
  ])("that leave no valid sample are an error with the path (%#)", (overrides, message) => {
    expect(() => sample(Order, { overrides })).toThrow(message);
  });
});

describe("where there is no sample", () => {
  const Endless = s.object({ next: s.lazy(() => Endless) });
  const Itself = s.lazy(() => Itself);
  const nested = (depth) =>
    depth === 0
      ? s.never()
      : s.union([1, 2, 3].map((tag) => s.object({ tag: s.literal(tag), a: cached(depth - 1) })));
  const levels = [];
  const cached = (depth) => (levels[depth] ??= nested(depth));

  test.each([
    ["a refinement", s.string().refine(() => false, "Not this"), "Not this"],
    ["never", s.never(), "accepts nothing"],
    ["bounds that cross", s.int().gt(1).lt(2), "No number"],
    ["a class of one's own", s.instanceof(class {}), "instance of a class"],
    ["too few values", s.set(s.boolean()).min(3), "too few different"],
    ["a huge text", s.string().min(2 ** 40), "characters"],
    ["a huge array", s.array(s.int()).min(2 ** 40), "items"],
    ["huge nested arrays", s.array(s.array(s.null()).min(10_000)).min(10_000), "too large"],
    ["recursion with no end", Endless, "no end"],
    ["a lazy that is itself", Itself, "no end"],
    ["3 to the 30 dead ends", cached(30), ""],
  ])("the error names the path and overrides: %s", (_name, schema, reason) => {
    const make = () => sample(s.object({ items: s.tuple([schema]) }));
    expect(make).toThrow(new RegExp(`items\\.0\\b.*${reason}.*\`overrides\``));
    expect([...candidatesOf(schema, 0, 200)]).toEqual([]);
  });

  test("what a callback threw is the cause", () => {
    const thrown = new Error("No database");
    const schema = s.string().refine(() => {
      throw thrown;
    });
    expect(() => sample(schema)).toThrow(expect.objectContaining({ cause: thrown }));
  });

  test("an optional key is left out, and another option is taken", () => {
    expect(
      sample(s.object({ a: s.never().optional(), b: s.never().or(s.literal(1)), c: s.array(s.never()) })),
    ).toEqual({ b: 1, c: [] });
  });

  test.each([
    () => sample({}),
    () => sample(s.int(), { seed: 0.5 }),
    () => sample(s.int(), { override: 1 }),
    () => samples(s.int(), { count: -1 }),
  ])("a wrong call is a definition error (%#)", (call) => expect(call).toThrow(SchemaDefinitionError));
});

describe("async callbacks", () => {
  test("an async function is never called, and the other rules still hold", async () => {
    let calls = 0;
    const count = async (value) => ++calls && value;
    const schema = s
      .object({
        user: s.string().refine(count).max(3),
        id: s.int().transform(count),
        low: s.int(),
        high: s.int(),
      })
      .refine(({ low, high }) => low > high);
    const inputs = SEEDS.map((seed) => sample(schema, { seed }));
    expect(calls).toBe(0);
    for (const input of inputs) expect((await schema.parseAsync(input)).ok).toBe(true);
  });

  test("a promise counts as a pass, even if it rejects", () => {
    const schema = s
      .int()
      .refine(() => Promise.reject(new Error("Offline")))
      .refine((n) => n % 2 === 0);
    for (const seed of SEEDS) expect(Math.abs(sample(schema, { seed }) % 2)).toBe(0);
  });
});

describe("samples", () => {
  const valuesAt = (inputs, read) => new Set(inputs.map(read));

  test("reach every option, bound and absent key", () => {
    const Pet = s.discriminatedUnion("kind", [
      s.object({ kind: s.literal("cat"), lives: s.int().min(1).lt(10).optional() }),
      s.object({ kind: s.literal("dog"), size: s.enum(["s", "m", "l"]).nullable() }),
    ]);
    const Owner = s.object({
      name: s.string().min(2).max(300),
      code: s
        .string()
        .regex(/^[A-Z]+\d*$/)
        .min(3)
        .max(40),
      pet: Pet.optional(),
      scores: s.array(s.number().min(-1.5).max(2.5)).max(9),
      since: s.date().min(new Date(5)),
      count: s.int(),
      prize: s.when({ count: s.int().min(5000) }, s.enum(["gold", "silver"]), s.null()),
    });
    for (const seed of SEEDS) {
      const all = samples(Owner, { seed });
      const reached = (read) => [...valuesAt(all, read)];
      expect(all.length).toBeLessThan(20);
      expect(reached(({ name }) => name.length)).toEqual(expect.arrayContaining([2, 300]));
      expect(reached(({ code }) => code.length)).toEqual(expect.arrayContaining([3, 40]));
      expect(reached(({ pet }) => (pet?.kind === "cat" ? pet.lives : "other"))).toEqual(
        expect.arrayContaining([1, 9, undefined]),
      );
      expect(reached(({ pet }) => pet?.size)).toEqual(expect.arrayContaining(["s", "m", "l", null]));
      expect(reached((owner) => "pet" in owner)).toContain(false);
      expect(reached(({ scores }) => scores.length)).toEqual(expect.arrayContaining([0, 9]));
      expect(all.flatMap(({ scores }) => scores)).toEqual(expect.arrayContaining([-1.5, 2.5]));
      expect(reached(({ since }) => since.getTime())).toContain(5);
      expect(valuesAt(all, ({ prize }) => prize)).toEqual(new Set(["gold", "silver", null]));
    }
  });

  test("go on past options that have no value", () => {
    const schema = s.union([
      ...Array(20).fill(s.never()),
      s.literal(1),
      ...Array(20).fill(s.never()),
      s.literal(2),
    ]);
    expect(new Set(samples(schema))).toEqual(new Set([1, 2]));
  });

  test("are as many as asked for, and start alike", () => {
    const schema = s.object({ id: s.uuid(), n: s.int().max(3).optional() });
    const many = samples(schema, { count: 50 });
    expect(valuesAt(many, ({ id }) => id).size).toBe(50);
    expect(samples(schema, { count: 2 })).toEqual(many.slice(0, 2));
    expect(samples(schema, { count: 0 })).toEqual([]);
  });

  test("leave out a bound that is too large to build", () => {
    const all = samples(s.object({ text: s.string().max(2 ** 40), list: s.array(s.int()).max(2 ** 40) }));
    expect(JSON.stringify(all).length).toBeLessThan(1000);
  });

  test("stay small where shared parts would multiply", () => {
    let schema = s.int();
    for (let level = 0; level < 40; level++)
      schema = s.object({ a: schema.optional(), b: schema.optional() });
    expect(JSON.stringify(sample(schema)).length).toBeLessThan(20_000);
  });

  test("candidates start with the plainest", () => {
    const schema = s.object({ a: s.int().optional(), b: s.array(s.int()) });
    expect([...candidatesOf(schema, 0, 200)][0]).toEqual({ b: [] });
  });
});
