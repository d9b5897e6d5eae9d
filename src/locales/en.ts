import type { Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";

const formats: Record<string, string> = {
  email: "email address",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  ip: "IP address",
  ipv4: "IPv4 address",
  ipv6: "IPv6 address",
  cidr: "CIDR range",
  datetime: "date and time",
  phone: "phone number",
  hexcolor: "hex color",
  hex: "hexadecimal value",
  base64: "base64 value",
  semver: "version number",
  jwt: "JWT",
};

const textRules: Record<string, string> = {
  startsWith: "Must start with",
  endsWith: "Must end with",
  includes: "Must include",
};

const reasons: Reasons = {
  precision: "Has too many digits to be read exactly",
  ambiguous_number: "Write the number with a decimal point and no separators",
  ambiguous_date: "Write the date as YYYY-MM-DD",
  no_time_zone: "Needs a time zone",
  repeated: "Must be given only once",
  conflict: "Was given in two forms that conflict",
  encoding: "Must be UTF-8 text",
  comma_list: "Repeat the name for each item, with no commas",
  space_before_time: "Write T, not a space, before the time",
  date_form: "Write the date as YYYY-MM-DD",
  offset_form: "Write the offset as +HH:MM",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  const plural = limit === 1 ? "" : "s";
  if (origin === "string") return `Must be ${relation} ${limit} character${plural}`;
  if (origin === "file") return `Must be ${relation} ${limit} byte${plural}`;
  if (origin === "object") return `Must have ${relation} ${limit} field${plural}`;
  if (origin === "number" || origin === "bigint" || origin === "date") return `Must be ${relation} ${limit}`;
  return `Must have ${relation} ${limit} item${plural}`;
}

/** The English messages, which are the default. */
const en: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer" ? "Must be a whole number" : `Expected ${expected}, received ${received}`,
  missing_property: () => "Required",
  unrecognized_keys: ({ keys, suggestion }) =>
    `Unrecognized key${keys.length === 1 ? "" : "s"}: ${list(keys.map(quote))}${suggestion === undefined ? "" : `; perhaps you meant ${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    const relation = origin === "date" ? "on or after" : inclusive ? "at least" : "greater than";
    return bound(origin, exact ? "exactly" : relation, minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    const relation = origin === "date" ? "on or before" : inclusive ? "at most" : "less than";
    return bound(origin, exact ? "exactly" : relation, maximum);
  },
  not_multiple_of: ({ multipleOf }) => `Must be a multiple of ${multipleOf}`,
  not_finite: () => "Must be a finite number",
  not_unique: () => "Must not repeat an item",
  not_allowed: () => "This value is not allowed",
  missing_entry: ({ expected }) =>
    `Must contain ${expected === undefined ? "a matching item" : quote(expected)}`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "Is not in the expected format";
    if (format === "uppercase" || format === "lowercase") return `Must be ${format}`;
    if (expected !== undefined) return `${textRules[format]} ${quote(expected)}`;
    return `Must be a valid ${formats[format] ?? format}`;
  },
  invalid_enum_value: ({ options }) => `Must be ${list(options.map(quote), " or ")}`,
  invalid_literal: ({ expected }) => `Must be ${quote(expected)}`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, " or ");
    if (closest) return `Does not match any option: ${closest}`;
    return types.length > 1 || options.length > 0
      ? `Expected ${list([...options.map(quote), ...types], " or ")}`
      : `Does not match any of the expected ${types[0] ?? "value"} forms`;
  },
  ambiguous_union: () => "Must match only one of the expected forms",
  invalid_intersection: () => "Two rules gave different values for this field",
  invalid_date: () => "Must be a valid date",
  invalid_mime_type: ({ options }) => `Must be a file of type ${list(options, " or ")}`,
  invalid_json: ({ line, column, cause }) =>
    `Must be valid JSON${line === undefined ? "" : ` (line ${line}, column ${column})`}${cause ? `: ${cause.replaceAll("_", " ")}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause ? reasons[cause] : reason === "syntax" ? `Must be a valid ${expected}` : reasons[reason],
  irreversible: () => "Would not be read back the same",
  too_deep: ({ maximum }) => `Is nested more than ${maximum} levels deep, or contains itself`,
  too_complex: ({ cause }) =>
    cause ? "Leaves too many gaps in its lists" : "Repeats its own parts too often to be checked",
  custom: () => "Invalid value",
};

export default en;
