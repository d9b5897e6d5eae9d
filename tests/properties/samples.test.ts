import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { Interface } from "../../src/shorthand/index.ts";
import { counterSamples, sample, samples } from "../../src/testing/index.ts";
import { conditional, type } from "../shorthand/twins.ts";
import { blueprint, build, valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";
import { WIRES } from "./wires.ts";

/** Gives nothing if no sample is found. Any other error fails the test. */
function unlessMissed(make, source) {
  try {
    return make();
  } catch (error) {
    expect(error.message, source).toStartWith("No valid sample was found");
  }
}

/** Counts the schemas for which `sample` finds an input, which must then be valid. */
function tally(name) {
  const missed = [];
  let total = 0;
  return {
    add(schema, seed, source) {
      total++;
      const inputs = unlessMissed(() => [sample(schema, { seed })], source);
      if (inputs) expect(schema.is(inputs[0]), source).toBe(true);
      else missed.push(source);
    },
    demand(share, fewest) {
      if (process.env.RUNS) console.log(`${name}: ${total - missed.length} of ${total}`, missed.slice(0, 5));
      expect(total).toBeGreaterThan(fewest);
      expect(missed.length / total, missed.join("\n")).toBeLessThanOrEqual(1 - share);
    },
  };
}

/** A random schema with values that show that it has a valid input, or nothing. */
function possible(seed) {
  const random = dice(seed);
  const made = blueprint(random);
  const schema = build(made);
  const valid = schema ? valuesFor(random, made, 20).filter((value) => schema.is(value)) : [];
  return valid.length > 0 ? { schema, source: made.source, valid, random } : undefined;
}

const forSchemas = (runs, check) =>
  fc.assert(
    fc.property(fc.integer(), (seed) => {
      const found = possible(seed);
      if (found) check(found, seed);
    }),
    round(runs),
  );

const TIMEOUT = process.env.RUNS ? 3_600_000 : 60_000;

test(
  "99% of random schemas that have a valid input get a sample",
  () => {
    const count = tally("Random schemas");
    forSchemas(1000, ({ schema, source }, seed) => count.add(schema, seed, source));
    count.demand(0.99, 500);
  },
  TIMEOUT,
);

test(
  "so do 99% of them once they are exported and imported, with unique items",
  () => {
    const count = tally("Imported schemas");
    forSchemas(400, ({ schema, source, valid, random }, seed) => {
      const { $schema, $defs, ...item } = schema.toJSONSchema({ onLoss: () => {} });
      if (JSON.stringify([item, $defs]).includes('"$ref":"#"')) return;
      const texts = [...new Set(valid.flatMap((value) => tryJSON(value) ?? []))].slice(
        0,
        random.below(4) + 1,
      );
      const list = fromJSONSchema(
        { $defs, type: "array", items: item, uniqueItems: true, minItems: texts.length },
        { formats: true },
      );
      if (texts.length > 0 && list.is(texts.map((text) => JSON.parse(text))))
        count.add(list, seed, `${texts.length} of ${source}`);
    });
    count.demand(0.99, 150);
  },
  TIMEOUT,
);

function tryJSON(value) {
  try {
    return JSON.stringify(value);
  } catch {
    return undefined;
  }
}

test(
  "so do 99% of shorthand definitions",
  () => {
    const count = tally("Shorthand");
    const check = ({ text, values }, seed) => {
      const schema = Interface({ a: "int?", b: "int?", field: text });
      if (values.some((field) => schema.is({ a: 1, b: 2, field }))) count.add(schema, seed, text);
    };
    fc.assert(fc.property(fc.oneof(type, conditional), fc.integer(), check), round(300));
    count.demand(0.99, 150);
  },
  TIMEOUT,
);

test(
  "so do 97% of schemas behind a wire",
  () => {
    const count = tally("Wires");
    forSchemas(400, ({ schema, source, valid, random }, seed) => {
      const name = random.pick(["json", "llm", "jsonText", "query", "form", "env"]);
      const wired = WIRES[name].around(s.object({ x: schema }));
      const written = valid
        .flatMap((x) => tryJSON({ x }) ?? [])
        .map((text) => (name === "jsonText" ? text : JSON.parse(text)));
      if (written.some((input) => wired.is(input))) count.add(wired, seed, `${name} of ${source}`);
    });
    count.demand(0.97, 150);
  },
  TIMEOUT,
);

/** A random expression, with a text that it matches. */
function expression(random, depth = 3) {
  const [source, text] = random.pick([
    ["a", "a"],
    ["-", "-"],
    ["\\d", "7"],
    ["[A-F]", "C"],
    ["\\w", "_"],
    [".", "!"],
    ["[^a-z]", "%"],
    ["\\s", " "],
    ["\\p{Lu}", "É"],
    ["\\.", "."],
  ]);
  if (depth === 0 || random.chance(0.2)) return { source, text };
  const [one, other] = [expression(random, depth - 1), expression(random, depth - 1)];
  const [quantifier, times] = random.pick([
    ["?", 0],
    ["*", 2],
    ["+", 3],
    ["{2}", 2],
    ["{1,4}?", 4],
  ]);
  return random.pick([
    { source: one.source + other.source, text: one.text + other.text },
    { source: one.source + other.source, text: one.text + other.text },
    { source: `(${one.source}|${other.source})`, text: other.text },
    { source: `(?:${one.source})${quantifier}`, text: one.text.repeat(times) },
    { source: `(?=${one.source})${one.source}`, text: one.text },
  ]);
}

test(
  "so do 99% of random patterns, with and without lengths",
  () => {
    const count = tally("Patterns");
    const check = (seed) => {
      const random = dice(seed);
      const { source, text } = expression(random);
      const regex = new RegExp(`${random.pick(["^", "^", ""])}${source}${random.pick(["$", "$", ""])}`, "u");
      const method = random.pick(["min", "max", "length", undefined]);
      const schema = s.string().regex(regex);
      count.add(method ? schema[method](text.length) : schema, seed, `${regex} ${method} ${text.length}`);
    };
    fc.assert(fc.property(fc.integer(), check), round(600));
    count.demand(0.99, 500);
  },
  TIMEOUT,
);

test(
  "all samples are valid, and each counter-sample has the one issue that it states",
  () => {
    let [valid, refused] = [0, 0];
    forSchemas(150, ({ schema, source }, seed) => {
      const inputs = unlessMissed(() => samples(schema, { seed }), source);
      if (!inputs) return;
      for (const input of inputs) expect(schema.is(input), source).toBe(true);
      valid += inputs.length;
      for (const { input, path, code } of counterSamples(schema, { seed })) {
        expect(schema.parse(input).error?.issues, source).toMatchObject([{ path, code }]);
        refused++;
      }
    });
    expect(Math.min(valid, refused)).toBeGreaterThan(300);
  },
  TIMEOUT,
);

test(
  "each counter-sample of a wire can be sent, and has the same issue when it arrives",
  async () => {
    let sent = 0;
    const check = async (seed) => {
      const found = possible(seed);
      if (!found) return;
      for (const name of ["json", found.random.pick(["llm", "jsonText", "query", "form", "env"])]) {
        const { around, send } = WIRES[name];
        const [schema, source] = [around(s.object({ x: found.schema })), `${name} of ${found.source}`];
        for (const { input, path, code } of unlessMissed(() => counterSamples(schema, { seed }), source) ??
          []) {
          expect(schema.parse(await send(input)).error?.issues, source).toMatchObject([{ path, code }]);
          sent++;
        }
      }
    };
    await fc.assert(fc.asyncProperty(fc.integer(), check), round(80));
    expect(sent).toBeGreaterThan(300);
  },
  TIMEOUT,
);
