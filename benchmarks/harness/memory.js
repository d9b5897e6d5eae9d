import v8 from "node:v8";
import { kept } from "./stopwatch.js";

const heapBytes = () => process.memoryUsage().heapUsed;

function liveBytes() {
  // The second pass frees what the first one only finalised.
  globalThis.gc();
  globalThis.gc();
  return heapBytes();
}

/** The heap's growth during `work`, plus all that was collected meanwhile. Only V8 can tell. */
async function countAllocation(work) {
  if (process.versions.bun) return work().then(() => undefined);
  const profiler = new v8.GCProfiler();
  profiler.start();
  const before = heapBytes();
  await work();
  let bytes = heapBytes() - before;
  for (const { beforeGC, afterGC } of profiler.stop().statistics) {
    bytes += beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  }
  return bytes;
}

/** The bytes that one call allocates, and those that stay alive for as long as its result does. */
export async function weigh({ run, inputs }, calls) {
  const results = new Array(calls).fill(undefined);
  kept.result = results;
  liveBytes();
  const allocated = await countAllocation(async () => {
    for (let call = 0; call < calls; call++) {
      const result = run(inputs[call % inputs.length]);
      results[call] = result instanceof Promise ? await result : result;
    }
  });
  // The heap's growth would not do, as the engine frees code and caches of its own during the calls.
  const withResults = liveBytes();
  results.fill(undefined);
  return { keptBytes: (withResults - liveBytes()) / calls, allocatedBytes: allocated && allocated / calls };
}
