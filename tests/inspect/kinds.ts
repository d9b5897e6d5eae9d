import { Schema, type SchemaNode, s } from "../../src/index.ts";
import type { Description, DescriptionOf } from "../../src/inspect/index.ts";
import { fromJSONSchema } from "../../src/json-schema/read/index.ts";
import * as wire from "../../src/wire/index.ts";

type KindName = Description["kind"];

interface Row<Name extends KindName> {
  schema: SchemaNode;
  /** What `inspect` tells of it, besides what it tells of every kind. */
  told?: { [Key in keyof DescriptionOf<Name>]?: unknown };
  children?: [child: SchemaNode, slot: string, key?: string | number][];
  /** Its `metadata.type`, where that is not its kind. */
  type?: string;
}

export const [A, B] = [s.string().min(1), s.number()];
const [X, Y] = [s.object({ t: s.literal("x") }), s.object({ t: s.literal("y") })];
const plain = { coerce: false };

/** Reading a schema must call none of these. */
export function callback(): never {
  throw new Error("A callback was run");
}

class Own extends Schema {
  override readonly _slots = { item: "part" } as const;
  readonly item = A;
  _parse = callback;
  _toJSONSchema = callback;
}

const wrapper = (schema: SchemaNode, told = {}, slot = "same") =>
  ({ schema, told: { inner: A, ...told }, children: [[A, slot]], type: "string" }) satisfies Row<"optional">;
const options = (schema: SchemaNode, first: SchemaNode, second: SchemaNode, told = {}) =>
  ({
    schema,
    told: { options: [first, second], ...told },
    children: [
      [first, "same", 0],
      [second, "same", 1],
    ],
  }) satisfies Row<"union">;
const entries = (schema: SchemaNode) =>
  ({
    schema,
    told: { key: A, value: B },
    children: [
      [A, "key"],
      [B, "part"],
    ],
  }) satisfies Row<"map">;

const foreign = Object.assign(() => {}, { "~standard": { validate: callback } });

/** The type checker refuses this table if it lacks a kind. */
export const KINDS: { [Name in KindName]: Row<Name> } = {
  string: { schema: s.string(), told: plain },
  number: { schema: s.number(), told: plain },
  bigint: { schema: s.bigint(), told: plain },
  boolean: { schema: s.boolean(), told: plain },
  date: { schema: s.date(), told: plain },
  symbol: { schema: s.symbol() },
  undefined: { schema: s.undefined() },
  null: { schema: s.null() },
  void: { schema: s.void() },
  nan: { schema: s.nan() },
  any: { schema: s.any() },
  unknown: { schema: s.unknown() },
  never: { schema: s.never() },
  invalid: { schema: s.invalid("No"), told: { message: "No" } },
  file: { schema: s.file() },
  json: { schema: s.json() },
  custom: { schema: s.custom(callback), told: { checks: [{ name: "custom", args: [callback] }] } },
  standard: { schema: s.standard(foreign), told: { foreign } },
  templateLiteral: { schema: s.templateLiteral(["a", B]), told: { parts: ["a", B] } },
  literal: { schema: s.literal(1n), told: { value: 1n } },
  enum: { schema: s.enum(["a", 1]), told: { values: ["a", 1] } },
  instanceof: { schema: s.instanceof(URL), told: { class: URL } },
  object: {
    schema: s.object({ a: A }).catchall(B),
    told: { shape: { a: A }, unknownKeys: "catchall", catchall: B },
    children: [
      [A, "part", "a"],
      [B, "part"],
    ],
  },
  key: wrapper(s.interface({ "a?": A }).shape.a, { presence: "optional" }),
  when: {
    schema: s.when(X, A, B),
    told: { test: X, whenPassed: A, whenFailed: B },
    children: [
      [X, "test"],
      [A, "same"],
      [B, "same"],
    ],
  },
  array: { schema: s.array(A), told: { element: A }, children: [[A, "part"]] },
  set: { schema: s.set(A), told: { element: A }, children: [[A, "part"]] },
  tuple: {
    schema: s.tuple([A]).rest(B),
    told: { items: [A], rest: B },
    children: [
      [A, "part", 0],
      [B, "part"],
    ],
  },
  record: entries(s.record(A, B)),
  map: entries(s.map(A, B)),
  union: options(A.or(B), A, B),
  xor: options(s.xor([A, B]), A, B),
  discriminatedUnion: options(s.discriminatedUnion("t", [X, Y]), X, Y, { discriminator: "t" }),
  intersection: {
    schema: A.and(B),
    told: { left: A, right: B },
    children: [
      [A, "same"],
      [B, "same"],
    ],
  },
  optional: wrapper(A.optional()),
  nullable: wrapper(A.nullable()),
  not: { ...wrapper(s.not(A), {}, "test"), type: "not" },
  lazy: { ...wrapper(s.lazy(() => A)), type: "lazy" },
  default: wrapper(A.default(callback), { fallback: callback }),
  prefault: wrapper(A.prefault(callback), { fallback: callback }),
  catch: wrapper(A.catch("a"), { fallback: "a" }),
  transform: wrapper(A.transform(callback), { change: callback }),
  preprocess: wrapper(s.preprocess(callback, A), { change: callback }, "after"),
  pipe: {
    schema: A.pipe(B),
    told: { inner: A, next: B },
    children: [
      [A, "same"],
      [B, "after"],
    ],
    type: "number",
  },
  codec: {
    schema: s.codec(A, B, { decode: callback, encode: callback }),
    told: { from: A, to: B, decode: callback, encode: callback },
    children: [
      [A, "same"],
      [B, "after"],
    ],
    type: "number",
  },
  pattern: { schema: s.pattern(callback), told: { pick: callback } },
  wire: wrapper(wire.json(A), { format: "json", options: {} }, "after"),
  keyword: { schema: fromJSONSchema({ uniqueItems: true }), told: { keyword: "uniqueItems" } },
  extension: { schema: new Own(), children: [[A, "part"]] },
};
