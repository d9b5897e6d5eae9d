import { expect, test } from "@jest/globals";
import { ParseError, Schema, s } from "okshape";
import { fromJSONSchema } from "okshape/json-schema";
import de from "okshape/locales/de";
import { string } from "okshape/s";
import { Interface } from "okshape/shorthand";
import * as wire from "okshape/wire";
import { entries } from "./entries";

test("Jest loads the CommonJS build", () => {
  expect(require.resolve("okshape")).toMatch(/index\.cjs$/);
});

test("each entry point exports what its ES module does", () => {
  const names = Object.entries(entries).map(([entry, exported]) => [entry, Object.keys(exported).sort()]);
  expect(Object.fromEntries(names)).toEqual(require("./names.json"));
});

test("the entry points share their classes", () => {
  const made = [
    string(),
    Interface({ a: "string" }),
    fromJSONSchema({ type: "string" }),
    wire.json(s.date()),
  ];
  for (const schema of made) {
    expect(schema).toBeInstanceOf(Schema);
    expect(() => schema.parseOrThrow(1)).toThrow(ParseError);
  }
  expect(string).toBe(s.string);
});

test("a locale is the default export", () => {
  expect(() => s.object({ a: s.int() }).parseOrThrow({}, { messages: de })).toThrow("a: Pflichtfeld");
});

test("a schema has its exact type", () => {
  const count: number = s.int().parseOrThrow(1);
  // @ts-expect-error The output is a number, and not any.
  const text: string = s.int().parseOrThrow(1);
  expect(text).toBe(count);
});
