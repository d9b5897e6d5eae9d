import { configure } from "../../src/index.ts";

/** Enough parses for every part of a schema to be compiled, recursive ones included. */
const ROUNDS_TO_COMPILE = 4;

export function interpreted(run) {
  configure({ compile: false });
  try {
    return run();
  } finally {
    configure({ compile: true });
  }
}

/** A copy of a schema that runs as generated code, whatever has been done with the original. */
export function compiled(schema, ...warmUps) {
  const copy = schema._annotated({});
  copy.toValidator();
  copy._cache.uses = Number.POSITIVE_INFINITY;
  for (let round = 0; round < ROUNDS_TO_COMPILE; round++) {
    for (const value of warmUps) {
      copy.parse(value);
      copy.is(value);
    }
  }
  const names = [copy._cache.parse?.name, warmUps.length > 0 ? copy._cache.is?.name : "is"];
  if (names.join() !== "parse,is") throw new Error("It was not compiled");
  return copy;
}

/** A copy of a schema that is never compiled. */
export const cold = (schema) => schema._annotated({});

/** A Result as plain data, for comparing. */
export const outcome = (result) =>
  result.ok ? { data: result.data } : { issues: result.error.issues, truncated: result.error.truncated };

/** Parses by the async engine, which `parseAsync` skips for a schema that has no user code. */
export const viaAsyncEngine = (schema, value, options?) =>
  schema
    .transform(async (data) => ({ data }))
    .parseAsync(value, options)
    .then((result) => (result.ok ? { ok: true, ...result.data } : result));
