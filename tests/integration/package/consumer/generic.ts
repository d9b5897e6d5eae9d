// In a generic function a type cannot be worked out yet, so its alias must be written by name.

import {
  createRegistry,
  type ObjectOf,
  preprocess,
  registryUtils,
  SchemaRegistry,
  type Shape,
  s,
} from "okshape";
import { validatorCompiler } from "okshape/fastify";
import { _q, $q, type QSchema } from "okshape/json-schema";
import { jsonItems, jsonPartial, Live, ndjson, validateStream } from "okshape/live";
import { type CheckedDefinition, Interface, Make, type ShorthandShape } from "okshape/shorthand";
import * as wire from "okshape/wire";

export const pairs = <A extends s.Schema, B extends s.Schema>(a: A, b: B) => ({
  and: a.and(b),
  or: a.or(b),
  intersection: s.intersection(a, b),
  fields: s.object({ a }).and(s.object({ a: b })),
  union: s.union([a, b]),
  tuple: s.tuple([a]).rest(b),
  map: s.map(a, b),
  when: s.object({ a, b: s.when({ a }, b) }),
});

export const wrappers = <A extends s.Schema>(a: A) => ({
  modified: [
    a.optional(),
    a.nullable(),
    a.nullish(),
    a.readonly(),
    a.brand("A"),
    a.transform((data) => data),
  ] as const,
  held: [s.array(a), s.set(a), s.record(a), s.lazy(() => a), s.not(a), preprocess(String, a)] as const,
  calls: [a.parse(0), a.safeParse(0), a.parseAsync(0), a.toValidator(), a["~standard"]] as const,
  wires: [wire.json(a), wire.jsonText(a), wire.form(a), wire.query(a), wire.env(a), wire.llm(a)] as const,
  live: [Live.validator(a), Live.stream(a), Live.form(a), ndjson(a), validateStream(a)] as const,
  streams: [jsonItems(a), jsonPartial(a)] as const,
  steps: Live.stream(a).map((data) => ({ data })),
  registry: [createRegistry<A>(), new SchemaRegistry().register("A", a)] as const,
});

export const shapes = <Fields extends Shape, Added extends Shape>(fields: Fields, added: Added) => {
  const object = s.object(fields);
  return {
    derived: [
      object.partial(),
      object.required(),
      object.deepPartial(),
      object.strict(),
      object.keyof(),
    ] as const,
    joined: [object.extend(added), object.merge(s.object(added)), object.and(s.object(added))] as const,
    fromInterface: s.interface(fields),
  };
};

export const oneField = <A extends s.Schema>(a: A) => {
  const object = s.object({ a, b: s.int() });
  return {
    derived: [
      object.partial(),
      object.required(),
      object.deepPartial(),
      object.pick("a"),
      object.omit("b"),
    ] as const,
    fields: [object.partial().shape.a, object.required().shape.a, object.deepPartial().shape.a] as const,
    data: [s.tuple([a]).parseOrThrow(0), s.record(a).parseOrThrow(0)] as const,
  };
};

// The data of an object that has a generic field is the one type that needs an annotation.
export const read = <Fields extends Shape>(fields: Fields): ObjectOf<Fields, "_output"> =>
  s.object(fields).parseOrThrow(0);

export const lists = <Parts extends [s.Schema, s.Schema, ...s.Schema[]]>(parts: Parts) =>
  [s.union(parts), s.tuple(parts), s.intersection(parts)] as const;

export const values = <Value extends string>(value: Value) =>
  [
    s.literal(value),
    s.enum([value]),
    Make.const(value),
    Make.union(value),
    Make.unionOptional(value),
  ] as const;

export const shorthand = <const Fields extends CheckedDefinition<Fields>>(fields: Fields) =>
  Interface(fields);
export const shorthandField = <A extends s.Schema>() => ({}) as ShorthandShape<{ a: A; b: "int" }>["a"];
export const quick = <Definition extends QSchema>(definition: Definition) => $q(definition);
export const raw = <Json extends object>(json: Json) => _q(json);

export const utilities = { registryUtils };
export const validator = validatorCompiler({ schema: s.int(), method: "GET", url: "/" });
export const faults = validator.errors;
