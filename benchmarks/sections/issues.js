import assert from "node:assert/strict";
import { checkers, parsers, subject } from "../libraries/index.js";
import { faultyOrder } from "../workloads/order.js";
import { row } from "./common.js";

const peers = [...parsers, ...checkers];
const partial = ["sury", "valita"];

const lastKey = (path) => (typeof path === "string" ? path.split("/") : path).at(-1);

function setUp(library, { description, faultyKeys, inputs: makeInputs }) {
  const report = library.reporter(library.build(description));
  const { pathOf = (issue) => issue.path, stopsAtFirstIssue } = library;
  const inputs = makeInputs();

  // Some libraries put off the work until a message or a path is read.
  function run(input) {
    let size = 0;
    for (const issue of report(input)) size += (issue.message ?? issue.code).length + pathOf(issue).length;
    return size;
  }

  function check() {
    for (const input of inputs) {
      const keys = Array.from(report(input), (issue) => lastKey(pathOf(issue)));
      assert.deepEqual(
        keys.sort(),
        faultyKeys.slice(0, stopsAtFirstIssue ? 1 : undefined).sort(),
        "wrong issues",
      );
      assert.ok(run(input) > 0, "empty messages");
    }
  }

  return { run, inputs, check };
}

export default {
  name: "issues",
  title: "Reporting issues",
  charted: true,
  marks: { sury: "†", valita: "‡" },
  rivals: { "fastest full report": peers.filter((name) => !partial.includes(name)), "fastest of all": peers },
  notes: [
    "Every issue's message and path is read. Ajv runs with `allErrors`. Its paths and TypeBox's are strings, not arrays.",
    "† Reports only the first issue.",
    "‡ Its issues have codes, and no messages of their own.",
  ],
  workloads: [row(faultyOrder, [subject, ...peers], setUp)],
};
