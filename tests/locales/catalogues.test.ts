import { afterEach, describe, expect, test } from "bun:test";
import { configure, ErrorCode, s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import de from "../../src/locales/de.ts";
import en from "../../src/locales/en.ts";
import es from "../../src/locales/es.ts";
import fr from "../../src/locales/fr.ts";
import ja from "../../src/locales/ja.ts";
import pt from "../../src/locales/pt.ts";
import zh from "../../src/locales/zh.ts";
import { json, query } from "../../src/wire/index.ts";
import { everyWay } from "../support/behaves.ts";
import { MISTAKES } from "../wire/json-mistakes.ts";

const bounds = (limit) =>
  [
    ...["string", "number", "array", "object", "file"].map((origin) => ({ origin, inclusive: true })),
    { origin: "date", inclusive: true },
    { origin: "number", inclusive: false },
    { origin: "string", inclusive: true, exact: true },
  ].map((bound) => ({ ...bound, [limit]: limit === "minimum" ? 17 : 71 }));

const reasons = [
  "precision",
  "ambiguous_number",
  "ambiguous_date",
  "no_time_zone",
  "repeated",
  "conflict",
  "encoding",
];

/** Issues that a reader must be able to tell apart. Every 17, 71 and "zq" in one must reach its message. */
const variants = {
  invalid_type: [
    { expected: "string", received: "number" },
    { expected: "zq", received: "null" },
  ],
  unrecognized_keys: [{ keys: ["zq"] }, { keys: ["a", "zq"] }],
  too_small: bounds("minimum"),
  too_big: bounds("maximum"),
  not_multiple_of: [{ multipleOf: 17 }],
  missing_entry: [{}, { expected: "zq" }],
  invalid_string: [
    ...["regex", "uppercase", "lowercase", "email", "zq", "constructor"].map((format) => ({ format })),
    ...["startsWith", "endsWith", "includes"].map((format) => ({ format, expected: "zq" })),
  ],
  invalid_enum_value: [{ options: ["zq", 17] }],
  invalid_literal: [{ expected: "zq" }],
  invalid_union: [
    { types: ["object"], options: [] },
    { types: ["string", "zq"], options: [] },
    { types: [], options: [17] },
    { types: ["zq"], options: [71] },
    { types: ["string", "zq"], options: [17] },
  ],
  invalid_mime_type: [{ options: ["image/png", "zq"] }],
  invalid_json: [
    {},
    { line: 17, column: 71 },
    ...[...Object.keys(MISTAKES), "value_on_several_lines"].map((cause) => ({ line: 17, column: 71, cause })),
  ],
  unreadable: [
    ...["syntax", ...reasons].map((reason) => ({ expected: "number", reason })),
    ...["comma_list", "space_before_time", "offset_form"].map((cause) => ({
      expected: "number",
      reason: "syntax",
      cause,
    })),
  ],
  too_deep: [{ maximum: 17 }],
};

afterEach(() => configure({ messages: en }));

describe.each(Object.entries({ de, es, fr, ja, pt, zh }))("%s", (_language, messages) => {
  test.each(Object.values(ErrorCode))("%s is translated, and tells its parameters", (code) => {
    const issues = variants[code] ?? [{}];
    const texts = issues.map((issue) => messages[code](issue));
    expect(new Set(texts).size).toBe(issues.length);
    for (const [index, issue] of issues.entries()) {
      expect(texts[index]).not.toBe(en[code](issue));
      expect(texts[index]).not.toMatch(/^$|undefined|\[object|native code|\n/);
      for (const part of JSON.stringify(issue).match(/17|71|zq/g) ?? []) expect(texts[index]).toContain(part);
    }
  });

  test("it is chosen for one call, or for all", async () => {
    const schema = s.object({ name: s.string() });
    const messageOf = async (options?) => (await everyWay(schema, {}, options)).error.issues[0].message;
    expect(await messageOf({ messages })).toBe(messages.missing_property({}));
    expect(await messageOf()).toBe("Required");
    configure({ messages });
    expect(await messageOf()).toBe(messages.missing_property({}));
    expect(await messageOf({ messages: en })).toBe("Required");
  });
});

test("counts agree with their nouns", () => {
  const messageOf = (minimum, messages) =>
    s.array(s.int()).min(minimum).parse([], { messages }).error.message;
  expect([messageOf(1, de), messageOf(2, de)]).toEqual([
    "Muss mindestens 1 Element haben",
    "Muss mindestens 2 Elemente haben",
  ]);
  expect([messageOf(1, pt), messageOf(2, pt)]).toEqual([
    "Deve ter no mínimo 1 item",
    "Deve ter no mínimo 2 itens",
  ]);
});

test("a catalogue that knows no causes, and looks its text up by reason, still has text for them", () => {
  const known = Object.fromEntries(["syntax", ...reasons].map((reason) => [reason, `No: ${reason}`]));
  const messages = { ...en, unreadable: ({ reason }) => known[reason] };
  const messageOf = (schema, input) => schema.parse(input, { messages }).error.issues[0].message;
  expect(messageOf(query(s.object({ ids: s.array(s.int()) })), "ids=1,2")).toBe("No: ambiguous_number");
  expect(messageOf(json(s.date()), "2027-03-04 10:00:00Z")).toBe("No: syntax");
});

test.each(Object.entries({ de, es, fr, ja, pt, zh }))("%s has a name for a JSON value", (_, messages) => {
  const { message } = fromJSONSchema({ minimum: 1 }).parse(1n, { messages }).error;
  expect(message).toContain("JSON");
  expect(message).not.toContain("JSON value");
});

test.each(Object.entries({ de, es, fr, ja, pt, zh }))("%s has a name for a promise", (_, messages) => {
  expect(s.string().parse(Promise.resolve(""), { messages }).error.message).toContain("Promise");
});
