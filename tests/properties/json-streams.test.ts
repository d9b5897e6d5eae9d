import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { s } from "../../src/index.ts";
import { jsonItems, jsonPartial } from "../../src/live/index.ts";
import { jsonText } from "../../src/wire/index.ts";
import { outcome } from "../support/engines.ts";
import { ENCODINGS, sourceOf, through } from "../support/streams.ts";
import { blueprint, build, valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";

const PIECES = [..."\"\\,:[]{}0-+.eEu tn\n\r/'é🌵\u0001", "\r\n", "true", "\\u12"];
const SCALARS = [
  "0",
  "-0",
  "12",
  "-1.50",
  "1e3",
  "2.5E-2",
  "true",
  "false",
  "null",
  '""',
  '"é€🌵"',
  '"\\"\\\\\\n\\u00e9\\ud83c\\udf35]"',
];

const space = (random) => random.pick(["", "", "", " ", "\n", "\r\n\t", "\r"]);
const listed = (random, items) =>
  items.map((item) => space(random) + item + space(random)).join() || space(random);

function anyText(random, depth = 3) {
  if (depth === 0 || random.chance(0.4)) return random.pick(SCALARS);
  const items = random.times(3, () => anyText(random, depth - 1));
  if (random.chance(0.5)) return `[${listed(random, items)}]`;
  const fields = items.map(
    (item) => `"${random.pick(["a", "b", "🌵", "\\u0061", "__proto__"])}"${space(random)}:${item}`,
  );
  return `{${listed(random, fields)}}`;
}

function damaged(random, text) {
  const characters = [...text];
  const at = random.below(characters.length + 1);
  if (random.chance(0.3)) characters.length = at;
  else characters.splice(at, random.below(2), ...random.times(2, () => random.pick(PIECES)));
  return characters.join("");
}

function inJSON(_key, value) {
  if (typeof value === "bigint") return `${value}`;
  return value instanceof Set || value instanceof Map ? [...value] : value;
}

function textOf(value, indent) {
  try {
    return JSON.stringify(value, inJSON, indent) ?? "null";
  } catch {
    // A value that only inherits from a Date has a `toJSON` that throws.
    return "null";
  }
}

const textsFor = (random, made, count) =>
  valuesFor(random, made, count).map((value) => textOf(value, random.below(2)));

/** Chunks in any encoding, cut anywhere, some of them empty. */
function chunksOf(random, text) {
  const whole = random.pick(Object.values(ENCODINGS))(text);
  const longest = random.pick([2, 5, 60]);
  const chunks = [];
  for (let at = 0; at < whole.length; at += chunks.at(-1).length)
    chunks.push(whole.slice(at, at + random.below(longest)));
  return chunks;
}

const property = (runs, check) =>
  fc.assert(
    fc.asyncProperty(fc.nat(), (seed) => check(dice(seed))),
    round(runs),
  );

test("jsonItems gives for each item what jsonText does", () =>
  property(300, async (random) => {
    const made = blueprint(random, { lazyFallbacks: true });
    const schema = build(made);
    if (!schema) return;
    const items = [...textsFor(random, made, 6), anyText(random)];
    const array = `[${listed(random, items)}]`;
    const [path, text] = random.pick([
      [[], array],
      [
        ["é", 1],
        `{"a":${anyText(random)},"é":[${anyText(random)},${array},${anyText(random)}],"b":${anyText(random)}}`,
      ],
    ]);
    const results = await through(jsonItems(schema, { path }), chunksOf(random, text));
    expect(results.map(outcome), made.source).toEqual(
      items.map((item) => outcome(jsonText(schema).parse(item))),
    );
    expect(results.map(({ index }) => index)).toEqual([...items.keys()]);
  }));

test("jsonItems finds the syntax error that jsonText does, at the same place and with the same cause", async () => {
  let broken = 0;
  await property(1500, async (random) => {
    const array = `[${damaged(random, `${listed(random, [anyText(random), anyText(random)])}]`)}`;
    const [path, text] = random.pick([
      [[], array],
      [["data"], `{"data":[],"x":${array}}`],
    ]);
    const whole = jsonText(s.unknown()).parse(text);
    const results = await through(jsonItems(s.unknown(), { path }), chunksOf(random, text));
    if (whole.ok) return void expect(results.map(({ data }) => data)).toEqual(whole.data.data ?? whole.data);
    broken++;
    expect(results.map(({ ok }) => ok).indexOf(false)).toBe(results.length - 1);
    expect(results.at(-1), text).toEqual({ ok: false, error: expect.anything() });
    expect(results.at(-1).error.issues, text).toEqual(whole.error.issues);
  });
  expect(broken).toBeGreaterThan(0);
});

/** The updates, after making sure that none has changed since it came. */
async function updatesOf(schema, chunks) {
  const [updates, copies] = [[], []];
  for await (const update of sourceOf(chunks).pipeThrough(jsonPartial(schema))) {
    updates.push(update);
    copies.push(structuredClone(update.partial));
  }
  expect(updates.map(({ partial }) => partial)).toEqual(copies);
  return { partials: copies.slice(0, -1), result: updates.at(-1).result };
}

test("jsonPartial ends as jsonText does, with the same calls, and shows the same however the text is cut", () =>
  property(600, async (random) => {
    let calls = 0;
    const counting = (callback) => (value, context) => ++calls && callback(value, context);
    const made = blueprint(random, { lazyFallbacks: true });
    const schema = build(made, counting);
    if (!schema) return;
    const [sound] = textsFor(random, made, 1);
    const text = random.chance(0.3) ? damaged(random, sound) : sound;
    const label = `${made.source} ${text}`;
    calls = 0;
    const expected = { ...outcome(jsonText(schema).parse(text)), calls };
    calls = 0;
    const { partials, result } = await updatesOf(schema, chunksOf(random, text));
    expect({ ...outcome(result), calls }, label).toEqual(expected);
    expect(partials.at(-1), label).toEqual((await updatesOf(schema, [text])).partials.at(-1));
  }));

test("jsonPartial's last partial is all of a value that needs no callback, fallback or choice", async () => {
  let whole = 0;
  await property(1500, async (random) => {
    const made = random.chance(0.2) ? undefined : blueprint(random);
    if (
      made &&
      /spy|default|catch\(|union|when|\.and\(|pipe|not\(|record\(s\.string\(\)\.to|coerce/i.test(made.source)
    )
      return;
    const schema = made ? build(made) : s.unknown();
    if (!schema) return;
    const text = made ? textsFor(random, made, 1)[0] : anyText(random);
    const { partials, result } = await updatesOf(schema, chunksOf(random, text));
    for (const partial of partials) expect(JSON.stringify(partial, inJSON)).not.toMatch(/\\ud83c"/);
    if (!result.ok) return;
    whole++;
    expect(partials.at(-1), `${made?.source} ${text}`).toEqual(result.data);
  });
  expect(whole).toBeGreaterThan(0);
});
