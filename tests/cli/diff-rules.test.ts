// What an OpenAPI document says beside the keywords that a validator reads.

import { describe, expect, test } from "bun:test";
import { changesBetween, directionsOf } from "./diff-support.ts";

const TEXT = { type: "string" };
const WHOLE = { type: "integer" };
const FORM = "application/x-www-form-urlencoded";
const object = (properties, required = Object.keys(properties)) => ({ type: "object", properties, required });
const listOf = (items) => ({ type: "array", items });
const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
const contentOf = (types) =>
  Object.fromEntries(Object.entries(types).map(([type, schema]) => [type, { schema }]));
const json = (schema) => ({ "application/json": schema });

function api(operations, schemas = {}) {
  const paths = Object.entries(operations).map(([path, operation]) => [
    path,
    { post: { responses: { 204: { description: "" } }, ...operation } },
  ]);
  return {
    openapi: "3.1.0",
    info: { title: "Pets", version: "1" },
    paths: Object.fromEntries(paths),
    components: { schemas },
  };
}

const accepting = (types, schemas) => api({ "/": { requestBody: { content: contentOf(types) } } }, schemas);
function returning(statuses, schemas) {
  const responses = Object.entries(statuses).map(([status, types]) => [
    status,
    { description: "", content: contentOf(types) },
  ]);
  return api({ "/": { responses: Object.fromEntries(responses) } }, schemas);
}
const request = (schema, schemas) => accepting(json(schema), schemas);
const response = (schema, schemas) => returning({ 200: json(schema) }, schemas);
const query = (schema, fields) =>
  api({ "/": { parameters: [{ name: "q", in: "query", schema, ...fields }] } });

/** Each row has two documents, and a pattern for each change that is to be found. */
function check(rows) {
  test.each(Object.entries(rows))("%s", (_name, [before, after, ...expected]) => {
    const lines = changesBetween(before, after).map(
      ({ verdict, path, reason }) => `${verdict} ${path.join(".")}: ${reason}`,
    );
    expect(lines).toEqual(expected.map((pattern) => expect.stringMatching(pattern)));
  });
}

describe("statuses and media types", () => {
  const versioned = (version) => accepting({ [`application/json; version=${version}`]: TEXT });
  check({
    "a success that now comes under default": [
      response(TEXT),
      returning({ default: json(WHOLE) }),
      /^breaking : Now returns a number/,
    ],
    "the same, with the same schema": [response(TEXT), returning({ default: json(TEXT) })],
    "a request's type beside a range": [
      accepting({ "*/*": TEXT }),
      accepting({ "*/*": TEXT, ...json(WHOLE) }),
      /^breaking/,
    ],
    "a response's type beside a range": [
      returning({ 200: { "*/*": TEXT } }),
      returning({ 200: { "*/*": TEXT, ...json(WHOLE) } }),
      /^breaking/,
    ],
    "another version": [versioned(1), versioned(2), /^unknown : The media type is now/],
    "UTF-8 spelt out": [request(TEXT), accepting({ "application/json; charset=UTF-8": TEXT })],
  });
});

describe("new routes", () => {
  const user = (schema) => ({
    "/users/{id}": { parameters: [{ name: "id", in: "path", required: true, schema }] },
  });
  const adding = (path, schema) => [api(user(schema)), api({ ...user(schema), [path]: {} })];
  check({
    "one that takes a name": [...adding("/users/me", TEXT), /^unknown : The new route POST .users.me/],
    "one that is no number": adding("/users/me", WHOLE),
    "one elsewhere": adding("/teams/me", TEXT),
  });
});

describe("one-way keys", () => {
  const schemas = { User: object({ id: TEXT }) };
  const marked = (mark) => ({ allOf: [ref("User"), { properties: { id: { [mark]: true } } }] });
  const nested = {
    allOf: [object({ user: ref("User") }), object({ user: { properties: { id: { readOnly: true } } } })],
  };
  const choosing = (id) => response({ ...object({ id }, []), oneOf: [{ required: ["id"] }] });
  check({
    "readOnly leaves an allOf": [
      request(marked("readOnly"), schemas),
      request(ref("User"), schemas),
      /^breaking id: Now requires this key/,
    ],
    "writeOnly joins an allOf": [
      response(ref("User"), schemas),
      response(marked("writeOnly"), schemas),
      /^breaking id: No longer always returns/,
    ],
    "a new key that an allOf marks": [request(object({})), request(marked("readOnly"), schemas)],
    "a mark one level down": [
      request(nested, schemas),
      request(object({ user: ref("User") }), schemas),
      /^breaking user.id/,
    ],
    "a key that an option requires": [choosing(TEXT), choosing({ ...TEXT, writeOnly: true }), /^breaking id/],
    "a mark holds only where it stands": [
      request(object({ a: marked("readOnly"), b: object({}) }), schemas),
      request(object({ a: marked("readOnly"), b: ref("User") }), schemas),
      /^breaking .*id: Now requires this key/,
    ],
  });
});

