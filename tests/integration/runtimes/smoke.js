// The one suite that every runtime runs. It uses nothing but the language, web standards and okshape.

import { ParseError, Schema, s } from "okshape";
import { validatorCompiler } from "okshape/fastify";
import { inspect, rewrite } from "okshape/inspect";
import { fromJSONSchema } from "okshape/json-schema";
import { jsonItems, jsonPartial, Live, ndjson } from "okshape/live";
import ja from "okshape/locales/ja";
import { toOpenAPI } from "okshape/openapi";
import { object, string } from "okshape/s";
import { Interface } from "okshape/shorthand";
import { sample } from "okshape/testing";
import * as wire from "okshape/wire";
import * as ahead from "../.scratch/compiled.js";

const makeOrder = () => s.object({ email: s.email(), lines: s.array(s.object({ qty: s.int().min(1) })) });
const good = { email: "kim@shop.example", lines: [{ qty: 2 }] };
const bad = { email: "kim", lines: [{ qty: 0 }] };
const faults = ["invalid_string email", "too_small lines.0.qty"];

const faultsOf = ({ error }) => error.issues.map(({ code, path }) => `${code} ${path.join(".")}`.trim());
const outcomes = (parse) => [parse({ ...good, extra: 1 }).data, faultsOf(parse(bad))];

// workerd allows code generation only at start-up.
const compiledAtStart = makeOrder().toValidator();

/** Each case returns what it got, and what it should have. */
const cases = {
  "a first parse": () => [outcomes((value) => makeOrder().parse(value)), [good, faults]],
  "a schema compiled at start-up": () => [outcomes(compiledAtStart.safeParse), [good, faults]],
  "a schema that grows hot"() {
    const Order = makeOrder();
    for (let round = 0; round < 200; round++) outcomes((value) => Order.parse(value));
    return [outcomes((value) => Order.parse(value)), [good, faults]];
  },
  "an error's class"() {
    const { error } = s.int().parse("1");
    return [
      [error instanceof ParseError, error instanceof Error],
      [true, true],
    ];
  },
  "an async rule": async () => [
    faultsOf(
      await s
        .int()
        .refine(async () => false)
        .parseAsync(1),
    ),
    ["custom"],
  ],
  "a cycle"() {
    const list = s.object({ next: s.lazy(() => list) });
    const cycle = {};
    cycle.next = cycle;
    return [list.parse(cycle).error.issues.map(({ code }) => code), ["too_deep"]];
  },
  "formats that lean on the runtime": () => [
    [s.url({ public: true }).is("http://127.1/"), s.url().is("https://bücher.example"), s.emoji().is("🌵")],
    [false, true, true],
  ],
  "one Schema class for all entry points": () => [
    [object({ a: string() }), Interface({ a: "string" }), fromJSONSchema({})].map(
      (schema) => schema instanceof Schema,
    ),
    [true, true, true],
  ],
  shorthand: () => [faultsOf(Interface({ email: "email", lines: [{ qty: "int(1,)" }] }).parse(bad)), faults],
  "JSON Schema, out and in": () => [faultsOf(fromJSONSchema(makeOrder().toJSONSchema()).parse(bad)), faults],
  "a rewrite"() {
    const lenient = rewrite(makeOrder(), (part) => (inspect(part).kind === "number" ? s.int() : part));
    return [faultsOf(lenient.parse(bad)), ["invalid_string email"]];
  },
  OpenAPI() {
    const routes = [{ method: "get", path: "/", responses: { 200: s.int().id("Count") } }];
    return [
      toOpenAPI({ info: { title: "A", version: "1" }, routes }).components,
      { schemas: { Count: { type: "integer" } } },
    ];
  },
  "a form with a file"() {
    const form = new FormData();
    form.set("copies", "2");
    form.set("scan", new File(["abc"], "scan.txt"));
    const { copies, scan } = wire.form(s.object({ copies: s.int(), scan: s.file() })).parseOrThrow(form);
    return [
      [copies, scan.size],
      [2, 3],
    ];
  },
  "JSON bytes": () => [
    wire.jsonText(s.date()).parseOrThrow(new TextEncoder().encode('"1970-01-01T00:00:01Z"')).getTime(),
    1000,
  ],
  async "a web stream"() {
    const reader = new Response('1\n"x"\n').body.pipeThrough(ndjson(s.int())).getReader();
    return [
      [(await reader.read()).value.ok, (await reader.read()).value.ok],
      [true, false],
    ];
  },
  async "streamed JSON"() {
    const first = async (stream) =>
      (await new Response('["é","b').body.pipeThrough(stream).getReader().read()).value;
    return [
      [(await first(jsonItems(s.string()))).data, (await first(jsonPartial(s.array(s.string())))).partial],
      ["é", ["é", "b"]],
    ];
  },
  "a module from okshape compile"() {
    const fields = new FormData();
    fields.append("email", good.email);
    fields.append("lines[0].qty", "2");
    const cycle = {};
    cycle.next = cycle;
    const bytes = (value) => new TextEncoder().encode(JSON.stringify(value));
    return [
      [
        outcomes((value) => ahead.Order.parse(value)),
        outcomes((value) => ahead.OrderText.parse(bytes(value))),
        ahead.OrderForm.parse(fields).data,
        faultsOf(ahead.List.parse(cycle)),
      ],
      [[good, faults], [good, faults], good, ["too_deep"]],
    ];
  },
  "a live field": () => [Live.validator(makeOrder()).validateField("email", "kim").isValid, false],
  "a sample": () => [makeOrder().is(sample(makeOrder())), true],
  "a locale": () => [s.object({ a: s.int() }).parse({}, { messages: ja }).error.message, "a: 必須です"],
  "the Fastify adapter": () => [
    validatorCompiler({ schema: makeOrder(), httpPart: "body" })(good),
    { value: good },
  ],
};

/** Resolves to "passed", or to what went wrong, under each case's name. */
export async function smoke() {
  const report = {};
  for (const [name, run] of Object.entries(cases)) {
    try {
      const [actual, expected] = (await run()).map((value) => JSON.stringify(value));
      report[name] = actual === expected ? "passed" : `got ${actual}, expected ${expected}`;
    } catch (error) {
      report[name] = `threw ${error}`;
    }
  }
  return report;
}
