// node benchmarks/run.js [--quick] [--only name,...] [--libraries a,b] [--runtime node|bun] [--save]
//
// Needs `npm ci` in the root, which builds the package, and then in this folder.

import { mkdirSync, writeFileSync } from "node:fs";
import { measureWorkload } from "./harness/measure.js";
import { readOptions } from "./harness/options.js";
import { select } from "./harness/select.js";
import { drawChart } from "./report/chart.js";
import { describeRun } from "./report/environment.js";
import { describeSection } from "./report/section.js";
import { loadSections } from "./sections/index.js";

function save(path, text) {
  const file = new URL(path, import.meta.url);
  mkdirSync(new URL(".", file), { recursive: true });
  writeFileSync(file, `${text}\n`);
}

function print(text) {
  console.log(`${text}\n`);
  return text;
}

const options = readOptions(process.argv.slice(2));
const sections = select(await loadSections(), options);
const pages = [print(describeRun(options))];

for (const section of sections) {
  for (const workload of section.workloads) {
    workload.figures = await measureWorkload(section, workload, options);
    if (Object.values(workload.figures).some(({ status }) => status === "failed")) process.exitCode = 1;
  }
  pages.push(print(describeSection(section)));
}

if (options.save) {
  save(`results/${options.runtime.name}.md`, pages.join("\n\n"));
  if (options.runtime.name === "node") save("../docs/performance.svg", drawChart(sections, options.runtime));
}
