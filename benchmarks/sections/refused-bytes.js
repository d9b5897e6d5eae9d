import { refusedBodies } from "../workloads/bodies.js";
import { bodyRows } from "./bodies.js";

export default {
  name: "refused-bytes",
  title: "From bytes to a refusal",
  notes: [
    "Sury stops at the first issue. For text that is cut off, the peers only catch what `JSON.parse` throws.",
  ],
  ...bodyRows(refusedBodies, { isBytes: true, isRefused: true }),
};
