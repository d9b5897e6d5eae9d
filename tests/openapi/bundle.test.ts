import { expect, test } from "bun:test";
import { bundleOf } from "../support/bundle.ts";

test("a program that only writes documents does not bundle the importer", async () => {
  const [writer, reader] = [
    await bundleOf("toOpenAPI", "openapi/index"),
    await bundleOf("fromOpenAPI", "openapi/index"),
  ];
  for (const text of ["$dynamicAnchor", "leads nowhere", "Swagger 2.0", "allowEmptyValue"])
    expect([text, writer.includes(text), reader.includes(text)]).toEqual([text, false, true]);
});
