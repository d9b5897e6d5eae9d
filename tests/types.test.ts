import { expect, test } from "bun:test";
import { compilers, tsc } from "./support/typescript.ts";

for (const [version, compiler] of Object.entries(compilers)) {
  test(`the type tests pass on TypeScript ${version}`, () => {
    expect(tsc(compiler, "-p", "tests/types")).toEqual({ status: 0, printed: "" });
  }, 300_000);
}
