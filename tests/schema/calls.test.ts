import { expect, mock, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { configure, ParseError, s } from "../../src/index.ts";
import en from "../../src/locales/en.ts";
import { compiled } from "../support/engines.ts";
import { root } from "../support/typescript.ts";

const Name = s.string().trim();

test("safeParse adds success and errors", () => {
  expect(Name.safeParse(" a")).toStrictEqual({ ok: true, data: "a", success: true, errors: [] });
  const failed = Name.safeParse(1);
  expect(failed).toStrictEqual({
    ok: false,
    error: failed.error,
    success: false,
    errors: failed.error.issues,
  });
});

test("parseOrThrow throws a ParseError with a stack", () => {
  expect(Name.parseOrThrow(" a")).toBe("a");
  expect(() => Name.parseOrThrow(1)).toThrow(
    expect.objectContaining({ stack: expect.stringContaining("calls.test.ts") }),
  );
});

test("toValidator gives detached functions that throw", async () => {
  const { parse, safeParse, parseAsync, validateAsync, "~standard": standard } = Name.toValidator();
  expect([parse(" a"), safeParse(1).success, await parseAsync(" a")]).toEqual(["a", false, "a"]);
  expect(() => parse(1)).toThrow(ParseError);
  await expect(validateAsync(1)).rejects.toBeInstanceOf(ParseError);
  expect(standard).toMatchObject({ version: 1, vendor: "okshape" });
});

test("binding parse throws, hot or cold", () => {
  for (const schema of [s.int(), compiled(s.int(), 1)]) {
    for (const method of ["parse", "parseAsync"])
      expect(() => schema[method].bind(schema)).toThrow("toValidator()");
  }
});

test("a schema compiles itself once it is hot, and then leaves the interpreter alone", () => {
  const schema = s.object({ rows: s.array(s.object({ id: s.int().min(1), tag: s.enum(["a"]).optional() })) });
  const interpreter = mock(schema._parse);
  for (let round = 0; round < 100; round++) schema.parse({ rows: [] }) && schema.is({ rows: [] });
  schema._parse = schema.shape.rows._parse = interpreter;
  expect([schema.parse({ rows: [{ id: 1 }] }).ok, schema.is({ rows: [{ id: 1 }] })]).toEqual([true, true]);
  expect(interpreter).not.toHaveBeenCalled();
});

test("a schema derived from a hot one has its own rules, and a frozen one works", () => {
  const hot = compiled(s.string(), "a");
  expect([hot.min(2).parse("a").ok, hot.min(2).is("a")]).toEqual([false, false]);
  expect(
    Object.freeze(s.object({ a: s.int() }))
      .toValidator()
      .parse({ a: 1 }),
  ).toEqual({ a: 1 });
});

test("messages are chosen for a call, or by configure", () => {
  const messages = { ...en, invalid_type: () => "Nope" };
  expect(Name.parse(1, { messages }).error.message).toBe("Nope");
  configure({ messages, maxIssues: 1 });
  const { error } = s.array(Name).parse([1, 2]);
  configure({ messages: en, maxIssues: 1000 });
  expect(error.issues).toMatchObject([{ message: "Nope" }]);
});

const onNode = (script, ...flags) =>
  spawnSync("node", [...flags, "--input-type=module", "-e", script], {
    cwd: root,
    encoding: "utf8",
  }).stdout.trim();

test("the interpreter takes over where code generation is forbidden, and with compile: false it is not tried", () => {
  const script = (setUp) => `
    import { configure, s } from "okshape";
    let tries = 0;
    globalThis.Function = new Proxy(Function, { construct: (target, values) => (tries++, new target(...values)) });
    ${setUp}
    const verdicts = [s.int(), s.array(s.int()).or(s.int())].flatMap((schema) =>
      Array.from({ length: 100 }, () => schema.toValidator().safeParse(1).ok && !schema.is("")));
    console.log(verdicts.every(Boolean), tries);`;
  expect(onNode(script(""), "--disallow-code-generation-from-strings")).toBe("true 1");
  expect(onNode(script("configure({ compile: false });"))).toBe("true 0");
  expect(onNode(script(""))).toBe("true 4");
});

test("the built package keeps the names of its classes", () => {
  const script = `import { s } from "okshape"; console.log(s.int().constructor.name, s.int().parse("").error.constructor.name);`;
  expect(onNode(script)).toBe("NumberSchema ParseError");
});

test("a detached method throws, hot or cold, and names toValidator", async () => {
  const refined = compiled(s.int().refine(Boolean), 1);
  for (const schema of [s.int(), compiled(s.int(), 1), refined]) {
    const { parse, safeParse, parseOrThrow, is, parseAsync } = schema;
    for (const call of [parse, safeParse, parseOrThrow, is, (value) => ({ parse }).parse(value)])
      for (const value of [1, ""]) expect(() => call(value)).toThrow(/toValidator\(\)/);
    await expect(parseAsync(1)).rejects.toThrow(TypeError);
    // A framework's reactive proxy is still the schema.
    expect(new Proxy(schema, {}).parse(1).ok).toBe(true);
  }
});

test("an unknown option is refused, hot or cold, valid or not", async () => {
  const listing =
    'parse has no option "abortearly". Its options are: maxDepth, maxIssues, maxRepeats, messages, abortEarly';
  for (const schema of [s.int(), compiled(s.int(), 1), compiled(s.int().refine(Boolean), 1)]) {
    for (const value of [1, ""]) expect(() => schema.parse(value, { abortearly: true })).toThrow(listing);
    await expect(schema.parseAsync(1, { abortearly: true })).rejects.toThrow(listing);
    expect([1, 2].map(schema.toValidator().parse)).toEqual([1, 2]);
  }
  expect(() => configure({ abortEarly: true })).toThrow(
    "Its options are: maxDepth, maxIssues, maxRepeats, messages, compile",
  );
});

/** Runs with another Function constructor, and returns how often that was called. */
function withFunction(construct, run) {
  const [real, calls] = [Function, mock(construct)];
  globalThis.Function = new Proxy(real, { construct: (_, values) => calls(real, values) });
  try {
    run();
  } finally {
    globalThis.Function = real;
  }
  return calls.mock.calls.length;
}

test.each([
  ["a Content Security Policy", EvalError, 1],
  ["Hermes with eval off", SyntaxError, 2],
])(
  "where %s refuses to compile, the interpreter carries on and it is not asked again",
  (_, Refusal, tries) => {
    const refuse = () => {
      throw new Refusal("Parsing source code unsupported");
    };
    const parseOften = () => {
      for (const schema of [s.object({ a: s.int() }), s.object({ a: s.number() })]) {
        for (let round = 0; round < 100; round++)
          expect([schema.parse({ a: 1 }).ok, schema.parse({}).ok, schema.is({ a: 1 })]).toEqual([
            true,
            false,
            true,
          ]);
      }
    };
    expect(withFunction(refuse, parseOften)).toBe(tries);
    // The `compile` setting is still on.
    expect(compiled(s.int(), 1).parse(1).ok).toBe(true);
  },
);

test("a syntax error in generated text is not taken for a refusal", () => {
  const damage = (real, [name, source]) => new real(name, source && `${source} )`);
  withFunction(damage, () => expect(() => s.int().toValidator()).toThrow(SyntaxError));
});

test("a validator's calls serve as callbacks that are given a context", async () => {
  const { parse, parseAsync } = s.object({ n: s.int() }).toValidator();
  for (const schema of [
    s.any().transform(parse),
    s.any().transform(parseAsync),
    s.preprocess(parse, s.any()),
  ]) {
    expect((await schema.parseAsync({ n: 1, other: 2 })).data).toEqual({ n: 1 });
    expect((await schema.parseAsync({ n: "1" })).error.issues).toMatchObject([{ path: ["n"] }]);
  }
});
