// Zod runs a refinement even after a failed check. So ours gains `always`, or else the difference is listed.

import { expect, test } from "bun:test";
import { join } from "node:path";
import { migrated } from "./support.ts";

/** What follows the test in a call of `refine`, and what that becomes. */
const OPTIONS = [
  ["", ", { always: true }"],
  [",", ", { always: true },"],
  [", {}", ", { always: true }"],
  [", { abort: true }", ", { always: true }"],
  [', { message: "m" }', ', { message: "m", always: true }'],
  [', { error: "m" }', ', { message: "m", always: true }'],
  [', { message: "m", path: ["a"] }', ', { message: "m", path: ["a"], always: true }'],
  [', { abort: false, message: "m" }', ', { message: "m", always: true }'],
  [', { message: "m", abort: false }', ', { message: "m", always: true }'],
];

/** Each of these is refined, and given "x" or 1.5. Zod then has so many issues, and we have as many unless it is listed. */
const SCHEMAS = [
  ["z.string()", 1],
  ["z.string().min(2)", 2],
  ["Long", 2],
  ["(Long)", 2],
  ['Long.describe("d")', 2],
  ["z.email()", 2],
  ["z.string().refine(never)", 2],
  ["z.string().refine(never, { abort: false })", 2],
  ["z.string().refine(never, { abort: true })", 1],
  ["Aborting", 1],
  ['z.string().superRefine((_, c) => c.addIssue({ code: "custom", continue: true }))', 2],
  ['z.string().superRefine((_, c) => c.addIssue({ code: "custom", continue: false }))', 1, "listed"],
  ['z.string().min(2, "a fatal mistake")', 2],
  ["Long.transform(String)", 1],
  ["z.number().min(2)", 2],
  ["z.number().int()", 1],
  ["z.string().transform(String).refine(never)", 2, "listed"],
  ["Long.optional()", 2, "listed"],
  ["z.url()", 2, "listed"],
];

const refined = (options) => `.string().min(1).refine(Boolean${options});`;
const IMPORT = 'import { z } from "zod";';
const source = [
  ...SCHEMAS.map(([code], index) => `export const case${index} = () => ${code}.refine(never);`),
  IMPORT,
  "const never = () => Boolean(0);",
  "const Long = z.string().min(2);",
  "const Aborting = z.string().refine(never, { abort: true });",
].join("\n");

const project = migrated(
  {
    "options.ts": [
      IMPORT,
      ...OPTIONS.map(([given], index) => `export const case${index} = z${refined(given)}`),
    ].join("\n"),
    "zod.ts": source,
    "ours.ts": source,
  },
  ["options.ts", "ours.ts"],
);

test.each(OPTIONS.map((row, index) => [...row, index]))(
  "refine(test%s) becomes refine(test%s)",
  (_given, becomes, index) => {
    expect(project.textOf("options.ts")).toContain(`case${index} = s${refined(becomes)}`);
  },
);

test.each(SCHEMAS.map(([code, count, listed], index) => [code, count, !!listed, index]))(
  "a rule after %s",
  async (code, count, isListed, index) => {
    const errorIn = async (name) =>
      (await import(join(project.folder, name)))
        [`case${index}`]()
        .safeParse(code.includes("number") ? 1.5 : "x").error;
    const [theirs, ours] = [await errorIn("zod.ts"), await errorIn("ours.ts")];
    const notes = project
      .notesOf("ours.ts")
      .filter(({ line, topic }) => line === index + 1 && topic === "refinement");
    expect([theirs.issues.length, ours.name]).toEqual([count, "ParseError"]);
    expect([ours.issues.length, notes.length]).toEqual(isListed ? [1, 1] : [count, 0]);
  },
);
