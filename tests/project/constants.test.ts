import { expect, test } from "bun:test";
import { restoreConstants } from "../../tools/constants.ts";
import { Variables } from "../../tools/variables.ts";

test("a list of names, and a name with a space after it, become constants too", () => {
  expect(restoreConstants("var [a, b] = [1, 2];\nvar c  = 3;")).toBe("const [a, b]=[1, 2];\nconst c =3;");
  expect(restoreConstants("var [a, b] = [1, 2];\nb++;")).toStartWith("var");
});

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
  "({ b: a = 1 } = {})",
  "[...a] = []",
  "({ ...a } = {})",
  "(a) = 2",
  "for (a of []);",
  "for (a in {});",
])("it stays a variable beside %s", (statement) => {
  const script = `var a = 1;\nfunction change() { ${statement} }`;
  expect(restoreConstants(script)).toBe(script);
  expect(new Variables(script).changesAtTopLevel("a")).toBe(true);
});
