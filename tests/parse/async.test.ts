import { expect, mock, test } from "bun:test";
import { s } from "../../src/index.ts";
import { compiled } from "../support/engines.ts";

const after = (milliseconds, answer) => () => Bun.sleep(milliseconds).then(() => answer);

test("issues come in schema order, whenever their answers do", async () => {
  const schema = s.object({
    a: s.int().refine(after(20, false)),
    b: s.int().refine(after(1, false)),
    c: s.int(),
  });
  const { error } = await schema.parseAsync({ a: 1, b: 1, c: "" });
  expect(error.issues.map(({ path }) => path)).toEqual([["a"], ["b"], ["c"]]);
});

test("siblings run at once", async () => {
  const started = [];
  const gate = Promise.withResolvers();
  const parsing = s.array(s.int().refine((n) => started.push(n) && gate.promise)).parseAsync([1, 2, 3]);
  expect(started).toEqual([1, 2, 3]);
  gate.resolve(true);
  expect(await parsing).toEqual({ ok: true, data: [1, 2, 3] });
});

test("a callback is not called after a failed check, nor for a union option that is not reached", async () => {
  const callback = mock(async () => true);
  expect((await s.string().min(5).refine(callback).parseAsync("ab")).ok).toBe(false);
  expect((await s.int().refine(after(1, true)).or(s.int().refine(callback)).parseAsync(1)).ok).toBe(true);
  expect(callback).not.toHaveBeenCalled();
});

test("every sort of callback may be async", async () => {
  const schema = s.object({
    filled: s.int().default(after(1, 1)),
    caught: s.int().catch(after(1, 2)),
    changed: s.preprocess(
      after(1, "3"),
      s.string().transform(async (text) => Number(text)),
    ),
    picked: s.pattern(after(1, s.custom(after(1, true)))),
    branch: s.when({ filled: s.int().refine(after(1, true)) }, s.int()),
  });
  expect((await schema.parseAsync({ picked: 4, branch: 5 })).data).toEqual({
    filled: 1,
    caught: 2,
    changed: 3,
    picked: 4,
    branch: 5,
  });
});

test("an issue added after an await is at its path", async () => {
  const late = s.int().superRefine(async (_, context) => {
    await Bun.sleep(1);
    context.addIssue("Late");
  });
  expect((await s.array(late).parseAsync([1])).error.issues).toEqual([
    { code: "custom", path: [0], message: "Late" },
  ]);
});

test("a rejection propagates, and a second one goes unreported", async () => {
  const schema = s.array(
    s.int().refine((n) => Bun.sleep(n).then(() => Promise.reject(new Error(`at ${n}`)))),
  );
  await expect(schema.parseAsync([5, 1])).rejects.toThrow("at 1");
  await Bun.sleep(10);
});

test("a sync call that meets a promise throws, and names parseAsync", () => {
  const schema = s.object({
    a: s
      .int()
      .refine(() => Promise.reject(new Error("unseen")))
      .catch(0),
  });
  for (const run of [
    () => schema.parse({ a: 1 }),
    () => compiled(schema).parse({ a: 1 }),
    () => schema.is({ a: 1 }),
  ]) {
    expect(run).toThrow(TypeError);
    expect(run).toThrow("parseAsync");
  }
});

test("so does generated code, for each sort of callback", () => {
  const late = async () => true;
  const object = s.object({});
  for (const [schema, value] of [
    [s.int().refine(late), 1],
    [s.int().superRefine(late), 1],
    [s.int().transform(late), 1],
    [s.preprocess(late, s.unknown()), 1],
    [object.refine(late), {}],
    [s.array(object).refine(late), []],
  ]) {
    expect(() => compiled(schema).parse(value)).toThrow("parseAsync");
  }
});

test("input that changes during the wait cannot put one field's answer under another", async () => {
  const input = { a: "text", b: 1 };
  const parsing = s.object({ a: s.string().optional(), b: s.int().refine(after(1, true)) }).parseAsync(input);
  delete input.a;
  expect((await parsing).data).toEqual({ b: 1 });
});

test("~standard returns a promise only if async code ran, and runs it once", async () => {
  const callback = mock(async () => false);
  const { validate } = s.string().min(2).refine(callback, "Taken")["~standard"];
  expect(validate("a")).toMatchObject({ issues: [{ code: "too_small" }] });
  expect(await validate("ab")).toMatchObject({ issues: [{ message: "Taken" }] });
  expect(callback).toHaveBeenCalledTimes(1);
  expect(
    s
      .int()
      .refine(() => true)
      ["~standard"].validate(1),
  ).toEqual({ value: 1 });
});

