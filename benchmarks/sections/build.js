import { checkers, parsers, subject } from "../libraries/index.js";
import { events } from "../workloads/events.js";
import { order } from "../workloads/order.js";
import { small } from "../workloads/small.js";
import { besideCheckers, checkerNotes, fullestCall, row, verifyFullestCall } from "./common.js";

const setUpWith =
  (build) =>
  (library, { description, inputs: makeInputs }) => {
    const run = (input) => fullestCall(library, build(library, description))(input);
    const inputs = makeInputs();
    return { run, inputs, check: () => verifyFullestCall(library, run, description, inputs.slice(0, 1)) };
  };

const names = [subject, ...parsers, ...checkers];
const writtenOut = setUpWith((library) => library.buildSmall());
const translated = setUpWith((library, description) => library.build(description));

export default {
  name: "build",
  title: "Building a schema and parsing once",
  charted: true,
  ...besideCheckers,
  notes: [
    ...checkerNotes,
    "The small schema is written out for each library. The others' times include translating a neutral description, which draws the ratios toward 1.",
    "The process is warm and builds one schema over and over, which favours whatever caches by definition or by generated source. Ajv reuses one instance, and does not validate the schema.",
  ],
  workloads: [row(small, names, writtenOut), row(order, names, translated), row(events, names, translated)],
};
