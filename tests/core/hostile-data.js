// Data that takes for ever, or fills the stack, without the engine's guards. It prints how long each case took.
import assert from "node:assert/strict";
import { s } from "okshape";

const nest = (levels, wrap, leaf) => Array.from({ length: levels }).reduce(wrap, leaf);

function cases(finish) {
  const Either = s.lazy(() =>
    finish(
      s.union([
        s.object({ n: Either.optional(), s: s.string() }),
        s.object({ n: Either.optional(), t: s.string() }),
      ]),
    ),
  );
  const Pair = s.lazy(() => finish(s.object({ left: Pair.nullable(), right: Pair.nullable() })));
  const Wrapped = s.lazy(() =>
    finish(
      s.union([s.null(), s.object({ a: s.array(s.record(Wrapped.optional().nullable())).default([]) })]),
    ),
  );
  const fresh = () =>
    finish(s.union(["s", "t"].map((key) => s.object({ n: s.pattern(fresh).optional(), [key]: s.string() }))));
  const Twice = s.lazy(() =>
    finish(s.object({ n: Twice.optional() }).pipe(s.object({ n: Twice.optional() }))),
  );
  const wide = (make) =>
    Object.fromEntries(Array.from({ length: 75 }, (_, index) => [`key${index}`, make()]));
  const Wide = s.lazy(() =>
    finish(s.object({ ...wide(() => s.string().min(1).nullable()), n: Wide.nullable() })),
  );
  const widely = (leaf) => nest(512, (n) => ({ ...wide(() => "a"), n }), leaf);
  const pair = (leaf) => nest(40, (child) => ({ left: child, right: child }), leaf);
  return {
    "a wrong leaf under 40 unions": [
      Either,
      nest(40, (n) => ({ n, s: "", t: "" }), { s: 1, t: 1 }),
      "invalid_union",
    ],
    "a second option that fits 500 times": [Either, nest(500, (n) => ({ n, t: "" }), { t: "" }), undefined],
    "new schemas at each of 40 unions": [fresh(), nest(40, (n) => ({ n, s: "", t: "" }), {}), "too_complex"],
    "40 levels that each read their output again": [Twice, nest(40, (n) => ({ n }), {}), "too_complex"],
    "2^40 paths": [Pair, pair(null), undefined],
    "2^40 paths to a wrong leaf": [Pair, pair(1), "invalid_type"],
    "2^40 paths, merged": [Pair.and(s.any()), pair(null), "too_complex"],
    "1000^4 shared items": [
      nest(4, (item) => s.array(item), s.int()),
      nest(4, (item) => new Array(1000).fill(item), 1),
      "too_complex",
    ],
    "512 levels of many fields": [Wide, widely(null), undefined],
    "511 levels of many fields, and a wrong leaf": [Wide, widely(1).n, "invalid_type"],
    "500 levels of many wrappers": [Wrapped, nest(500, (b) => ({ a: [{ b }] }), null), undefined],
  };
}

const ways = {
  interpreted: [(schema) => schema, (schema, value) => schema.parse(value)],
  compiled: [(schema) => schema, (schema, value) => schema.toValidator().safeParse(value)],
  async: [(schema) => schema.refine(async () => true), (schema, value) => schema.parseAsync(value)],
};

for (const [way, [finish, parse]] of Object.entries(ways)) {
  for (const [name, [schema, value, code]] of Object.entries(cases(finish))) {
    // A recursion is interpreted at first, so only a later parse is sure to run generated code.
    if (way === "compiled") for (let round = 0; round < 3; round++) parse(schema, value);
    const start = performance.now();
    const { error } = await parse(schema, value);
    console.log(`${Math.round(performance.now() - start)} ms\t${way}: ${name}`);
    assert.equal(error?.issues[0].code, code, `${way}: ${name}`);
    assert.ok((error?.message.split("\n")[0].length ?? 0) < 200);
  }
}
