/** @jest-environment jsdom */

import { expect, test } from "@jest/globals";
import { s } from "okshape";

test("a schema parses without the web's text and stream classes, also once it is compiled", () => {
  expect(typeof TextEncoder).toBe("undefined");
  const Signup = s.object({ email: s.email(), site: s.url() });
  const signup = { email: "kim@shop.example", site: "https://shop.example" };
  for (let round = 0; round < 100; round++) expect(Signup.parseOrThrow(signup)).toEqual(signup);
});
