import { expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { migrated } from "../migrate/support.ts";
import { dice, round } from "./dice.ts";
import { sourceMaker } from "./migrate-sources.ts";

const { seed, numRuns } = round(100);
const VALUES_PER_SCHEMA = 40;
/** These are about issues and messages, so they excuse no other verdict or output. */
const NO_EXCUSE = new Set(["stays-zod", "standard", "refinement", "message", "issues", "error"]);

/** Each import, with its major version. The last is the early Zod 4 that Zod 3.25 holds. */
const RELEASES = [
  ["zod", 4],
  ["zod-3", 3],
  ["zod-3/v4", 4],
];

const files = RELEASES.map(([from, major], index) => {
  const make = sourceMaker(dice(seed + index), major);
  const schemas = Array.from({ length: numRuns }, () => make(2)).filter(
    ({ code }) => from === "zod" || !code.includes("z.xor"),
  );
  const lines = schemas.map(
    ({ code }, at) => `export const run${at} = (value: unknown) => ${code}.parse(value);`,
  );
  return {
    from,
    schemas,
    name: `${index}.ts`,
    source: [`import { z } from "${from}";`, ...lines].join("\n"),
  };
});
const project = migrated(Object.fromEntries(files.map(({ name, source }) => [name, source])));

/** The output, or that there is none. Only the refusals of the two libraries count as that. */
function outcomeOf(run, value) {
  try {
    return { data: run(value) };
  } catch (error) {
    return error.issues ? "refused" : `threw ${error}`;
  }
}

/** A value in every form that has `{}` for some of its Dates, Maps and Sets. */
function* withEmptyObjects(value) {
  if (value instanceof Date || value instanceof Map || value instanceof Set) yield {};
  if (value instanceof Map || value instanceof Set)
    for (const items of withEmptyObjects([...value])) yield new value.constructor(items);
  else if (Array.isArray(value) && value.length > 0)
    for (const rest of withEmptyObjects(value.slice(1)))
      for (const first of withEmptyObjects(value[0])) yield [first, ...rest];
  else if (value?.constructor === Object)
    for (const entries of withEmptyObjects(Object.entries(value))) yield Object.fromEntries(entries);
  else yield value;
}

/** The summary's `empty-object`: what Zod gave is what both give once `{}` stands for a Date, a Map or a Set. */
const tookForEmptyObject = (runs, value, was) =>
  was !== "refused" &&
  [...withEmptyObjects(value)].some((form) => runs.every((run) => Bun.deepEquals(outcomeOf(run, form), was)));

test.each(files)(
  "a schema from $from behaves as before, unless a difference is listed at its line",
  async ({ name, schemas, source }) => {
    writeFileSync(join(project.folder, `zod-${name}`), source);
    const [before, after] = await Promise.all(
      [`zod-${name}`, name].map((file) => import(join(project.folder, file))),
    );
    const lines = project.textOf(name).split("\n");
    const excused = new Set(
      project.notesOf(name).flatMap(({ line, topic }) => (NO_EXCUSE.has(topic) ? [] : line)),
    );
    const counts = { compared: 0, accepted: 0, refused: 0 };
    const disagreements = [];
    for (const [index, { code, data }] of schemas.entries()) {
      const line = lines.length - schemas.length + index + 1;
      if (excused.has(line) || !lines[line - 1].endsWith(".parseOrThrow(value);")) continue;
      counts.compared++;
      for (const value of Array.from({ length: VALUES_PER_SCHEMA }, data)) {
        const runs = [before, after].map((module) => module[`run${index}`]);
        const [was, is] = runs.map((run) => outcomeOf(run, value));
        counts[was === "refused" ? "refused" : "accepted"]++;
        if (Bun.deepEquals(was, is) || tookForEmptyObject(runs, value, was)) continue;
        const [given, zod, ours] = [value, was, is].map((each) =>
          inspect(each, { depth: 9, breakLength: Infinity }),
        );
        disagreements.push(`${code}  on ${given}: Zod ${zod}, okshape ${ours}`);
        break;
      }
    }

    expect(
      disagreements
        .sort((a, b) => a.length - b.length)
        .slice(0, 25)
        .join("\n"),
    ).toBe("");
    // A command that left all as Zod, or listed a difference on every line, would pass the test above.
    expect(counts.compared).toBeGreaterThan(schemas.length * 0.4);
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan(counts.compared * 10);
  },
  120_000,
);
