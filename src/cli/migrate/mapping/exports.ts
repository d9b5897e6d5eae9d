// What Zod exports, by its path below `z`. Anything that has no row stays Zod.

import {
  hasListedKeys,
  hasNoArguments,
  hasPlainKeys,
  hasPlainParts,
  hasPlainTags,
  inJavaScript,
  inZod3,
  isBounded,
  isGivenAnything,
  isGivenArray,
  isMadeFinite,
} from "./conditions.ts";
import { FLATTENED, FORMATS, MEMBERS } from "./members.ts";
import { each, ours, S, type Spelling, type Table } from "./spelling.ts";

const format = (name: string, to?: string): Spelling => {
  const spelling = FORMATS[name];
  return { ...spelling, to: to ?? `${S}.${spelling?.to ?? name}` };
};

/** A function that does what a method does, to its first argument. */
function method(key: string): Table {
  const [name = ""] = key.split(".").slice(1);
  const spellings = [MEMBERS[key] ?? []]
    .flat()
    .map((row): Spelling => ({ to: name, ...row, takes: ["value", ...(row.takes ?? [])], isMethod: true }));
  return { [name]: spellings };
}

const OBJECT: Spelling = { to: `${S}.object`, takes: ["shape", "error"] };
const integer = (after: string): Spelling => ({ to: `${S}.int`, takes: ["error"], after });

/** A row with no `to` is the builder of the same name. */
export const VALUES: Table = {
  ...each("string boolean bigint date symbol null undefined void any unknown never nan file", {
    takes: ["error"],
  }),
  number: [
    { when: inZod3, takes: ["error"] },
    { when: isMadeFinite, takes: ["error"] },
    { takes: ["error"], after: ".finite()" },
  ],
  int: [{ when: isBounded, takes: ["error"] }, integer(".safe()")],
  float64: { to: `${S}.number`, takes: ["error"], after: ".finite()" },
  int32: integer(".min(-(2 ** 31)).max(2 ** 31 - 1)"),
  uint32: integer(".min(0).max(2 ** 32 - 1)"),
  int64: { to: `${S}.bigint`, takes: ["error"], after: ".min(-(2n ** 63n)).max(2n ** 63n - 1n)" },
  uint64: { to: `${S}.bigint`, takes: ["error"], after: ".min(0n).max(2n ** 64n - 1n)" },
  json: { takes: [] },
  literal: [
    { when: (use) => isGivenArray(use) && isGivenAnything(use), to: `${S}.enum`, takes: ["value", "error"] },
    { when: isGivenAnything, takes: ["value", "error"] },
  ],
  ...each("enum nativeEnum", { when: isGivenAnything, to: `${S}.enum`, takes: ["value", "error"] }),
  ...each(
    "string number boolean bigint date",
    { takes: ["error"], typeArguments: [], differs: ["coercion"] },
    "coerce",
  ),
  stringbool: { to: `${S}.coerce.boolean`, takes: [], differs: ["stringbool"] },
  instanceof: { takes: ["value", "message"] },
  custom: [
    { when: hasNoArguments, takes: [], first: "() => true", differs: ["absent"] },
    { takes: ["value", "report"], differs: ["absent"] },
  ],
  templateLiteral: { when: hasPlainParts, takes: ["value", "error"], looksInside: true, differs: ["format"] },

  ...Object.fromEntries(
    Object.keys(FORMATS).map((name) =>
      /^(date|time|datetime|duration)$/.test(name)
        ? [`iso.${name}`, format(name, `${S}.iso.${name}`)]
        : [name, format(name)],
    ),
  ),
  httpUrl: { to: `${S}.url`, takes: ["message"], differs: ["url"] },

  object: OBJECT,
  strictObject: { ...OBJECT, after: ".strict()" },
  looseObject: { ...OBJECT, after: ".passthrough()" },
  ...each("array set union xor", { when: isGivenAnything, takes: ["value", "error"] }),
  tuple: { takes: ["value", "rest"], differs: ["absent"] },
  map: { takes: ["value", "value", "error"] },
  record: [
    {
      when: (use) => hasListedKeys(use) && hasPlainKeys(use),
      takes: ["value", "value"],
      after: ".exhaustive()",
      differs: ["absent"],
      looksInside: true,
    },
    { when: (use) => !hasListedKeys(use), takes: ["value", "value", "error"], differs: ["record-keys"] },
  ],
  partialRecord: { to: `${S}.record`, takes: ["value", "value", "error"], differs: ["record-keys"] },
  discriminatedUnion: { when: hasPlainTags, takes: ["value", "value", "error"], looksInside: true },
  intersection: { takes: ["value", "value"], differs: ["other-keys", "conflict"] },
  lazy: { takes: ["value"] },
  preprocess: { takes: ["value", "value"] },
  codec: { takes: ["value", "value", "value"] },
  transform: { to: `${S}.unknown().transform`, takes: ["value"], differs: ["absent"] },

  ...method("type.optional"),
  ...method("type.nullable"),
  ...method("type.nullish"),
  ...method("type.readonly"),
  ...method("type.pipe"),
  ...method("type.prefault"),
  ...method("type.catch"),
  ...method("type.parse"),
  ...method("type.parseAsync"),
  ...method("type.safeParse"),
  ...method("type.safeParseAsync"),
  ...method("type.validate"),
  ...method("type.decode"),
  ...method("type.toJSONSchema"),
  ...method("object.keyof"),

  NEVER: [{ when: inJavaScript, to: "undefined" }, { to: "undefined as never" }],
  ZodError: { to: ours("ParseError") },
  "core.$ZodError": { to: ours("ParseError") },
  prettifyError: { takes: ["value"], as: (error) => `${error}.message`, differs: ["issues"] },
  flattenError: FLATTENED.map((row) => ({ ...row, takes: ["value"] })),
  ...Object.fromEntries(
    "custom invalid_type invalid_literal invalid_union invalid_enum_value invalid_date invalid_string unrecognized_keys too_small too_big not_multiple_of not_finite"
      .split(" ")
      .map((code) => [`ZodIssueCode.${code}`, { to: `"${code}"` }]),
  ),
};

