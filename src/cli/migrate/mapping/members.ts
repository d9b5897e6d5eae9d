// The members of Zod's schemas, results and errors. A schema's member is under the kind that declares it, and
// `type` is every schema. Anything that has no row stays Zod.

import {
  hasKeys,
  hasNoArguments,
  hasNoRule,
  inZod3,
  isAsyncResult,
  isBounded,
  isFollowedBy,
  isGivenPositive,
  masksOwnKeys,
  mayGiveUndefined,
  onlyAddsFields,
  precedesParsedDefault,
  readsOptionalFields,
  takesAnyDefault,
} from "./conditions.ts";
import type { Topic } from "./differences.ts";
import { each, MAYBE_CAST, ours, S, type Spelling, type Table } from "./spelling.ts";

const BARE: Spelling = { takes: [] };
const ONE: Spelling = { takes: ["value"] };
const PARSE: Spelling = { takes: ["value", "settings"] };
const CHECK: Spelling = { takes: ["message"] };
const BOUND: Spelling = { takes: ["value", "message"] };

const EXTEND: Spelling = { to: "extend", takes: ["shape"] };
const MASKED: Spelling = { when: (use) => hasNoRule(use) && masksOwnKeys(use), takes: ["mask"] };

const format = (to?: string, first?: string, topic: Topic = "format"): Spelling => ({
  ...CHECK,
  ...(to && { to }),
  ...(first && { first }),
  differs: [topic],
});

/** Each is a method of a string, and a builder too. */
export const FORMATS: Readonly<Record<string, Spelling>> = {
  email: format("email", undefined, "email"),
  url: format("uri", undefined, "url"),
  uuid: format("uuid", undefined, "uuid"),
  guid: { ...CHECK, to: "uuid" },
  uuidv4: format("uuid", "{ version: 4 }"),
  uuidv6: format("uuid", "{ version: 6 }"),
  uuidv7: format("uuid", "{ version: 7 }"),
  nanoid: format("nanoid", "{ length: 21 }"),
  e164: format("phone"),
  cidrv4: format("cidr", '{ version: "v4" }'),
  cidrv6: format("cidr", '{ version: "v6" }'),
  base64url: format("base64", "{ urlSafe: true, padding: false }"),
  ...Object.fromEntries(
    "cuid cuid2 ulid emoji jwt base64 hex hostname ipv4 ipv6 date duration"
      .split(" ")
      .map((name) => [name, format()]),
  ),
  ip: { takes: [["version"]], differs: ["format"] },
  cidr: { takes: [["version"]], differs: ["format"] },
  time: { takes: [["precision"]], differs: ["format"] },
  datetime: { takes: [["precision", "offset", "local"]], differs: ["format"] },
};

const FIELD_ERRORS = ours("fieldErrors");
const fieldsIn = (error: string): string => `${FIELD_ERRORS}(${error}${MAYBE_CAST})`;

/** An error's messages by field, and those of its root. */
export const FLATTENED: readonly Spelling[] = [
  // With no error, each field's messages are undefined either way.
  {
    when: readsOptionalFields(1),
    as: (error) => `${FIELD_ERRORS}(${error} ?? { issues: [] })`,
    absorbsMember: true,
    takesAbsent: true,
    differs: ["field-errors"],
  },
  {
    when: readsOptionalFields(0),
    as: (error) => `(${error} && ${FIELD_ERRORS}(${error}))`,
    absorbsMember: true,
    takesAbsent: true,
    differs: ["field-errors"],
  },
  {
    when: isFollowedBy("fieldErrors"),
    as: fieldsIn,
    absorbsMember: true,
    differs: ["field-errors"],
  },
  {
    as: (error) => `{ formErrors: ${fieldsIn(error)}[""] ?? [], fieldErrors: ${fieldsIn(error)} }`,
    differs: ["field-errors"],
  },
];

const numeric = (kind: string): Table => ({
  ...each("min max gt lt", BOUND, kind),
  ...each("positive negative nonnegative nonpositive", CHECK, kind),
  [`${kind}.gte`]: { ...BOUND, to: "min" },
  [`${kind}.lte`]: { ...BOUND, to: "max" },
});

