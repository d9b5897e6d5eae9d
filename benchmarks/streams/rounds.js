/** Runs async contenders in turn, round after round, and prints each one's best time beside the first's. */
export async function race(title, contenders, rounds) {
  const best = new Map();
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) {
      const start = performance.now();
      await run();
      best.set(name, Math.min(performance.now() - start, best.get(name) ?? Infinity));
    }
  }
  const [ours] = best.values();
  console.log(title);
  for (const [name, time] of best)
    console.log(
      `  ${name.padEnd(48)} ${time.toFixed(1).padStart(9)} ms ${(time / ours).toFixed(2).padStart(8)}×`,
    );
}
