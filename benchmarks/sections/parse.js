import { libraryNames } from "../libraries/index.js";
import { validWorkloads } from "../workloads/index.js";
import { besideCheckers, checkerNotes, row, setUpParsing } from "./common.js";

export default {
  name: "parse",
  title: "Parsing valid input",
  charted: true,
  ...besideCheckers,
  notes: [
    ...checkerNotes,
    "Parsers drop unknown keys, which only the webhook payloads have. Sury and ArkType share an array of strings with the input; okshape copies it.",
    "`z.compile` does not take a recursive schema, so on the tree it is plain Zod.",
    "ArkType and the hand-written limit return the bare value; the other parsers wrap it in a result.",
    "Each library uses its own formats, and they differ in strictness. So does what a string's length counts: okshape counts code points.",
    "The hand-written limit is no peer: it gives no reasons, has no limit on depth, and its formats are one plain pattern each.",
  ],
  workloads: validWorkloads.map((workload) => row(workload, libraryNames, setUpParsing)),
};
