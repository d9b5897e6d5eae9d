// Random definitions, each as text, as the schema that `s` builds for it, and with values that come near it.

import * as fc from "fast-check";
import { s } from "../../src/index.ts";

const leaf = (text, schema, ...values) => ({ text, schema, values });

const range = fc
  .tuple(fc.nat(2), fc.nat(2), fc.constantFrom("both", "min", "max", "none"))
  .map(([low, more, ends]) => {
    const [minimum, maximum] = [/both|min/.test(ends) ? low : "", /both|max/.test(ends) ? low + more : ""];
    const apply = (schema) => {
      const bounded = minimum === "" ? schema : schema.min(minimum);
      return maximum === "" ? bounded : bounded.max(maximum);
    };
    return { text: ends === "none" ? "" : `(${minimum},${maximum})`, apply };
  });

const ranged = fc
  .tuple(
    fc.constantFrom(
      leaf("string", s.string(), "", "a", "abc", "abcde"),
      leaf("number", s.number(), -1, 0.5, 2, 5),
      leaf("int", s.int(), 0, 1, 1.5, 3),
    ),
    range,
  )
  .map(([{ text, schema, values }, limits]) => leaf(text + limits.text, limits.apply(schema), ...values));

const fixed = fc.constantFrom(
  leaf("boolean", s.boolean(), true, "true"),
  leaf("email", s.email(), "a@b.example", "email"),
  leaf("string!", s.string().nonempty(), "", "a"),
  leaf("string(/^(a|:\\)-->)?$/)", s.string().regex(/^(a|:\)-->)?$/), ":)-->", "b"),
  leaf("(red|text|1)", s.enum(["red", "text", 1]), "red", "text", 1, "1"),
  leaf("null", s.null(), null),
);

const quoted = fc
  .string({ maxLength: 4 })
  .map((text) => leaf(`(=${JSON.stringify(text)})`, s.literal(text), text));
const space = fc.constantFrom("", " ", "\n ");

export const { type } = fc.letrec((tie) => ({
  type: fc.oneof({ maxDepth: 4 }, fc.oneof(ranged, fixed, quoted), tie("array"), tie("union"), tie("other")),
  array: fc
    .tuple(tie("type"), range)
    .map(([{ text, schema, values }, limits]) =>
      leaf(
        `${text}[]${limits.text}`,
        limits.apply(s.array(schema)),
        [],
        values,
        ...values.map((value) => [value]),
      ),
    ),
  union: fc.tuple(fc.array(tie("type"), { minLength: 2, maxLength: 3 }), space).map(([members, gap]) =>
    leaf(
      // A last "!" would cover the whole union.
      `(${members.map(({ text }) => (text.endsWith("!") ? `(${text})` : text)).join(`${gap}|${gap}`)})`,
      s.union(members.map(({ schema }) => schema)),
      ...members.flatMap(({ values }) => values.slice(0, 4)),
    ),
  ),
  other: fc
    .tuple(tie("type"), fc.boolean())
    .map(([{ text, schema, values }, isRecord]) =>
      isRecord
        ? leaf(`record<string,${text}>`, s.record(schema), ...values.map((value) => ({ key: value })))
        : leaf(`(${text}?)`, schema.optional(), undefined, ...values),
    ),
}));

const test = (text, holds) => ({ text, holds });

const atom = fc.tuple(fc.constantFrom("a", "b"), fc.nat(2)).chain(([key, bound]) =>
  fc.constantFrom(
    test(`${key}=${bound}`, (fields) => fields[key] === bound),
    test(`${key}!=${bound}`, (fields) => fields[key] !== bound),
    test(`${key}>${bound}`, (fields) => fields[key] > bound),
    test(`${key}.$between(${bound},2)`, (fields) => fields[key] >= bound && fields[key] <= 2),
    test(`${key}.$in(${bound},3)`, (fields) => fields[key] === bound || fields[key] === 3),
    test(`${key}.$exists()`, (fields) => key in fields),
    test(`${key}.$empty()`, (fields) => !(key in fields)),
  ),
);

/** Conditions on the optional numbers `a` and `b`, each with a plain function that says when it holds. */
const { condition } = fc.letrec((tie) => ({
  condition: fc.oneof({ maxDepth: 3 }, atom, tie("not"), tie("chain")),
  not: tie("condition").map(({ text, holds }) => test(`!(${text})`, (fields) => !holds(fields))),
  chain: fc
    .array(fc.array(tie("condition"), { minLength: 1, maxLength: 2 }), { minLength: 1, maxLength: 2 })
    .map((groups) =>
      test(`(${groups.map((parts) => parts.map(({ text }) => text).join(" && ")).join("||")})`, (fields) =>
        groups.some((parts) => parts.every(({ holds }) => holds(fields)))),
    ),
}));

export const conditional = fc.tuple(condition, type, type).map(([{ text, holds }, ifTrue, ifFalse]) => ({
  text: `when ${text} *? ${ifTrue.text} : ${ifFalse.text}`,
  schema: s.when(s.custom(holds), ifTrue.schema, ifFalse.schema),
  values: [...ifTrue.values.slice(0, 3), ...ifFalse.values.slice(0, 3)],
}));
