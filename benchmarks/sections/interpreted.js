import { subject } from "../libraries/index.js";
import { validWorkloads } from "../workloads/index.js";
import { row, setUpParsing } from "./common.js";

export default {
  name: "interpreted",
  title: "Parsing with code generation off",
  charted: true,
  forbidsCodeGeneration: true,
  marks: { valita: "‡" },
  notes: [
    "‡ Returns the input itself wherever it has no key to drop.",
    "Node runs with `--disallow-code-generation-from-strings`. On Bun, `Function` is replaced by one that throws.",
  ],
  workloads: validWorkloads.map((workload) =>
    row(workload, [subject, "zod", "valibot", "valita"], setUpParsing),
  ),
};
