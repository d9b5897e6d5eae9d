import { preprocess, s } from "okshape";
import { fromJSONSchema } from "okshape/json-schema";
import { Interface } from "okshape/shorthand";
import * as wire from "okshape/wire";

const Cat = s.object({ kind: s.literal("cat"), lives: s.int() }).id("Cat");
const Dog = s.object({ kind: s.literal("dog"), tricks: s.array(s.string()) }).id("Dog");

interface Folder {
  name: string;
  folders: Folder[];
}
const Folder: s.Schema<Folder> = s
  .object({ name: s.string(), folders: s.array(s.lazy(() => Folder)) })
  .id("Folder");
const chain: s.Schema = s.object({ next: s.lazy(() => chain).nullable() });

/** Schemas whose types are JSON, and which both versions of OpenAPI can put in types. */
const inBoth = {
  string: s.string().min(1).max(9).regex(/^a/),
  number: s.number().gt(0).lt(9).multipleOf(0.5),
  int: s.int().min(1),
  boolean: s.boolean(),
  literal: s.literal(3),
  enum: s.enum(["a", "b"]),
  nullable: s.string().nullable(),
  nullableEnum: s.enum(["a", "b"]).nullable(),
  nullableReference: Folder.nullable(),
  noted: Folder.describe("A note").meta({ deprecated: true }),
  array: s.array(s.email()).max(3),
  record: s.record(s.number()),
  union: s.union([s.string(), s.number(), s.array(s.boolean())]),
  tagged: s.discriminatedUnion("kind", [Cat, Dog]).id("Pet"),
  intersection: s.object({ a: s.string() }).and(s.object({ b: s.int() })),
  object: s
    .object({ a: s.string().optional(), b: s.int().default(1), c: s.string().nullish() })
    .strict()
    .id("Options"),
  recursive: Folder,
  unknown: s.object({ anything: s.unknown().optional() }),
};

/** The same for each version. 3.0 has no tuple, and no type for null alone. */
export const jsonKinds = {
  "3.0": inBoth,
  "3.1": { ...inBoth, pair: s.tuple([s.string(), s.int()]), onlyNull: s.null() },
};

const formats = [
  s.email,
  s.uuid,
  s.url,
  s.hostname,
  s.ip,
  s.ipv4,
  s.ipv6,
  s.cidr,
  s.base64,
  s.hex,
  s.cuid,
  s.cuid2,
  s.uri,
  s.ulid,
  s.nanoid,
  s.jwt,
  s.emoji,
  s.phone,
  s.slug,
  s.semver,
  s.hexcolor,
  ...Object.values(s.iso),
];

/** Every kind, each in the forms that a dialect treats differently. */
export const everyKind: Record<string, s.Schema> = {
  ...jsonKinds["3.1"],
  ...Object.fromEntries(formats.map((format, index) => [`format${index}`, format()])),
  ...Object.fromEntries(Object.entries(s.coerce).map(([name, coerce]) => [`coerced-${name}`, coerce()])),
  template: s.templateLiteral(["id-", s.int()]),
  xor: s.xor([s.object({ a: s.int() }), s.object({ b: s.int() })]),
  prefault: s.int().prefault(1),
  standard: s.standard(s.object({ a: s.int().min(1), b: s.string().nullable() })),
  any: s.any(),
  never: s.never(),
  null: s.null(),
  undefined: s.undefined(),
  void: s.void(),
  nan: s.nan(),
  symbol: s.symbol(),
  json: s.json(),
  bigint: s.bigint().min(1n),
  date: s.date().min(new Date(0)).example(new Date(1)),
  file: s.file().maxSize(9).mimeType("image/png"),
  nullLiteral: s.literal(null),
  mixedLiterals: s.union([s.literal("a"), s.literal(1), s.literal(2n), s.null()]),
  rewritten: s.string().trim().toLowerCase().startsWith("a").endsWith("z").includes("m"),
  tuple: s.tuple([s.string(), s.int().optional()]),
  emptyTuple: s.tuple([]),
  rest: s.tuple([s.string()]).rest(s.boolean()),
  set: s.set(s.string()).min(1).has("a"),
  map: s.map(s.int(), s.date()).hasKey(1),
  keyed: s.record(s.uuid(), Cat).min(1),
  enumKeyed: s.record(s.enum(["a", "b"]), s.int()),
  open: Cat.passthrough(),
  catchall: Cat.catchall(s.int()),
  partial: Cat.deepPartial(),
  interface: s.interface({ "a?": s.string() }),
  both: s.intersection(s.string().min(1), s.email()),
  not: s.not(s.string().nullable()),
  when: s.object({ on: s.boolean(), level: s.when({ on: s.literal(true) }, s.int(), s.undefined()) }),
  custom: s.custom(Boolean),
  instance: s.instanceof(URL),
  pattern: s.pattern((value) => (value ? s.string() : s.invalid("No"))),
  invalid: s.invalid("No"),
  caught: Cat.catch({ kind: "cat", lives: 9 }),
  defaulted: Dog.default({ kind: "dog", tricks: [] }),
  nullDefault: s.string().nullable().default(null),
  transform: s.string().transform(Number),
  pipe: s.string().pipe(s.email()),
  codec: s.codec(s.string(), s.int(), { decode: Number, encode: String }),
  preprocess: preprocess(String, s.string()),
  refined: s.int().refine(Boolean).brand("Id").readonly(),
  superRefined: s.int().superRefine(() => {}),
  anonymous: chain,
  oddName: s.string().id("a/b ~ç{}"),
  oddNotes: s.int().meta({ title: "A", readOnly: true, $comment: "B", "x-c": 1 }).example(1).example(2),
  form: wire.form(Dog.extend({ friend: Cat })),
  shorthand: Interface({ role: "admin|guest", level: "when role=admin *? int : int?" }),
  imported: fromJSONSchema({
    $defs: { n: { type: ["integer", "null"] } },
    properties: { a: { $ref: "#/$defs/n" } },
    patternProperties: { "^x": { const: 1 } },
  }),
};
