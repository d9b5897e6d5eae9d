import { WEB_PROTOCOLS } from "../../../formats/url.ts";
import type { Random } from "../random.ts";
import { americanNumber, britishNumber, DOMAINS } from "./addresses.ts";
import { ALPHANUMERIC, DIGITS, FIRST_NAMES, fitted, HEX, LETTERS, NOUNS, slug } from "./words.ts";

/** The options of any format's method. */
export interface FormatOptions {
  readonly version?: number | string;
  readonly protocols?: readonly string[];
  readonly length?: number;
  readonly precision?: number;
  readonly local?: boolean;
  readonly offset?: boolean;
  readonly optionalSeconds?: boolean;
  readonly public?: boolean;
  /** These two are not a method's. They ask for one of the `variantsOf` its text. */
  readonly zone?: string;
  readonly endsAtMinute?: boolean;
}

/** `length` is a wish, which a format meets if its texts can have that length. */
export type MakeFormat = (random: Random, options: FormatOptions, length?: number) => string;

/** The blocks that RFC 5737 keeps for documentation. */
const NETWORKS = ["192.0.2", "198.51.100", "203.0.113"];
const EMOJI = ["🌵", "🌻", "🍋", "🐢", "🚲", "🎈"];
const LONGEST_LABEL = 60;

const twoDigits = (number: number): string => `${number}`.padStart(2, "0");
const base64url = (text: string): string =>
  btoa(text).replaceAll("=", "").replaceAll("+", "-").replaceAll("/", "_");

const hostname: MakeFormat = (random, _options, length) => {
  if (length === undefined) return `${random.pick(["www", "api", "app", "shop"])}.${random.pick(DOMAINS)}`;
  const domain = length > "a.example.com".length ? ".example.com" : ".test";
  if (length <= domain.length) return "test";
  const labels = random.text(LETTERS, length - domain.length);
  return labels.replace(new RegExp(`(.{${LONGEST_LABEL}}).(?=.)`, "g"), "$1.") + domain;
};

const email: MakeFormat = (random, _options, length) => {
  const user = `${random.pick(FIRST_NAMES).toLowerCase()}${random.between(1, 999)}`;
  if (length === undefined) return `${user}@${random.pick(DOMAINS)}`;
  // Mail servers take 64 characters before the "@", so the rest goes to the host.
  if (length > 64) return `${user}@${hostname(random, {}, length - user.length - 1)}`;
  const domain = length > "@example.com".length ? "@example.com" : "@a.test";
  return fitted(user, Math.max(length - domain.length, 1), random, "") + domain;
};

const url: MakeFormat = (random, { protocols = WEB_PROTOCOLS, public: isPublic }, length) => {
  // A name under ".test" is not public, so a short URL has to save on its scheme instead.
  const fits = (one: string): boolean => !isPublic || `${one}://example.com`.length <= (length ?? Infinity);
  const scheme = (protocols.find(fits) ?? protocols[0])?.toLowerCase();
  if (scheme === "mailto") return `mailto:${email(random, {}, length && length - "mailto:".length)}`;
  const origin = `${scheme}://${random.pick(DOMAINS)}`;
  const path = `/${random.pick(NOUNS)}/${random.between(1, 999)}`;
  if (length === undefined) return origin + path;
  if (length < origin.length) return `${scheme}://${hostname(random, {}, length - `${scheme}://`.length)}`;
  return origin + fitted(path, length - origin.length, random, "");
};

const ipv4: MakeFormat = (random, _options, length) => {
  if (length === undefined) return `${random.pick(NETWORKS)}.${random.between(1, 254)}`;
  // The shortest and the longest addresses are not in those blocks, so they come from the private ones.
  const start = length < 9 ? (length < 8 ? "0.0.0." : "10.0.0.") : length < 12 ? "192.0.2." : "198.51.100.";
  if (length > 14) return `192.168.100.${random.between(100, 254)}`;
  return `${start}1${random.text(DIGITS, length - start.length - 1)}`;
};

/** RFC 3849 keeps 2001:db8::/32 for documentation. */
const ipv6: MakeFormat = (random, _options, length = 14) => {
  const groups = (count: number): string =>
    Array.from({ length: count }, () => random.text(HEX, 4)).join(":");
  if (length < 10) return "::1";
  if (length > 34) return `2001:${length > 38 ? "0" : ""}db8:${groups(6)}`;
  return `2001:db8::${groups(5).slice(0, length - 10)}`.replace(/([^:]):$/, "$1");
};

const ip: MakeFormat = (random, options, length) =>
  (options.version === "v6" || (!options.version && (length ?? 0) > 15) ? ipv6 : ipv4)(
    random,
    options,
    length,
  );

const date: MakeFormat = (random) =>
  `${random.between(2024, 2026)}-${twoDigits(random.between(1, 12))}-${twoDigits(random.between(1, 28))}`;

const time: MakeFormat = (random, { precision, optionalSeconds, endsAtMinute }, length = 8) => {
  const minute = `${twoDigits(random.between(7, 19))}:${twoDigits(random.below(60))}`;
  if (endsAtMinute || (optionalSeconds && length < 8)) return minute;
  const digits = precision ?? length - "00:00:00.".length;
  return `${minute}:${twoDigits(random.below(60))}${digits > 0 ? `.${random.text(DIGITS, digits)}` : ""}`;
};

