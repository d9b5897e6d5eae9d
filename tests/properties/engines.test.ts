import { afterAll, expect, test } from "bun:test";
import * as fc from "fast-check";
import { configure } from "../../src/index.ts";
import { cold, compiled, interpreted, outcome } from "../support/engines.ts";
import { blueprint, build, valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";

/** Builds a schema whose callbacks log their calls, and answer late if `isAsync`. */
function spied(made, isAsync) {
  const calls = [];
  let count = 0;
  let answersLate = isAsync;
  const schema = build(made, (callback) => {
    const id = count++;
    return (value, context) => {
      calls.push(`${id}: ${Bun.inspect(value, { depth: 9 })}`);
      if (!answersLate || id % 3 === 2) return callback(value, context);
      return (id % 2 ? Promise.resolve() : Promise.resolve().then().then().then()).then(() =>
        callback(value, context),
      );
    };
  });
  const delay = (isLate) => {
    answersLate = isLate;
  };
  return { schema, delay, takeCalls: () => calls.splice(0) };
}

/** Unlike equality, this also shows the order of keys. */
const shown = (result) => Bun.inspect(outcome(result), { depth: 20 });

afterAll(() => configure({ maxDepth: 512 }));

test("the interpreter, generated code, is and parseAsync agree", async () => {
  const seen = { valid: 0, invalid: 0, calls: 0, tooDeep: 0, cutShort: 0 };
  const agree = async (seed) => {
    const random = dice(seed);
    const made = blueprint(random, { lazyFallbacks: true });
    const [now, later] = [spied(made, false), spied(made, true)];
    if (!now.schema) return;
    const values = valuesFor(random, made, 6);
    const fast = compiled(now.schema, ...values);
    now.takeCalls();
    later.takeCalls();
    for (const value of values) {
      const before = Bun.inspect(value, { depth: 20 });
      const options = random.pick([undefined, undefined, { abortEarly: true }, { maxIssues: 2 }]);
      // It is set for all calls, as `is` takes no options.
      const maxDepth = random.pick([512, 512, 1, 2, 3]);
      configure({ maxDepth });
      const where = `${made.source}\non ${before} with ${JSON.stringify({ ...options, maxDepth })}`;
      const result = interpreted(() => cold(now.schema).parse(value, options));
      const calls = now.takeCalls();
      const isTooDeep = result.error?.issues[0].code === "too_deep";
      // Siblings run at once, so where a limit ends a parse, some start that a sync parse would not reach.
      const makesEveryCall = !options && !isTooDeep;

      expect(shown(fast.parse(value, options)), where).toBe(shown(result));
      expect(now.takeCalls(), where).toEqual(calls);
      expect(fast.is(value), where).toBe(result.ok);
      expect(
        interpreted(() => cold(now.schema).is(value)),
        where,
      ).toBe(result.ok);
      const all = options?.abortEarly && fast.parse(value).error?.issues;
      if (all && all[0].code !== "too_deep") {
        expect(result.error?.issues, where).toEqual(all.slice(0, 1));
        if (all.length > 1) seen.cutShort++;
      }
      now.takeCalls();

      expect(shown(await later.schema.parseAsync(value, options)), where).toBe(shown(result));
      const laterCalls = later.takeCalls();
      if (makesEveryCall) expect(laterCalls.sort(), where).toEqual(calls.sort());

      // A schema that has always been sync runs as generated code, until a callback proves otherwise.
      for (const isLate of [false, true]) {
        fast._cache.hasWaited = false;
        now.delay(isLate);
        expect(shown(await fast.parseAsync(value, options)), where).toBe(shown(result));
        now.delay(false);
        const fastCalls = now.takeCalls();
        if (makesEveryCall) expect(fastCalls.sort(), where).toEqual(calls.sort());
      }
      expect(Bun.inspect(value, { depth: 20 }), where).toBe(before);

      seen[result.ok ? "valid" : "invalid"]++;
      if (isTooDeep) seen.tooDeep++;
      seen.calls += calls.length;
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.integer()), agree), round(1500));
  expect(Math.min(seen.valid, seen.invalid, seen.calls)).toBeGreaterThan(1000);
  expect(Math.min(seen.tooDeep, seen.cutShort)).toBeGreaterThan(50);
}, 3_600_000);