describe("a key that is required outside a choice, and marked in only some options", () => {
  const option = (kind, properties) => object({ kind: { const: kind }, ...properties }, ["kind"]);
  const outside = object({ id: TEXT });
  const LAYOUTS = {
    "beside a oneOf": (a, b) => ({ ...outside, oneOf: [a, b] }),
    "beside an anyOf": (a, b) => ({ ...outside, anyOf: [a, b] }),
    "in another part of an allOf": (a, b) => ({ allOf: [outside, { oneOf: [a, b] }] }),
    "two choices up": (a, b) => ({ ...outside, oneOf: [{ oneOf: [a, b] }, option("c")] }),
  };
  describe.each(Object.entries(LAYOUTS))("%s", (_name, layout) => {
    const made = (mark, size = WHOLE) =>
      layout(option("a", { id: { ...TEXT, ...(mark && { [mark]: true }) }, size }), option("b"));
    const [reading, writing, plain] = [made("readOnly"), made("writeOnly"), made()];
    check({
      "readOnly goes": [request(reading), request(plain), /^breaking id: Now requires this key/],
      "readOnly comes": [request(plain), request(reading)],
      "writeOnly comes": [response(plain), response(writing), /^breaking id: No longer always returns/],
      "writeOnly goes": [response(writing), response(plain)],
      "another key is widened": [request(reading), request(made("readOnly", { type: "number" }))],
    });
  });

  const requiring = (required) => ({
    oneOf: [object({ id: { readOnly: true } }, []), { ...object({ name: TEXT }), required }],
  });
  test("an option that requires the key itself is not excused by another", () => {
    const { input } = directionsOf(request(ref("Pet"), { Pet: requiring(["id"]) }));
    expect(input.schemas.Pet.is({})).toBe(true);
  });
});

describe("discriminators", () => {
  const pets = (kind = TEXT) => ({ Cat: object({ kind, lives: WHOLE }), Dog: object({ kind: TEXT }) });
  const choice = (names, mapping) => ({
    oneOf: names.map(ref),
    discriminator: { propertyName: "kind", mapping },
  });
  const tagging = (tag, kind) => request(choice(["Cat", "Dog"], { [tag]: "Cat" }), pets(kind));
  const family = (lives, mapping) => ({
    Pet: { ...object({ kind: TEXT }), discriminator: { propertyName: "kind", mapping } },
    Cat: { allOf: [ref("Pet"), object({ lives })] },
  });
  const families = (side, mapping) => [WHOLE, TEXT].map((lives) => side(ref("Pet"), family(lives, mapping)));
  const narrowing = (lives) => request(choice(["Cat"]), { Cat: object({ kind: { const: "cat" }, lives }) });
  check({
    "a renamed tag": [tagging("cat"), tagging("kitty"), /^breaking .*"cat"/],
    "a lost option": [
      request(choice(["Cat", "Dog"]), pets()),
      request(choice(["Cat"]), pets()),
      /^breaking .*"Dog"/,
      /^breaking lives/,
    ],
    "a new option": [request(choice(["Cat"]), pets()), request(choice(["Cat", "Dog"]), pets())],
    "a tag that the schema refuses": [
      tagging("cat", { const: "cat" }),
      tagging("kitty", { const: "cat" }),
      /^unknown kind: .*"cat"/,
      /^unknown kind/,
    ],
    "an option with a tag other than its name": [narrowing(WHOLE), narrowing(TEXT), /^breaking lives/],
    "a child in the mapping": [
      ...families(response, { cat: ref("Cat").$ref }),
      /^breaking lives: Now returns a string/,
    ],
    "a child that only extends its parent": [
      ...families(request),
      /^breaking lives: No longer accepts a number/,
    ],
    "an unchanged family": [request(ref("Pet"), family(WHOLE)), request(ref("Pet"), family(WHOLE))],
  });

  describe("a schema that the mapping names, and the choice does not list", () => {
    const made = (side, { age = WHOLE, lives = WHOLE, listed = ["Cat"], dog = (own) => own } = {}) =>
      side(ref("Pet"), {
        Pet: choice(listed, { cat: "Cat", dog: "Dog" }),
        Cat: object({ kind: TEXT, lives }),
        Dog: dog(object({ kind: TEXT, age })),
      });
    const changing = (side, dog) => [made(side, { dog }), made(side, { dog, age: TEXT })];
    const NUMBER = { type: "number" };
    check({
      "changes in a request": [...changing(request), /^unknown age: May no longer accept a number/],
      "changes in a response": [...changing(response), /^unknown age: May now return a string/],
      "refuses its tag, and changes": [
        ...changing(request, (own) => ({ allOf: [own, object({ kind: { const: "hound" } })] })),
        /^unknown age/,
      ],
      "extends the choice, and changes": [
        ...changing(request, (own) => ({ allOf: [ref("Pet"), own] })),
        /^unknown .*age/,
      ],
      "is widened": [made(request), made(request, { age: NUMBER })],
      "stays while an option is widened": [made(request), made(request, { lives: NUMBER })],
    });

    test("does not stand in for an option that is lost", () => {
      const [first] = changesBetween(made(request, { listed: ["Cat", "Dog"] }), made(request)).filter(
        ({ verdict }) => verdict === "breaking",
      );
      expect(first.example.kind).toBe("dog");
    });
  });
});

