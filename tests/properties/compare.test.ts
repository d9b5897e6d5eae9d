import { expect, test } from "bun:test";
import { isDeepStrictEqual } from "node:util";
import * as fc from "fast-check";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { compare } from "../../src/testing/index.ts";
import { candidatesOf } from "../../src/testing/sample/search.ts";
import { json } from "../../src/wire/index.ts";
import { generator } from "../json-schema/read/documents.ts";
import { valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";
import { editedDocument, editedPair } from "./edits.ts";
import { STRAYS } from "./leaves.ts";

function ifValid(make) {
  try {
    return make();
  } catch (error) {
    if (error.name !== "SchemaDefinitionError") throw error;
  }
}

const PAIRS = {
  built(seed) {
    const random = dice(seed);
    const pair = editedPair(random);
    return pair && { ...pair, values: valuesFor(random, pair.made, 40) };
  },
  wired(seed) {
    const pair = PAIRS.built(seed);
    const values = pair?.values.map((value) => ifJSON(value) ?? value);
    return pair && { ...pair, versions: pair.versions.map(json), values };
  },
  imported(seed) {
    const random = generator(seed);
    const document = random.document();
    const documents = [document, editedDocument(dice(seed), document, random.document())];
    if (seed % 2) documents.reverse();
    const versions = ifValid(() => documents.map((one) => fromJSONSchema(one)));
    const values = Array.from({ length: 60 }, () => random.value());
    return versions && { versions, values, label: JSON.stringify(documents) };
  },
};

function ifJSON(value) {
  try {
    return JSON.parse(JSON.stringify(value));
  } catch {
    return undefined;
  }
}

const isJSON = (value) => value !== undefined && isDeepStrictEqual(ifJSON(value), value);

/**
 * A judge of outputs that shares no code with `compare`: the JSON Schema of the output, with its objects opened.
 * It allows too much where the export has a loss. There is none where opening an object could refuse more.
 */
function outputJudge(schema) {
  const open = (key, value) => (key === "additionalProperties" && value === false ? undefined : value);
  // An edit may copy a named schema, and no document can hold two of one name.
  const document = ifValid(() => schema.toJSONSchema({ io: "output" }));
  if (!document) return undefined;
  const text = JSON.stringify(document, open);
  const isOpened = text !== JSON.stringify(document);
  // The export also means its formats to be checked, and so a `not` of one refuses all text without them.
  const isUnsafe = (isOpened || text.includes('"format"')) && /"(not":\{"|oneOf|if"|maxContains)/.test(text);
  // An object that is listed as a value cannot be opened.
  let listsObjects = false;
  JSON.stringify(document, (key, value) => {
    listsObjects ||= /^(const|enum)$/.test(key) && JSON.stringify(value).includes("{");
    return value;
  });
  return isUnsafe || listsObjects ? undefined : fromJSONSchema(JSON.parse(text));
}

/** Two Files have no keys to differ in, so they are also compared as they are shown. */
const isEqual = (one, other) => isDeepStrictEqual(one, other) && Bun.inspect(one) === Bun.inspect(other);

function checkInputs([before, after], values, { verdict, findings }) {
  for (const finding of findings.filter((one) => "example" in one))
    expect([before.is(finding.example), after.is(finding.example)]).toEqual([true, false]);
  const accepted = verdict === "compatible" ? values.filter((value) => before.is(value)) : [];
  expect(accepted.filter((value) => !after.is(value))).toEqual([]);
  return accepted.length;
}

function checkOutputs([before, after], values, { verdict, findings }) {
  const outputsOf = (schema, inputs) =>
    inputs.map((input) => schema.parse(input)).flatMap(({ ok, data }) => (ok ? [data] : []));
  for (const { example, input } of findings.filter((one) => "example" in one)) {
    expect(after.parse(input)).toEqual({ ok: true, data: example });
    const old = outputsOf(before, [...values, input, example]);
    expect(old.filter((output) => isEqual(output, example))).toEqual([]);
  }
  const judge = verdict === "compatible" && outputJudge(before);
  const returned = judge ? outputsOf(after, values).filter(isJSON) : [];
  expect(returned.filter((output) => !judge.is(output))).toEqual([]);
  return returned.length;
}

const CHECKS = { input: checkInputs, output: checkOutputs };

/** No example can show that a function of the user's never returns a value, so such outputs are counted apart. */
const MADE_BY_FUNCTION = /transform|codec|preprocess|pattern\(|standard/;

// Each row has the number of runs, and the least share of pairs that must be decided.
test.each([
  ["built", "input", 400, 0.95],
  ["built", "output", 400, 0.95],
  ["wired", "input", 100, 0.8],
  ["imported", "input", 60, 0.85],
  ["imported", "output", 60, 0.85],
])(
  "an edit to a random %s schema is judged rightly as an %s, and is nearly always decided",
  (sort, io, runs, share) => {
    const all = { compatible: 0, breaking: 0, unknown: 0 };
    const counted = { ...all };
    let confirmed = 0;
    fc.assert(
      fc.property(fc.noBias(fc.nat()), (seed) => {
        const pair = PAIRS[sort](seed);
        fc.pre(pair !== undefined);
        const { versions, label } = pair;
        const comparison = compare(...versions, { io });
        all[comparison.verdict]++;
        if (io === "input" || sort !== "built" || !MADE_BY_FUNCTION.test(label))
          counted[comparison.verdict]++;
        expect(comparison.findings.some((one) => "example" in one)).toBe(comparison.verdict === "breaking");
        const sender = versions[io === "input" ? 0 : 1];
        const samples = candidatesOf(sender, seed, 200).take(sort === "imported" ? 4 : 40);
        try {
          confirmed += CHECKS[io](versions, [...pair.values, ...STRAYS, ...samples], comparison);
        } catch (cause) {
          throw new Error(`${comparison.verdict}: ${label}`, { cause });
        }
      }),
      round(runs),
    );
    if (process.env.RUNS) console.log(sort, io, JSON.stringify({ all, counted }));
    const total = counted.compatible + counted.breaking + counted.unknown;
    expect(Math.min(counted.compatible, counted.breaking)).toBeGreaterThan(total / 20);
    expect(confirmed).toBeGreaterThan(total);
    expect(1 - counted.unknown / total).toBeGreaterThanOrEqual(share);
  },
  3_600_000,
);
