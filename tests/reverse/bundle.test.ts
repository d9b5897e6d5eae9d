import { expect, test } from "bun:test";
import { bundleOf } from "../support/bundle.ts";

test("a program that does not encode does not bundle the code for it", async () => {
  const [encoder, ...others] = await Promise.all([
    bundleOf("encode", "index"),
    bundleOf("s", "index"),
    bundleOf("codec", "s"),
    bundleOf("json, jsonText, llm, query, form, env", "wire/index"),
  ]);
  for (const text of ["goes only one way", '"read back"', "whether a value would", "22|0a|0d"]) {
    expect(encoder).toContain(text);
    expect([text, others.some((bundle) => bundle.includes(text))]).toEqual([text, false]);
  }
});
