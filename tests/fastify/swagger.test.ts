import { expect, test } from "bun:test";
import { swaggerTransforms, validatorCompiler } from "../../src/fastify/index.ts";
import { s } from "../../src/index.ts";

test.each(["querystring", "headers"])(
  "a field of %s is required just where a request needs it",
  (httpPart) => {
    const schema = s.object({ id: s.int(), tags: s.array(s.string()), ids: s.array(s.int()).min(1) });
    const route = swaggerTransforms.transform({ url: "/", schema: { [httpPart]: schema } }).schema;
    const get = { "x-okshape": route["x-okshape"], responses: { 200: { description: "Fine" } } };
    const openapiObject = {
      openapi: "3.1.0",
      info: { title: "Shop", version: "1" },
      paths: { "/": { get } },
    };
    const { parameters } = swaggerTransforms.transformObject({ openapiObject }).paths["/"].get;
    expect(parameters.filter(({ required }) => required).map(({ name }) => name)).toEqual(["id", "ids"]);
    expect(parameters.map(({ name }) => name)).toContain("tags");

    const validate = validatorCompiler({ schema, httpPart });
    expect(validate({ id: "1", ids: "2" }).value).toMatchObject({ id: 1, tags: [], ids: [2] });
    expect([validate({ id: "1" }), validate({ ids: "2" })]).toEqual([false, false]);
  },
);
