import { expect, test } from "bun:test";
import { restoreConstants } from "../../tools/constants.ts";

test("a top-level variable that is never assigned becomes a constant, in as many characters", () => {
  expect(restoreConstants("var a = 1;\nvar b = [];\nb[0] = a;")).toBe("const a=1;\nconst b=[];\nb[0] = a;");
});

test.each([
  "a = 2",
  "a++",
  "--a",
  "a ??= 2",
  "[a] = [2]",
  "({ a } = {})",
  "for (a of []);",
  "for (a in {});",
])("it stays a variable beside %s", (statement) => {
  const script = `var a = 1;\nfunction change() { ${statement} }`;
  expect(restoreConstants(script)).toBe(script);
});
