import { expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../support/typescript.ts";

const folder = join(root, ".scratch/sample-runtimes");

/** Prints the samples and counter-samples of random schemas, and of some with harder arithmetic and patterns. */
const PROGRAM = String.raw`
import { s } from "../../src/index.ts";
import { counterSamples, sample, samples } from "../../src/testing/index.ts";
import { blueprint, build } from "../../tests/properties/blueprints.ts";
import { dice } from "../../tests/properties/dice.ts";

const plain = (_key, value) =>
  value instanceof File ? [value.name, value.size, value.lastModified]
  : value instanceof Set || value instanceof Map ? [...value]
  : /bigint|symbol/.test(typeof value) ? String(value)
  : value;
const schemas = [
  s.object({ price: s.number().gt(1e-7).multipleOf(0.07), ratio: s.number().lt(1e300), birthDate: s.date(), at: s.datetime() }),
  s.string().regex(/^(?=.*\d)\p{Script=Cyrillic}{3}[^\x00-\xff]\w+$/u).max(30),
  s.object({ photo: s.file().maxSize(9) }),
  s.union([s.object({}).strict(), s.file().maxSize(2)]),
  s.xor([s.file().maxSize(5), s.object({ a: s.int().optional() })]),
  ...Array.from({ length: 60 }, (_, seed) => build(blueprint(dice(seed * 7919)))),
];
for (const [seed, schema] of schemas.entries()) {
  try {
    console.log(JSON.stringify([sample(schema, { seed }), samples(schema, { seed }), counterSamples(schema, { seed })], plain));
  } catch {
    console.log("none");
  }
}`;

test("one seed gives one value on Node and Bun, in any time zone and locale", async () => {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, "program.ts"), PROGRAM);
  const { outputs } = await Bun.build({ entrypoints: [join(folder, "program.ts")], target: "node" });
  const bundle = join(folder, "program.mjs");
  writeFileSync(bundle, await outputs[0].text());
  const linesOf = (runtime, env) =>
    spawnSync(runtime, [bundle], {
      env: { ...process.env, ...env },
      encoding: "utf8",
      maxBuffer: 2 ** 26,
    }).stdout.split("\n");

  const onNode = linesOf("node", { TZ: "Pacific/Chatham", LC_ALL: "tr_TR.UTF-8" });
  expect(onNode.filter((line) => line.startsWith("[")).length).toBeGreaterThan(40);
  expect(linesOf(process.execPath, { TZ: "UTC" })).toEqual(onNode);
}, 60_000);
