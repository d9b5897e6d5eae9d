import { afterAll, beforeAll, expect, test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { json, jsonText } from "../../src/wire/index.ts";
import { compiled, interpreted, outcome } from "../support/engines.ts";
import { watchReaders } from "../support/reader.ts";
import { blueprint, build, valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";
import { anyNumber, anyText, damaged, respelled } from "./spellings.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { fatal: true });

/** Unlike equality, this also shows the order of keys. Bun's case for an escape's digits depends on how it stores the string. */
const shown = (value) =>
  Bun.inspect(value, { depth: 40, compact: true })
    .replace(/\n */g, " ")
    .replace(/\\(?:\\|u[\dA-Fa-f]{4})/g, (escaped) => escaped.toLowerCase());

function parsedNatively(body) {
  try {
    return { value: JSON.parse(typeof body === "string" ? body : decoder.decode(body)) };
  } catch {
    return undefined;
  }
}

let readers = { hits: 0, stop() {} };
beforeAll(() => {
  readers = watchReaders();
});
afterAll(() => readers.stop());

const CASES_OF_A_SCHEMA = 20;

test("the reader gives the Result of JSON.parse and then the schema, with the same calls", () => {
  const seen = { cases: 0, read: 0, readAndValid: 0, readAndRefused: 0, notJSON: 0, calls: 0, imprecise: 0 };
  const agree = (seed) => {
    const random = dice(seed);
    const made = blueprint(random, { lazyFallbacks: true });
    // A message that shows its value would notice a key that the reader had dropped.
    if (random.chance(0.1))
      made.source = made.source.replaceAll(
        "'wrong'",
        "spy((value) => Bun.inspect(value, { compact: true }))",
      );
    const calls = [];
    const schema = build(made, (callback) => (value, context) => {
      calls.push(shown(value));
      return callback(value, context);
    });
    if (!schema) return;
    const options = random.pick([
      {},
      {},
      {},
      { positions: true },
      { bigints: true },
      { duplicateKeys: "refuse" },
    ]);
    const [plain, cold] = [json(schema), jsonText(schema, options)];
    const hot = random.chance(0.8) ? compiled(jsonText(schema, options)) : jsonText(schema, options);
    const run = (parse) => {
      calls.length = 0;
      const result = parse();
      return { result, text: shown([outcome(result), result.error?.issues[0].message, calls]) };
    };
    for (const value of valuesFor(random, made, CASES_OF_A_SCHEMA)) {
      const text = respelled(random, value);
      const body = random.chance(0.25)
        ? damaged(random, text)
        : random.chance(0.2)
          ? text
          : encoder.encode(text);
      const where = `${made.source} with ${shown(options)}\non ${body === text ? text : `${text}\nas ${body}`}`;
      const { hits } = readers;
      const fast = run(() => hot.parse(body));
      const wasRead = readers.hits > hits;
      seen.calls += calls.length;
      expect(fast.text, where).toBe(run(() => interpreted(() => cold.parse(body))).text);

      const native = parsedNatively(body);
      const isImprecise =
        /[\d.]{16}/.test(text) && /"precision"|catch|not\(|union|when/.test(fast.text + made.source);
      if (!native) {
        expect(wasRead, where).toBe(false);
        expect(fast.result.error.issues[0].code, where).toMatch(/^(invalid_json|unreadable)$/);
        seen.notJSON++;
      } else if (Object.keys(options).length === 0 && (wasRead || !isImprecise)) {
        expect(fast.text, where).toBe(run(() => interpreted(() => plain.parse(native.value))).text);
      }
      seen.cases++;
      if (fast.text.includes('"precision"')) seen.imprecise++;
      if (wasRead) seen[fast.result.ok ? "readAndValid" : "readAndRefused"]++;
      if (wasRead) seen.read++;
    }
  };
  fc.assert(fc.property(fc.noBias(fc.integer()), agree), round(1000));
  if (process.env.RUNS) console.log(seen);
  expect(seen.read).toBeGreaterThan(seen.cases / 2);
  expect(Math.min(seen.readAndValid, seen.readAndRefused, seen.notJSON, seen.calls)).toBeGreaterThan(
    seen.cases / 12,
  );
}, 3_600_000);

test("the ordinary path finds the same lost digits once it has a probe", () => {
  const seen = { probed: 0, imprecise: 0 };
  const agree = (seed) => {
    const random = dice(seed);
    const made = blueprint(random);
    const [first, second] = [1, 2].map(() => build(made, (callback) => callback));
    if (!first) return;
    const [cold, warm] = [jsonText(first), jsonText(second)];
    // The reader leaves text with a byte order mark to the ordinary path.
    for (let count = 0; count < 40; count++) warm.parse("\ufeff0");
    if (warm.inner._prepared.source.probe) seen.probed++;
    for (const value of valuesFor(random, made, 10)) {
      const text = `\ufeff${respelled(random, value)}`.replace(
        /(?<=[\ufeff:,[]\s*)\d+(?![\d.eE])/g,
        (digits) => (random.chance(0.3) ? "9007199254740993" : digits),
      );
      const expected = shown(outcome(interpreted(() => cold.parse(text))));
      expect(shown(outcome(warm.parse(text))), `${made.source}\non ${text}`).toBe(expected);
      if (expected.includes('"precision"')) seen.imprecise++;
    }
  };
  fc.assert(fc.property(fc.noBias(fc.integer()), agree), round(1000));
  expect(Math.min(seen.probed, seen.imprecise)).toBeGreaterThan(20);
}, 3_600_000);

test("the reader has numbers to the last bit, and strings to the last unit", () => {
  const Row = jsonText(s.object({ numbers: s.array(s.number().catch(1)), texts: s.array(s.string()) }));
  const agree = (seed) => {
    const random = dice(seed);
    const numbers = Array.from({ length: 100 }, () => anyNumber(random));
    const texts = random.times(5, () => anyText(random));
    const { hits } = readers;
    const { data } = Row.parse(encoder.encode(`{"numbers":[${numbers}],"texts":${JSON.stringify(texts)}}`));
    expect(readers.hits).toBe(hits + 1);
    expect(data.texts).toEqual(texts);
    const wrong = numbers.filter(
      (text, index) => !Object.is(data.numbers[index], Number.isFinite(+text) ? +text : 1),
    );
    expect(wrong).toEqual([]);
  };
  fc.assert(fc.property(fc.noBias(fc.integer()), agree), round(1000));
}, 3_600_000);

test("the reader skips exactly the values that JSON.parse takes", () => {
  const Empty = jsonText(s.object({}));
  const seen = { skipped: 0, refused: 0 };
  const agree = (seed) => {
    const random = dice(seed);
    const text = `{"x":${respelled(random, { a: [1.5, anyText(random), { b: null, c: [true, false] }] })}}`;
    const body = random.chance(0.2) ? encoder.encode(text) : damaged(random, text);
    const { hits } = readers;
    Empty.parse(body);
    const isJSON = parsedNatively(body) !== undefined;
    expect(readers.hits > hits, `${text}\nas ${body}`).toBe(isJSON);
    seen[isJSON ? "skipped" : "refused"]++;
  };
  fc.assert(fc.property(fc.noBias(fc.integer()), agree), round(10_000));
  expect(Math.min(seen.skipped, seen.refused)).toBeGreaterThan(100);
}, 3_600_000);
