import { expect, test } from "bun:test";
import { isSameSight } from "../../src/live/form/bindings.ts";
import { refusalsOf, stillHolding } from "../../src/live/form/refusals.ts";

const control = {};
const pageWith = (value) => new Map([[control, { path: "age", values: [value], isDisabled: false }]]);

test("a custom element that goes on holding NaN has not been edited", () => {
  const refusals = refusalsOf({ age: "Required" }, pageWith(Number.NaN));
  expect(stillHolding(refusals, pageWith(Number.NaN))).toHaveLength(1);
  expect(stillHolding(refusals, pageWith(1))).toEqual([]);
  expect(isSameSight(pageWith(Number.NaN), pageWith(Number.NaN))).toBe(true);
});
