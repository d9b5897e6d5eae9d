import type { Method, TypeName } from "../../src/shorthand/syntax/names.ts";

export const TYPES: Record<TypeName, string> = {
  string: "text",
  text: "text",
  email: "an email address",
  url: "a public HTTP or HTTPS URL",
  "url.web": "a public HTTP or HTTPS URL",
  "url.https": "a public HTTPS URL",
  "url.http": "a public HTTP URL",
  "url.ftp": "a public FTP URL",
  "url.dev": "an HTTP or HTTPS URL, public or local",
  uuid: "a UUID",
  phone: "an international phone number",
  slug: "a slug of lowercase words joined by hyphens",
  username: "a username of 3 to 20 letters, digits, _ or -",
  password: "a password of at least 8 characters",
  ip: "an IPv4 or IPv6 address",
  hexcolor: "a hex colour",
  base64: "base64 text",
  jwt: "a JSON Web Token",
  semver: "a semantic version",
  number: "a number",
  float: "a number",
  double: "a number",
  int: "a whole number",
  integer: "a whole number",
  positive: "a number above 0",
  negative: "a number below 0",
  boolean: "true or false",
  bool: "true or false",
  date: "a date (a Date, ISO text or milliseconds)",
  json: "a JSON value (a string must hold JSON text)",
  object: "any object but an array",
  array: "an array",
  any: "anything",
  unknown: "anything",
};

/** What each method asks of a value, and the names of its arguments. */
export const METHODS: Record<Method, { readonly meaning: string; readonly takes: readonly string[] }> = {
  exists: { meaning: "is neither absent nor null", takes: [] },
  empty: { meaning: "is absent, null or empty", takes: [] },
  null: { meaning: "is null", takes: [] },
  contains: { meaning: "contains", takes: ["value"] },
  startsWith: { meaning: "starts with", takes: ["text"] },
  endsWith: { meaning: "ends with", takes: ["text"] },
  between: { meaning: "is between", takes: ["min", "max"] },
  in: { meaning: "is one of", takes: ["values"] },
};

export const COMPARISONS = {
  "=": "is",
  "!=": "is not",
  ">": "is above",
  ">=": "is at least",
  "<": "is below",
  "<=": "is at most",
} as const;