const SCHEMA = `${S}.Schema`;
const named = (name: string, ...typeArguments: [number, string?][]): Spelling => ({
  to: ours(`type ${name}`),
  typeArguments,
});

/** Zod's types. Those that give a schema's input or output are apart, as what they give is no longer a schema. */
export const INFERENCES: Table = {
  ...each("infer Infer TypeOf core.infer", { to: `${S}.Infer` }),
  ...each("output core.output", { to: `${S}.Output` }),
  ...each("input core.input", { to: `${S}.Input` }),
};

export const TYPES: Table = {
  ...INFERENCES,
  ...each("ZodType ZodSchema Schema ZodTypeAny", [
    { when: inZod3, to: SCHEMA, typeArguments: [[0, "any"], [2]] },
    { when: ({ node }) => !("typeArguments" in node.parent && node.parent.typeArguments), to: SCHEMA },
    { to: SCHEMA, typeArguments: [[0], [1, "unknown"]] },
  ]),
  ...each("ZodObject AnyZodObject SomeZodObject", named("ObjectSchema", [0, "any"])),
  ZodEffects: {
    to: SCHEMA,
    typeArguments: [
      [1, "any"],
      [2, "any"],
    ],
  },
  ZodRawShape: { to: `Record<string, ${SCHEMA}<any>>` },
  ...each("ZodString ZodEmail ZodURL ZodUUID ZodISODateTime ZodISODate", named("StringSchema")),
  ...each("ZodNumber ZodInt", named("NumberSchema")),
  ZodBoolean: named("BooleanSchema"),
  ZodBigInt: named("BigIntSchema"),
  ZodDate: named("DateSchema"),
  ZodNull: named("NullSchema"),
  ZodAny: named("AnySchema"),
  ZodUnknown: named("UnknownSchema"),
  ZodNever: named("NeverSchema"),
  ZodUndefined: named("UndefinedSchema"),
  ZodVoid: named("VoidSchema"),
  ZodLiteral: named("LiteralSchema", [0, "any"]),
  ZodArray: named("ArraySchema", [0, "any"]),
  ZodOptional: named("OptionalSchema", [0, "any"]),
  ZodNullable: named("NullableSchema", [0, "any"]),
  ZodDefault: named("DefaultSchema", [0, "any"]),
  ZodLazy: named("LazySchema", [0, "any"]),
  ZodUnion: named("UnionSchema", [0, "any"]),
  ZodRecord: named("RecordSchema", [0, "any"], [1, "any"]),
  ...each("ZodError core.$ZodError", named("ParseError")),
  ...each("ZodIssue core.$ZodIssue", named("ValidationIssue")),
  ...each("RefinementCtx core.$RefinementCtx", named("RefinementContext")),
  SafeParseReturnType: named("SafeResult", [1]),
  ZodSafeParseResult: named("SafeResult", [0]),
};
