import { expect, test } from "bun:test";
import { createRegistry, SchemaRegistry, s } from "../../src/index.ts";
import { toOpenAPI } from "../../src/openapi/index.ts";
import * as wire from "../../src/wire/index.ts";
import { info, ref } from "./support.ts";

const Book = s.object({ title: s.string() }).id("Book");
const routes = createRegistry()
  .add(s.object({ isbn: s.string(), lang: s.string().optional() }), {
    endpoint: "/books/:isbn",
    method: "GET",
    requiresAuth: false,
    responseSchema: Book,
    title: "Read a book",
    owner: "a note of the user's own",
  })
  .add(Book.extend({ isbn: s.string() }).strict(), {
    endpoint: "/books/:isbn",
    method: "PUT",
    requiresAuth: true,
  })
  .add(Book, { endpoint: "/books", method: "POST", tags: ["books"], responses: { 201: Book } })
  .add(s.string(), { description: "Not a route" });

const pathsOf = (options = {}) => toOpenAPI({ info, routes, ...options }).paths;

test("a schema's fields are shared out among the path, the query and the body", () => {
  const { "/books/{isbn}": one, "/books": all, ...others } = pathsOf();
  expect(others).toEqual({});
  expect(Object.keys(one.get)).toEqual(["summary", "parameters", "responses"]);
  expect(one.get.parameters).toMatchObject([
    { name: "isbn", in: "path" },
    { name: "lang", in: "query" },
  ]);
  expect(one.get.responses[200].content["application/json"].schema).toEqual(ref("Book"));
  expect(one.put.requestBody.content["application/json"].schema).toEqual(Book.strict().toJSONSchema());
  expect(all.post.requestBody.content["application/json"].schema).toEqual(ref("Book"));
  expect([all.post.tags, Object.keys(all.post.responses)]).toEqual([["books"], ["201"]]);
});

test("requiresAuth refers to the document's security, and invents none", () => {
  const components = { securitySchemes: { token: { type: "http", scheme: "bearer" } } };
  const securityOf = (options) =>
    Object.values(pathsOf(options)["/books/{isbn}"]).map(({ security }) => security);
  expect(securityOf({ components })).toEqual([undefined, [{ token: [] }]]);
  expect(securityOf({ components, security: [{ token: [] }] })).toEqual([[], undefined]);
  expect(pathsOf()["/books/{isbn}"].put["x-requires-auth"]).toBe(true);
});

test("registries and routes mix, and may not repeat each other", () => {
  const route = (method) => ({ method, path: "/books", responses: { 200: Book } });
  expect(Object.keys(pathsOf({ routes: [routes, route("get")] })["/books"])).toEqual(["post", "get"]);
  expect(() => pathsOf({ routes: [routes, route("post")] })).toThrow("given twice");
});

const describedAs = (schema, method, endpoint, onLoss?) =>
  Object.values(pathsOf({ routes: createRegistry().add(schema, { method, endpoint }), onLoss }))[0][method];

test("a form is still a form without its path parameters", () => {
  const form = wire.form(Book.extend({ isbn: s.string() }));
  const { content } = describedAs(form, "put", "/:isbn").requestBody;
  expect(Object.keys(content)).toEqual(["application/x-www-form-urlencoded", "multipart/form-data"]);
  expect(content["multipart/form-data"].schema.required).toEqual(["title"]);
});

test("a rule is reported as lost wherever the fields go", () => {
  const isbn = s.object({ isbn: s.string() });
  for (const schema of [isbn.refine(Boolean), isbn.extend(Book.shape).optional().refine(Boolean)])
    expect(() => describedAs(schema, "put", "/:isbn", "throw")).toThrow("cannot express");
});

test("a route may take nothing", () => {
  for (const schema of [s.void(), s.object({}), s.object({}).strict()])
    for (const method of ["get", "post"])
      expect(Object.keys(describedAs(schema, method, "/health"))).toEqual(["responses"]);
});

test("a registry of names is not one of routes", () => {
  expect(() => pathsOf({ routes: new SchemaRegistry() })).toThrow("comes from createRegistry");
});
