export const URL_NAMES = ["url.https", "url.http", "url.web", "url.dev", "url.ftp"] as const;

/** The types that hold text. They take a range of lengths and a regex. */
const TEXT_NAMES = [
  "string",
  "text",
  "email",
  "url",
  "uuid",
  "phone",
  "slug",
  "username",
  "password",
  "ip",
  "hexcolor",
  "base64",
  "jwt",
  "semver",
] as const;

export const NUMBER_NAMES = ["number", "int", "integer", "float", "double", "positive", "negative"] as const;

const OTHER_NAMES = ["boolean", "bool", "date", "json", "object", "array", "any", "unknown"] as const;

/** Nobody means these as text, so an unknown word beside one is a mistake rather than a literal. */
export const SURE_NAMES = ["string", "number", "int", "boolean"] as const;

export const METHODS = [
  "exists",
  "empty",
  "null",
  "contains",
  "startsWith",
  "endsWith",
  "between",
  "in",
] as const;

export type TextName = (typeof TEXT_NAMES | typeof URL_NAMES)[number];
export type NumberName = (typeof NUMBER_NAMES)[number];
export type TypeName = TextName | NumberName | (typeof OTHER_NAMES)[number];
export type SureName = (typeof SURE_NAMES)[number];
export type Method = (typeof METHODS)[number];

export const TYPE_NAMES: readonly TypeName[] = [...TEXT_NAMES, ...NUMBER_NAMES, ...OTHER_NAMES, ...URL_NAMES];

export const isAmong = <Name extends string>(names: readonly Name[], word: string): word is Name =>
  names.some((name) => name === word);

export const isTextName = (word: string): word is TextName =>
  isAmong(TEXT_NAMES, word) || isAmong(URL_NAMES, word);

/** A key of a definition: `"key?"` may be absent, and `"key\\?"` has a question mark in its name. */
export function readKey(key: string): { name: string; isOptional: boolean } {
  if (key.endsWith("\\?")) return { name: `${key.slice(0, -2)}?`, isOptional: false };
  return { name: key.replace(/\?$/, ""), isOptional: key.endsWith("?") };
}
