import { expect, test } from "bun:test";
import Ajv from "ajv/dist/2020";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { samples } from "./samples.ts";

const ajv = addFormats(new Ajv());

/** Ajv's "uuid" allows a `urn:uuid:` prefix, which JSON Schema and its test suite refuse. */
function ajvDeparts(name: string, text: string): boolean {
  return name === "uuid" && /^urn:uuid:/i.test(text);
}

for (const { title, format, good, bad } of samples) {
  test(`${title} and its keywords agree`, async () => {
    const validate = ajv.compile({ type: "string", ...format.keywords });
    const agrees = (text: string) =>
      ajvDeparts(format.name, text) ||
      (format.loss ? validate(text) || !format.test(text) : validate(text) === format.test(text));
    expect([...good, ...bad].filter((text) => !agrees(text))).toEqual([]);

    const edit = fc.record({
      place: fc.nat(),
      removed: fc.nat(2),
      inserted: fc.oneof(
        fc.constant(""),
        fc.constantFrom(...good.join("")),
        fc.constantFrom(..."0123456789afgzAFTZ.:-+/=_@% \né😀\u200D\u212A\uD83D"),
      ),
    });
    const property = fc.property(
      fc.constantFrom(...good),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      (sample, edits) =>
        agrees(
          edits.reduce((text, { place, removed, inserted }) => {
            const index = place % (text.length + 1);
            return text.slice(0, index) + inserted + text.slice(index + removed);
          }, sample),
        ),
    );
    await fc.assert(property, { seed: 1, numRuns: 2000 });
  });
}

test("only url and jwt report a loss", () => {
  const lossy = samples.filter(({ format }) => format.loss).map(({ format }) => format.name);
  expect([...new Set(lossy)]).toEqual(["url", "jwt"]);
});

test("no pattern uses lookaround", () => {
  for (const { format } of samples) expect(format.keywords.pattern ?? "").not.toMatch(/\(\?<?[=!]/);
});
