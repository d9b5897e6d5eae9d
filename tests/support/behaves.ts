import { expect } from "bun:test";
import { cold, compiled, interpreted, outcome, viaAsyncEngine } from "./engines.ts";

/** Parses by the interpreter, generated code, `is` and `parseAsync`, checks that they agree, and returns the Result. */
export async function everyWay(schema, value, options?) {
  const result = interpreted(() => cold(schema).parse(value, options));
  const fast = compiled(schema, value);
  expect(outcome(fast.parse(value, options))).toStrictEqual(outcome(result));
  expect(outcome(await viaAsyncEngine(schema, value, options))).toStrictEqual(outcome(result));
  if (!options) {
    expect(fast.is(value)).toBe(result.ok);
    expect(interpreted(() => cold(schema).is(value))).toBe(result.ok);
  }
  return result;
}

/**
 * Runs a table of cases every way. Await it.
 * - `accepts`: values that come out equal to what went in.
 * - `gives`: `[input, output]`.
 * - `refuses`: `[input, ...issues]`, each issue a code or some of its fields. The list must be complete.
 */
export async function behaves(schema, { accepts = [], gives = [], refuses = [] }) {
  for (const [input, output] of [...accepts.map((value) => [value, value]), ...gives]) {
    expect(outcome(await everyWay(schema, input))).toStrictEqual({ data: output });
  }
  for (const [input, ...issues] of refuses) {
    const expected = issues.map((issue) => (typeof issue === "string" ? { code: issue } : issue));
    const result = await everyWay(schema, input);
    expect(outcome(result)).toMatchObject({ issues: expected });
    expect(JSON.parse(JSON.stringify(result.error.issues))).toStrictEqual(result.error.issues);
  }
}
