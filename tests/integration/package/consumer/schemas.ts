// A library's exports, with no annotations. The compiler must be able to name every type in them.

import { createRegistry, fieldErrors, map, preprocess, SchemaRegistry, s, toJSONSchema } from "okshape";
import * as flat from "okshape/s";

export const User = s.object({
  id: s.uuid().brand("UserId"),
  name: s.string().min(1),
  role: s.enum(["admin", "guest"]).default("guest"),
  nickname: s.string().nullish(),
  address: s.object({ city: s.string(), lines: s.array(s.string()).optional() }),
});

export const derived = {
  picked: User.pick("id", "name"),
  omitted: User.omit("address"),
  extended: User.extend({ age: s.int() }),
  merged: User.merge(s.object({ age: s.int() })),
  partial: User.partial(),
  required: User.required(),
  deep: User.deepPartial(),
  strict: User.strict(),
  open: User.passthrough(),
  rest: User.catchall(s.number()),
  both: User.and(s.object({ age: s.int() })),
  either: User.or(s.null()),
  frozen: User.readonly(),
  named: User.transform((user) => user.name),
  same: User.transform((user) => user),
  caught: s.number().catch(0),
  piped: s.string().pipe(s.coerce.number()),
  keys: User.keyof(),
  shape: User.shape,
};

export const kinds = {
  scalars: [s.number(), s.bigint(), s.boolean(), s.date(), s.symbol(), s.nan(), s.file(), s.json()] as const,
  special: [s.any(), s.unknown(), s.never(), s.null(), s.undefined(), s.void()] as const,
  coerced: [s.coerce.string(), s.coerce.boolean(), s.coerce.bigint(), s.coerce.date()] as const,
  iso: s.iso.datetime(),
  literal: s.literal("a"),
  tuple: s.tuple([s.string(), s.number().optional()]),
  variadic: s.tuple([s.string()]).rest(s.boolean()),
  record: s.record(s.number()),
  keyed: s.record(s.enum(["a", "b"]), User),
  map: s.map(s.string(), User),
  set: s.set(User),
  lazy: s.lazy(() => User),
  intersection: s.intersection(s.string(), s.string().min(1)),
  custom: s.custom<number>((value) => value === 1),
  instance: s.instanceof(URL),
  pattern: s.pattern((value) => (typeof value === "string" ? s.string() : s.invalid("No"))),
  not: s.not(s.string()),
  fromInterface: s.interface({ "name?": s.string(), age: s.int() }),
  preprocessed: preprocess(String, s.string()),
  tagged: s.discriminatedUnion("type", [
    s.object({ type: s.literal("a") }),
    s.object({ type: s.literal("b") }),
  ]),
  conditional: s.object({ on: s.boolean(), level: s.when({ on: s.literal(true) }, s.int()) }),
  flat: flat.object({ tags: flat.array(flat.string()) }),
};

export const results = {
  parsed: User.parse({}),
  safe: User.safeParse({}),
  later: User.parseAsync({}),
  data: () => User.parseOrThrow({}),
  nested: () =>
    s.object({ keyed: kinds.keyed, tuple: kinds.tuple, when: kinds.conditional }).parseOrThrow({}),
  derived: () => derived.deep.parseOrThrow({}),
  mapped: map(User.parse({}), (user) => user.address),
  fields: fieldErrors({ issues: [] }),
  validator: User.toValidator(),
  standard: User["~standard"],
  metadata: User.metadata,
  document: toJSONSchema(User),
  registry: createRegistry<{ label: string }>(),
  named: new SchemaRegistry().register("User", User),
};

export const paged = <Item extends s.Schema>(item: Item) =>
  s.object({ items: s.array(item), total: s.int() });
export const parsePage = <Item extends s.Schema>(item: Item) => paged(item).parse({});
export const extendable = <Added extends Record<string, s.Schema>>(added: Added) => User.extend(added);
export type Page = s.Infer<ReturnType<typeof paged<typeof User>>>;
