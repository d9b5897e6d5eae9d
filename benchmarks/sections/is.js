import { checkers, parsers, subject } from "../libraries/index.js";
import { validWorkloads } from "../workloads/index.js";
import { verifyChecker } from "../workloads/verify.js";
import { row } from "./common.js";

function setUp(library, { description, inputs: makeInputs }) {
  const run = library.checker(library.build(description));
  const inputs = makeInputs();
  return { run, inputs, check: () => verifyChecker(run, description, inputs) };
}

export default {
  name: "is",
  title: "Checking valid input",
  charted: true,
  rivals: { "fastest checker": [...parsers, ...checkers] },
  notes: ["valita has no call that only checks, so it parses in passthrough mode, which copies nothing."],
  workloads: validWorkloads.map((workload) => row(workload, [subject, ...parsers, ...checkers], setUp)),
};
