/** A small seeded source of choices. fast-check picks the seeds. */
export function dice(seed) {
  let state = seed >>> 0;
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const below = (limit) => Math.floor(next() * limit);
  return {
    below,
    chance: (probability) => next() < probability,
    pick: (options) => options[below(options.length)],
    times: (most, make) => Array.from({ length: below(most + 1) }, (_, index) => make(index)),
  };
}

/** The seed and the number of runs of a property. `SEED` and `RUNS` ask for another round, or a longer one. */
export const round = (runs) => ({
  seed: Number(process.env.SEED ?? 20261224),
  numRuns: Number(process.env.RUNS ?? runs),
  endOnFailure: true,
});
