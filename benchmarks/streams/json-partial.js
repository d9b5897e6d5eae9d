// Reads a long answer in chunks of four characters beside two parsers that validate nothing, and then shows
// how the time grows with one long list:
//
//   node benchmarks/streams/json-partial.js [--kilobytes 50] [--items 100000] [--rounds 25]

import assert from "node:assert/strict";
import { parseArgs } from "node:util";
import { parse as river } from "jsonriver";
import { s } from "okshape";
import { jsonPartial } from "okshape/live";
import { parse as parsePartial } from "partial-json";
import { race } from "./rounds.js";

const { values: flags } = parseArgs({
  options: {
    kilobytes: { type: "string", default: "50" },
    items: { type: "string", default: "100000" },
    rounds: { type: "string", default: "25" },
  },
});
const rounds = Number(flags.rounds);

const Report = s.object({
  title: s.string(),
  sections: s.array(
    s.object({
      heading: s.string(),
      kind: s.enum(["finding", "advice"]),
      score: s.number(),
      body: s.string(),
    }),
  ),
});

const section = (index) => ({
  heading: `Section ${index}`,
  kind: index % 2 ? "finding" : "advice",
  score: index / 8,
  body: 'The café’s "quiet" hours are longer than its owner believes.\n'.repeat(7),
});

function streamOf(text) {
  let at = 0;
  return new ReadableStream({
    pull(controller) {
      if (at >= text.length) return controller.close();
      controller.enqueue(text.slice(at, at + 4));
      at += 4;
    },
  });
}

async function lastOf(values, keep = (value) => value) {
  let last;
  for await (const value of values) last = keep(value);
  return last;
}

const dataOf = async (updates) => (await lastOf(updates)).result.data;
const viaOkshape = (schema, text) => dataOf(jsonPartial(schema).from(streamOf(text)));

async function compare(kilobytes) {
  const length = Math.ceil((kilobytes * 1000) / JSON.stringify(section(0)).length);
  const report = { title: "Opening hours", sections: Array.from({ length }, (_, index) => section(index)) };
  const text = JSON.stringify(report);
  // jsonriver changes one value in place. This is the least copying after which a UI sees what has changed.
  const copyOpenParts = ({ sections, ...rest }) => ({
    ...rest,
    sections: sections?.length ? sections.with(-1, { ...sections.at(-1) }) : [],
  });
  const contenders = {
    "jsonPartial, by from": () => viaOkshape(Report, text),
    "jsonPartial, by pipeThrough": () => dataOf(streamOf(text).pipeThrough(jsonPartial(Report))),
    "jsonriver, changing one value in place": () => lastOf(river(streamOf(text))),
    "jsonriver, with the open parts copied": () => lastOf(river(streamOf(text)), copyOpenParts),
    "partial-json"() {
      let soFar = "";
      return lastOf(streamOf(text), (chunk) => {
        soFar += chunk;
        return parsePartial(soFar);
      });
    },
  };
  for (const run of Object.values(contenders)) assert.deepEqual(await run(), report);
  const passOn = () => lastOf(streamOf(text).pipeThrough(new TransformStream()));
  await race(
    `An answer of ${kilobytes} kB`,
    {
      ...contenders,
      "the source alone": () => lastOf(streamOf(text)),
      "a TransformStream that does nothing": passOn,
    },
    rounds,
  );
}

async function showGrowth(items) {
  const Numbers = s.array(s.int());
  const contenders = [1, 2, 4].map((times) => {
    const text = JSON.stringify(Array.from({ length: items * times }, (_, index) => 1000 + (index % 9000)));
    return [
      `${items * times} items`,
      async () => assert.equal((await viaOkshape(Numbers, text)).length, items * times),
    ];
  });
  await race("One open list", Object.fromEntries(contenders), Math.min(rounds, 5));
}

await compare(Number(flags.kilobytes));
await showGrowth(Number(flags.items));
