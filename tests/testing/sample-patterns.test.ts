import { expect, setDefaultTimeout, test } from "bun:test";
import { s } from "../../src/index.ts";
import { counterSamples, sample, samples } from "../../src/testing/index.ts";
import { isAffordable } from "../../src/testing/sample/regex/cost.ts";
import { patternOf } from "../../src/testing/sample/regex/parse.ts";

setDefaultTimeout(30_000);

const SOURCES = String.raw`
/^[A-Z]{2}\d{2}[A-Z0-9]{11,30}$/
/^(?=.*[a-z])(?=.*[A-Z])(?=.*\d)(?=.*[@#])[A-Za-z\d@#]{12,}$/
/^(?=.{20,22}$)[a-z]+(-[a-z]+)*$/
/^(?!.*--)(?!admin)[a-z-]{3,}(?<!-)$/
/(?<=id:)\d{3}\b/
/^(["'])(?<word>[a-z]+)-\k<word>\1$/
/^\p{Script=Greek}+\s\p{Lu}\p{Emoji_Presentation}$/u
/^[\p{L}--[a-zA-Z]]{2}$/v
/^[\u4e00-\u9fa5]{2,4}$/
/^🌵+\u{1F33B}$/u
/^\ud83c[\udf30-\udf35]$/
/^\x41\cJ\t\0[\b]$/
/^a{,2}]{x}$/
/^$/
/^[^\w\s]{3}\.\*\/$/
/^(?:(?:25[0-5]|2[0-4]\d|1?\d?\d)\.){3}\d$/
/^(a|ab|abc)*?z$/i
/^first$|^second$/m
/^[^]{2}.$/s
/^\d{5000}$/`;
const REGEXES = SOURCES.trim()
  .split("\n")
  .map((line) => new RegExp(...line.match(/^\/(.*)\/(\w*)$/).slice(1)));

test.each(REGEXES)("a text is found for %p", (regex) => {
  for (let seed = 0; seed < 20; seed++) expect(sample(s.string().regex(regex), { seed })).toMatch(regex);
});

test.each([
  s.string().regex(/[A-Z]/).regex(/\d{3}/).regex(/[%&]/).min(8).max(8),
  s
    .string()
    .regex(/^[a-f]+$/)
    .regex(/cafe/)
    .length(30),
  s
    .string()
    .regex(/^(\d{3}-)+\d{3}$/)
    .length(23),
  s
    .string()
    .regex(/^[A-Za-z]+\d$/)
    .startsWith("Q")
    .uppercase()
    .min(20),
  s.string().regex(/^\d+$/).min(50_000),
  s.string().regex(/x$/).min(40),
])("expressions and other checks hold together (%#)", (schema) => {
  for (let seed = 0; seed < 10; seed++) expect(schema.is(sample(schema, { seed }))).toBe(true);
});

test.each([/^(\w+\s?)*$/, /^(a+)+$/, /^(a|aa)+b$/, /^(.*)*x$/, /^a*a*a*a*a*a*a*a*b$/])(
  "%p is never given a text that would stall it",
  (regex) => {
    const text = s.string().regex(regex).min(60).max(120);
    for (const schema of [
      s.object({ description: text }),
      s.object({ description: text.or(s.string().min(80)) }),
    ]) {
      const inputs = [...samples(schema), ...counterSamples(schema).map(({ input }) => input)];
      const texts = inputs.map((input) => input.description).filter((one) => typeof one === "string");
      expect(texts.some((one) => regex.test(one))).toBe(true);
    }
  },
);

test("nor is a text that a pipe's second schema suggested", () => {
  const first = s.string().regex(/^(\w+\s?)*$/);
  const schema = s.object({
    note: first.transform((text) => `${text}.`).pipe(s.string().endsWith(".").min(90)),
  });
  expect(() => sample(schema)).toThrow(/note: /);
});

test("the cost of a match is counted before the engine is asked", () => {
  const patterns = [patternOf(/^(a+)+$/)];
  expect(isAffordable("a".repeat(500), patterns)).toBe(true);
  expect(isAffordable(`${"a".repeat(40)}!`, patterns)).toBe(false);
  expect(isAffordable(`!${"a".repeat(40)}`, patterns)).toBe(true);
});

test.each([
  /^(((a{1000}){1000}){1000})$/,
  /a^b/,
  /[^\s\S]/,
  /^(?=a)b/,
  new RegExp(`^${"(".repeat(300)}7${")".repeat(300)}x$`),
])("an expression with no text in reach is an error (%#)", (regex) =>
  expect(() => sample(s.object({ code: s.string().regex(regex) }))).toThrow(/code: .*overrides/),
);
