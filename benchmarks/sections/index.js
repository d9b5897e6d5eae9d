// To add a comparison, put ONE file in ../extras/. It is found by itself, and `--only <name>` runs it alone.
//
//   export default {
//     name: "export",
//     title: "JSON Schema export",
//     notes: ["Say here what differs between the contenders."],
//     contenders: {
//       async okshape() {
//         const { s } = await import("okshape");
//         const schema = s.object({ name: s.string() });
//         return () => schema.toJSONSchema();
//       },
//       async zod() { … },
//     },
//   };
//
// A contender is a setup, which runs untimed in a process of its own. Import libraries inside it, so that no
// process loads another's, and a missing one is only skipped. Ratios are the first contender's speed over each
// other's. A setup returns the function to time, sync or async, or `{ run, inputs, check }`: `run` is called
// with each of the `inputs` in turn, and `check` runs after the timing and throws if the results are wrong.
//
// Only `name` and `contenders` are needed. The sections in this folder have the same form, and show the rest:
//
//   workloads              several rows, each `{ name, title, contenders }`, in place of `contenders`
//   marks                  `{ contender: "†" }`, a sign beside its name that a note explains
//   rivals                 `{ heading: [contenders] }`, each a column against the fastest of those
//   measures               the figures to show, of "nanoseconds" (the default), "keptBytes" and "allocatedBytes"
//   weighedCalls           how many results to hold at once to measure bytes
//   mostRounds             caps the samples, where one call takes seconds
//   warmUpFactor           lengthens the warm-up
//   forbidsCodeGeneration  makes `new Function` throw
//   mayGenerateCode        the contenders for which it does not
//   charted                puts its ratios in the chart

import { existsSync, readdirSync } from "node:fs";

const standard = [
  "bytes",
  "text",
  "refused-bytes",
  "parse",
  "is",
  "rules",
  "interpreted",
  "ahead",
  "issues",
  "build",
  "async",
  "many",
  "scaling",
  "heap",
];
const extras = new URL("../extras/", import.meta.url);

export async function loadSection(source) {
  const { name, title = name, contenders, ...rest } = (await import(source)).default;
  return {
    source,
    name,
    title,
    notes: [],
    measures: ["nanoseconds"],
    workloads: [{ name, title, contenders }],
    ...rest,
  };
}

export function loadSections() {
  const added = existsSync(extras) ? readdirSync(extras).filter((file) => file.endsWith(".js")) : [];
  const files = [
    ...standard.map((name) => new URL(`${name}.js`, import.meta.url)),
    ...added.sort().map((file) => new URL(file, extras)),
  ];
  return Promise.all(files.map(({ href }) => loadSection(href)));
}
