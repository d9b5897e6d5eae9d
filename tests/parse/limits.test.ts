import { expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import { s } from "../../src/index.ts";
import { behaves, everyWay } from "../support/behaves.ts";
import { compiled } from "../support/engines.ts";
import { root } from "../support/typescript.ts";

const nest = (levels, wrap, leaf) => Array.from({ length: levels }).reduce(wrap, leaf);
const List = s.lazy(() => s.object({ next: List.nullable() }));
const list = (levels) => nest(levels, (next) => ({ next }), null);

test("512 levels pass, and more give one too_deep", async () => {
  const cycle = {};
  cycle.next = cycle;
  expect((await everyWay(List, list(512))).ok).toBe(true);
  const tooDeep = { code: "too_deep", path: [], maximum: 512 };
  await behaves(List, {
    refuses: [
      [list(513), tooDeep],
      [list(100_000), tooDeep],
      [cycle, tooDeep],
    ],
  });
  expect((await everyWay(List, list(3), { maxDepth: 2 })).error.issues).toMatchObject([{ maximum: 2 }]);
});

test("no union, catch or not swallows too_deep, and it replaces other issues", async () => {
  for (const field of [List.or(s.any()), List.catch(null), s.not(List), s.json()]) {
    await behaves(s.object({ a: s.int(), b: field }), { refuses: [[{ b: list(600) }, "too_deep"]] });
  }
});

test("an earlier failure within a union, catch or not does not hide too_deep", async () => {
  const Numbered = s.object({ n: s.int(), list: List });
  for (const schema of [Numbered.or(s.any()), Numbered.catch(null), s.not(Numbered)]) {
    await behaves(schema, { refuses: [[{ list: list(600) }, "too_deep"]] });
  }
});

test("deep data is read off the stack, with its paths, and still refuses a promise", async () => {
  const { error } = await everyWay(
    List,
    nest(300, (next) => ({ next }), 1),
  );
  expect(error.issues).toMatchObject([{ path: new Array(300).fill("next") }]);
  const Late = s.lazy(() => s.object({ next: Late }).or(s.null().refine(async () => true)));
  expect(() => Late.parse(list(300))).toThrow("parseAsync");
});

test("a recursion that reads no input ends too", async () => {
  const Loop = s.lazy(() => s.union([Loop, s.int()]));
  const Picked = s.pattern(() => Picked);
  for (const schema of [Loop, Picked]) await behaves(schema, { refuses: [[1, "too_deep"]] });
});

test("a stack that fills before maxDepth gives too_deep as well", () => {
  expect(compiled(List, list(3)).parse(list(1e6), { maxDepth: Infinity }).error.issues).toMatchObject([
    { code: "too_deep" },
  ]);
});

test("a parse stops at maxIssues, and says so", async () => {
  const Numbers = s.array(s.number());
  for (const input of [new Array(5e6).fill("a"), new Array(2 ** 32 - 1)]) {
    const { error } = await everyWay(Numbers, input);
    expect([error.issues.length, error.truncated, error.issues[999].path]).toEqual([1000, true, [999]]);
  }
  expect((await everyWay(Numbers, new Array(3))).error).toMatchObject({
    truncated: false,
    issues: { length: 3 },
  });
  expect((await everyWay(Numbers, ["", "", ""], { maxIssues: 2 })).error).toMatchObject({
    truncated: true,
    issues: { length: 2 },
  });
  expect((await everyWay(Numbers, ["", ""], { abortEarly: true })).error.issues).toHaveLength(1);
  expect(() => Numbers.parse([], { maxIssues: 0 })).toThrow("maxIssues must be 1 or more");
});

test("discarded issues count toward no limit", async () => {
  const texts = new Array(3000).fill("a");
  const schema = s.tuple([s.array(s.int()).or(s.array(s.string())), s.array(s.int().catch(0)), s.int()]);
  const { error } = await everyWay(schema, [texts, texts, ""], { maxIssues: 2 });
  expect(error).toMatchObject({ truncated: false, issues: [{ path: [2] }] });
});

test("messages stay short, and hold neither the value nor a raw key", () => {
  expect(s.number().parse("x".repeat(1e7)).error.message).toBe("Expected number, received string");
  const hostile = { [`a\n${"k".repeat(1e6)}`]: 1 };
  for (const schema of [s.object({}).strict(), s.record(s.string())]) {
    expect(schema.parse(hostile).error.message).toMatch(/^[^\n]{40,120}$/);
  }
});

test("a row that is merely used many times is no reason to refuse", () => {
  const rows = new Array(500_000).fill({ tags: ["a", "b", "c"] });
  expect(s.array(s.object({ tags: s.array(s.string()) })).parse(rows).ok).toBe(true);
});

test("a fault's place does not depend on the engine, next to the limit on depth", async () => {
  const Required = s.object({ b: s.lazy(() => Required) });
  expect((await everyWay(Required, { b: {} }, { maxDepth: 1 })).error.issues).toMatchObject([
    { code: "missing_property", path: ["b", "b"] },
  ]);
  // The parse stops at its first issue, even if that is still pending when a later field turns out too deep.
  const refuse = (rule) => s.object({ a: s.int().refine(rule), b: List });
  const [input, options] = [{ a: 1, b: list(600) }, { abortEarly: true }];
  for (const result of [
    refuse(() => false).parse(input, options),
    await refuse(async () => false).parseAsync(input, options),
  ])
    expect(result.error.issues).toMatchObject([{ code: "custom", path: ["a"] }]);
  expect((await refuse(async () => true).parseAsync(input, options)).error.issues[0].code).toBe("too_deep");
});

test("abortEarly gives the first issue of an object whose conditions read later fields", async () => {
  const schema = s.object({ a: s.when({ c: s.int() }, s.string()), b: s.int(), c: s.int(), d: s.int() });
  const input = { a: 1, b: "", c: 1, d: "" };
  const { issues } = (await everyWay(schema, input)).error;
  expect(issues.map(({ path }) => path)).toEqual([["a"], ["b"], ["d"]]);
  expect((await everyWay(schema, input, { abortEarly: true })).error.issues).toEqual(issues.slice(0, 1));
  const later = s.object({ a: s.when({ c: s.int() }, s.string()), c: s.int() }).extend({ z: s.int() });
  const nested = s.object({
    w: s.when({ x: s.any(), y: s.any() }, s.never()),
    v: later,
    x: s.any(),
    y: s.any(),
  });
  expect(
    (await everyWay(nested, { w: 1, v: {}, x: 1, y: 1 }, { abortEarly: true })).error.issues[0].path,
  ).toEqual(["w"]);
});

test("many issues under one key keep their paths, order and messages", async () => {
  const Rows = s.object({ rows: s.array(s.array(s.int().error("own"))), last: s.int() });
  const input = { rows: [new Array(20).fill(""), [""]], last: "" };
  const { issues } = (await everyWay(s.object({ in: Rows.or(s.int()) }), { in: input })).error;
  const rows = Array.from({ length: 20 }, (_, index) => `in.rows.0.${index} own`);
  expect(issues.map(({ path, message }) => `${path.join(".")} ${message}`)).toEqual([
    ...rows,
    "in.rows.1.0 own",
    "in.last Expected number, received string",
  ]);
  const cut = await everyWay(s.tuple([s.int(), Rows.or(Rows.strict())]), ["", input], { maxIssues: 12 });
  expect([cut.error.issues.length, cut.error.truncated]).toEqual([12, true]);
});

test("an error shortens long keys, and ends early where its paths are long", async () => {
  const key = "k".repeat(257);
  const short = `${key.slice(1)}…`;
  await behaves(s.record(s.int()), {
    refuses: [
      [{ [key]: "" }, { path: [short] }],
      [{ [key.slice(1)]: "" }, { path: [key.slice(1)] }],
    ],
  });
  await behaves(s.object({}).strict(), { refuses: [[{ [key]: 1 }, { keys: [short] }]] });
  const Tree = s.lazy(() => s.union([s.record(Tree), s.array(s.int())]));
  const { error } = await everyWay(
    Tree,
    nest(400, (next) => ({ next }), new Array(500).fill("")),
  );
  expect(error.truncated).toBe(true);
  expect(error.issues.length).toBeWithin(10, 100);
  expect(error.issues[9].path).toEqual([...new Array(400).fill("next"), 9]);
});

test("an error cuts its lists of options once they have had their room", async () => {
  const options = Array.from({ length: 1000 }, (_, index) => `option ${index}`);
  const schema = s.array(s.enum(options));
  const { issues } = (await everyWay(schema, new Array(100).fill(0))).error;
  expect([issues.length, issues[0].options, issues[99].options]).toEqual([
    100,
    options,
    options.slice(0, 10),
  ]);
  expect(issues[99].message).toBe(issues[0].message);
  issues[0].options.length = 0;
  expect(schema.parse([0]).error.issues[0].options).toEqual(options);
});

test("maxRepeats says how often shared data may be read", async () => {
  const [Rows, rows] = [s.array(s.array(s.int())), new Array(5000).fill(new Array(100).fill(1))];
  expect((await everyWay(Rows, rows, { maxRepeats: 10 })).error.issues).toMatchObject([
    { code: "too_complex", maximum: 10 },
  ]);
  expect((await everyWay(Rows, rows)).ok).toBe(true);
});

test("a long chain of options gives what its flat union does", async () => {
  const options = Array.from({ length: 2000 }, (_, index) => s.literal(index));
  const chain = options.reduce((one, other) => one.or(other));
  await behaves(chain, {
    accepts: [0, 64, 1999],
    refuses: [
      [2000, "invalid_union"],
      ["", "invalid_union"],
    ],
  });
  expect(JSON.stringify(chain.toJSONSchema())).toContain("1999");
  expect(options[0].or(options[1]).or(options[2]).options).toHaveLength(2);
});

test.each(["cold", "hot", "async"])(
  "costly data gets its answer under a 256 MB heap on Node, %s",
  (way) => {
    const run = spawnSync("node", ["--max-old-space-size=256", "tests/parse/costly-run.js", way], {
      cwd: root,
      encoding: "utf8",
    });
    expect(run.stderr, run.stdout.slice(-200)).toBe("");
    expect(run.status).toBe(0);
    expect(run.stdout.match(/milliseconds/g).length).toBeGreaterThan(30);
  },
  300_000,
);

test("costly data gets the same answers from a compiled module", () => {
  const flags = ["--max-old-space-size=256", "--conditions=okshape-compile"];
  const run = spawnSync("node", [...flags, "tests/parse/costly-run.js", "ahead"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(run.stderr, run.stdout.slice(-200)).toBe("");
  expect(run.stdout.match(/isCompiled/g).length).toBeGreaterThan(30);
}, 300_000);