export const MEMBERS: Table = {
  ...each("parse decode", { ...PARSE, to: "parseOrThrow", runs: "throwing" }, "type"),
  ...each(
    "parseAsync decodeAsync",
    { ...PARSE, to: "parseAsync", after: `.then(${ours("unwrap")})`, runs: "throwing" },
    "type",
  ),
  ...each("safeParse safeDecode", { ...PARSE, to: "safeParse", runs: "safely" }, "type"),
  ...each(
    "safeParseAsync spa",
    { ...PARSE, to: "parseAsync", runs: "safely", differs: ["async-result"] },
    "type",
  ),
  "type.validate": { ...ONE, to: "is", runs: "safely", differs: ["is"] },
  "type.isOptional": { ...BARE, to: "is", first: "undefined" },
  "type.isNullable": { ...BARE, to: "is", first: "null" },
  "type.optional": [
    { when: precedesParsedDefault, ...BARE, as: (inner) => inner },
    { ...BARE, differs: ["optional-default"] },
  ],
  "type.nullish": { ...BARE, differs: ["optional-default"] },
  ...each("nullable array", BARE, "type"),
  ...each("or pipe describe transform", ONE, "type"),
  "type.prefault": { ...ONE, differs: ["absent"] },
  "type.and": { ...ONE, differs: ["other-keys", "conflict"] },
  "type.default": [
    { when: (use) => !inZod3(use) || takesAnyDefault(use), ...ONE },
    // `prefault` would leave undefined in the output's type.
    { when: mayGiveUndefined, ...ONE, differs: ["default"] },
    { ...ONE, to: "prefault" },
  ],
  "type.catch": { takes: ["fallback"] },
  "type.refine": { takes: ["value", "report"], differs: ["refinement"] },
  "type.superRefine": { ...ONE, differs: ["refinement"] },
  "type.overwrite": { ...ONE, to: "transform" },
  "type.brand": ONE,
  "type.readonly": { ...BARE, differs: ["readonly"] },
  "type.meta": { when: (use) => !hasNoArguments(use), ...ONE, differs: ["json-schema"] },
  "type.description": { to: "metadata.description", differs: ["description"] },
  "type.toJSONSchema": { ...BARE, first: '{ io: "output" }', looksInside: true, differs: ["json-schema"] },
  ...each("_input _output", {}, "type"),

  ...each("min max length", { ...BOUND, differs: ["length"] }, "string"),
  ...each("regex startsWith endsWith includes", BOUND, "string"),
  "string.nonempty": CHECK,
  ...each("lowercase uppercase", format(), "string"),
  ...each("trim toLowerCase toUpperCase", BARE, "string"),
  ...Object.fromEntries(Object.entries(FORMATS).map(([name, spelling]) => [`string.${name}`, spelling])),

  ...numeric("number"),
  // Zod 4's integers are the safe ones, and Zod 3's `safe` lets a fraction pass.
  "number.int": [
    { when: (use) => inZod3(use) || isBounded(use), ...CHECK },
    { ...CHECK, to: "safe" },
  ],
  "number.finite": CHECK,
  "number.safe": [
    {
      when: inZod3,
      ...CHECK,
      to: "min",
      first: "Number.MIN_SAFE_INTEGER",
      after: ".max(Number.MAX_SAFE_INTEGER)",
    },
    CHECK,
  ],
  ...each(
    "multipleOf step",
    { when: isGivenPositive, ...BOUND, to: "multipleOf", differs: ["multiple"] },
    "number",
  ),
  ...numeric("bigint"),
  "bigint.multipleOf": { when: isGivenPositive, ...BOUND },
  ...each("min max", BOUND, "date"),
  "file.min": { ...BOUND, to: "minSize" },
  "file.max": { ...BOUND, to: "maxSize" },
  "file.mime": { ...BOUND, to: "mimeType" },

  "object.shape": {},
  "object.keyof": { when: hasKeys, ...BARE, before: `${S}.enum(`, after: ")" },
  "object.strict": CHECK,
  "object.strip": BARE,
  ...each("passthrough loose nonstrict", { ...BARE, to: "passthrough" }, "object"),
  "object.catchall": ONE,
  ...each("extend augment", { when: (use) => onlyAddsFields(use) || hasNoRule(use), ...EXTEND }, "object"),
  // It is made for objects with rules, so one is assumed even where none can be seen.
  "object.safeExtend": { when: onlyAddsFields, ...EXTEND },
  "object.merge": { when: hasNoRule, ...ONE, looksInside: true, differs: ["other-keys"] },
  ...each("pick omit", MASKED, "object"),
  "object.required": { when: masksOwnKeys, takes: ["mask"], differs: ["absent"] },
  "object.partial": { ...MASKED, differs: ["optional-default"] },
  "object.deepPartial": BARE,

  ...each("min max length", BOUND, "array"),
  "array.nonempty": CHECK,
  "array.element": {},
  "array.unwrap": { ...BARE, as: (array) => `${array}.element` },
  ...each("min max size", BOUND, "set"),
  ...each("min max size", BOUND, "map"),
  ...each("set.nonempty map.nonempty", CHECK),
  "tuple.rest": ONE,
  "tuple.items": {},
  ...each("record.keyType record.keySchema map.keyType map.keySchema", { to: "key" }),
  ...each("record.valueType record.valueSchema record.element map.valueType map.valueSchema", {
    to: "value",
  }),
  ...each("union.options discriminatedunion.options literal.value nativeenum.enum", {}),
  ...each("enum Enum Values", { to: "enum" }, "enum"),
  "enum.options": { to: "values" },
  ...each("extract exclude", { takes: ["value", "error"] }, "enum"),
  ...each(
    "optional.unwrap nullable.unwrap default.unwrap default.removeDefault prefault.unwrap lazy.unwrap",
    {
      ...BARE,
      as: (wrapper) => `${wrapper}.inner`,
    },
  ),
  "lazy.schema": { to: "inner" },

  "result.success": [{ when: ({ types, receiver }) => isAsyncResult(types, receiver), to: "ok" }, {}],
  "result.data": {},
  "result.error": { differs: ["error"] },
  ...each("issues errors", { to: "issues", differs: ["issues"] }, "error"),
  ...each("message name stack cause", { differs: ["error"] }, "error"),
  "error.toString": { ...BARE, differs: ["error"] },
  "error.flatten": FLATTENED.map((row) => ({ ...row, ...BARE })),
  "error.formErrors": FLATTENED,
  ...each("path message", {}, "issue"),
  ...each(
    "code expected received minimum maximum inclusive exact keys params",
    { differs: ["issues"] },
    "issue",
  ),
  "context.addIssue": [{ when: ({ call }) => call !== undefined, takes: ["issue"] }, {}],
};
