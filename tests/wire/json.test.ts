import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { json, jsonText, llm } from "../../src/wire/index.ts";
import { behaves } from "../support/behaves.ts";
import { MISTAKES } from "./json-mistakes.ts";

test("json revives what JSON cannot hold, at any depth", () => {
  const Event = s.object({ at: s.date(), ids: s.set(s.bigint()), next: s.lazy(() => Event).optional() });
  const at = "2024-02-29T13:00:00+01:00";
  return behaves(json(Event), {
    gives: [
      [
        { at, ids: ["-1"], next: { at, ids: [] } },
        { at: new Date(at), ids: new Set([-1n]), next: { at: new Date(at), ids: new Set() } },
      ],
    ],
    refuses: [
      [{ at: "2024-02-29", ids: [1] }, { path: ["at"] }, { path: ["ids", 0] }],
      [
        { at: "2024-02-29T13:00:00", ids: ["1", "1"] },
        { reason: "no_time_zone" },
        { code: "not_unique", path: ["ids", 1] },
      ],
    ],
  });
});

test("json checks every pair of a Map, refuses Infinity, and leaves text as text", async () => {
  await behaves(json(s.map(s.string(), s.date())), {
    gives: [[[["a", "1970-01-01T00:00:00Z"]], new Map([["a", new Date(0)]])]],
    refuses: [
      [
        [
          ["a", 1],
          ["a", new Date(0)],
        ],
        { path: [0, 1] },
      ],
      [[["a"]], { path: [0] }],
    ],
  });
  await behaves(json(s.number()), { refuses: [[JSON.parse("1e999"), "not_finite"]] });
  await behaves(json(s.bigint().or(s.string())), {
    gives: [
      ["12", 12n],
      ["x", "x"],
    ],
  });
});

test("the items of a Set are compared within the limit on depth", () =>
  behaves(json(s.set(s.unknown())), {
    refuses: [[JSON.parse(`${"[".repeat(2000)}${"]".repeat(2000)}`), "too_deep"]],
  }));

test("a wire has the JSON Schema of its source", () => {
  const schema = s.object({ at: s.date() }).id("Stamp");
  for (const wire of [json, jsonText, llm])
    expect(wire(schema).toJSONSchema()).toEqual(schema.toJSONSchema());
});

test("jsonText reads text and bytes", () => {
  const text = '\ufeff{"a":"é🌵"}';
  const forms = [
    text,
    text.slice(1),
    Buffer.from(text),
    new TextEncoder().encode(text).buffer,
    Buffer.from(text, "utf16le"),
    Buffer.from(text, "utf16le").swap16(),
  ];
  return behaves(jsonText(s.object({ a: s.string() })), {
    gives: forms.map((form) => [form, { a: "é🌵" }]),
    refuses: [
      ['{"a":1}', { path: ["a"] }],
      ['{"a\\"N":\n NaN}', { line: 2, column: 2 }],
      ['{"secret":}', { code: "invalid_json", message: expect.not.stringContaining("secret") }],
      [Buffer.from('{"a":"é"}', "latin1"), { reason: "encoding" }],
      [Buffer.from("{}", "utf16le"), { reason: "encoding" }],
      [{ a: "" }, "invalid_type"],
    ],
  });
});

test.each([
  ['{\r\n "a": 1,\r\n "b" 2}', 3, 6],
  ["", 1, 1],
  ["]", 1, 1],
  ["[1,\r2,\r]", 3, 1],
  ['{"a":[{},[]],}', 1, 14],
  ['{"a":1} {"a":2}', 1, 9],
  ['{"a":[1}', 1, 8],
  ['{"a":01}', 1, 7],
  ['{"path":"C:\\Users"}', 1, 12],
  ['["one\ntwo"]', 1, 6],
  ['["\\u00e9\\"]", true, -1.5e+3, None]', 1, 30],
  ["// note\n{}", 1, 1],
  ['{"a":"cut', 1, 10],
])("the syntax error in %j is at line %d, column %d", (text, line, column) => {
  expect(jsonText(s.any()).parse(text).error.issues).toMatchObject([{ code: "invalid_json", line, column }]);
});

test("a syntax error is found after any JSON, however deep or long", () => {
  const columnOf = (text) => jsonText(s.any()).parse(`${text}?`).error.issues[0].column;
  const isFoundAfter = (text) => columnOf(text) === text.length + 1;
  fc.assert(fc.property(fc.json({ stringUnit: "binary" }), isFoundAfter), { seed: 6, numRuns: 500 });
  expect(["[".repeat(1e5), JSON.stringify("a\n".repeat(5e5))].map(isFoundAfter)).toEqual([true, true]);
});

test.each(Object.entries(MISTAKES))("a syntax error is put down to %s", (cause, texts) =>
  behaves(jsonText(s.any()), { refuses: texts.map((text) => [text, { code: "invalid_json", cause }]) }),
);

