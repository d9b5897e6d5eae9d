// How often each library's sample is valid, and how long one takes.
//
//   node benchmarks/samples.js [shares | speed] [--quick]

import { createRequire } from "node:module";
import Ajv from "ajv";
import addFormats from "ajv-formats";
import { generateSync } from "json-schema-faker";
import { fromJSONSchema } from "okshape/json-schema";
import { sample } from "okshape/testing";
import { zocker } from "zocker";
import * as z from "zod";
import * as okshape from "./libraries/okshape.js";
import * as zod from "./libraries/zod.js";
import { table } from "./report/table.js";
import { validWorkloads } from "./workloads/index.js";

const isQuick = process.argv.includes("--quick");
const wants = (part) =>
  process.argv.includes(part) || !process.argv.some((word) => /^(shares|speed)$/.test(word));

function attempt(run) {
  try {
    return run();
  } catch {
    return undefined;
  }
}

/** With its default sizes, zocker takes minutes over some recursive schemas. These are close to okshape's. */
const zockerOf = (schema) => zocker(schema).setDepthLimit(2).array({ min: 0, max: 3 });

// Each takes a JSON Schema and Ajv's validator for it, and gives a test of one seed's sample. It throws if it cannot
// take the schema. Zod's import drops some keywords, so zocker is held only to what Zod kept.
const makers = {
  okshape(document, validate) {
    const schema = fromJSONSchema(document, { formats: true });
    return (seed) => validate(sample(schema, { seed }));
  },
  zocker(document) {
    const schema = z.fromJSONSchema(document);
    return (seed) => schema.safeParse(zockerOf(schema).setSeed(seed).generate()).success;
  },
  "json-schema-faker": (document, validate) => (seed) =>
    validate(generateSync(document, { seed, useExamplesValue: true, maxDepth: 12 })),
};

function sharesOf(title, documents) {
  const ajv = addFormats(new Ajv({ strict: false, logger: false }));
  const counts = Object.fromEntries(Object.keys(makers).map((name) => [name, { taken: 0, valid: 0 }]));
  for (const [index, document] of documents.entries()) {
    const validate = ajv.compile(document);
    for (const [name, make] of Object.entries(makers)) {
      const isValid = attempt(() => make(structuredClone(document), validate));
      // No excuse is made for okshape.
      if (isValid || name === "okshape") counts[name].taken++;
      if (attempt(() => isValid(index + 1))) counts[name].valid++;
    }
  }
  const show = ({ taken, valid }) => `${((100 * valid) / taken).toFixed(1)}% of ${taken}`;
  return [title, ...Object.values(counts).map(show)];
}

/** GitHub's components, each as a draft 7 document with the definitions that it reaches. */
function githubDocuments(keepsExamples) {
  const { schemas } = createRequire(import.meta.url)(
    "@octokit/openapi/generated/api.github.com.json",
  ).components;
  const mapValues = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
  function convert({ nullable, example, examples, discriminator, $ref, ...json }, reached) {
    const below = (child) => (typeof child === "object" ? convert(child, reached) : child);
    const name = $ref?.split("/").at(-1);
    if (name) reached.add(name);
    if (name) return { $ref: `#/definitions/${name}` };
    for (const key of ["items", "additionalProperties", "not"]) if (key in json) json[key] = below(json[key]);
    for (const key of ["allOf", "anyOf", "oneOf"]) if (key in json) json[key] = json[key].map(below);
    if (json.properties) json.properties = mapValues(json.properties, below);
    if (keepsExamples && example !== undefined) json.examples = [example];
    return nullable && json.type ? { ...json, type: [json.type, "null"] } : json;
  }
  return Object.values(schemas).map((component) => {
    const [reached, definitions] = [new Set(), {}];
    const root = convert(component, reached);
    for (const name of reached) definitions[name] = convert(schemas[name], reached);
    return { $schema: "http://json-schema.org/draft-07/schema#", ...root, definitions };
  });
}

