import { checkers, parsers, subject } from "../libraries/index.js";
import { inventSchemas } from "../workloads/assorted.js";
import { times } from "../workloads/data.js";
import { besideCheckers, checkerNotes, fullestCall, row, verifyFullestCall } from "./common.js";

const inputsEach = 4;

function setUp(library) {
  const routes = inventSchemas(200, inputsEach).map((route) => ({
    ...route,
    call: fullestCall(library, library.build(route.description)),
  }));
  return {
    run: ({ call, input }) => call(input),
    inputs: times(inputsEach, (turn) =>
      routes.map(({ call, inputs }) => ({ call, input: inputs[turn] })),
    ).flat(),
    check() {
      for (const { call, description, inputs } of routes)
        verifyFullestCall(library, call, description, inputs);
    },
  };
}

export default {
  name: "many",
  title: "Many schemas in one process",
  charted: true,
  // Each generated function has to get hot by itself.
  warmUpFactor: 7,
  ...besideCheckers,
  notes: [...checkerNotes, "Each call goes to another schema, as on a server with many routes."],
  workloads: [row({ name: "200-schemas", title: "200 schemas" }, [subject, ...parsers, ...checkers], setUp)],
};
