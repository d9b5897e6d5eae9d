import assert from "node:assert/strict";
import { test } from "node:test";
import swagger from "@fastify/swagger";
import Fastify, { type FastifyRequest } from "fastify";
import { s } from "okshape";
import {
  jsonBodyParser,
  type OkshapeTypeProvider,
  serializerCompiler,
  swaggerTransforms,
  validatorCompiler,
} from "okshape/fastify";
import type { OpenAPIDocument } from "okshape/openapi";
import { jsonText } from "okshape/wire";
import { assertValid } from "../openapi/validators.ts";
import { bad, good, inbox, parsed, Signup, taken, tooShort, UniqueSignup } from "../support/signup.ts";

const makeApp = () =>
  Fastify()
    .setValidatorCompiler(validatorCompiler)
    .setSerializerCompiler(serializerCompiler)
    .withTypeProvider<OkshapeTypeProvider>();

for (const [sort, body] of Object.entries({ sync: Signup, async: UniqueSignup })) {
  test(`Fastify: only a good body gets past a ${sort} schema`, async () => {
    const { received, receive } = inbox();
    const app = makeApp().post("/", { schema: { body } }, async (request) => receive(request.body));
    const post = (payload?: object) => app.inject({ method: "POST", url: "/", payload });
    const refusal = { statusCode: 400, code: "FST_ERR_VALIDATION", error: "Bad Request" };
    assert.deepEqual((await post(bad)).json(), { ...refusal, message: `body/name ${tooShort}` });
    assert.equal((await post()).statusCode, 400);
    if (sort === "async")
      assert.deepEqual((await post(taken)).json(), { ...refusal, message: "body/name Is taken" });
    await post(good);
    assert.deepEqual(received, [parsed]);
  });
}

function makeBytesApp() {
  const app = makeApp();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, jsonBodyParser);
  return app;
}

const headers = { "content-type": "application/json" };

for (const [sort, body] of Object.entries({ sync: Signup, async: UniqueSignup })) {
  test(`Fastify: a ${sort} schema reads the bytes of a body, and once hot needs no JSON.parse`, async (t) => {
    const { received, receive } = inbox();
    const app = makeBytesApp();
    app.post("/", { schema: { body } }, async (request) => receive(request.body));
    const post = (payload: string) => app.inject({ method: "POST", url: "/", headers, payload });
    assert.equal((await post(JSON.stringify(bad))).json().message, `body/name ${tooShort}`);
    assert.equal(
      (await post("{,}")).json().message,
      "body Must be valid JSON (line 1, column 2): extra comma",
    );
    assert.equal((await post("")).json().code, "FST_ERR_CTP_EMPTY_JSON_BODY");
    for (let count = 0; count < 40; count++) await post(JSON.stringify(good));
    const native = t.mock.method(JSON, "parse");
    await post(JSON.stringify(good));
    assert.equal(native.mock.callCount(), 0);
    assert.deepEqual(received, new Array(41).fill(parsed));
  });
}

test("Fastify: jsonBodyParser keeps a wire's options, and leaves other routes to Fastify", async () => {
  const app = makeBytesApp();
  const body = jsonText(s.object({ id: s.bigint() }), { bigints: true });
  app.post("/exact", { schema: { body } }, async (request) => `${request.body.id}`);
  app.post("/free", async (request) => request.body);
  const own = { schema: { body: s.unknown() }, validatorCompiler: () => (value: unknown) => ({ value }) };
  app.post("/own", own, async (request) => request.body);
  const post = (url: string, payload: string) => app.inject({ method: "POST", url, headers, payload });
  assert.deepEqual([(await post("/own", "[1]")).json(), (await post("/own", "[")).statusCode], [[1], 400]);
  assert.equal((await post("/exact", '{"id":9007199254740993}')).body, "9007199254740993");
  assert.deepEqual((await post("/free", '{"é":1}')).json(), { é: 1 });
  assert.equal((await post("/free", '{"__proto__":{}}')).statusCode, 400);
});

test("Fastify: params, the query and headers are read from text", async () => {
  const schema = {
    params: s.object({ id: s.int() }),
    querystring: s.object({ tags: s.array(s.string()), exact: s.boolean().default(false) }),
    headers: s.object({ "X-Retries": s.int() }),
  };
  const app = makeApp().get("/:id", { schema }, async ({ params, query, headers }) => [
    params.id + 1,
    headers["x-retries"].toFixed(1),
    query,
    headers.accept,
  ]);
  const headers = { "x-retries": "2", accept: "*/*" };
  assert.deepEqual((await app.inject({ url: "/5?tags=007", headers })).json(), [
    6,
    "2.0",
    { tags: ["007"], exact: false },
    "*/*",
  ]);
  assert.equal((await app.inject({ url: "/five", headers })).statusCode, 400);
  assert.equal((await app.inject({ url: "/5" })).statusCode, 400);
});

