import { readFileSync } from "node:fs";
import os from "node:os";
import { pinning } from "../harness/contender.js";

const readManifest = (path) => JSON.parse(readFileSync(new URL(path, import.meta.url), "utf8"));

function versions() {
  // The peers' versions are pinned, so the manifest says what ran.
  const { node: _node, ...dependencies } = readManifest("../package.json").dependencies;
  const pinned = { ...dependencies, okshape: readManifest("../../package.json").version };
  return Object.entries(pinned).map(([name, version]) => `${name} ${version}`);
}

export function describeMachine() {
  const memory = Math.round(os.totalmem() / 2 ** 30);
  return `${os.cpus()[0]?.model.trim()}, ${os.availableParallelism()} cores, ${memory} GiB, ${os.type()} ${os.arch()}`;
}

/** The head of the report: what ran, where and how. */
export function describeRun({ runtime, effort, quick }) {
  return [
    `# Benchmarks on ${runtime.label}`,
    "",
    ...(quick ? ["**A quick run only shows that the benchmark works. Its figures mean nothing.**", ""] : []),
    `- Command: \`node benchmarks/run.js --runtime ${runtime.name} --only NAME\`, with the name in a table's heading. Each table is from one run.`,
    `- Hardware: ${describeMachine()}`,
    `- Versions: ${versions().join(", ")}`,
    `- Method: a process for each library and workload${pinning.length > 0 ? ", all on one core" : ""}, warmed for at least ${effort.warmUpMilliseconds} ms. A time is the median of ${effort.rounds} samples of ${effort.sampleMilliseconds} ms, which the libraries take in turns. Results are checked afterwards.`,
    "- A speed ratio above 1 is a win. A geometric mean covers the rows that have a figure. ≈ marks a time whose quartiles lie more than 15% apart.",
  ].join("\n");
}