test("the message of a syntax error has its place, and its cause if that can be told", () => {
  const messageOf = (text) => jsonText(s.any()).parse(text).error.message;
  expect(messageOf("[1,]")).toBe("Must be valid JSON (line 1, column 4): trailing comma");
  expect(messageOf("[?]")).toBe("Must be valid JSON (line 1, column 2)");
});

test("wherever a document is cut off, that is the cause", () => {
  const schema = jsonText(s.any());
  const isNamed = (value, place) => {
    const text = JSON.stringify([value]);
    return (
      schema.parse(text.slice(0, 1 + (place % (text.length - 1)))).error.issues[0].cause === "unexpected_end"
    );
  };
  fc.assert(fc.property(fc.jsonValue({ stringUnit: "binary" }), fc.nat(), isNamed), {
    seed: 6,
    numRuns: 1000,
  });
});

test("text that follows a syntax error, and so is scanned first, gets the verdict of JSON.parse", () => {
  const schema = jsonText(s.any());
  const piece = fc.constantFrom(
    ...'{}[]":, \n\t\\-.01e\u00a0\ud800',
    '"a"',
    '"a":',
    "true",
    "null",
    "\\u00e9",
  );
  const agrees = (pieces) => {
    const text = pieces.join("");
    schema.parse("?");
    const { ok } = schema.parse(text);
    try {
      JSON.parse(text);
      return ok;
    } catch {
      return !ok;
    }
  };
  const texts = fc.oneof(fc.array(piece, { maxLength: 6 }), fc.tuple(fc.json({ stringUnit: "binary" })));
  fc.assert(fc.property(texts, agrees), { seed: 6, numRuns: 3000 });
});

test("a date and time as SQL prints it is told about its space, and its offset", () =>
  behaves(json(s.date()), {
    refuses: [
      ...["10:00:00+00:00", "10:00:00.123456+00", "10:00:00 UTC"].map((time) => [
        `2027-03-04 ${time}`,
        { reason: "syntax", cause: "space_before_time", message: "Write T, not a space, before the time" },
      ]),
      ["2027-03-04 10:00:00", { message: "Needs a time zone" }],
      ["2027-03-04T10:00:00+0100", { cause: "offset_form", message: "Write the offset as +HH:MM" }],
      ["2027-03-04T10:00:00.5-05", { cause: "offset_form" }],
      ["2027-03-04T10:00Z", { message: "Must be a valid RFC 3339 date-time" }],
    ],
  }));

test("llm reads null as absent, unless the field takes null", () =>
  behaves(
    llm(
      s.array(s.object({ a: s.int().optional(), b: s.int().default(1), c: s.int().nullish(), d: s.int() })),
    ),
    {
      gives: [[[{ a: null, b: null, c: null, d: 1 }], [{ b: 1, c: null, d: 1 }]]],
      refuses: [[[{ d: null }], { code: "invalid_type", path: [0, "d"] }]],
    },
  ));

test("llm works out once whether a field's null means absent", () => {
  let asked = 0;
  const validate = (value) => {
    if (value === undefined) asked++;
    return typeof value === "string" ? { value } : { issues: [{ message: "No text" }] };
  };
  const name = s.standard({ "~standard": { version: 1, vendor: "test", validate } });
  const Answers = llm(s.array(s.object({ name })));
  expect(Answers.parse([{ name: null }, { name: null }, { name: null }]).error.issues).toHaveLength(3);
  expect(asked).toBe(1);
});

test("llm reads null by the branch that applies", () => {
  const schema = s.object({
    k: s.int(),
    a: s.when({ k: s.literal(1) }, s.string().nullable(), s.undefined()),
  });
  return behaves(llm(schema), {
    accepts: [{ k: 1, a: null }],
    gives: [
      [
        { k: 2, a: null },
        { k: 2, a: undefined },
      ],
    ],
  });
});

test("huge repeated text in a Set, a detached buffer and too many pairs are issues", async () => {
  const doubled = Array.from({ length: 12 }).reduce((item) => [item, item], "x".repeat(6e5));
  expect(json(s.set(s.unknown())).parse([doubled, doubled]).error.issues).toMatchObject([
    { code: "not_unique" },
  ]);
  const buffer = new ArrayBuffer(1);
  buffer.transfer();
  expect(jsonText(s.any()).parse(buffer).ok).toBe(false);
  await behaves(json(s.map(s.int(), s.int()).max(1)), { refuses: [[["a", "b"], "too_big"]] });
});

test("half a pair is no entry of a Map, even where its value may be undefined", () =>
  behaves(json(s.map(s.string(), s.int().default(1))), {
    refuses: [[[["a"]], { code: "too_small", path: [0] }]],
  }));
