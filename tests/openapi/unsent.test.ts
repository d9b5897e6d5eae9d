import { expect, test } from "bun:test";
import { z } from "zod";
import { s } from "../../src/index.ts";
import * as wire from "../../src/wire/index.ts";
import { operationOf, ref } from "./support.ts";

const list = s.array(s.int());

/** A field, and whether a query and a form must have it. */
const FIELDS = {
  "a list": [list, false, false],
  "a named list": [list.id("Numbers"), false, false],
  "a Set": [s.set(s.string()), false, false],
  "a list of refined items": [s.array(s.int().refine(Boolean)), false, false],
  "a list that may not be empty": [list.min(1), true, true],
  "a tuple": [s.tuple([s.int()]), true, true],
  "a nullable number": [s.int().nullable(), false, false],
  "a boolean": [s.boolean(), true, false],
  "a box that must be checked": [s.literal(true), true, true],
  "a record": [s.record(s.int()), false, false],
  "a group of lists": [s.object({ list }), false, false],
  "a group with text": [s.object({ list, text: s.string() }), true, true],
  "a list as JSON text": [wire.jsonText(list), true, true],
  "another library's text": [s.standard(z.string()), true, true],
  text: [s.string(), true, true],
};

const formSchemaOf = (body, openapi = "3.1") =>
  operationOf({ body }, { openapi }).requestBody.content["multipart/form-data"].schema;

test.each(Object.entries(FIELDS))(
  "%s is required only if its wire needs it",
  (_, [field, inQuery, inForm]) => {
    const [query, form] = [wire.query(s.object({ field })), wire.form(s.object({ field }))];
    expect([!query.parse({}).ok, !form.parse({}).ok]).toEqual([inQuery, inForm]);
    for (const openapi of ["3.0", "3.1"]) {
      const { parameters } = operationOf({ query, headers: query }, { openapi });
      expect(parameters.map(({ required }) => required)).toEqual([inQuery, inQuery]);
      expect(formSchemaOf(form, openapi).required).toEqual(inForm ? ["field"] : undefined);
    }
  },
);

test("the fields of an inner group follow the same rule", () => {
  const fields = s.object({ filter: s.object({ list, text: s.string() }).optional() });
  expect(operationOf({ query: wire.query(fields) }).parameters[0].schema.required).toEqual(["text"]);
  expect(formSchemaOf(wire.form(fields)).properties.filter.required).toEqual(["text"]);
});

test("a list stays required with no wire to fill it in, in JSON, in a path and in a response", () => {
  const fields = s.object({ list });
  const { parameters, requestBody, responses } = operationOf({
    path: "/:list",
    params: wire.query(fields),
    query: fields,
    body: wire.json(fields),
    responses: { 204: { headers: wire.query(fields) } },
  });
  expect([...parameters, responses[204].headers.list].map(({ required }) => required)).toEqual([
    true,
    true,
    true,
  ]);
  expect(requestBody.content["application/json"].schema.required).toEqual(["list"]);
});

test("a named form stays a reference, and a named query is still read through its wire", () => {
  const Named = s.object({ list }).id("Unsent");
  expect(formSchemaOf(wire.form(Named))).toEqual(ref("Unsent"));
  expect(operationOf({ query: wire.query(Named) }).parameters[0].required).toBe(false);
});

test("a field that a wire fills in is not required beside a conditional one", () => {
  const more = s.when({ kind: s.literal("a") }, list, list);
  const query = wire.query(s.object({ kind: s.string(), list, more }));
  expect(query.parse("kind=a").ok).toBe(true);
  expect(operationOf({ query }).parameters.map(({ required }) => required)).toEqual([true, false, false]);
});

test("no callback is run to find out", () => {
  let calls = 0;
  const query = wire.query(s.object({ list: list.refine(() => ++calls) }));
  expect(operationOf({ query }).parameters[0].required).toBe(false);
  expect(calls).toBe(0);
});
