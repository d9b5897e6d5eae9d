import assert from "node:assert/strict";
import { throughJSON } from "./data.js";
import { damagedCopies, expectedOutput } from "./oracle.js";

const damagedInputs = 8;

const withUnknownKeys = (value) =>
  JSON.parse(JSON.stringify(value), (_, each) =>
    each?.constructor === Object ? { ...each, unknown: 1 } : each,
  );

/** Every input is accepted, and a spread of them is refused for each rule that can be broken. */
export function verifyChecker(accepts, description, inputs) {
  const step = Math.max(4, Math.floor(inputs.length / damagedInputs));
  for (const [index, input] of inputs.entries()) {
    assert.equal(accepts(input), true, `refused valid input ${index}`);
    if (index % step !== 0) continue;
    for (const [place, copy] of damagedCopies(description, input)) {
      assert.equal(accepts(copy), false, `accepted damage at ${place}`);
    }
  }
}

/** As above, and the output is right. `parse` gives the output, or `undefined` when it refuses. */
export function verifyParser(parse, description, inputs) {
  verifyChecker((input) => parse(input) !== undefined, description, inputs);
  for (const input of [...inputs, withUnknownKeys(inputs[0])]) {
    const before = JSON.stringify(input);
    // Going through JSON forgives a library that gives `undefined` for an absent key.
    assert.deepEqual(throughJSON(parse(input)), expectedOutput(description, input), "gave the wrong output");
    assert.ok(JSON.stringify(input) === before, "changed its input");
  }
}
