import assert from "node:assert/strict";
import { test } from "node:test";
import { initTRPC } from "@trpc/server";
import { ParseError } from "okshape";
import * as wire from "okshape/wire";
import { bad, good, inbox, parsed, Signup, taken, UniqueSignup } from "../support/signup.ts";

const t = initTRPC.create();

const isRefusal = (error: { code: string; cause: unknown }) =>
  error.code === "BAD_REQUEST" && error.cause instanceof ParseError;

test("tRPC: only good input reaches the resolver", async () => {
  const { received, receive } = inbox();
  const join = t.procedure.input(UniqueSignup.toValidator()).mutation(({ input }) => receive(input));
  const caller = t.router({ join }).createCaller({});
  await assert.rejects(caller.join(bad), isRefusal);
  await assert.rejects(caller.join(taken), isRefusal);
  // @ts-expect-error A caller is held to the input type.
  await assert.rejects(caller.join({ name: 1 }), isRefusal);
  await caller.join(good);
  assert.deepEqual(received, [parsed]);
});

test("tRPC: output is parsed too", async () => {
  const reply = (value: typeof bad) => t.procedure.output(Signup.toValidator()).query(() => value);
  const caller = t.router({ good: reply(good), bad: reply(bad) }).createCaller({});
  assert.deepEqual(await caller.good(), parsed);
  await assert.rejects(caller.bad(), { code: "INTERNAL_SERVER_ERROR" });
});

test("tRPC: a bare schema fails when the router is defined", () => {
  for (const schema of [Signup, UniqueSignup, Signup.optional(), wire.json(Signup)]) {
    assert.throws(() => t.procedure.input(schema), /toValidator\(\)/);
    assert.throws(() => t.procedure.output(schema), /toValidator\(\)/);
  }
});
