/** Every result is stored where other code could read it, so the optimiser cannot drop the work. */
export const kept = { result: undefined };

function repeat(run, inputs, start, calls) {
  for (let call = 0, index = start; call < calls; call++) {
    kept.result = run(inputs[index]);
    if (++index === inputs.length) index = 0;
  }
}

async function repeatAsync(run, inputs, start, calls) {
  for (let call = 0; call < calls; call++) kept.result = await run(inputs[(start + call) % inputs.length]);
}

/**
 * Times `run` as it goes round and round the inputs. It works in batches of about a millisecond, so that the
 * clock costs nothing, and the loop is optimised as a whole function and not only in mid-flight.
 */
export class Stopwatch {
  #job;
  #repeat;
  #position = 0;
  #batchCalls = 1;

  static async create(job) {
    const first = job.run(job.inputs[0]);
    await first;
    return new Stopwatch(job, first instanceof Promise ? repeatAsync : repeat);
  }

  constructor(job, loop) {
    this.#job = job;
    this.#repeat = loop;
  }

  /** A long batch, as when a library stops to compile, counts as a short one, for up to twice the time. */
  async warmUp(milliseconds) {
    const deadline = performance.now() + 2 * milliseconds;
    for (let warmed = 0; warmed < milliseconds && performance.now() < deadline; ) {
      warmed += Math.min(await this.#runBatch(), 5);
    }
  }

  /** Runs for about this long, and gives the nanoseconds that a call took. */
  async sample(milliseconds) {
    let calls = 0;
    let elapsed = 0;
    while (elapsed < milliseconds) {
      calls += this.#batchCalls;
      elapsed += await this.#runBatch();
    }
    return (elapsed * 1e6) / calls;
  }

  async #runBatch() {
    const { run, inputs } = this.#job;
    const calls = this.#batchCalls;
    const start = performance.now();
    await this.#repeat(run, inputs, this.#position, calls);
    const elapsed = performance.now() - start;
    this.#position = (this.#position + calls) % inputs.length;
    this.#batchCalls = Math.ceil(calls * Math.min(1 / elapsed, 2));
    return elapsed;
  }
}