test("Fastify: a reply is parsed, and a wrong one is a 500", async () => {
  const options = { schema: { response: { 200: Signup } } };
  const app = makeApp().get("/good", options, async () => good);
  // @ts-expect-error A handler is held to the reply's type.
  app.get("/bad", options, async () => ({ name: 1 }));
  assert.deepEqual((await app.inject("/good")).json(), parsed);
  assert.equal((await app.inject("/bad")).statusCode, 500);
});

test("Fastify: a callback's failure is a 500", async () => {
  const body = Signup.refine(() => Promise.reject(new Error("The database is down")));
  const app = makeApp().post("/", { schema: { body } }, async () => assert.fail("It reached the handler"));
  const { statusCode, message } = (await app.inject({ method: "POST", url: "/", payload: good })).json();
  assert.deepEqual([statusCode, message], [500, "The database is down"]);
});

for (const openapi of ["3.0.3", "3.1.0"]) {
  test(`Fastify: its Swagger plugin writes valid OpenAPI ${openapi}`, async (t) => {
    const app = makeApp();
    await app.register(swagger, {
      openapi: { openapi, info: { title: "Club", version: "1" } },
      ...swaggerTransforms,
    });
    const Member = Signup.id("Member");
    const Tree: s.Schema = s.object({ member: Member, children: s.array(s.lazy(() => Tree)) });
    const handle = async () => parsed;
    const schema = { params: s.object({ id: s.int() }), body: Member, response: { 200: Member } };
    const links = { 200: { tree: { operationId: "readTree" } } };
    app.put("/members/:id", { schema: { ...schema, summary: "Replace" }, links }, handle);
    app.get("/trees/:name?", { schema: { operationId: "readTree", response: { "2xx": Tree } } }, handle);
    app.get("/secret", { schema: { hide: true, response: { 200: Signup.id("Secret") } } }, handle);
    app.get("/health", handle);
    await app.ready();

    const document = app.swagger() as OpenAPIDocument;
    await assertValid(t, document);
    assert.deepEqual(Object.keys(document.paths), ["/members/{id}", "/trees/{name}", "/health"]);
    assert.deepEqual(Object.keys(document.components?.schemas ?? {}).sort(), [
      "Member",
      "MemberInput",
      "Recursive",
    ]);
    const contentOf = (name: string) => ({
      "application/json": { schema: { $ref: `#/components/schemas/${name}` } },
    });
    assert.deepEqual(document.paths["/members/{id}"].put, {
      summary: "Replace",
      parameters: [{ name: "id", in: "path", required: true, schema: { type: "integer" } }],
      requestBody: { required: true, content: contentOf("MemberInput") },
      responses: { 200: { description: "Success", links: links[200], content: contentOf("Member") } },
    });
  });
}

test("Fastify: a reply goes out as its document says, codecs included", async (t) => {
  const app = makeApp();
  await app.register(swagger, { openapi: { info: { title: "Club", version: "1" } }, ...swaggerTransforms });
  const Seconds = s.codec(s.int(), s.date(), {
    decode: (seconds) => new Date(seconds * 1000),
    encode: (date) => date.getTime() / 1000,
  });
  const Visit = s
    .object({ from: Seconds.describe("Unix time"), to: s.date(), ids: s.set(s.bigint()) })
    .id("Visit");
  app.post("/", { schema: { body: Visit, response: { 200: Visit } } }, async ({ body }) => ({
    ...body,
    from: new Date(body.from.getTime() + 1000),
  }));
  const payload = { from: 60, to: "2027-03-04T00:00:00.000Z", ids: ["7"] };
  assert.deepEqual((await app.inject({ method: "POST", url: "/", payload })).json(), {
    ...payload,
    from: 61,
  });

  const document = app.swagger() as OpenAPIDocument;
  await assertValid(t, document);
  assert.deepEqual(document.components?.schemas?.Visit?.properties, {
    from: { type: "integer", description: "Unix time" },
    to: { type: "string", format: "date-time" },
    ids: { type: "array", items: { type: "string", pattern: "^-?[0-9]+$", maxLength: 4096 } },
  });
});

test("Fastify: routes that OpenAPI is stricter about do not cost the whole document", async (t) => {
  const app = makeApp();
  await app.register(swagger, { openapi: { info: { title: "Club", version: "1" } }, ...swaggerTransforms });
  const schema = { params: s.object({ id: s.int(), spare: s.int().optional() }) };
  app.get("/clubs/:club/members/:id", { schema }, async () => "");
  app.all("/members/:id/::sync", { schema }, async () => "");
  await app.ready();

  const document = app.swagger() as OpenAPIDocument;
  await assertValid(t, document);
  assert.deepEqual(Object.keys(document.paths), ["/clubs/{club}/members/{id}", "/members/{id}/:sync"]);
  assert.deepEqual(
    document.paths["/clubs/{club}/members/{id}"].get?.parameters?.map(({ name, schema }) => [name, schema]),
    [
      ["id", { type: "integer" }],
      ["club", { type: "string" }],
    ],
  );
});

