// node benchmarks/run.js [--quick] [--only name,...] [--libraries a,b] [--runtime node|bun] [--save]
//
// Needs `npm ci` in the root, which builds the package, and then in this folder.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { measureWorkload } from "./harness/measure.js";
import { readOptions, refuse } from "./harness/options.js";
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

/** The tables that were saved before, by the name of their section. */
function savedTables(path) {
  const file = new URL(path, import.meta.url);
  const [, ...tables] = existsSync(file)
    ? readFileSync(file, "utf8")
        .trim()
        .split(/\n\n(?=## )/)
    : [];
  return new Map(tables.map((table) => [/\(`(.+)`\)$/m.exec(table)[1], table]));
}

const options = readOptions(process.argv.slice(2));
const all = await loadSections();
const sections = select(all, options);
const namesSections = options.only?.every((asked) => all.some(({ name }) => name === asked)) ?? true;
if (options.save && (options.libraries || !namesSections)) refuse("--save takes only whole sections.");

const path = `results/${options.runtime.name}.md`;
const head = print(describeRun(options));
const tables = savedTables(path);

for (const section of sections) {
  for (const workload of section.workloads) {
    workload.figures = await measureWorkload(section, workload, options);
    if (Object.values(workload.figures).some(({ status }) => status === "failed")) process.exitCode = 1;
  }
  tables.set(section.name, print(describeSection(section)));
}

if (options.save) {
  save(path, [head, ...all.flatMap(({ name }) => tables.get(name) ?? [])].join("\n\n"));
  const countCharted = (list) => list.filter(({ charted }) => charted).length;
  if (options.runtime.name === "node" && countCharted(sections) === countCharted(all))
    save("../docs/performance.svg", drawChart(sections, options.runtime));
}
