import { expect, test } from "bun:test";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020";
import addFormats from "ajv-formats";
import * as fc from "fast-check";
import { jsonForm } from "../../src/json-schema/write/json-form.ts";
import { json } from "../../src/wire/index.ts";
import { blueprint, build, valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";

/** OpenAPI 3.0's schemas are those of draft 4, plus `nullable`. This reads them as draft 7. */
function fromOpenAPI(document) {
  return JSON.parse(JSON.stringify(document), (_key, node) => {
    if (typeof node !== "object" || node === null) return node;
    for (const [flag, bound] of Object.entries({
      exclusiveMinimum: "minimum",
      exclusiveMaximum: "maximum",
    })) {
      if (node[flag] === true) node[flag] = node[bound];
    }
    return node;
  });
}

// Where Ajv departs from the specification, the generator stays away or an option corrects it:
// - it reads inherited properties unless `ownProperties` is set, and skips a property named `__proto__`;
// - its equality calls a data key named `valueOf`;
// - its multipleOf is wrong for huge and for decimal numbers, so here it is a remainder by a power of two.
const KEYS = ["a", "b", "c", "d", 'q"\\\n'];
const validators = () => {
  const make = (Ajv) =>
    addFormats(new Ajv({ strict: false, ownProperties: true, logger: false, code: { optimize: false } }))
      .removeKeyword("multipleOf")
      .addKeyword({ keyword: "multipleOf", type: "number", validate: (step, value) => value % step === 0 });
  const draft07 = make(Ajv07);
  return { "draft-2020-12": make(Ajv2020), "draft-07": draft07, "openapi-3.0": draft07 };
};

function describe(schema, ajv, target, io) {
  const losses = [];
  const written = schema.toJSONSchema({ target, io, onLoss: (loss) => losses.push(loss) });
  expect(JSON.parse(JSON.stringify(written))).toStrictEqual(written);
  // Compiling also checks the document against its draft's metaschema.
  const document = target === "openapi-3.0" ? fromOpenAPI(written) : written;
  return { accepts: ajv.compile(document), isExact: losses.length === 0, text: JSON.stringify(written) };
}

/** JSON has no faithful form for NaN, a symbol, a File, or undefined other than at an optional key. A codec's `held` is required. */
function hasJSONForm(value, isField = false) {
  if (value === undefined) return isField;
  if (typeof value === "number") return Number.isFinite(value);
  if (typeof value !== "object" || value === null) return typeof value !== "symbol";
  if (Symbol.iterator in value) return [...value].every((item) => hasJSONForm(item));
  return (
    !(value instanceof File) &&
    Object.entries(value).every(([key, field]) => hasJSONForm(field, key !== "held"))
  );
}

test("Ajv accepts what wire.json accepts, and nothing more where no loss is reported", async () => {
  const seen = { exactValid: 0, exactInvalid: 0, lossy: 0 };
  let ajvs = validators();
  let runs = 0;
  const agree = async (seed, arbitrary) => {
    // Ajv keeps all that it compiles.
    if (++runs % 500 === 0) ajvs = validators();
    const random = dice(seed);
    const made = blueprint(random, { keys: KEYS });
    const schema = build(made);
    if (!schema) return;
    const drawn = valuesFor(random, made, 10).map(jsonForm);
    const values = [...drawn, ...arbitrary.map(jsonForm)];
    const results = values
      .filter((value) => value !== undefined)
      .map((value) => [value, json(schema).parse(value)]);
    for (const [target, ajv] of Object.entries(ajvs)) {
      const [input, output] = ["input", "output"].map((io) => describe(schema, ajv, target, io));
      for (const [value, { ok, data }] of results) {
        const where = `${made.source}\non ${JSON.stringify(value)}\nas ${target}`;
        if (ok || input.isExact) expect(input.accepts(value), `${where}\n${input.text}`).toBe(ok);
        if (ok && hasJSONForm(data)) {
          expect(
            output.accepts(jsonForm(data)),
            `${where}\ngives ${JSON.stringify(jsonForm(data))}\n${output.text}`,
          ).toBe(true);
        }
        seen[input.isExact ? (ok ? "exactValid" : "exactInvalid") : "lossy"]++;
      }
    }
  };
  await fc.assert(
    fc.asyncProperty(
      fc.noBias(fc.integer()),
      fc.array(fc.jsonValue({ maxDepth: 2 }), { maxLength: 3 }),
      agree,
    ),
    round(600),
  );
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(1000);
}, 7_200_000);