test("Fastify: request.validateInput is false for bad input", async () => {
  const Count = s.object({ count: s.int() });
  const app = makeApp().post("/", { schema: { body: Signup, headers: Count } }, async (request) => {
    const headers = { count: "1" };
    const verdicts = [
      [request.validateInput(good, "body"), request.validateInput(bad, "body")],
      [request.validateInput(headers, "headers"), request.validateInput({}, "headers")],
      [request.validateInput({ count: 1 }, Count), request.validateInput({}, Count)],
    ];
    const errors = request.getValidationFunction("body")?.errors;
    return {
      verdicts: verdicts.map(([yes, no]) => [Boolean(yes), no]),
      message: errors?.[0].message,
      headers,
    };
  });
  const response = await app.inject({ method: "POST", url: "/", payload: good, headers: { count: "2" } });
  assert.deepEqual(response.json(), {
    verdicts: Array(3).fill([true, false]),
    message: tooShort,
    headers: { count: "1" },
  });
});

test("Fastify: request.validateInput gives a promise for an async rule, which rejects for bad input", async () => {
  const app = makeApp().post("/", { schema: { body: UniqueSignup } }, async (request) => {
    const [{ status }] = await Promise.allSettled([request.validateInput(taken, "body")]);
    return status;
  });
  assert.equal((await app.inject({ method: "POST", url: "/", payload: good })).body, "rejected");
});

const Headers = s.object({ "X-A": s.int(), "X-Note": s.string(), "X-Limit": s.int().optional() });

for (const [sort, headers] of Object.entries({ sync: Headers, async: Headers.refine(async () => true) })) {
  const sent = { url: "/", headers: { "x-a": "1", "x-note": "", "x-limit": "" } };
  const expected = { "x-a": 1, "x-note": "", "x-b": "added" };
  const ours = (all: object) =>
    Object.fromEntries(Object.entries(all).filter(([name]) => name.startsWith("x-")));

  for (const hook of ["onRequest", "preHandler"] as const) {
    test(`Fastify: a header that ${hook} writes is kept, with a ${sort} schema`, async () => {
      const app = makeApp();
      app.addHook(hook, async (request: FastifyRequest) => {
        request.headers["x-b"] = "added";
      });
      app.get("/", { schema: { headers } }, async (request) => ours(request.headers));
      assert.deepEqual((await app.inject(sent)).json(), expected);
    });
  }

  test(`Fastify: headers that a hook has assigned are still parsed, with a ${sort} schema`, async () => {
    const app = makeApp().addHook("onRequest", async (request) => {
      request.headers = { "x-b": "added" };
    });
    app.get("/", { schema: { headers } }, async (request) => ours(request.headers));
    assert.deepEqual((await app.inject(sent)).json(), expected);
  });
}

test("Fastify: a reply with toJSON is written as Fastify's own serializer writes it", async () => {
  const owner = { name: "Private", toJSON: () => ({ name: "Ada", secret: true }) };
  const handle = async () => ({ toJSON: () => ({ at: new Date(0), owners: [owner] }) });
  const Reply: s.Schema = s.object({ at: s.string(), owners: s.array(s.object({ name: s.string() })) });
  const ours = makeApp().get("/", { schema: { response: { 200: Reply } } }, handle);
  const theirs = Fastify().get(
    "/",
    { schema: { response: { 200: Reply.toJSONSchema({ target: "draft-07" }) } } },
    handle,
  );
  const expected = { at: "1970-01-01T00:00:00.000Z", owners: [{ name: "Ada" }] };
  for (const app of [ours, theirs]) assert.deepEqual((await app.inject("/")).json(), expected);
});

test("Fastify: cookies are described, though Fastify does not check them", async (t) => {
  const app = makeApp();
  await app.register(swagger, { openapi: { info: { title: "Club", version: "1" } }, ...swaggerTransforms });
  const schema = { summary: "Visit", cookies: s.object({ session: s.string(), visits: s.int().optional() }) };
  app.get("/", { schema }, async () => "");
  assert.equal((await app.inject("/")).statusCode, 200);

  const document = app.swagger() as OpenAPIDocument;
  await assertValid(t, document);
  assert.deepEqual(document.paths["/"].get?.parameters, [
    { name: "session", in: "cookie", required: true, schema: { type: "string" } },
    { name: "visits", in: "cookie", required: false, schema: { type: "integer" } },
  ]);
});
