import assert from "node:assert/strict";
import { test } from "node:test";
import { sValidator } from "@hono/standard-validator";
import { Hono } from "hono";
import { s } from "okshape";
import * as wire from "okshape/wire";
import { bad, good, inbox, parsed, Signup, taken, tooShort, UniqueSignup } from "../support/signup.ts";

const post = (body: unknown) => ({
  method: "POST",
  body: JSON.stringify(body),
  headers: { "Content-Type": "application/json" },
});

test("Hono: only a good body reaches the handler", async () => {
  const { received, receive } = inbox();
  const app = new Hono().post("/", sValidator("json", UniqueSignup), (c) =>
    c.json(receive(c.req.valid("json"))),
  );
  const refusal = await app.request("/", post(bad));
  assert.equal(refusal.status, 400);
  assert.equal((await refusal.json()).error[0].message, tooShort);
  assert.equal((await app.request("/", post(taken))).status, 400);
  assert.equal((await app.request("/", post(good))).status, 200);
  assert.deepEqual(received, [parsed]);
});

test("Hono: a form is read by wire.form", async () => {
  const { received, receive } = inbox();
  const app = new Hono().post("/", sValidator("form", wire.form(Signup)), (c) =>
    c.json(receive(c.req.valid("form"))),
  );
  for (const body of ["name=A", "name=Ada&plan="])
    await app.request("/", { method: "POST", body: new URLSearchParams(body) });
  assert.deepEqual(received, [parsed]);
});

test("Hono: an issue about a bigint can be sent as JSON", async () => {
  const query = wire.query(s.object({ after: s.bigint().min(10n) }));
  const app = new Hono().get("/", sValidator("query", query), (c) =>
    c.text(`${c.req.valid("query").after + 1n}`),
  );
  assert.equal((await app.request("/?after=9")).status, 400);
  assert.equal(await (await app.request("/?after=10")).text(), "11");
});
