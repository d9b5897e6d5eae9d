import { expect, test } from "bun:test";
import { FAILED } from "../../src/parse/context.ts";
import { dateAsText } from "../../src/reverse/date-text.ts";

const [first, last] = [Date.parse("0000-01-01T00:00:00Z"), Date.parse("9999-12-31T23:59:59.999Z")];

test("it agrees with toISOString on every day from the year 0 to 9999", () => {
  const wrong = [];
  for (let time = first; time <= last; time += 86_400_000 - 1013) {
    const date = new Date(time);
    if (dateAsText(date) !== date.toISOString()) wrong.push(time);
  }
  expect(wrong).toEqual([]);
  expect(dateAsText(new Date(last))).toBe("9999-12-31T23:59:59.999Z");
}, 30_000);

test.each([first - 1, last + 1, -8.64e15, 8.64e15])("it has no text for the time %d", (time) => {
  expect(dateAsText(new Date(time))).toBe(FAILED);
});
