// The compilers alone. tests/integration runs them inside Fastify.

import { expect, test } from "bun:test";
import { serializerCompiler, validatorCompiler } from "../../src/fastify/index.ts";
import { s } from "../../src/index.ts";

const route = { method: "POST", url: "/items" };
const validatorOf = (httpPart, schema) => validatorCompiler({ ...route, httpPart, schema });

test("text is read in the query, and not in a body", () => {
  const schema = s.object({ "a/b": s.int() });
  expect(validatorOf("querystring", schema)({ "a/b": "7" })).toEqual({ value: { "a/b": 7 } });
  expect(validatorOf("body", schema)({ "a/b": "7" }).error).toMatchObject([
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
  expect(validatorOf("querystring", schema)({ Ids: "1,2", name: "a" }).error).toHaveLength(1);
  const tags = s.object({ tags: s.set(s.string()) });
  expect(validatorOf("params", tags)({ tags: "a,b" }).value).toEqual({ tags: new Set(["a", "b"]) });
});
