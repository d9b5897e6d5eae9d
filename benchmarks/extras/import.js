import assert from "node:assert/strict";
import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

const readDocument = () => require("@octokit/webhooks-schemas");
const readPayloads = () => require("@octokit/webhooks-examples").flatMap(({ examples }) => examples);

/** Each gives a function that loads a document, and returns its validator. */
const loaders = {
  async okshape(method) {
    const { fromJSONSchema } = await import("okshape/json-schema");
    return (document) => {
      const schema = fromJSONSchema(document, { formats: true });
      return method === "is" ? (value) => schema.is(value) : (value) => schema.parse(value).ok;
    };
  },
  async ajv() {
    const [{ default: Ajv }, { default: addFormats }] = await Promise.all([
      import("ajv"),
      import("ajv-formats"),
    ]);
    // An instance remembers what it has compiled, so each load needs its own.
    return (document) => addFormats(new Ajv({ strict: false, validateSchema: false })).compile(document);
  },
};

async function setUpLoading(library) {
  const [load, document] = [await loaders[library]("parse"), readDocument()];
  const payload = readPayloads().find(({ action, issue }) => action === "opened" && issue);
  const run = () => load(document)(payload);
  return { run, check: () => assert.equal(run(), true) };
}

/** The other examples break GitHub's own schema. */
const VALID_PAYLOADS = 276;
/** Both libraries make hundreds of functions, which take longer to get hot than the harness allows. */
const WARM_UP_ROUNDS = 60;

async function setUpValidating(library, method, areValid) {
  const run = (await loaders[library](method))(readDocument());
  const validOf = (payloads) => payloads.filter((payload) => run(payload));
  const inputs = areValid ? validOf(readPayloads()) : readPayloads();
  for (let round = 0; round < WARM_UP_ROUNDS; round++) validOf(inputs);
  return { run, inputs, check: () => assert.equal(validOf(readPayloads()).length, VALID_PAYLOADS) };
}

const validating = (method, areValid) => ({
  okshape: () => setUpValidating("okshape", method, areValid),
  ajv: () => setUpValidating("ajv", method, areValid),
});

export default {
  name: "import",
  title: "Importing GitHub's webhook JSON Schema",
  warmUpFactor: 4,
  notes: [
    "The document is @octokit/webhooks-schemas (draft 7, 344 definitions), and the payloads are the 329 of @octokit/webhooks-examples. Both libraries check formats.",
    "Loading is timed in a warm process. okshape checks the document's keywords, and Ajv is told not to.",
    "Ajv only answers yes or no. In the last row, okshape also builds an output.",
  ],
  workloads: [
    {
      name: "load",
      title: "Load, and parse one payload",
      contenders: { okshape: () => setUpLoading("okshape"), ajv: () => setUpLoading("ajv") },
    },
    { name: "check", title: "Check each payload, warm", contenders: validating("is", false) },
    { name: "parse", title: "Parse each valid payload, warm", contenders: validating("parse", true) },
  ],
};
