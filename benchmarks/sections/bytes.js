import { validBodies } from "../workloads/bodies.js";
import { bodyRows } from "./bodies.js";

export default {
  name: "bytes",
  title: "From bytes to typed data",
  charted: true,
  notes: [
    "okshape runs `wire.jsonText` on a `Uint8Array`. Each peer gets one reused `TextDecoder`, `JSON.parse` and its fastest parser.",
    "The webhooks are GitHub's own examples, of which about a tenth is declared.",
  ],
  ...bodyRows(validBodies, { isBytes: true }),
};