const datetime: MakeFormat = (random, options, length) => {
  const zone = options.zone ?? (options.local ? "" : "Z");
  return `${date(random, {})}T${time(random, options, length && length - 11 - zone.length)}${zone}`;
};

const duration: MakeFormat = (random, _options, length) =>
  length === undefined ? `PT${random.between(1, 59)}M` : `P1${random.text(DIGITS, length - 3)}D`;

const uuid: MakeFormat = (random, { version = 4 }) => {
  const hex = (count: number): string => random.text(HEX, count);
  return `${hex(8)}-${hex(4)}-${version}${hex(3)}-${random.pick("89ab")}${hex(3)}-${hex(12)}`;
};

/** By the name of a method of strings, or of the shorthand. */
export const FORMATS: Partial<Record<string, MakeFormat>> = {
  email,
  url,
  uri: url,
  hostname,
  ip,
  ipv4,
  ipv6,
  date,
  time,
  datetime,
  duration,
  uuid,
  cidr: (random, { version }, length = 0) =>
    version === "v6"
      ? "2001:db8::/32"
      : length > 0 && length < 12
        ? "0.0.0.0/8"
        : `${length ? NETWORKS[0] : random.pick(NETWORKS)}.0/24`,
  phone: (random, _options, length = 12) =>
    length > 12 ? `+44${britishNumber(random)}` : `+1${americanNumber(random)}`,
  base64: (random, _options, length) =>
    length === undefined
      ? btoa(slug(random).padEnd(18, "-"))
      : random.text(ALPHANUMERIC, Math.max(length + (-length & 3), 4)),
  hex: (random, _options, length = 16) => random.text(HEX, length),
  hexcolor: (random, _options, length = 7) => `#${random.text(HEX, length < 7 ? 3 : length > 7 ? 8 : 6)}`,
  cuid: (random) => `c${random.text(LETTERS + DIGITS, 24)}`,
  cuid2: (random, _options, length = 24) => random.pick(LETTERS) + random.text(LETTERS + DIGITS, length - 1),
  ulid: (random) => `01J${random.text("0123456789ABCDEFGHJKMNPQRSTVWXYZ", 23)}`,
  nanoid: (random, options, length = 21) => random.text(ALPHANUMERIC, options.length ?? length),
  jwt: (random) =>
    ['{"alg":"HS256","typ":"JWT"}', `{"sub":"sample-${random.between(1, 999)}"}`, "not a signature"]
      .map(base64url)
      .join("."),
  emoji: (random, _options, length = 1) => Array.from({ length }, () => random.pick(EMOJI)).join(""),
  slug: (random, _options, length) => fitted(slug(random), length, random, "-"),
  semver: (random, _options, length = 5) =>
    `${random.between(1, 9)}.${random.below(10)}.${length > 6 ? `0-${random.text(LETTERS, length - 6)}` : random.between(1, 9) * (length > 5 ? 11 : 1)}`,
  username: (random, _options, length) => fitted(`sample_user${random.between(1, 999)}`, length, random, "_"),
  holdsJSON: (random, _options, length) =>
    length === undefined ? `{"id":${random.between(1, 999)}}` : "1".repeat(length),
};

/** The options that make each other form of text which a format allows, beside its typical one. */
export function variantsOf(make: MakeFormat, options: FormatOptions): FormatOptions[] {
  const { offset, local, optionalSeconds, protocols = [], version } = options;
  const zones = offset ? ["+02:00", "-05:00", ...(local ? ["Z"] : [])] : [];
  const changes: FormatOptions[] = [
    ...zones.map((zone) => ({ zone })),
    ...(optionalSeconds ? [{ endsAtMinute: true }] : []),
    ...protocols.slice(1).map((protocol) => ({ protocols: [protocol] })),
    ...(!version && (make === ip || make === FORMATS.cidr) ? [{ version: "v6" }] : []),
  ];
  return changes.map((change) => ({ ...options, ...change }));
}

const pointer: MakeFormat = (random) => `/${random.pick(NOUNS)}/${random.below(10)}`;

/** By the name in JSON Schema, where that has another name or another meaning than the method. */
const IMPORTED_FORMATS: Partial<Record<string, MakeFormat>> = {
  "date-time": datetime,
  "idn-email": email,
  "idn-hostname": hostname,
  byte: FORMATS.base64,
  time: (random, options, length) => `${time(random, options, length && length - 1)}Z`,
  "uri-reference": url,
  iri: url,
  "iri-reference": url,
  "uri-template": (random) => `https://${random.pick(DOMAINS)}/${random.pick(NOUNS)}/{id}`,
  "json-pointer": pointer,
  "relative-json-pointer": (random) => `0${pointer(random, {})}`,
  regex: (random) => `^${random.pick(NOUNS)}-[0-9]+$`,
};

/** A document may name any format, `constructor` included. */
export function importedFormat(name: string): MakeFormat | undefined {
  return [IMPORTED_FORMATS, FORMATS].find((table) => Object.hasOwn(table, name))?.[name];
}
