// Zod 4 refuses Infinity and unsafe integers. Only bounds on the number itself make those checks needless.

import { expect, test } from "bun:test";
import { migrated } from "./support.ts";

const CASES = [
  ["z.number().min(1).max(3).array()", "s.number().min(1).max(3).array()"],
  ["z.number().array().min(1).max(3)", "s.number().finite().array().min(1).max(3)"],
  ["z.number().min(1).array().max(3)", "s.number().finite().min(1).array().max(3)"],
  ["z.number().min(1).max(3).int().array()", "s.number().min(1).max(3).int().array()"],
  ["z.number().int().array().min(1).max(3)", "s.number().safe().array().min(1).max(3)"],
  ["z.number().min(1).int().array().max(3)", "s.number().min(1).safe().array().max(3)"],
  ["z.int().min(1).max(3).array()", "s.int().min(1).max(3).array()"],
  ["z.int().array().min(1).max(3)", "s.int().safe().array().min(1).max(3)"],
];

const lines = CASES.map(([code], index) => `export const case${index} = ${code};`);
const text = migrated({ "numbers.ts": ['import { z } from "zod";', ...lines].join("\n") }).textOf(
  "numbers.ts",
);

test.each(CASES.map((row, index) => [...row, index]))("%s becomes %s", (_code, becomes, index) => {
  expect(text).toContain(`case${index} = ${becomes};`);
});
