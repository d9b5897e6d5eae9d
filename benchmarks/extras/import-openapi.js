import assert from "node:assert/strict";
import { createRequire } from "node:module";
import v8 from "node:v8";

const readDocument = () => createRequire(import.meta.url)("@octokit/openapi/generated/api.github.com.json");

/** Each gives a function that loads a document, and returns a validator for each component. */
const loaders = {
  async okshape() {
    const { fromOpenAPI } = await import("okshape/openapi");
    return (document) => {
      const api = fromOpenAPI(document);
      // Each validator holds `api`, so the routes are weighed too.
      return Object.keys(api.schemas).map((name) => (value) => api.schemas[name].is(value));
    };
  },
  async ajv() {
    const { default: Ajv } = await import("ajv");
    return ({ components: { schemas } }) => {
      const ajv = new Ajv({ strict: false, validateSchema: false, validateFormats: false });
      ajv.addSchema({ components: { schemas } }, "api");
      return Object.keys(schemas).map((name) => ajv.getSchema(`api#/components/schemas/${name}`));
    };
  },
};

/** Ajv refuses a `nullable` with no `type` beside it, which means nothing in OpenAPI 3.0.3. */
function dropIdleNullables(json) {
  if (typeof json !== "object" || json === null) return;
  if (typeof json.nullable === "boolean" && json.type === undefined) delete json.nullable;
  Object.values(json).forEach(dropIdleNullables);
}

async function setUp(library) {
  // V8's cache of generated code would keep a dropped Ajv alive, which would then seem to weigh nothing.
  if (!process.versions.bun) v8.setFlagsFromString("--no-compilation-cache");
  const [load, document] = [await loaders[library](), readDocument()];
  dropIdleNullables(document.components.schemas);
  function run() {
    const validators = load(document);
    for (const validate of validators) validate({});
    return validators;
  }
  function check() {
    const names = Object.keys(document.components.schemas);
    const validators = run();
    const isLabel = validators[names.indexOf("label")];
    const [user] = document.components.examples["simple-user-items"].value;
    const label = { ...document.components.examples.label.value, archived_by: user };
    assert.equal(validators.length, names.length);
    assert.deepEqual([isLabel(label), isLabel({ ...label, id: "1" })], [true, false]);
  }
  return { run, check };
}

export default {
  mostRounds: 3,
  name: "import-openapi",
  title: "Importing GitHub's OpenAPI document",
  measures: ["nanoseconds", "keptBytes"],
  weighedCalls: 1,
  notes: [
    "The document is api.github.com.json of @octokit/openapi. Each library loads every component, and checks one value with each. Neither checks formats.",
    "okshape also reads every route, and checks the document's keywords. It generates code for a schema only once that is hot, where Ajv does so at once.",
    "Ajv refuses a `nullable` with no `type`, so those are removed for both.",
  ],
  contenders: { okshape: () => setUp("okshape"), ajv: () => setUp("ajv") },
};
