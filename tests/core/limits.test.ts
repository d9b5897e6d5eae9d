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

test("backtracking and shared references end under a 512 MB heap, on Node", () => {
  const run = spawnSync("node", ["--max-old-space-size=512", "tests/core/hostile-data.js"], {
    cwd: root,
    encoding: "utf8",
  });
  expect(run.stderr).toBe("");
  expect(run.status).toBe(0);
}, 120_000);
