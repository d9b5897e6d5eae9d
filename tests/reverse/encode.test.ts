import { expect, test } from "bun:test";
import { encode, encodeAsync, FAILED, reverse, Schema, SchemaDefinitionError, s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import en from "../../src/locales/en.ts";
import { Interface } from "../../src/shorthand/index.ts";
import * as wire from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";
import { Traced } from "../support/own-kinds.ts";
import { at, DAY, Digits, Seconds } from "./support.ts";

test("a codec parses with one schema, decodes, and checks with the other", async () => {
  await behaves(s.codec(s.string(), s.int().min(1), { decode: Number, encode: String }), {
    gives: [["12", 12]],
    refuses: [
      [12, "invalid_type"],
      ["0", "too_small"],
    ],
  });
  expect(() => s.codec(s.string(), s.int(), { decode: Number })).toThrow(SchemaDefinitionError);
  expect(() => s.codec(s.string(), s.int())).toThrow(SchemaDefinitionError);
});

test("its reverse checks, encodes, checks again, and refuses what would not come back", async () => {
  await behaves(reverse(s.object({ at: Seconds })), {
    gives: [[{ at: new Date(2000), secret: 1 }, { at: 2 }]],
    refuses: [
      [{ at: 2 }, { code: "invalid_type", path: ["at"] }],
      [{ at: new Date(-2000) }, { code: "too_small", path: ["at"] }],
      [{ at: new Date(2500) }, at("at")],
      [{}, "missing_property"],
    ],
  });
});

test("either function may be async, and may refuse", async () => {
  const Late = s.codec(s.string(), s.int(), {
    decode: async (text) => Number(text),
    encode: async (number, context) => (number === 13 ? context.addIssue("Unlucky") : `${number}`),
  });
  expect((await Late.parseAsync("4")).data).toBe(4);
  expect((await encodeAsync(s.array(Late), [4, 5])).data).toEqual(["4", "5"]);
  expect((await encodeAsync(s.array(Late), [4, 13])).error.message).toBe("1: Unlucky");
  expect(() => encode(Late, 4)).toThrow("use parseAsync");
});

test("an instance is compared by what it shows of itself", async () => {
  const link = (encode) => s.codec(s.url(), s.instanceof(URL), { decode: (text) => new URL(text), encode });
  const url = new URL("https://a.example/b?c");
  await behaves(reverse(link(({ href }) => href)), { gives: [[url, url.href]] });
  await behaves(reverse(link(({ origin }) => origin)), { refuses: [[url, at()]] });
});

test.each([
  [s.object({ a: s.array(s.object({ b: s.string().transform(Number) })) }), 'transform at "a.*.b"'],
  [wire.json(s.tuple([s.null(), s.lazy(() => s.preprocess(String, s.string()))])), 'preprocess at "1"'],
  [s.string().transform(Number), "transform at the root"],
])("a one-way function is a definition error", async (schema, place) => {
  expect(() => reverse(schema)).toThrow(SchemaDefinitionError);
  expect(() => encode(schema, 1)).toThrow(`The ${place} goes only one way. Use s.codec`);
  await expect(encodeAsync(schema, 1)).rejects.toThrow(place);
});

test("a test may hold one, as it is only parsed", () => {
  expect(encode(s.not(s.string().transform(Number)), 1).data).toBe(1);
});

test("a lazy with no end is a definition error", () => {
  const endless = () => s.array(s.lazy(endless));
  expect(() => reverse(endless())).toThrow("has no end");
});

test("the reversed schema is kept, and is an ordinary one", () => {
  const Event = s.object({ at: Seconds, note: s.string().optional() });
  expect(reverse(Event)).toBe(reverse(Event));
  expect(reverse(reverse(Event))).toBe(Event);
  expect(s.array(reverse(Event)).parse([{ at: new Date(0) }]).data).toEqual([{ at: 0 }]);
  const time = { type: "string", format: "date-time" };
  const whole = { type: "integer", minimum: 0 };
  for (const [schema, input, output] of [
    [Event, whole, time],
    [reverse(Event), time, whole],
  ]) {
    expect(schema.toJSONSchema()).toMatchObject({ properties: { at: input }, required: ["at"] });
    expect(schema.toJSONSchema({ io: "output" })).toMatchObject({
      properties: { at: output },
      required: ["at"],
    });
  }
});

test("no default is filled in, no catch hides a fault, and nothing is coerced or trimmed", async () => {
  const shape = { a: s.int().default(1), b: s.int().catch(2), c: s.coerce.number(), d: s.string().trim() };
  await behaves(reverse(s.object(shape)), {
    accepts: [{ a: 1, b: 5, c: 3, d: "x y" }],
    refuses: [[{ b: "5", c: "3", d: " x" }, "missing_property", "invalid_type", "invalid_type", at("d")]],
  });
});

test("a fallback that its own schema refuses is written as nothing", async () => {
  const Contact = s.object({ email: s.email().default("") });
  expect(encode(wire.jsonText(Contact), { email: "" }).data).toBe("{}");
  await behaves(reverse(wire.jsonText(Contact.partial())), {
    gives: [[{}, "{}"]],
    refuses: [[{ email: "" }, at("email")]],
  });
});

test("no option drops the keys of data that another one's fallback function may have given", async () => {
  const Counted = s.object({
    count: s
      .int()
      .min(1)
      .catch(() => 0),
    note: s.string(),
  });
  const Either = s.union([Counted, s.object({ count: s.int() })]);
  const { data } = Either.parse({ count: "many", note: "kept" });
  expect(data).toEqual({ count: 0, note: "kept" });
  await behaves(reverse(Either), {
    accepts: [{ count: 0 }, { count: 1, note: "kept" }],
    gives: [[{ count: 0, secret: "dropped" }, { count: 0 }]],
    refuses: [[data, "too_small"]],
  });
});

test("rules and conditions see the data, and not its form", async () => {
  const Stay = s
    .object({ from: s.date(), to: Seconds, fee: s.when({ to: s.date().min(DAY) }, s.bigint()) })
    .refine(({ from, to }) => from < to, { path: ["to"], fields: ["from", "to"] });
  const from = new Date(1000);
  await behaves(reverse(wire.json(Stay)), {
    gives: [
      [
        { from, to: DAY, fee: 5n },
        { from: from.toJSON(), to: DAY / 1000, fee: "5" },
      ],
      [
        { from, to: new Date(2000), fee: 5n },
        { from: from.toJSON(), to: 2 },
      ],
    ],
    refuses: [
      [
        { from, to: new Date(0) },
        { code: "custom", path: ["to"] },
      ],
      [
        { from, to: DAY },
        { code: "missing_property", path: ["fee"] },
      ],
    ],
  });
  await behaves(reverse(wire.json(s.set(s.bigint()).has(1n))), {
    gives: [[new Set([1n]), ["1"]]],
    refuses: [[new Set([2n]), "missing_entry"]],
  });
});

test("a union refuses what an earlier option would take", async () => {
  await behaves(reverse(s.array(s.union([s.string().max(1), Digits]))), {
    gives: [
      [
        ["a", 12],
        ["a", "12"],
      ],
    ],
    refuses: [[[12, 1], at(1)]],
  });
});

test("a wrapper refuses what it would take for itself", async () => {
  const None = s.codec(s.null(), s.literal("none"), { decode: () => "none", encode: () => null });
  await behaves(reverse(None.nullable()), { accepts: [null], refuses: [["none", at()]] });
});

test("keys may be codecs, and two that are written alike are refused", async () => {
  const Short = s.codec(s.string(), s.string(), {
    decode: (text) => `${text}!`,
    encode: (text) => text.slice(0, -1),
  });
  await behaves(reverse(s.record(Short, Digits).refine((record) => "a!" in record)), {
    gives: [[{ "a!": 1 }, { a: "1" }]],
    refuses: [
      [{ "a!": 1, "a?": 1 }, at("a?")],
      [{ "b!": 1 }, "custom"],
    ],
  });
  await behaves(reverse(s.map(Digits, Digits)), { gives: [[new Map([[1, 2]]), new Map([["1", "2"]])]] });
  await behaves(reverse(s.record(s.string().trim(), s.int())), {
    accepts: [{ a: 1 }],
    refuses: [[{ " a": 1 }, at(" a")]],
  });
});

test("an intersection writes both sides", async () => {
  const Both = s.intersection(s.union([s.object({ a: Digits }), s.null()]), s.object({ b: s.date() }));
  await behaves(reverse(wire.json(Both)), {
    gives: [
      [
        { a: 1, b: DAY, c: 1 },
        { a: "1", b: DAY.toJSON() },
      ],
    ],
  });
});

test("each callback runs once for a place, although what is written is read back", async () => {
  const calls = [];
  const spy = (name, answer) => (value) => calls.push(name) && answer(value);
  const Count = s.codec(s.string().refine(spy("from", Boolean)), s.int().refine(spy("to", Boolean)), {
    decode: spy("decode", Number),
    encode: spy("encode", String),
  });
  const Item = s.union([
    s.object({ n: s.int() }).refine(spy("first", () => false)),
    s.object({ n: s.int(), count: Count }).refine(spy("second", () => true)),
  ]);
  const Picked = s.pattern(spy("pick", () => s.string().refine(spy("picked", Boolean))));
  const schema = wire.query(s.object({ item: Item, picked: Picked }));
  for (let round = 0; round < 40; round++) {
    for (const write of [encode, encodeAsync]) {
      const { data } = await write(schema, { item: { n: 1, count: 2 }, picked: "a" });
      expect(decodeURI(data)).toBe("item[n]=1&item[count]=2&picked=a");
      expect(calls.splice(0).sort().join(" ")).toBe("decode encode first from pick picked second to");
    }
  }
});

test("a recursion through an ambiguous union reads back once", () => {
  let decoded = 0;
  const Counted = s.codec(s.string(), s.int(), {
    decode: (text) => ++decoded && Number(text),
    encode: String,
  });
  const Chain = s.union([s.object({ end: s.null() }), s.object({ n: Counted, next: s.lazy(() => Chain) })]);
  let data = { end: null };
  for (let n = 0; n < 400; n++) data = { n, next: data };
  expect(encode(wire.jsonText(Chain), data).data).toStartWith('{"n":"399","next":{"n":"398"');
  expect(decoded).toBe(400);
});

test("a schema whose structure shows the law is not read back, and runs as generated code", () => {
  const Row = s.object({
    at: s.date(),
    id: s.bigint(),
    tags: s.set(s.string()),
    size: s.int().or(s.string()),
  });
  const schema = wire.jsonText(s.array(Row));
  const losses = [];
  reverse(schema).toJSONSchema({ onLoss: ({ reason }) => losses.push(reason) });
  expect(losses).toEqual([]);
  for (let round = 0; round < 40; round++) encode(schema, []);
  expect(reverse(schema).parse).toBe(reverse(schema)._cache.parse);
});

test("imported schemas and shorthand are written too", async () => {
  const Imported = fromJSONSchema({
    $defs: {
      node: {
        type: "object",
        properties: { n: { oneOf: [{ minimum: 2 }, { maximum: 5 }] }, next: { $ref: "#/$defs/node" } },
      },
    },
    $ref: "#/$defs/node",
  });
  await behaves(reverse(wire.jsonText(Imported)), {
    gives: [[{ n: 1, next: { n: 6 } }, '{"n":1,"next":{"n":6}}']],
    refuses: [[{ next: { n: 3 } }, { code: "ambiguous_union", path: ["next", "n"] }]],
  });
  const Short = Interface({
    role: "admin|guest",
    since: "date",
    seats: "when role=admin *? int(1,9) : int(1,2)",
  });
  await behaves(reverse(wire.json(Short)), {
    gives: [
      [
        { role: "admin", since: DAY, seats: 3 },
        { role: "admin", since: DAY.toJSON(), seats: 3 },
      ],
    ],
    refuses: [[{ role: "guest", since: DAY, seats: 3 }, "too_big"]],
  });
});

class Own extends Schema {
  constructor(
    readonly rule,
    readonly item?,
  ) {
    super();
    if (item) this._slots = { item: "part" };
  }

  _parse(value, context) {
    return this.rule(value, context, this.item);
  }

  _toJSONSchema() {
    return {};
  }
}

test("a kind of one's own is written through its children, or else must read its own output", async () => {
  await behaves(reverse(wire.json(new Traced(s.object({ at: s.date() })))), {
    gives: [[{ at: DAY, b: 1 }, { at: DAY.toJSON() }]],
  });
  const boxed = (value, context, item) => {
    const held = context.run(item, value.held, "held");
    return held === FAILED ? held : { held };
  };
  await behaves(reverse(new Own(boxed, Digits)), {
    gives: [[{ held: 1 }, { held: "1" }]],
    refuses: [[{ held: "1" }, { code: "invalid_type", path: ["held"] }]],
  });
  await behaves(reverse(new Own((value) => value * 2)), { accepts: [0], refuses: [[2, at()]] });
});

test("a catalogue that lacks the message has it in English", () => {
  const { irreversible, ...messages } = en;
  expect(encode(Seconds, new Date(1), { messages }).error.message).toBe(irreversible({}));
});

test("a union does not lose the keys of its own output to an earlier option", async () => {
  const Zoned = s.object({ at: s.date(), zone: s.string() });
  const within = (schema) => s.object({ list: s.array(schema) });
  await behaves(reverse(s.union([s.object({ at: Seconds }), Zoned])), {
    gives: [
      [
        { at: DAY, zone: "UTC", secret: 1 },
        { at: DAY, zone: "UTC" },
      ],
      [{ at: new Date(2000), secret: 1 }, { at: 2 }],
    ],
    refuses: [[{ at: 2 }, { code: "invalid_type", path: ["at"] }]],
  });
  await behaves(reverse(s.union([within(s.object({ at: Seconds })), within(Zoned)])), {
    gives: [[{ list: [{ at: DAY, zone: "UTC" }] }, { list: [{ at: DAY, zone: "UTC" }] }]],
  });
  const Boxed = s.codec(s.int(), s.object({ held: s.int() }), {
    decode: (held) => ({ held }),
    encode: ({ held }) => held,
  });
  await behaves(reverse(s.union([s.object({}), Boxed])), { gives: [[{ held: 1 }, 1]] });
  // The option that takes these has no JSON for them, and the last would write only a part of each.
  const Named = s.object({ name: s.string() });
  await behaves(reverse(wire.json(s.union([s.file(), Named.extend({ a: s.nan() }), Named]))), {
    refuses: [
      [new File([], "a"), at()],
      [{ name: "a", a: Number.NaN }, at("a")],
    ],
  });
  // Once the default is filled in, the first option would read it, and drop `b`.
  const Filled = s.union([s.object({ a: s.string() }), s.object({ a: s.string().default("x"), b: s.int() })]);
  await behaves(reverse(Filled), { refuses: [[Filled.parseOrThrow({ b: 1 }), at("b")]] });
});

test.each([
  ["a field", s.unknown(), (value) => value],
  ["an item", s.array(s.unknown()), (value) => [value]],
  ["a record's value", s.record(s.string(), s.any()), (value) => ({ key: value })],
  ["a Set's item", s.set(s.unknown()), (value) => new Set([value])],
  ["a Map's value", s.map(s.int(), s.unknown()), (value) => new Map([[1, value]])],
])("a union chooses its option without looking into %s that it only hands on", (_name, held, holding) => {
  let reads = 0;
  const opaque = {
    get costly() {
      return ++reads;
    },
  };
  const Either = s.union([
    s.object({ at: Seconds, held }),
    s.object({ at: s.date(), zone: s.string(), held }),
  ]);
  const { data } = encode(Either, { at: DAY, zone: "UTC", held: holding(opaque) });
  expect([data.zone, reads]).toEqual(["UTC", 0]);
});

test("a key that may be left out is not required of what is written", () => {
  const Written = reverse(s.object({ email: s.email().default("") }));
  expect(Written.toJSONSchema({ io: "output" }).required).toBeUndefined();
  expect(Written.toJSONSchema({ io: "input" }).required).toEqual(["email"]);
});
