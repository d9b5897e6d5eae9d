import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import * as fc from "fast-check";
import { encode } from "../../src/index.ts";
import { childrenOf, inspect } from "../../src/inspect/index.ts";
import { valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";
import { reversible, WIRES } from "./wires.ts";

const isComposite = (value) =>
  typeof value === "object" && value !== null && !(value instanceof Date) && !(value instanceof File);
const partsOf = (value) => (Symbol.iterator in value ? [...value] : Object.values(value));

/** The part of some data at one step of a path. A Map's entry has its index in JSON, and its key in text. */
function partAt(value, key) {
  if (value instanceof Map && value.has(key)) return value.get(key);
  return Symbol.iterator in value ? [...value][key] : Object.hasOwn(value, key) ? value[key] : undefined;
}

const isRepeat = (set, key) => [...set].slice(0, key).some((item) => Bun.deepEquals(item, partAt(set, key)));

function reachedFrom(schemas, isFollowed) {
  const reached = new Set(schemas);
  for (const parent of reached)
    for (const { schema, slot } of childrenOf(parent)) if (isFollowed(slot)) reached.add(schema);
  return [...reached];
}

/** Some schemas, and all to which they hand the same value. */
const layersOf = (schemas) => reachedFrom(schemas, (slot) => slot === "same" || slot === "after");

/** What there is at an issue's path: the value, the schemas that may have it, and those on the way. */
function placeOf(root, data, path) {
  let [value, here] = [data, layersOf([root])];
  const above = [];
  let repeats = false;
  for (const key of path) {
    if (!isComposite(value)) break;
    above.push(...here);
    repeats ||= value instanceof Set && isRepeat(value, key);
    const isEntry = value instanceof Map && !value.has(key);
    value = partAt(value, key);
    if (isEntry) continue;
    const isAt = (child) => child.slot === "part" && (child.key === undefined || `${child.key}` === `${key}`);
    here = layersOf(here.flatMap((layer) => childrenOf(layer).filter(isAt)).map(({ schema }) => schema));
  }
  const [own, all] = [here.map(inspect), [...above, ...here].map(inspect)];
  const formats = all.map(({ format }) => format);
  return {
    value,
    path,
    own,
    all,
    within: (...kinds) => all.some(({ kind }) => kinds.includes(kind)),
    isJSON: formats.some((format) => /json|llm|env/.test(format)),
    isText: formats.some((format) => /query|form|env/.test(format)),
    formats,
    repeats,
    below: reachedFrom(here, () => true).map(inspect),
  };
}

const holds = (value, wanted) =>
  wanted(value) || (isComposite(value) && partsOf(value).some((part) => holds(part, wanted)));
const isEmpty = (value) =>
  value === "" ||
  value === null ||
  value === undefined ||
  (isComposite(value) && (value instanceof Map ? [...value.values()] : partsOf(value)).every(isEmpty));
const UNTYPED = ["unknown", "any", "custom", "standard", "instanceof", "not", "pattern"];
const isJSONValue = (value) =>
  /string|boolean/.test(typeof value) ||
  value === null ||
  Number.isFinite(value) ||
  Array.isArray(value) ||
  value?.constructor === Object;
const isOutput = (schema, value) => schema.parse(value).data === value;
const isUntagged = ({ kind, options }) =>
  kind === "union" && !options.every((option) => inspect(option).shape?.t);

/** The cases of the manual. The first that fits is counted, so those that look only at the schema come last. */
const CASES = {
  "No form": ({ value, isJSON, isText, within, formats }) =>
    (isJSON || isText) &&
    (typeof value === "symbol" ||
      (typeof value === "number" && !Number.isFinite(value)) ||
      (value instanceof File && (isJSON || !formats.includes("form"))) ||
      (isJSON &&
        (value === undefined || (within(...UNTYPED) && holds(value, (part) => !isJSONValue(part)))))),
  Empty: ({ value, isText, formats }) =>
    (isText &&
      (isEmpty(value) ||
        (isComposite(value) && Symbol.iterator in value && [...value.values()].some(isEmpty)))) ||
    (value === null && formats.includes("llm")),
  "No type": ({ value, isText, within, formats }) =>
    isText && (within(...UNTYPED, "json") || formats.includes("json")) && typeof value !== "string",
  Characters: ({ value, path, formats }) =>
    formats.includes("form") &&
    (/(?<!\r)\n/.test(typeof value === "string" ? value : "") || /["\\\n]/.test(path.join(""))),
  Alike: ({ value, isJSON, isText, repeats }) =>
    (isJSON || isText) &&
    (repeats || (value instanceof Set && [...value.keys()].some((_, key) => isRepeat(value, key)))),
  "Changed by the parse": ({ value, own, all, below }) =>
    own.some(({ checks }) => checks.some(({ name }) => /^(trim|to\w+Case)$/.test(name))) ||
    [...all, ...below].some(({ kind, inner, fallback }) => {
      const given = typeof fallback === "function" ? fallback() : fallback;
      return /default|catch/.test(kind) && !isOutput(inner, given) && holds(value, (part) => part === given);
    }),
  "Another option": ({ all, within }) => all.some(isUntagged) || within("xor", "intersection", "not"),
  "No way back": ({ within }) => within("codec", "pipe", "pattern"),
};

/** A `catch` replaces its whole value, and a Set's items have no places, so the issue is there even if the cause lies within. */
function caseAt(schema, data, path) {
  const place = placeOf(schema, data, path);
  const found = Object.keys(CASES).find((listed) => CASES[listed](place));
  const { value, within } = place;
  if (found || !within("catch", "set") || !isComposite(value)) return found;
  const keys =
    value instanceof Map ? [...value.keys()] : Object.keys(Symbol.iterator in value ? [...value] : value);
  return keys.map((key) => caseAt(schema, data, [...path, key])).find(Boolean);
}

/** A conditional field changes with the sibling that it tests, so that one's case is its own too. */
function caseOfSibling(schema, data, path) {
  if (path.length === 0) return undefined;
  const parent = path.slice(0, -1);
  if (!placeOf(schema, data, path).own.some(({ kind }) => kind === "when"))
    return caseOfSibling(schema, data, parent);
  const siblings = Object.keys(placeOf(schema, data, parent).value);
  return siblings.map((key) => caseAt(schema, data, [...parent, key])).find(Boolean);
}

test("the manual lists the cases that this file knows", () => {
  const page = readFileSync(`${import.meta.dir}/../../docs/encoding.md`, "utf8");
  const listed = [...page.matchAll(/^\| \*\*(.*?)\*\* \|/gm)].map(([, name]) => name);
  expect(listed).toEqual(Object.keys(CASES));
});

test.each(Object.keys(WIRES))(
  "data that a parse gave is written, or else is one of the listed cases: %s",
  (name) => {
    const seen = { written: 0, refused: 0 };
    const byCase = {};
    const explained = (seed) => {
      const random = dice(seed);
      const { made, schema, plain } = reversible(random, name);
      for (const value of valuesFor(random, made, 8)) {
        const { ok, data } = plain.parse(value);
        if (!ok) continue;
        const { error } = encode(schema, data);
        seen[error ? "refused" : "written"]++;
        for (const { path, message } of error?.issues ?? []) {
          const found = caseAt(schema, data, path) ?? caseOfSibling(schema, data, path);
          expect(
            found,
            `${made.source}\non ${Bun.inspect(data, { depth: 20 })}\n${path}: ${message}`,
          ).toBeDefined();
          byCase[found] = (byCase[found] ?? 0) + 1;
        }
      }
    };
    fc.assert(fc.property(fc.noBias(fc.integer()), explained), round(500));
    if (process.env.RUNS) console.log(name, JSON.stringify({ ...seen, ...byCase }));
    expect(seen.written).toBeGreaterThan(seen.refused);
    expect(seen.refused).toBeGreaterThan(0);
  },
  3_600_000,
);