test("the limit on issues bounds the calls of user code", async () => {
  const callback = mock(async (n) => n > 0);
  const Checked = s.array(s.int().refine(callback));
  await Checked.parseAsync(new Array(50_000).fill(0), { abortEarly: true });
  await Checked.parseAsync(new Array(50_000).fill(0));
  expect(callback).toHaveBeenCalledTimes(1001);
  expect((await Checked.parseAsync(new Array(5000).fill(1))).data).toHaveLength(5000);
  expect(callback).toHaveBeenCalledTimes(6001);
});

/** A schema that async calls have made hot, while its callbacks were all sync. */
async function madeHot(schema, value) {
  for (let round = 0; round < 40; round++) await schema.parseAsync(value);
  expect(schema._cache.soonest.toString()).toContain("callLog");
  return schema;
}

test("a hot schema whose callback turns async calls nothing twice, and loses no issue", async () => {
  const calls = [];
  const note = (name, answer) => (value, context) => {
    calls.push(name);
    return answer(value, context);
  };
  const late = async (context) => {
    context.addIssue("Before");
    await Bun.sleep(1);
    context.addIssue("After");
  };
  const schema = await madeHot(
    s.object({
      a: s.int().superRefine(note("a", (n, context) => n > 0 && context.addIssue("Sync"))),
      b: s.int().transform(note("b", (n) => s.int().max(0, "Thrown").parseOrThrow(n))),
      c: s.int().superRefine(note("c", (n, context) => n > 0 && late(context))),
      d: s.int().refine(note("d", () => true)),
    }),
    { a: 0, b: 0, c: 0, d: 0 },
  );
  calls.length = 0;
  const { error } = await schema.parseAsync({ a: 1, b: 1, c: 1, d: 1 });
  expect(error.message).toBe("a: Sync\nb: Thrown\nc: Before\nc: After");
  expect(calls).toEqual(["a", "b", "c", "d"]);
});

test("a hot schema gives a predicate only the value, and lets an exception through", async () => {
  const lengths = new Set();
  const test = (...given) => {
    if (given[0] < 0) throw new RangeError("Mine");
    return lengths.add(given.length);
  };
  const schema = await madeHot(s.object({ n: s.int().refine(test) }), { n: 1 });
  expect([...lengths]).toEqual([1]);
  await expect(schema.parseAsync({ n: -1 })).rejects.toThrow("Mine");
});

test("nested lists start about as many calls as there may be issues", async () => {
  let calls = 0;
  const schema = s.array(s.array(s.int().refine(async () => calls++ < 0)));
  const { error } = await schema.parseAsync(Array.from({ length: 300 }, () => new Array(300).fill(0)));
  expect(error.issues).toHaveLength(1000);
  expect(calls).toBeLessThan(2000);
});

function fail() {
  throw new Error("Mine");
}

test.each([
  ["a rejection", s.int().refine(async () => fail())],
  ["an exception before any wait", s.int().refine(fail)],
  ["an exception after a wait", s.int().refine(after(1, true)).transform(fail)],
])("once %s has ended a parse, a late answer starts no more user code", async (_name, failing) => {
  const gate = Promise.withResolvers();
  const next = mock((n) => n);
  const schema = s.object({
    slow: s
      .int()
      .refine(() => gate.promise)
      .transform(next),
    failing,
  });
  await expect(schema.parseAsync({ slow: 1, failing: 1 })).rejects.toThrow("Mine");
  gate.resolve(true);
  await Bun.sleep(1);
  expect(next).not.toHaveBeenCalled();
});

test("a limit that is met while an answer is awaited starts no later rule, however far up", async () => {
  const calls = [];
  const noted = (name) => s.null().refine(async () => calls.push(name) > 0);
  const list = s.array(s.lazy(() => list));
  const loop = [];
  loop.push(loop);
  const inner = s.object({ first: noted("first"), list });
  const schema = s.object({ outer: s.object({ inner }), last: noted("last") });
  const { error } = await schema.parseAsync({ outer: { inner: { first: null, list: loop } }, last: null });
  expect([error.issues.map(({ code }) => code), calls]).toEqual([["too_deep"], ["first"]]);
});
