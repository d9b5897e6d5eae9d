import { expect, test } from "bun:test";
import Ajv2020 from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { SchemaDefinitionError, s } from "../../src/index.ts";
import { Interface } from "../../src/shorthand/index.ts";
import { siblings } from "./rows.ts";
import { conditionRows } from "./table-conditions.ts";
import { rightRows } from "./table-right.ts";
import { conditional, type } from "./twins.ts";

const seed = 5;
const number = s.int().optional();
const neighbours = fc.record({ a: fc.nat(3), b: fc.nat(3) }, { requiredKeys: [] });
const inputsOf = (others, values) => [others, ...values.map((field) => ({ ...others, field }))];

test("a printed tree behaves as its fluent twin", async () => {
  const verdicts = { true: 0, false: 0 };
  const agree = ({ text, schema, values }, others) => {
    const written = Interface({ a: "int?", b: "int?", field: text });
    const twin = s.object({ a: number, b: number, field: schema });
    for (const input of inputsOf(others, values)) {
      const [{ ok, data }, expected] = [written.parse(input), twin.parse(input)];
      expect({ ok, data }).toEqual({ ok: expected.ok, data: expected.data });
      verdicts[ok]++;
    }
  };
  await fc.assert(fc.property(fc.oneof(type, conditional), neighbours, agree), { seed, numRuns: 1000 });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(1000);
});

test("Ajv agrees with the export of a random conditional", async () => {
  const ajv = addFormats(new Ajv2020({ strict: false }));
  const agree = ({ text, values }, everyOthers) => {
    const schema = Interface({ a: "int?", b: "int?", field: text });
    const validate = ajv.compile(schema.toJSONSchema({ onLoss: "throw" }));
    for (const input of JSON.parse(
      JSON.stringify(everyOthers.flatMap((others) => inputsOf(others, values))),
    )) {
      expect(validate(input)).toBe(schema.is(input));
    }
  };
  await fc.assert(fc.property(conditional, fc.array(neighbours, { minLength: 4 }), agree), {
    seed,
    numRuns: 100,
  });
});

test("mangled text gives a working schema or a SchemaDefinitionError", async () => {
  const source = fc.constantFrom(
    ...rightRows.map(({ text }) => text),
    ...conditionRows.map(({ text }) => `when ${text} *? int --> a : =[1]`),
  );
  const piece = fc.constantFrom(
    ..."()[]{}<>|,?!='\"\\/:.$&* \n\u00a0\ud800-0a",
    "",
    "-->",
    "when ",
    "1e999",
    "[]",
  );
  const edits = fc.array(fc.tuple(fc.nat(60), fc.nat(3), piece), { minLength: 1, maxLength: 3 });
  const outcomes = { built: 0, refused: 0 };
  const survives = (original, changes) => {
    const field = changes.reduce((text, [place, dropped, added]) => {
      const at = place % (text.length + 1);
      return text.slice(0, at) + added + text.slice(at + dropped);
    }, original);
    let schema: ReturnType<typeof Interface>;
    try {
      schema = Interface({ ...siblings, field });
    } catch (error) {
      expect(error).toBeInstanceOf(SchemaDefinitionError);
      expect(error.message).toMatch(/^Field "field"/);
      outcomes.refused++;
      return;
    }
    schema.parse({ field: "a", data: [] });
    schema.toJSONSchema();
    outcomes.built++;
  };
  await fc.assert(fc.property(source, edits, survives), { seed, numRuns: 10_000 });
  expect(Math.min(outcomes.built, outcomes.refused)).toBeGreaterThan(500);
});
