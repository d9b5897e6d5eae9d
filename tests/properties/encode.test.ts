import { expect, test } from "bun:test";
import * as fc from "fast-check";
import { encode, encodeAsync, reverse } from "../../src/index.ts";
import { cold, compiled, interpreted } from "../support/engines.ts";
import { valuesFor } from "./blueprints.ts";
import { dice, round } from "./dice.ts";
import { comparable, reversible, WIRES } from "./wires.ts";

const shown = (value) => Bun.inspect(value, { depth: 20 });

test.each(Object.keys(WIRES))(
  "what encode writes is read back the same: %s",
  async (name) => {
    const seen = { written: 0, irreversible: 0, invalid: 0 };
    const holds = async (seed) => {
      const random = dice(seed);
      const { made, schema, plain } = reversible(random, name);
      for (const value of valuesFor(random, made, 8)) {
        const parsed = plain.parse(value);
        // An input stands in for wrong data. It may have undeclared keys, which do not come back.
        const data = parsed.ok ? parsed.data : value;
        const before = shown(data);
        const where = `${made.source}\non ${before}`;
        const written = encode(schema, data);
        expect(shown(data), where).toBe(before);
        if (!written.ok) {
          seen[
            written.error.issues.some(({ code }) => code === "irreversible") ? "irreversible" : "invalid"
          ]++;
          continue;
        }
        const back = schema.parse(await WIRES[name].send(written.data));
        expect(back.error?.message, `${where}\nwritten as ${shown(written.data)}`).toBeUndefined();
        const [actual, expected] = [await comparable(back.data), await comparable(data)];
        if (!parsed.ok) {
          expect(isPartOf(actual, expected), `${where}\ncame back as ${shown(back.data)}`).toBe(true);
        } else {
          expect(actual, `${where}\nwritten as ${shown(written.data)}`).toEqual(expected);
        }
        seen.written++;
      }
    };
    await fc.assert(fc.asyncProperty(fc.noBias(fc.integer()), holds), round(500));
    if (process.env.RUNS) console.log(name, seen);
    expect(Math.min(seen.written, seen.invalid)).toBeGreaterThan(300);
    expect(seen.irreversible).toBeGreaterThan(0);
  },
  3_600_000,
);

/** Whether one comparable value is another, less some keys of its objects. */
function isPartOf(part, whole) {
  if (typeof part !== "object" || part === null || typeof whole !== "object" || whole === null)
    return Object.is(part, whole);
  if (Array.isArray(part) && part.length !== whole.length) return false;
  return Object.keys(part).every((key) => isPartOf(part[key], whole[key]));
}

test("the interpreter, generated code and encodeAsync agree, and make the same calls", async () => {
  const seen = { written: 0, refused: 0, calls: 0 };
  const agree = async (seed) => {
    const random = dice(seed);
    const name = random.pick(Object.keys(WIRES));
    let [calls, isLate] = [[], false];
    const spy = (callback) => (value, context) => {
      calls.push(`${callback} ${shown(value)}`);
      return isLate ? Promise.resolve().then(() => callback(value, context)) : callback(value, context);
    };
    const { made, schema, plain } = reversible(random, name, spy);
    const all = valuesFor(random, made, 5).map((value) => plain.parse(value).data ?? value);
    for (const io of ["input", "output"])
      expect(reverse(schema).toJSONSchema({ io }), made.source).toBeObject();
    const fast = compiled(reverse(schema), ...all);
    const outcomeOf = async (run) => {
      calls = [];
      const { ok, data, error } = await run();
      return { result: ok ? await comparable(data) : error.issues, calls: calls.sort() };
    };
    for (const data of all) {
      const where = `${name} ${made.source}\non ${shown(data)}`;
      isLate = false;
      const expected = await outcomeOf(() => interpreted(() => cold(reverse(schema)).parse(data)));
      expect(await outcomeOf(() => fast.parse(data)), where).toEqual(expected);
      const { ok } = fast.parse(data);
      expect(fast.is(data), where).toBe(ok);
      isLate = true;
      expect(await outcomeOf(() => encodeAsync(schema, data)), where).toEqual(expected);
      seen[ok ? "written" : "refused"]++;
      seen.calls += expected.calls.length;
    }
  };
  await fc.assert(fc.asyncProperty(fc.noBias(fc.integer()), agree), round(700));
  if (process.env.RUNS) console.log(seen);
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(300);
}, 3_600_000);
