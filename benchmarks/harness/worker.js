// The process of one contender. It does nothing until it is asked, so only one is ever busy.

import assert from "node:assert/strict";
import { loadSection } from "../sections/index.js";
import { weigh } from "./memory.js";
import { Stopwatch } from "./stopwatch.js";
import { Unsupported } from "./unsupported.js";

let job;
let stopwatch;

function forbidCodeGeneration() {
  // Bun ignores Node's flag, so there the constructor itself refuses.
  if (process.versions.bun) {
    const refuse = () => {
      throw new EvalError("Code generation from strings is disallowed");
    };
    globalThis.Function = new Proxy(Function, { apply: refuse, construct: refuse });
  }
  assert.throws(() => new Function(""), EvalError);
}

const commands = {
  async setUp({ source, workload, contender }) {
    const section = await loadSection(source);
    if (section.forbidsCodeGeneration && !section.mayGenerateCode?.includes(contender))
      forbidCodeGeneration();
    const made = await section.workloads.find(({ name }) => name === workload).contenders[contender]();
    job = { inputs: [undefined], ...(typeof made === "function" ? { run: made } : made) };
    stopwatch = await Stopwatch.create(job);
  },
  warmUp: (milliseconds) => stopwatch.warmUp(milliseconds),
  sample: (milliseconds) => stopwatch.sample(milliseconds),
  weigh: (calls) => weigh(job, calls),
  async check() {
    await job.check?.();
  },
};

function explain(error) {
  if (error instanceof Unsupported) return { status: "skipped", reason: error.message };
  if (error?.code === "ERR_MODULE_NOT_FOUND")
    return { status: "skipped", reason: "not installed, or not built" };
  console.error(error);
  return { status: "failed", reason: String(error?.message ?? error).split("\n")[0] };
}

process.on("message", async ({ command, argument }) => {
  try {
    process.send({ value: await commands[command](argument) });
  } catch (error) {
    process.send({ problem: explain(error) });
  }
});
