import { expect, test } from "bun:test";
import { encode } from "../../../src/index.ts";
import { fromJSONSchema } from "../../../src/json-schema/read/index.ts";
import { json, jsonText } from "../../../src/wire/index.ts";
import { cold, compiled, interpreted, outcome } from "../../support/engines.ts";
import { generator } from "./documents.ts";
import { accepts } from "./oracle.ts";

/** Set the variable for a longer search. */
const DOCUMENTS = Number(process.env.DOCUMENTS ?? 250);

function* cases() {
  const random = generator(7);
  for (let count = 0; count < DOCUMENTS; count++) {
    const document = random.document();
    const values = Array.from({ length: 24 }, () => random.value());
    yield { document, values, schema: fromJSONSchema(document) };
  }
}

const SLOW = 60_000;

test(
  "both engines give the specification's verdict, the same issues, and the value unchanged",
  () => {
    const verdicts = [];
    for (const { document, values, schema } of cases()) {
      const fast = compiled(schema, ...values.slice(0, 4));
      for (const value of values) {
        const label = JSON.stringify({ document, value });
        const result = interpreted(() => cold(schema).parse(value));
        expect([result.ok, fast.is(value)], label).toEqual(Array(2).fill(accepts(document, value)));
        expect(outcome(fast.parse(value)), label).toStrictEqual(outcome(result));
        if (result.ok) expect(result.data, label).toStrictEqual(value);
        verdicts.push(result.ok);
      }
    }
    expect(verdicts.filter(Boolean).length / verdicts.length).toBeWithin(0.25, 0.75);
  },
  SLOW,
);

test(
  "wire.json of an imported schema changes no verdict and no value",
  () => {
    for (const { document, values, schema } of cases()) {
      const fast = compiled(json(schema), ...values.slice(0, 4));
      for (const value of values) {
        const expected = accepts(document, value) ? { ok: true, data: value } : { ok: false };
        expect(fast.parse(value), JSON.stringify({ document, value })).toMatchObject(expected);
      }
    }
  },
  SLOW,
);

test.each(["draft-2020-12", "draft-07", "openapi-3.0"])(
  "%s output accepts the same values, or more where it reports a loss",
  (target) => {
    for (const { document, values, schema } of cases()) {
      let isLossy = false;
      const written = schema.toJSONSchema({ target, onLoss: () => (isLossy = true) });
      const reread = fromJSONSchema(written, { draft: target });
      for (const value of values) {
        const isValid = accepts(document, value);
        const verdict = target === "draft-2020-12" ? accepts(written, value) : reread.is(value);
        if (isValid || !isLossy) expect(verdict, JSON.stringify({ document, written, value })).toBe(isValid);
      }
    }
  },
  SLOW,
);

test(
  "encode gives the same verdict as a parse, and writes the value as it is",
  () => {
    for (const { document, values, schema } of cases()) {
      const text = jsonText(schema);
      for (const value of values) {
        const { ok, data } = encode(text, value);
        const label = JSON.stringify({ document, value });
        expect(ok, label).toBe(accepts(document, value));
        if (ok) expect(JSON.parse(data), label).toStrictEqual(value);
      }
    }
  },
  SLOW,
);