/** Random documents, each of which has a valid value by the way that it is put together. */
function randomDocuments(count) {
  let state = 1;
  const below = (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  const pick = (options) => options[below(options.length)];
  const text = (rules) => ({ type: "string", ...rules });
  const object = (properties, required = Object.keys(properties)) => ({
    type: "object",
    properties,
    required,
  });
  const patterns = [
    "^[A-Z]{3}-\\d{4}$",
    "^(\\+|00)[1-9]\\d{7,12}$",
    "^[a-z]+(-[a-z]+)*$",
    "^(?=.*\\d)(?=.*[A-Z])\\w{8,}$",
    "\\.(png|jpg)$",
  ];
  const leaves = [
    () => text(),
    () => text({ minLength: below(20), maxLength: 20 + below(50) }),
    () => text({ format: pick(["email", "uri", "uuid", "date-time", "date", "ipv4", "hostname"]) }),
    () => text({ format: "email", maxLength: 20 + below(60) }),
    () => text({ pattern: pick(patterns) }),
    () => text({ pattern: pick(patterns.slice(2)), minLength: 8 + below(8), maxLength: 16 + below(8) }),
    () => ({ type: "integer", minimum: below(100), maximum: 110 + below(1000), multipleOf: 1 + below(9) }),
    () => ({ type: "number", exclusiveMinimum: below(10), exclusiveMaximum: 10 + below(5) }),
    () => ({ type: "boolean" }),
    () => ({ enum: ["draft", "sent", "paid"] }),
    () => ({
      type: "array",
      items: { type: "integer", minimum: 1, maximum: 9 },
      minItems: below(8),
      uniqueItems: true,
    }),
  ];
  const containers = [
    (child) => object({ a: child(), b: child(), c: child() }, ["a", "b", "c"].slice(below(4))),
    (child) => ({ ...object({ a: child(), b: child() }), additionalProperties: false }),
    (child) => ({ type: "array", items: child(), minItems: below(3), maxItems: 3 + below(5) }),
    (child) => ({ type: "object", additionalProperties: child() }),
    (child) => ({ anyOf: [child(), { type: "null" }] }),
    (child) => ({ oneOf: ["x", "y"].map((tag) => object({ tag: { const: tag }, value: child() })) }),
    (child) => ({ allOf: [object({ a: child() }), object({ b: child() })] }),
    (child) => object({ value: child(), children: { type: "array", items: { $ref: "#" } } }),
    (child) => ({
      ...object({ kind: { enum: ["x", "y"] } }),
      if: object({ kind: { const: "x" } }),
      // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword.
      then: object({ extra: child() }),
    }),
  ];
  const make = (depth) => (below(4) < depth ? pick(containers)(() => make(depth - 1)) : pick(leaves)());
  return Array.from({ length: count }, () => make(3));
}

/** The best time for one sample over several rounds, and the mean size of the samples. */
function timeOf(make) {
  const [rounds, milliseconds] = isQuick ? [1, 5] : [7, 200];
  let [best, seed] = [Infinity, 1];
  for (let round = 0; round < rounds; round++) {
    const [start, first] = [performance.now(), seed];
    while (performance.now() - start < milliseconds) make(seed++);
    best = Math.min(best, (1000 * (performance.now() - start)) / (seed - first));
  }
  const sizes = Array.from(
    { length: isQuick ? 2 : 50 },
    (_, index) => JSON.stringify(make(index + 1)).length,
  );
  return { microseconds: best, bytes: sizes.reduce((sum, size) => sum + size) / sizes.length };
}

function speedOf({ title, name, description }) {
  const schema = okshape.build(description, name);
  const document = schema.toJSONSchema();
  const generator = zockerOf(zod.build(description, name));
  const times = [
    (seed) => sample(schema, { seed }),
    (seed) => generator.setSeed(seed).generate(),
    (seed) => generateSync(document, { seed, alwaysFakeOptionals: true }),
  ].map((make) => attempt(() => timeOf(make)));
  const [ours] = times;
  const show = ({ microseconds, bytes }) => {
    const ratio = microseconds / bytes / (ours.microseconds / ours.bytes);
    return `${microseconds.toFixed(0)} µs, ${bytes.toFixed(0)} B (${ratio.toFixed(2)}×)`;
  };
  return [title, ...times.map((time) => (time ? show(time) : "throws"))];
}

if (wants("shares")) {
  const few = (documents) => (isQuick ? documents.filter((_, index) => index % 50 === 0) : documents);
  console.log("Valid samples, among the schemas that each library can take\n");
  console.log(
    table([
      ["Schemas", ...Object.keys(makers)],
      sharesOf("Random", few(randomDocuments(2000))),
      sharesOf("GitHub's components", few(githubDocuments(true))),
      sharesOf("The same, without their examples", few(githubDocuments(false))),
    ]),
  );
}

if (wants("speed")) {
  console.log(
    "\nThe time and the size of one sample. In brackets is the time for a byte, as a multiple of okshape's.",
  );
  console.log("Only okshape checks its samples, and that is in its time.\n");
  console.log(table([["Schema", ...Object.keys(makers)], ...validWorkloads.map(speedOf)]));
}
