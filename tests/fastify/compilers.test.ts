// The compilers alone. tests/integration runs them inside Fastify.

import { expect, test } from "bun:test";
import { serializerCompiler, validatorCompiler } from "../../src/fastify/index.ts";
import { reverse, s } from "../../src/index.ts";
import * as wire from "../../src/wire/index.ts";
import { Digits, Seconds } from "../reverse/support.ts";

const route = { method: "POST", url: "/items" };
const validatorOf = (httpPart, schema) => validatorCompiler({ ...route, httpPart, schema });

function errorsOf(validator, raw) {
  expect(validator(raw)).toBe(false);
  return validator.errors;
}

test("text is read in the query, and not in a body", () => {
  const schema = s.object({ "a/b": s.int() });
  expect(validatorOf("querystring", schema)({ "a/b": "7" })).toEqual({ value: { "a/b": 7 } });
  expect(errorsOf(validatorOf("body", schema), { "a/b": "7" })).toMatchObject([
    { keyword: "invalid_type", instancePath: "/a~1b", params: { path: ["a/b"] } },
  ]);
});

test("null is a missing body, unless the schema takes it", () => {
  expect(validatorOf("body", s.string().default("none"))(null)).toEqual({ value: "none" });
  expect(validatorOf("body", s.string().nullable())(null)).toEqual({ value: null });
});

test("an async schema's output replaces what the request holds", async () => {
  const items = [1, 2, 3];
  await validatorOf(
    "body",
    s.array(s.int()).transform(async (all) => all.slice(2)),
  )(items);
  expect(items).toEqual([3]);
});

test("an async output that cannot be delivered, or a callback's rejection, is the server's fault", async () => {
  const toText = s.object({}).transform(async () => "text");
  await expect(validatorOf("body", toText)({})).rejects.toMatchObject({ statusCode: 500 });
  const rejecting = s.object({}).refine(() => Promise.reject());
  await expect(validatorOf("body", rejecting)({})).rejects.toMatchObject({ statusCode: 500 });
});

test("a reply is written as its JSON Schema says", () => {
  const write = serializerCompiler({
    ...route,
    schema: s.object({ id: s.bigint(), tags: s.set(s.string()) }),
  });
  expect(write({ id: 1n, tags: new Set(["new"]), secret: true })).toBe('{"id":"1","tags":["new"]}');
  expect(() => write({})).toThrow("does not match its schema");
});

test("another library's schema is refused when the route is built", () => {
  expect(() => validatorOf("body", { type: "object" })).toThrow("POST /items: the schema of body");
});

test("an array in a path or a header is comma-separated, as its OpenAPI document says", () => {
  const schema = s.object({ Ids: s.array(s.int()).optional(), name: s.string() });
  expect(validatorOf("params", schema)({ Ids: "1,2", name: "a,b" }).value).toEqual({
    Ids: [1, 2],
    name: "a,b",
  });
  expect(validatorOf("headers", schema)({ ids: "1, 2", name: "a,b" }).value).toEqual({
    ids: [1, 2],
    name: "a,b",
  });
  expect(errorsOf(validatorOf("querystring", schema), { Ids: "1,2", name: "a" })).toHaveLength(1);
  const tags = s.object({ tags: s.set(s.string()) });
  expect(validatorOf("params", tags)({ tags: "a,b" }).value).toEqual({ tags: new Set(["a", "b"]) });
});

/** Repeats a check until the schemas in it have been compiled. */
function coldAndHot(check) {
  for (let round = 0; round < 40; round++) check();
}

test.each([
  ["text", s.string(), ""],
  ["optional text", s.string().optional(), ""],
  ["text with a default", s.string().default("none"), ""],
  ["a union with text", s.int().or(s.string()), ""],
  ["nullable text", s.string().nullable(), null],
  ["an optional number", s.int().optional(), undefined],
  ["a number with a default", s.int().default(3), 3],
  ["a list", s.array(s.string()), []],
])("an empty header for %s", (_name, field, expected) => {
  const validator = validatorOf("headers", s.object({ "X-A": field }));
  coldAndHot(() => expect(validator({ "x-a": "" }).value["x-a"]).toEqual(expected));
});

test("an empty header is checked as text, and a missing one is still missing", () => {
  const shape = { a: s.string().min(1).optional(), b: s.string(), c: s.string().default("none") };
  const validator = validatorOf("headers", s.object(shape));
  coldAndHot(() => {
    expect(errorsOf(validator, { a: "" }).map(({ keyword }) => keyword)).toEqual([
      "too_small",
      "missing_property",
    ]);
    expect(validator({ b: "" })).toEqual({ value: { b: "", c: "none" } });
    expect(validator.errors).toBeNull();
  });
  expect(errorsOf(validatorOf("headers", s.record(s.string().min(1))), { a: "" })).toHaveLength(1);
});

const model = (json, own = {}) => Object.assign(Object.create({ toJSON: () => json }), own);
const day = new Date("2027-03-04T00:00:00Z");
const Id = s.object({ id: s.int() });
const Tree = s.object({ kids: s.array(s.lazy(() => Tree)) });
const Pet = s.discriminatedUnion("is", [
  s.object({ is: s.literal("cat") }),
  s.object({ is: s.literal("dog") }),
]);

