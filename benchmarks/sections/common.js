import { checkers, contendersFrom, parsers } from "../libraries/index.js";
import { verifyChecker, verifyParser } from "../workloads/verify.js";

/** A library's call that parses, or for one that cannot, its check. */
export const fullestCall = (library, schema) => (library.parser ?? library.checker)(schema);

export function verifyFullestCall(library, call, description, inputs) {
  if (library.parser) verifyParser((input) => library.output(call(input)), description, inputs);
  else verifyChecker(call, description, inputs);
}

export function setUpParsing(library, { name, description, inputs: makeInputs }) {
  const run = fullestCall(library, library.build(description, name));
  const inputs = makeInputs();
  return { run, inputs, check: () => verifyFullestCall(library, run, description, inputs) };
}

/** A row of a table, in which `setUp(library, workload)` prepares each of the named libraries. */
export const row = (workload, names, setUp) => ({
  name: workload.name,
  title: workload.title,
  contenders: contendersFrom(names, (library) => setUp(library, workload)),
});

/** For a table in which checkers stand beside parsers. */
export const besideCheckers = {
  marks: { typebox: "†", ajv: "†", valita: "‡" },
  rivals: { "fastest parser": parsers, "fastest of all": [...parsers, ...checkers] },
};

export const checkerNotes = [
  "† Only answers yes or no, and builds no output.",
  "‡ Returns the input itself wherever it has no key to drop.",
];
