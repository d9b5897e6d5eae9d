// The time and the memory that `okshape diff` takes for two releases of GitHub's OpenAPI document.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";

const MOST_SECONDS = 30;
const MOST_MEGABYTES = 1000;

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
const [older, newer] = ["openapi-23", "openapi"].map((release) =>
  pathOf(`node_modules/@octokit/${release}/generated/api.github.com.json`),
);

/** The command's own process reports what it has used, as it ends. */
const METER = `data:text/javascript,import { writeSync } from "node:fs";
  process.on("exit", () => writeSync(3, JSON.stringify(process.resourceUsage())));`;

function measure(before, after) {
  const start = performance.now();
  const { status, output } = spawnSync(
    process.execPath,
    ["--import", METER, pathOf("../dist/cli/index.js"), "diff", before, after, "--json"],
    { encoding: "utf8", maxBuffer: Infinity, stdio: ["ignore", "pipe", "inherit", "pipe"] },
  );
  const seconds = (performance.now() - start) / 1000;
  assert.ok(status === 0 || status === 1, "The command could not run");
  const { verdict, findings } = JSON.parse(output[1]);
  const { userCPUTime, systemCPUTime, maxRSS } = JSON.parse(output[3]);
  return {
    verdict,
    breaks: findings.filter((finding) => finding.verdict === "breaking").length,
    unknown: findings.filter((finding) => finding.verdict === "unknown").length,
    seconds: Number(seconds.toFixed(1)),
    "CPU seconds": Number(((userCPUTime + systemCPUTime) / 1e6).toFixed(1)),
    "peak MB": Math.round((maxRSS * 1024) / 1e6),
  };
}

const results = {
  "older to newer": measure(older, newer),
  "newer to older": measure(newer, older),
  "newer to itself": measure(newer, newer),
};
console.log(`Node ${process.versions.node}, documents of ${(statSync(newer).size / 1e6).toFixed(0)} MB`);
console.table(results);

assert.equal(results["newer to itself"].verdict, "compatible");
for (const [name, result] of Object.entries(results))
  assert.ok(
    result.seconds <= MOST_SECONDS && result["peak MB"] <= MOST_MEGABYTES,
    `${name} is over its budget`,
  );
