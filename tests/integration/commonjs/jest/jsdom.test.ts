/** @jest-environment jsdom */

import { expect, test } from "@jest/globals";
import { s } from "okshape";
import * as wire from "okshape/wire";
import { entries } from "./entries";

test("a schema parses without the web's text and stream classes, also once it is compiled", () => {
  expect(typeof TextEncoder).toBe("undefined");
  const Signup = s.object({ email: s.email(), site: s.url() });
  const signup = { email: "kim@shop.example", site: "https://shop.example" };
  for (let round = 0; round < 100; round++) expect(Signup.parseOrThrow(signup)).toEqual(signup);
});

test("every entry point loads", () => {
  expect(Object.keys(entries)).toEqual(Object.keys(require("./names.json")));
});

test("JSON text is read, also past the point where it would get a reader", () => {
  const Text = wire.jsonText(s.object({ name: s.string() }));
  for (let round = 0; round < 100; round++) expect(Text.parseOrThrow('{"name":"é"}')).toEqual({ name: "é" });
});