test.each([
  ["an object", Id, model({ id: 1, secret: true }), { id: 1 }],
  ["an object whose own fields would pass", Id, model({ id: 1 }, { id: 2 }), { id: 1 }],
  ["items", s.array(Id.nullable()), [model({ id: 1 }), null], [{ id: 1 }, null]],
  ["a record", s.record(s.enum(["a"]), s.number()), model({ a: model(1.5) }), { a: 1.5 }],
  [
    "text",
    s.tuple([s.string(), s.url()]),
    [day, new URL("https://a.example")],
    [day.toJSON(), "https://a.example/"],
  ],
  ["a tagged union", Pet, model({ is: "dog" }), { is: "dog" }],
  ["a recursive object", Tree, model({ kids: [model({ kids: [] })] }), { kids: [{ kids: [] }] }],
  ["a date in a union", s.string().or(s.date().transform((at) => at.getUTCFullYear())), day, 2027],
  [
    "an instance",
    s.object({ host: s.instanceof(URL).transform(({ host }) => host) }),
    model({ host: new URL("https://a.example") }),
    { host: "a.example" },
  ],
  [
    "an instance's own fields",
    s.object({ at: s.date() }),
    model({ at: "today" }, { at: day }),
    { at: day.toJSON() },
  ],
])("a reply with toJSON is written: %s", (_name, schema, reply, expected) => {
  const write = serializerCompiler({ ...route, schema });
  coldAndHot(() => expect(JSON.parse(write(reply))).toEqual(expected));
});

test("what toJSON returns is checked too", () => {
  expect(() => serializerCompiler({ ...route, schema: Id })(model({ id: "1" }))).toThrow("does not match");
});

test("a codec in a reply is encoded, and the rest is parsed as before", () => {
  const schema = s.object({
    at: Seconds,
    since: Seconds.default(new Date(5000)),
    ids: s.set(Digits),
    size: s.int().default(1),
    name: s.string().transform((name) => name.length),
    span: s.object({ from: Seconds, to: Seconds }).refine(({ from, to }) => from.getTime() < to.getTime()),
    owner: Id,
  });
  const write = serializerCompiler({ ...route, schema });
  const span = { from: new Date(0), to: new Date(1000) };
  const reply = {
    at: new Date(2000),
    ids: new Set([7]),
    name: "Ada",
    span,
    owner: model({ id: 1 }),
    secret: 1,
  };
  coldAndHot(() =>
    expect(write(reply)).toBe(
      '{"at":2,"since":5,"ids":["7"],"size":1,"name":3,"span":{"from":0,"to":1},"owner":{"id":1}}',
    ),
  );
  expect(() => write({ ...reply, at: new Date(2500) })).toThrow("does not match");
  expect(() => write({ ...reply, span: { from: span.to, to: span.from } })).toThrow("does not match");
});

test.each([wire.json, (schema) => schema])("a codec is encoded at any depth of a reply", (around) => {
  const Node = s.object({ at: Seconds, id: s.bigint(), kids: s.array(s.lazy(() => Node)) });
  const write = serializerCompiler({ ...route, schema: around(Node) });
  const leaf = { at: new Date(0), id: 1n, kids: [] };
  coldAndHot(() =>
    expect(write({ ...leaf, kids: [leaf] })).toBe('{"at":0,"id":"1","kids":[{"at":0,"id":"1","kids":[]}]}'),
  );
});

test("a reply's schema may be reversed already, or may build itself as it goes", () => {
  expect(serializerCompiler({ ...route, schema: reverse(s.array(Seconds)) })([new Date(1000)])).toBe("[1]");
  const nested = () => s.array(s.lazy(nested));
  expect(serializerCompiler({ ...route, schema: nested() })([[]])).toBe("[[]]");
});

test("a reversed wire.json refuses a reply that would not be read back", () => {
  const Reply = s.object({ n: s.number(), at: s.date() });
  const write = serializerCompiler({ ...route, schema: reverse(wire.json(Reply)) });
  expect(write({ n: 1, at: new Date(0) })).toBe('{"n":1,"at":"1970-01-01T00:00:00.000Z"}');
  expect(() => write({ n: Infinity, at: new Date(0) })).toThrow("does not match");
  expect(() => write({ n: 1, at: new Date("+010000-01-01") })).toThrow("does not match");
});

test("a pipe in a reply takes its input, and a codec at its end is encoded", () => {
  const write = (schema, reply) => serializerCompiler({ ...route, schema })(reply);
  expect(write(s.coerce.number().pipe(Seconds), "2")).toBe("2");
  expect(write(Seconds.pipe(s.date()), 2)).toBe('"1970-01-01T00:00:02.000Z"');
});

test("a transform beside a codec at the end of a pipe is refused, and not run twice", () => {
  const schema = s
    .unknown()
    .pipe(s.object({ at: Seconds, name: s.string().transform((name) => `${name}!`) }));
  expect(() => serializerCompiler({ ...route, schema })({ at: 2, name: "a" })).toThrow("goes only one way");
});
