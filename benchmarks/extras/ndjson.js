// Run on its own, this file passes 10 million records to a slow consumer, and shows that memory stays flat:
//
//   node --expose-gc benchmarks/extras/ndjson.js

import assert from "node:assert/strict";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

const recordsInChunk = 500;

function makeChunk() {
  const record = (id) => ({
    id,
    user: `user${id}@shop.example`,
    kind: "view",
    price: id / 4,
    tags: ["café", "b"],
  });
  const lines = Array.from({ length: recordsInChunk }, (_, id) => `${JSON.stringify(record(id))}\n`);
  return new TextEncoder().encode(lines.join(""));
}

/** The bytes of this many records, in chunks that end in the middle of a line. */
function source(records) {
  const chunk = makeChunk();
  const middle = chunk.length >> 1;
  return function* () {
    for (let sent = 0; sent < records; sent += recordsInChunk)
      yield* [chunk.slice(0, middle), chunk.slice(middle)];
  };
}

const transforms = {
  async okshape(checksEmail) {
    const [{ s }, { ndjson }] = await Promise.all([import("okshape"), import("okshape/live")]);
    const event = s.object({
      id: s.int(),
      user: checksEmail ? s.email() : s.string().max(254),
      kind: s.enum(["view", "buy"]),
      price: s.number().min(0),
      tags: s.array(s.string()),
    });
    return { make: () => ndjson(event), isGood: ({ ok }) => ok };
  },
  async "JSON.parse"() {
    function make() {
      const decoder = new TextDecoder();
      let unfinished = "";
      return new TransformStream({
        transform(chunk, controller) {
          const lines = (unfinished + decoder.decode(chunk, { stream: true })).split("\n");
          unfinished = lines.pop();
          for (const line of lines) controller.enqueue(JSON.parse(line));
        },
      });
    }
    return { make, isGood: ({ kind }) => kind === "view" };
  },
};

async function job(setUp, checksEmail) {
  const records = 10_000;
  const { make, isGood } = await setUp(checksEmail);
  const chunks = source(records);
  async function run() {
    let good = 0;
    for await (const result of ReadableStream.from(chunks()).pipeThrough(make())) good += isGood(result);
    return good;
  }
  return { run, check: async () => assert.equal(await run(), records, "lost or refused a record") };
}

async function showMemory(records) {
  const { make, isGood } = await transforms.okshape(true);
  const megabytes = [];
  let good = 0;
  await pipeline(source(records), make(), async (results) => {
    for await (const result of results) {
      assert.ok(isGood(result));
      if (++good % 2000 === 0) await sleep(1);
      if (good % (records / 10) !== 0) continue;
      globalThis.gc?.();
      const { heapUsed, external } = process.memoryUsage();
      megabytes.push((heapUsed + external) / 1e6);
      console.log(`${good.toLocaleString("en")} records: ${megabytes.at(-1).toFixed(1)} MB in use`);
    }
  });
  assert.equal(good, records);
  if (globalThis.gc) assert.ok(megabytes.at(-1) < megabytes[0] + 2, "memory grew");
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await showMemory(10_000_000);

const workload = (name, title, checksEmail) => ({
  name,
  title,
  contenders: Object.fromEntries(
    Object.entries(transforms).map(([contender, setUp]) => [contender, () => job(setUp, checksEmail)]),
  ),
});

export default {
  name: "ndjson",
  title: "JSON Lines through a web stream",
  notes: ["The other stream only splits lines and calls `JSON.parse`: it validates nothing."],
  workloads: [
    workload("ndjson-bounds", "10,000 records: types and bounds", false),
    workload("ndjson-email", "10,000 records: also an email format", true),
  ],
};
