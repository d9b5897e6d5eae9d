import { Contender } from "./contender.js";

const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round((values.length - 1) * share)];

/** Contenders take turns, and each round starts with another one, so the machine's drift hits all alike. */
async function takeSamples(contenders, { warmUpMilliseconds, sampleMilliseconds, rounds }, warmUpFactor = 1) {
  for (const contender of contenders) await contender.ask("warmUp", warmUpMilliseconds * warmUpFactor);
  const samples = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < contenders.length; turn++) {
      const index = (round + turn) % contenders.length;
      samples[index].push(await contenders[index].ask("sample", sampleMilliseconds));
    }
  }
  return samples;
}

function summarise(samples) {
  const nanoseconds = quantile(samples, 0.5);
  return { nanoseconds, spread: (quantile(samples, 0.75) - quantile(samples, 0.25)) / nanoseconds };
}

/** Gives each contender's `{ nanoseconds, spread, keptBytes, allocatedBytes }`, or its `{ status, reason }`. */
export async function measureWorkload(section, workload, { runtime, effort }) {
  const contenders = workload.entrants.map((name) => new Contender(name, section, runtime));
  const task = { source: section.source, workload: workload.name };
  await Promise.all(contenders.map((each) => each.ask("setUp", { ...task, contender: each.name })));

  const rounds = Math.min(effort.rounds, section.mostRounds ?? Number.POSITIVE_INFINITY);
  const samples = await takeSamples(contenders, { ...effort, rounds }, section.warmUpFactor);
  const figures = {};
  for (const [index, contender] of contenders.entries()) {
    const memory = section.weighedCalls && (await contender.ask("weigh", section.weighedCalls));
    // Checking last tests the very code that was timed, and keeps bad input out of its type feedback.
    await contender.ask("check");
    figures[contender.name] = contender.problem ?? { ...summarise(samples[index]), ...memory };
    contender.stop();
  }
  return figures;
}
