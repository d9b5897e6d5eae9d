import assert from "node:assert/strict";
import { subject } from "../libraries/index.js";
import { small } from "../workloads/small.js";
import { row } from "./common.js";

function setUp(library, { inputs }) {
  function run(input) {
    const schema = library.buildSmall();
    assert.ok(library.output(library.parser(schema)(input)), "refused valid input");
    return schema;
  }
  return { run, inputs: inputs() };
}

export default {
  name: "heap",
  title: "Heap for a schema",
  measures: ["keptBytes"],
  weighedCalls: 2000,
  notes: ["What stays on the heap for each four-field object schema that has parsed once."],
  workloads: [row(small, [subject, "zod", "valibot"], setUp)],
};
