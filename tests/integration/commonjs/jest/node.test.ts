import { expect, test } from "@jest/globals";
import { s } from "okshape";
import * as wire from "okshape/wire";

test("the smoke suite passes", async () => {
  const outcomes = Object.entries(await require("./runtimes/smoke").smoke());
  expect(outcomes).not.toEqual([]);
  expect(outcomes.filter(([, outcome]) => outcome !== "passed")).toEqual([]);
});

// A test has its own `Object`, `Date` and `Promise`, but what Node's functions return is made with Node's.
test("values from outside the test's sandbox are read as any others", async () => {
  const data = { at: new Date(0), tags: new Set(["a"]), sizes: new Map([["s", 1]]), notes: { a: [1] } };
  const foreign = structuredClone(data);
  expect(foreign).not.toBeInstanceOf(Object);
  const Data = s.object({
    at: s.date(),
    tags: s.set(s.string()),
    sizes: s.map(s.string(), s.int()),
    notes: s.record(s.string(), s.json()),
  });
  expect(Data.parse(foreign).ok).toBe(true);

  const Text = wire.jsonText(s.array(s.int()));
  expect(Text.parseOrThrow(Buffer.from("[1]"))).toEqual([1]);
  expect(Text.parseOrThrow(await new Response("[1]").arrayBuffer())).toEqual([1]);

  const Refused = s.string().refine((text) => new Response(text).json() as Promise<boolean>);
  expect((await Refused.parseAsync("true")).ok).toBe(true);
  expect((await Refused.parseAsync("false")).ok).toBe(false);
});