describe("formats", () => {
  const [int32, int64] = ["int32", "int64"].map((format) => ({ ...WHOLE, format }));
  check({
    "another checked format": [
      query({ ...TEXT, format: "date-time" }),
      query({ ...TEXT, format: "date" }),
      /^breaking q: Now requires format\("date"\)/,
    ],
    "a response that loses one": [response({ ...TEXT, format: "uuid" }), response(TEXT), /^breaking/],
    "a narrower input": [request(int64), request(int32), /^unknown .*int32/],
    "a wider output": [response(int32), response(int64), /^unknown .*int32/],
    "a wider input": [request(int32), request(int64)],
    "a narrower output": [response(WHOLE), response(int64)],
    "one in an allOf": [request(TEXT), request({ allOf: [TEXT, { format: "byte" }] }), /^unknown .*byte/],
    "one that the bounds imply": [
      request({ ...WHOLE, minimum: 0, maximum: 9 }),
      request({ ...int32, minimum: 0, maximum: 9 }),
    ],
  });
});

describe("values that travel as text", () => {
  const bodies = (type, ...schemas) => schemas.map((schema) => accepting({ [type]: schema }));
  const fields = (type, ...schemas) => bodies(type, ...schemas.map((a) => object({ a })));
  const deep = (a) => query(object({ a }), { style: "deepObject" });
  check({
    "a form's field becomes text": fields(FORM, WHOLE, TEXT),
    "a part becomes text": fields("multipart/form-data", { type: "boolean" }, TEXT),
    "plain text": bodies("text/plain", WHOLE, TEXT),
    "a form's field becomes a number": [...fields(FORM, TEXT, WHOLE), /^breaking a/],
    "a field that reads the same": [...fields(FORM, { enum: [1] }, { enum: ["1"] }), /^unknown a/],
    "JSON keeps its types": [...fields("application/json", WHOLE, TEXT), /^breaking a/],
    "a list's items become text": [query(listOf(WHOLE)), query(listOf(TEXT))],
    "a deep object's field becomes text": [deep(WHOLE), deep(TEXT)],
    "null is no example": [query({ type: ["integer", "null"] }), query(WHOLE), /^unknown q/],
    "a scalar becomes a list": [
      query(TEXT),
      query(listOf(TEXT)),
      /^unknown q: May no longer accept a string/,
    ],
    "a list becomes a scalar": [
      query(listOf(TEXT)),
      query(TEXT),
      /^unknown q: May no longer accept an array/,
    ],
    "a list is no longer exploded": [
      query(listOf(TEXT)),
      query(listOf(TEXT), { explode: false }),
      /^unknown .*style/,
    ],
    "no more empty values": [
      query(TEXT, { allowEmptyValue: true }),
      query(TEXT),
      /^unknown .*allowEmptyValue/,
    ],
  });
});
