import { validBodies } from "../workloads/bodies.js";
import { bodyRows } from "./bodies.js";

export default {
  name: "text",
  title: "From a string to typed data",
  notes: ["The bodies of `bytes`, already decoded."],
  ...bodyRows(validBodies, { isBytes: false }),
};
