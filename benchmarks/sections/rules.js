import assert from "node:assert/strict";
import { between, flip, pick, pool, price, times, word } from "../workloads/data.js";

const moment = () => new Date(Date.UTC(2020, 0) + between(0, 2e9) * 97);
const start = new Date("2020-01-01");

/** Each has a schema in the words that okshape and Zod share, its inputs, and a change that must be refused. */
const WORKLOADS = [
  {
    name: "dates",
    title: "Dates",
    schema: (s) =>
      s.object({ id: s.int(), from: s.date().min(start), to: s.date(), seen: s.array(s.date()) }),
    inputs: () => times(256, (id) => ({ id, from: moment(), to: moment(), seen: times(id % 4, moment) })),
    damage: { to: new Date(Number.NaN) },
  },
  {
    name: "coerced-numbers",
    title: "Numbers and booleans from text",
    schema: (s) =>
      s.object({
        page: s.coerce.number().int().min(1),
        below: s.coerce.number(),
        // Zod's own coercion takes "false" for true.
        open: s.stringbool?.() ?? s.coerce.boolean(),
        search: s.string(),
      }),
    inputs: () =>
      pool(256, () => ({
        page: `${between(1, 500)}`,
        below: `${price()}`,
        open: `${flip()}`,
        search: word(),
      })),
    damage: { page: "0" },
  },
  {
    name: "coerced-dates",
    title: "Dates from text",
    schema: (s) => s.object({ id: s.coerce.string(), at: s.coerce.date(), day: s.coerce.date() }),
    inputs: () => pool(256, (id) => ({ id, at: moment(), day: moment().toISOString().slice(0, 10) })),
    damage: { at: "soon" },
  },
  {
    name: "refined-tagged",
    title: "Tagged union, refined options",
    schema: (s) =>
      s.discriminatedUnion("kind", [
        s
          .object({ kind: s.literal("range"), low: s.number(), high: s.number() })
          .refine(({ low, high }) => low <= high),
        s.object({ kind: s.literal("word"), text: s.string().refine((text) => !text.includes(" ")) }),
      ]),
    inputs: () =>
      pool(256, () => (flip() ? { kind: "range", low: 1, high: price() } : { kind: "word", text: word() })),
    damage: { kind: "word", text: "a b" },
  },
  {
    name: "refined-untagged",
    title: "Untagged union, refined options",
    schema: (s) =>
      s.object({
        owner: s.union([
          s.string().refine((text) => text.startsWith("@")),
          s.string().refine((text) => text.startsWith("#")),
        ]),
        size: s.union([
          s.object({ low: s.number(), high: s.number() }).refine(({ low, high }) => low <= high),
          s.object({ exact: s.number() }).refine(({ exact }) => exact > 0),
        ]),
      }),
    inputs: () =>
      pool(256, () => ({
        owner: pick("@#") + word(),
        size: flip() ? { low: 1, high: price() } : { exact: price() },
      })),
    damage: { owner: "nobody" },
  },
  ...[false, true].map((isRefined) => ({
    name: isRefined ? "standard-refined" : "standard",
    title: isRefined ? "`~standard`, with a refinement" : "`~standard`",
    isStandard: true,
    schema(s) {
      const name = isRefined ? s.string().refine((text) => text !== "root") : s.string();
      return s.object({ id: s.int(), name, score: s.number(), tags: s.array(s.string()) });
    },
    inputs: () =>
      pool(256, (id) => ({ id, name: word(), score: price(), tags: times(id % 4, () => word()) })),
    damage: { name: isRefined ? "root" : 1 },
  })),
];

function job({ inputs: makeInputs, damage, isStandard }, schema, parse) {
  const run = isStandard ? (input) => schema["~standard"].validate(input) : parse;
  const inputs = makeInputs();
  function check() {
    for (const input of inputs) {
      const { data, value = data } = run(input);
      assert.deepEqual(Object.keys(value), Object.keys(input), "gave the wrong output");
      const { error, issues = error.issues } = run({ ...input, ...damage });
      assert.ok(issues.length > 0, "accepted damage");
    }
  }
  return { run, inputs, check };
}

const zod = (workload, isCompiled) => async () => {
  const z = await import("zod");
  const schema = isCompiled ? z.compile(workload.schema(z)) : workload.schema(z);
  return job(workload, schema, (input) => schema.safeParse(input));
};

export default {
  name: "rules",
  title: "Dates, coercions, refinements and Standard Schema",
  charted: true,
  notes: [
    "Zod coerces with `Number` and `new Date`, which take more than they should. okshape checks the text's form too.",
  ],
  workloads: WORKLOADS.map((workload) => ({
    name: workload.name,
    title: workload.title,
    contenders: {
      async okshape() {
        const schema = workload.schema((await import("okshape")).s);
        return job(workload, schema, (input) => schema.parse(input));
      },
      zod: zod(workload, false),
      "zod-compiled": zod(workload, true),
    },
  })),
};
