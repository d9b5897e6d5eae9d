import assert from "node:assert/strict";
import { loadLibrary } from "../libraries/index.js";
import { between, pool, times } from "../workloads/data.js";
import { makeRows, rows } from "../workloads/rows.js";

const keyed = (size, make) => Object.fromEntries(times(size, (index) => [`key${index}`, make()]));
const makeNumbers = (size) => keyed(size, () => between(0, 999));
const makeChain = (depth) => ({ id: between(0, 999), next: depth === 1 ? null : makeChain(depth - 1) });

function chainSchema(s) {
  const link = s.object({ id: s.int(), next: s.lazy(() => link).nullable() });
  return link;
}

const givesInput = (result, input) =>
  assert.deepEqual(result, { ok: true, data: input }, "gave the wrong output");
const faultsEach = (result, input) => assert.equal(result.error.issues.length, input.length, "missed issues");

const dimensions = [
  {
    name: "rows",
    size: 1000,
    make: makeRows,
    build: async () => (await loadLibrary("okshape")).build(rows.description),
  },
  { name: "record keys", size: 1000, make: makeNumbers, build: (s) => s.record(s.int()) },
  {
    name: "declared keys",
    size: 50,
    make: makeNumbers,
    build: (s, size) => s.object(keyed(size, () => s.int())),
  },
  { name: "depth", size: 50, make: makeChain, build: chainSchema },
  {
    name: "issues",
    size: 100,
    make: (size) => times(size, String),
    build: (s) => s.array(s.int()),
    verify: faultsEach,
  },
];

const contender =
  ({ size, make, build, verify = givesInput }, factor) =>
  async () => {
    const schema = await build((await import("okshape")).s, size * factor);
    // Both sizes go through the same amount of data, so that neither fits a cache better.
    const inputs = pool(20 / factor, () => make(size * factor));
    const run = (input) => schema.parse(input);
    return { run, inputs, check: () => verify(run(inputs[0]), inputs[0]) };
  };

const count = (size) => size.toLocaleString("en-US");

export default {
  name: "scaling",
  title: "okshape at ten times the size",
  measures: ["nanoseconds", "keptBytes", "allocatedBytes"],
  weighedCalls: 300,
  ratioCaption: "growth, where 10 is linear",
  notes: ["V8 itself keeps an object of 500 keys as a hash table, and one of 50 in a faster, smaller form."],
  workloads: dimensions.map((dimension) => ({
    name: `more-${dimension.name.replace(" ", "-")}`,
    title: `${count(dimension.size)} → ${count(dimension.size * 10)} ${dimension.name}`,
    contenders: { base: contender(dimension, 1), tenfold: contender(dimension, 10) },
  })),
};
