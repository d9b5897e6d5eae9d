// Zod runs a refinement even after a failed check, so its options gain `always`, however they are written.

import { expect, test } from "bun:test";
import { migrated } from "./support.ts";

const CASES = [
  ['{ message: "m" }', '{ message: "m", always: true }'],
  ['{ error: "m" }', '{ message: "m", always: true }'],
  ['{ message: "m", path: ["a"] }', '{ message: "m", path: ["a"], always: true }'],
  ['{ abort: false, message: "m" }', '{ message: "m", always: true }'],
  ['{ message: "m", abort: false }', '{ message: "m", always: true }'],
];

const refined = (options) => `.string().min(1).refine(Boolean, ${options});`;
const lines = CASES.map(([options], index) => `export const case${index} = z${refined(options)}`);
const text = migrated({ "rules.ts": ['import { z } from "zod";', ...lines].join("\n") }).textOf("rules.ts");

test.each(CASES.map((row, index) => [...row, index]))("%s becomes %s", (_options, becomes, index) => {
  expect(text).toContain(`case${index} = s${refined(becomes)}`);
});
