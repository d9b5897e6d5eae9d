import { demand } from "../definition-error.ts";
import { fromPattern, HEX, share, whole } from "./define.ts";
import type { Format } from "./format.ts";

/** Options of `uuid`. */
export interface UuidOptions {
  /** Requires this version, and the variant of RFC 9562. */
  version?: 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8;
}

/** Options of `nanoid`. */
export interface NanoidOptions {
  /** Requires exactly this many characters. */
  length?: number;
}

function buildUuid(version?: number): Format {
  const layout = (digits: (count: number) => string) =>
    `${digits(8)}-${digits(4)}-${version ? `${version}${digits(3)}-[89ABab]${digits(3)}` : `${digits(4)}-${digits(4)}`}-${digits(12)}`;
  return {
    // Engines match a class that is written out faster than one that is counted.
    ...fromPattern(
      "uuid",
      layout((count) => HEX.repeat(count)),
    ),
    keywords: { format: "uuid", ...(version && { pattern: whole(layout((count) => `${HEX}{${count}}`)) }) },
  };
}

/** Hexadecimal digits in groups of 8-4-4-4-12, in any case. */
export function uuid({ version }: UuidOptions = {}): Format {
  if (version === undefined) return share("uuid", buildUuid);
  demand(Number.isInteger(version) && version > 0 && version < 9, "A UUID version must be 1 to 8");
  return share(`uuid${version}`, () => buildUuid(version));
}

/** A CUID of the first version: `c` and 24 lowercase letters or digits. */
export function cuid(): Format {
  return share("cuid", () => fromPattern("cuid", "c[0-9a-z]{24}"));
}

/** A CUID of the second version: a lowercase letter, and then 1 to 31 lowercase letters or digits. */
export function cuid2(): Format {
  return share("cuid2", () => fromPattern("cuid2", "[a-z][0-9a-z]{1,31}"));
}

/** 26 digits of Crockford's base 32 that fit in 128 bits, in any case. */
export function ulid(): Format {
  return share("ulid", () => fromPattern("ulid", "[0-7][0-9A-HJKMNP-TV-Za-hjkmnp-tv-z]{25}"));
}

/** One or more letters, digits, `_` or `-`. */
export function nanoid({ length }: NanoidOptions = {}): Format {
  demand(length === undefined || (Number.isSafeInteger(length) && length > 0), "A length must be 1 or more");
  return share(`nanoid${length}`, () =>
    fromPattern("nanoid", `[0-9A-Za-z_-]${length ? `{${length}}` : "+"}`),
  );
}

/** Runs of lowercase letters and digits, joined by single hyphens. */
export function slug(): Format {
  return share("slug", () => ({
    ...fromPattern("slug", "[0-9a-z]+(?:-[0-9a-z]+)*"),
    // The pattern's repeated group would overflow on long text.
    test: (text) => !/[^0-9a-z-]|^-|--|-$|^$/.test(text),
  }));
}

/** A version of Semantic Versioning 2.0.0, of at most 256 characters, as npm has it. */
export function semver(): Format {
  const number = "(?:0|[1-9][0-9]*)";
  const dotted = (part: string) => `${part}(?:\\.${part})*`;
  return share("semver", () =>
    fromPattern(
      "semver",
      `${number}(?:\\.${number}){2}(?:-${dotted(`(?:${number}|[0-9]*[A-Za-z-][0-9A-Za-z-]*)`)})?(?:\\+${dotted("[0-9A-Za-z-]+")})?`,
      { maxLength: 256 },
    ),
  );
}

/** An international number as E.164 writes it: `+` and 7 to 15 digits, with no separators. */
export function phone(): Format {
  return share("phone", () => fromPattern("phone", "\\+[1-9][0-9]{6,14}"));
}
