import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { RefTracker, SchemaDefinitionError, s, toJSONSchema } from "../../src/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import { Interface, Make } from "../../src/shorthand/index.ts";
import { json, jsonText, llm } from "../../src/wire/index.ts";

const text = s.string();
const pass = () => true;
const Tagged = s.object({ a: s.literal("a") });
const STRAY = { stray: true };

/** What a call needs before its options or its message. A name that is not here needs nothing. */
const BUILDER_ARGUMENTS = {
  array: [text],
  codec: [text, text],
  custom: [pass],
  discriminatedUnion: ["a", [Tagged]],
  enum: [["a"]],
  fromDbEnum: [{ enumValues: ["a"] }],
  instanceof: [Date],
  interface: [{}],
  intersection: [text, text],
  lazy: [() => text],
  literal: ["a"],
  map: [text, text],
  not: [text],
  object: [{}],
  pattern: [() => text],
  preprocess: [pass, text],
  record: [text, text],
  set: [text],
  standard: [text],
  templateLiteral: [["a"]],
  xor: [[text]],
  tuple: [[text]],
  union: [[text]],
  when: [{}, text, text],
};

const each = (names: string, given: unknown[]) =>
  Object.fromEntries(names.split(" ").map((name) => [name, given]));

const METHOD_ARGUMENTS = {
  ...each("min max gt lt length size minSize maxSize multipleOf", [1]),
  ...each("refine superRefine transform", [pass]),
  ...each("pipe or and catchall rest", [text]),
  ...each("default catch brand startsWith endsWith includes mimeType has hasKey hasValue pick omit", ["a"]),
  ...each("extract superset subset", [["a"]]),
  exclude: [[]],
  entries: [[["a", "b"]]],
  regex: [/a/],
  extend: [{}],
  merge: [Tagged],
};
const BOUNDS = { bigint: 1n, "coerce.bigint": 1n, date: new Date(0), "coerce.date": new Date(0) };

/** These parse, give no schema, or take notes, which may be any object. */
const OTHER_METHODS =
  /^(_.*|constructor|(safeP|p)arse.*|is|toValidator|toJSONSchema|keyof|id|describe|meta|example)$/;
/** These have no place for options or a message, here or in other libraries. */
const PLAIN_METHODS = new Set(
  "optional nullable nullish default catch transform pipe or and brand readonly trim toLowerCase toUpperCase"
    .split(" ")
    .concat(
      "strip passthrough catchall extend merge deepPartial rest array prefault exhaustive extract exclude fromString".split(
        " ",
      ),
    ),
);
const SOURCE = [...new Bun.Glob("src/{schema,kinds}/**/*.ts").scanSync()].map((file) =>
  readFileSync(file, "utf8"),
);
const PRIVATE_METHODS = new Set(SOURCE.join().match(/(?<=private )\w+(?=[<(])/g));

const KNOWN = {
  base64: "urlSafe, padding",
  cidr: "version",
  codec: "decode, encode",
  custom: "message, path, params, always",
  datetime: "precision, optionalSeconds, offset, local",
  ip: "version",
  nanoid: "length",
  refine: "message, path, params, always",
  time: "precision, optionalSeconds",
  uri: "protocols",
  url: "protocols, public",
  uuid: "version",
};

/** The error lists the call's options, or says that it has none, or what it takes in that place. */
function expectRefusal(call: () => unknown, known: string | undefined): void {
  expect(call).toThrow(SchemaDefinitionError);
  expect(call).toThrow(
    known
      ? new RegExp(`has no option "stray"\\. Its options are: ${known}$`)
      : /"stray"\. It has none|A message is text or a function|Expected a schema|Name each field/,
  );
}

const builders = Object.entries(s).flatMap(([name, member]) =>
  typeof member === "function"
    ? [[name, member]]
    : Object.entries(member).map(([inner, build]) => [`${name}.${inner}`, build]),
);

function methodsOf(schema: object): string[] {
  const names = new Set<string>();
  for (let owner = schema; owner !== Object.prototype; owner = Object.getPrototypeOf(owner)) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value === "function" && !OTHER_METHODS.test(name) && !PRIVATE_METHODS.has(name))
        names.add(name);
    }
  }
  return [...names];
}

