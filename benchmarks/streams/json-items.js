// Shows that memory stays flat over one huge array, and compares the speed with a parser that validates nothing:
//
//   node --expose-gc benchmarks/streams/json-items.js [--megabytes 1000] [--race-megabytes 100] [--rounds 3]

import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { JSONParser } from "@streamparser/json";
import { s } from "okshape";
import { jsonItems } from "okshape/live";
import { race } from "./rounds.js";

const { values: flags } = parseArgs({
  options: {
    megabytes: { type: "string", default: "1000" },
    "race-megabytes": { type: "string", default: "100" },
    rounds: { type: "string", default: "3" },
  },
});

const Order = s.object({
  id: s.int(),
  customer: s.object({ name: s.string().max(100), email: s.email() }),
  status: s.enum(["open", "paid"]),
  lines: s.array(s.object({ sku: s.string(), qty: s.int().min(1), price: s.number().min(0) })),
});

const order = (id) => ({
  id,
  customer: { name: `Zoë ${id}`, email: `user${id}@shop.example` },
  status: id % 3 ? "paid" : "open",
  lines: [1, 2].map((qty) => ({ sku: `SKU-${id}-${qty}`, qty, price: id / 4 })),
});

const ORDERS_IN_BLOCK = 700;
const encode = (text) => new TextEncoder().encode(text);
const block = encode(
  Array.from({ length: ORDERS_IN_BLOCK }, (_, id) => `,${JSON.stringify(order(id))}`).join(""),
);

/** A document of about this size, in chunks of about 64 kB that end in the middle of an item. */
function documentOf(megabytes) {
  const blocks = Math.ceil((megabytes * 1e6) / block.length);
  const middle = (block.length >> 1) + 50;
  function* chunks() {
    yield encode(`{"data":[${JSON.stringify(order(0))}`);
    for (let sent = 0; sent < blocks; sent++) yield* [block.slice(0, middle), block.slice(middle)];
    yield encode("]}");
  }
  return { orders: blocks * ORDERS_IN_BLOCK + 1, stream: () => ReadableStream.from(chunks()) };
}

const resultsOf = ({ stream }) => stream().pipeThrough(jsonItems(Order, { path: ["data"] }));

async function showMemory(megabytes) {
  const document = documentOf(megabytes);
  const tenth = Math.floor(document.orders / 10);
  const used = [];
  let good = 0;
  for await (const { ok } of resultsOf(document)) {
    assert.ok(ok);
    if (++good % tenth !== 0) continue;
    globalThis.gc?.();
    const { heapUsed, external } = process.memoryUsage();
    used.push((heapUsed + external) / 1e6);
    console.log(`${(used.length * megabytes) / 10} MB read: ${used.at(-1).toFixed(1)} MB in use`);
  }
  assert.equal(good, document.orders);
  if (globalThis.gc) assert.ok(used.at(-1) < used[0] + 5, "memory grew");
}

async function compare(megabytes) {
  const document = documentOf(megabytes);
  const contenders = {
    async jsonItems() {
      let good = 0;
      for await (const { ok } of resultsOf(document)) good += ok;
      assert.equal(good, document.orders);
    },
    // Its fastest use: a callback, with no stream after it, and finished items dropped.
    async "@streamparser/json, which validates nothing"() {
      let count = 0;
      const parser = new JSONParser({ paths: ["$.data.*"], keepStack: false });
      parser.onValue = () => count++;
      for await (const chunk of document.stream()) parser.write(chunk);
      assert.equal(count, document.orders);
    },
  };
  await race(`${megabytes} MB of orders`, contenders, Number(flags.rounds));
}

await showMemory(Number(flags.megabytes));
await compare(Number(flags["race-megabytes"]));
