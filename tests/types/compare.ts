import { type PathKey, s } from "../../src/index.ts";
import { type Comparison, compare, type Finding, type Verdict } from "../../src/testing/index.ts";
import { exact } from "../support/exact.ts";

const comparison = compare(s.object({ a: s.int() }), s.string().optional(), {
  io: "output",
  ignoreUndeclared: true,
});
exact<typeof comparison, Comparison>();
exact<typeof comparison.verdict, Verdict>();
exact<Verdict, "compatible" | "breaking" | "unknown">();
exact<typeof comparison.findings, Finding[]>();
exact<Finding["path"], PathKey[]>();
exact<Finding["example"], unknown>();

// @ts-expect-error There are two sides.
compare(s.int(), s.int(), { io: "both" });
// @ts-expect-error A JSON Schema must be imported first.
compare(s.int(), { type: "integer" });
