import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { sample } from "../../src/testing/index.ts";

test.each([[true], [null]])("an item of a Set may be %p, as a lone value may", (wanted) => {
  expect(sample(s.set(s.custom((value) => value === wanted)).size(1))).toEqual(new Set([wanted]));
});
