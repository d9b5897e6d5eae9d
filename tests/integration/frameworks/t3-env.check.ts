import assert from "node:assert/strict";
import { test } from "node:test";
import { createEnv } from "@t3-oss/env-core";
import { s } from "okshape";

const load = (runtimeEnv: Record<string, string>) =>
  createEnv({
    server: {
      PORT: s.coerce.number().port().default(3000),
      VERBOSE: s.coerce.boolean(),
      REGION: s.string().transform((region) => region.split("-")),
    },
    runtimeEnv,
    onValidationError(issues) {
      throw new Error(issues.map(({ path }) => path).join());
    },
  });

test("t3-env: good variables arrive parsed", () => {
  const env = load({ VERBOSE: "false", REGION: "eu-west" });
  const typed: [number, boolean, string[]] = [env.PORT, env.VERBOSE, env.REGION];
  assert.deepEqual(typed, [3000, false, ["eu", "west"]]);
  // @ts-expect-error It is a number, and not `any`.
  env.PORT satisfies string;
});

test("t3-env: bad variables stop the start", () => {
  assert.throws(() => load({ PORT: "70000", VERBOSE: "perhaps" }), { message: "PORT,VERBOSE,REGION" });
});
