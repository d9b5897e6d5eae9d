import assert from "node:assert/strict";
import { pool, price, times, word } from "../workloads/data.js";

const rowCount = 1000;
const isFree = async (name) => name !== "taken";

/** `output` takes the data from a result, or gives `undefined` if the input was refused. */
function job(run, output) {
  const inputs = pool(8, () => times(rowCount, (id) => ({ id, name: word(6), amount: price() })));
  async function check() {
    for (const input of inputs) {
      assert.deepEqual(output(await run(input)), input, "gave the wrong output");
      const damaged = input.with(-1, { ...input.at(-1), name: "taken" });
      assert.equal(output(await run(damaged)), undefined, "accepted a taken name");
    }
  }
  return { run, inputs, check };
}

const chainedRows = (builders) =>
  builders.array(
    builders.object({
      id: builders.int(),
      name: builders.string().refine(isFree),
      amount: builders.number(),
    }),
  );

const contenders = {
  async okshape() {
    const schema = chainedRows((await import("okshape")).s);
    return job(
      (input) => schema.parseAsync(input),
      ({ data }) => data,
    );
  },
  async zod() {
    const schema = chainedRows(await import("zod"));
    return job(
      (input) => schema.safeParseAsync(input),
      ({ data }) => data,
    );
  },
  async valibot() {
    const v = await import("valibot");
    const name = v.pipeAsync(v.string(), v.checkAsync(isFree));
    const schema = v.arrayAsync(
      v.objectAsync({ id: v.pipe(v.number(), v.integer()), name, amount: v.number() }),
    );
    return job(
      (input) => v.safeParseAsync(schema, input),
      ({ success, output }) => (success ? output : undefined),
    );
  },
};

export default {
  name: "async",
  title: "Parsing with async rules",
  charted: true,
  notes: ["Each row has one async rule, which answers at once, so only the library's own cost is timed."],
  workloads: [{ name: "async-rows", title: "1,000 rows", contenders }],
};
