import assert from "node:assert/strict";
import { throughJSON } from "../workloads/data.js";
import { expectedOutput } from "../workloads/oracle.js";
import { row } from "./common.js";

const peers = ["sury", "zod-compiled"];
const decoder = new TextDecoder();

/** What a server does with a library that takes only values. */
function readerOf(library, schema, isBytes) {
  const parse = library.parser(schema);
  return (body) => {
    try {
      return parse(JSON.parse(isBytes ? decoder.decode(body) : body));
    } catch (error) {
      return { success: false, error };
    }
  };
}

/** The rows of a table in which each library goes from the bytes of JSON, or its text, to a result. */
export function bodyRows(workloads, { isBytes, isRefused }) {
  const setUp = (library, { name, description, inputs: makeValues, write }) => {
    const schema = library.build(description, name);
    const run = library.reader?.(schema) ?? readerOf(library, schema, isBytes);
    const values = makeValues();
    const bodies = values.map((value) => new TextEncoder().encode(write(value)));
    const inputs = isBytes ? bodies : bodies.map((body) => decoder.decode(body));
    const check = () => {
      for (const [index, input] of inputs.entries()) {
        const output = library.output(run(input));
        if (isRefused) assert.equal(output, undefined);
        else assert.deepEqual(throughJSON(output), expectedOutput(description, values[index]));
      }
    };
    return { run, inputs, check };
  };
  return {
    rivals: { "fastest peer": peers },
    warmUpFactor: 3,
    workloads: workloads.map((workload) => row(workload, ["okshape", ...peers], setUp)),
  };
}
