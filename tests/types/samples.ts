import { type Brand, type ErrorCode, s } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { counterSamples, type Overrides, sample, samples } from "../../src/testing/index.ts";
import * as wire from "../../src/wire/index.ts";
import { exact } from "../support/exact.ts";

const Order = s.object({
  id: s.string().brand("Id"),
  at: s.date(),
  code: s.string().transform((code) => code.length),
  size: s.int().default(1),
  lines: s.array(s.object({ sku: s.string(), qty: s.int() })),
  pair: s.tuple([s.int(), s.object({ a: s.int(), b: s.int() })]),
  tags: s.set(s.string()),
  pay: s.union([s.object({ by: s.literal("card"), n: s.int() }), s.object({ by: s.literal("cash") })]),
});
type Input = (typeof Order)["_input"];

const one = sample(Order);
exact<typeof one, Input>();
const many = samples(Order, { count: 3 });
exact<typeof many, Input[]>();
const [counter] = counterSamples(Order);
if (counter) {
  exact<typeof counter.input, unknown>();
  exact<typeof counter.path, (string | number)[]>();
  const code: ErrorCode | (string & {}) = counter.code;
  void code;
}

const overridden = sample(Order, {
  overrides: {
    id: "a",
    code: "x",
    size: undefined,
    lines: [{ qty: 1 }],
    pair: [1, { a: 1 }],
    pay: { by: "cash" },
  },
});
exact<typeof overridden, Input>();
const shared = { lines: [{ qty: 1 }] } as const satisfies Overrides<typeof Order>;
sample(Order, { overrides: shared });
// @ts-expect-error There is no such key.
sample(Order, { overrides: { idd: "a" } });
// @ts-expect-error Nor is there at any depth.
sample(Order, { overrides: { lines: [{ quantity: 1 }] } });
// @ts-expect-error An override is an input, and not an output.
sample(Order, { overrides: { code: 1 } });
// @ts-expect-error A Date is given whole.
sample(Order, { overrides: { at: {} } });
// @ts-expect-error So is a Set.
sample(Order, { overrides: { tags: { size: 1 } } });
// @ts-expect-error A tuple keeps its length.
sample(Order, { overrides: { pair: [1] } });
// @ts-expect-error No option has this tag.
sample(Order, { overrides: { pay: { by: "cheque" } } });
// @ts-expect-error Only `sample` takes overrides.
samples(Order, { overrides: {} });

interface Folder {
  name: string;
  children: (Folder | string)[];
}
declare const Folder: s.Schema<Folder>;
sample(Folder, { overrides: { children: ["a", { children: [{ name: "b" }] }] } });
sample(s.json(), { overrides: { a: [1] } });
sample(fromJSONSchema(JSON.parse("{}")), { overrides: { anything: 1 } });
sample(s.record(s.string().optional()), { overrides: { a: "b" } });

const Search = s.object({ page: s.int(), since: s.date(), id: s.string().brand("Id") });
declare const id: string & Brand<"Id">;
const query = sample(wire.query(Search), { overrides: { page: 2, since: new Date(), id } });
exact<typeof query, URLSearchParams>();
const form = sample(wire.form(Search), { overrides: { page: 2 } });
exact<typeof form, FormData>();
const text = sample(wire.jsonText(Search), { overrides: { page: 2 } });
exact<typeof text, string>();
const variables = sample(wire.env(Search), { overrides: { page: 2 } });
exact<typeof variables, { readonly [name: string]: string | undefined }>();
const json = sample(wire.json(Search), { overrides: { since: "2030-01-01T00:00:00Z" } });
exact<typeof json.since, string>();
// @ts-expect-error A wire that reads text takes overrides of its data.
sample(wire.query(Search), { overrides: { page: "2" } });
// @ts-expect-error The same goes for an environment.
sample(wire.env(Search), { overrides: { pages: 2 } });

const queries = counterSamples(wire.query(Search).optional()).map(({ input }) => input);
exact<typeof queries, URLSearchParams[]>();
const forms = counterSamples(wire.form(Search)).map(({ input }) => input);
exact<typeof forms, FormData[]>();
const texts = counterSamples(wire.jsonText(Search)).map(({ input }) => input);
exact<typeof texts, string[]>();
const environments = counterSamples(wire.env(Search)).map(({ input }) => input);
exact<typeof environments, { readonly [name: string]: string | undefined }[]>();
const documents = counterSamples(wire.json(Search)).map(({ input }) => input);
exact<typeof documents, unknown[]>();
const strings = counterSamples(s.string()).map(({ input }) => input);
exact<typeof strings, unknown[]>();
