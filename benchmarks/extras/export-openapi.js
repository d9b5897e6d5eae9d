import assert from "node:assert/strict";

/** Each schema refers to the one before it and to the next, so all are one cycle, and each has a route. */
function makeRoutes(s, count, leaf) {
  const schemas = [];
  for (let number = 0; number < count; number++) {
    const neighbour = (offset) => s.lazy(() => schemas.at((number + offset) % count)).optional();
    const fields = {
      id: s.uuid(),
      before: neighbour(-1),
      after: neighbour(1),
      size: number ? s.int() : leaf,
    };
    schemas.push(s.object(fields).id(`Thing${number}`));
  }
  return schemas.map((body, number) => ({
    method: "put",
    path: `/things/${number}`,
    body,
    responses: { 200: body },
  }));
}

const contender = (count, isSplit) => async () => {
  const { s } = await import("okshape");
  const { toOpenAPI } = await import("okshape/openapi");
  const routes = makeRoutes(s, count, isSplit ? s.int().default(1) : s.int());
  const run = (options) => toOpenAPI(options);
  const inputs = [{ info: { title: "Things", version: "1" }, routes }];
  const check = () =>
    assert.equal(Object.keys(run(inputs[0]).components.schemas).length, count * (isSplit ? 2 : 1));
  return { run, inputs, check };
};

const workload = (name, title, isSplit) => ({
  name,
  title,
  contenders: { base: contender(100, isSplit), tenfold: contender(1000, isSplit) },
});

export default {
  name: "export-openapi",
  title: "OpenAPI export at ten times the size",
  ratioCaption: "growth, where 10 is linear",
  notes: ["In the second row, one default splits every schema into a request's and a response's."],
  workloads: [
    workload("shared-components", "100 → 1,000 named schemas", false),
    workload("split-components", "100 → 1,000 named schemas, all split", true),
  ],
};