test.each(builders)("s.%s and its methods refuse an option that they do not have", (name, build) => {
  const given = BUILDER_ARGUMENTS[name] ?? [];
  expectRefusal(() => build(...given, STRAY), KNOWN[name.replace("iso.", "")]);

  const isObject = name === "object" || name === "interface";
  const required = name === "codec" ? [{ decode: pass, encode: pass }] : [];
  const schema = isObject ? build(Tagged.shape) : build(...given, ...required);
  // A conditional may not be wrapped, so these are all that it can do.
  const methods = name === "when" ? ["optional", "refine", "superRefine", "error"] : methodsOf(schema);
  expect(methods).toContain("optional");
  for (const method of methods.filter((name) => !PLAIN_METHODS.has(name))) {
    const needed = (METHOD_ARGUMENTS[method] ?? []).map((value) =>
      value === 1 ? (BOUNDS[name] ?? 1) : value,
    );
    const forObjects = { refine: `${KNOWN.refine}, fields`, superRefine: "fields" };
    schema[method](...needed);
    expectRefusal(() => schema[method](...needed, STRAY), (isObject && forObjects[method]) || KNOWN[method]);
  }
});

test.each([
  [() => toJSONSchema(text, STRAY), "target, io, onLoss"],
  [() => text.toJSONSchema(STRAY), "target, io, onLoss"],
  [() => new RefTracker(STRAY), "target, io, onLoss"],
  [() => fromJSONSchema({}, STRAY), "refs, formats, draft, nullable"],
  [() => text.toValidator(STRAY), undefined],
  [() => jsonText(text, STRAY), "positions, duplicateKeys, bigints"],
  ...[json, llm].map((read) => [() => read(text, STRAY), undefined]),
  [() => Interface({}, STRAY), undefined],
  [() => Make.const(1, STRAY), undefined],
])("%p refuses an option that it does not have", expectRefusal);

test("the error names the call and the option", () => {
  expect(() => s.url({ protocol: /^ftp$/ })).toThrow(
    'url has no option "protocol". Its options are: protocols, public',
  );
  expect(() => s.jwt({ alg: "ES256" })).toThrow('jwt has no option "alg". It has none');
  expect(() => s.string({ error: "No" })).toThrow('string has no option "error". It has none');
  expect(() => text.refine(pass, { fields: ["a"] })).toThrow('refine has no option "fields"');
});

test("options in the wrong place or form are refused too", () => {
  expect(() => s.uuid(4)).toThrow("uuid takes its options as an object");
  expect(() => s.url(["ftp"])).toThrow("url takes its options as an object");
  expect(() => s.uuid("Bad id", { version: 4 })).toThrow("A message is text");
  expect(() => text.refine(pass, { message: { text: "No" } })).toThrow("A message is text");
});

test("a builder still serves as a callback, whatever else it is given", () => {
  const accept = (schemas, value) => expect(schemas.map((schema) => schema.is(value))).toEqual([true, true]);
  accept(["a", "b"].map(s.string), "x");
  accept([{ name: "a" }, { name: "b" }].map(s.string), "x");
  accept(Array.from([{ name: "a" }, { name: "b" }], s.string), "x");
  accept(["a", "b"].map(s.url), "https://example.com");
  accept(["a", "a"].map(s.literal), "a");
  accept([text, text].map(s.array), ["x"]);
  accept([{ a: text }, {}].map(s.object), { a: "x" });
  accept([{ a: "string" }, {}].map(Interface), { a: "x" });
  accept([pass, pass].map(s.custom), 1);
  accept([s.string({}), s.lazy(s.string)], "x");
  expect([text].map(toJSONSchema)).toEqual([{ type: "string" }]);
  expect(s.array(text).transform(s.enum).parse(["a"]).data.values).toEqual(["a"]);
});

test("Standard JSON Schema takes onLoss, and passes over the options of other libraries", () => {
  const losses = [];
  const libraryOptions = { unrepresentable: "any", onLoss: (loss) => losses.push(loss.reason) };
  text.refine(pass)["~standard"].jsonSchema.input({ target: "draft-07", libraryOptions });
  expect(losses).toEqual(["a refinement"]);
});
