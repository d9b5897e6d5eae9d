import { fromPattern, HEX, share, whole } from "./define.ts";
import type { Format } from "./format.ts";

/** Options of `base64`. */
export interface Base64Options {
  /** Uses `-` and `_` in place of `+` and `/`. */
  urlSafe?: boolean;
  /** `false` makes the closing `=` signs optional. */
  padding?: boolean;
}

/** Base64 of at least one byte, with no line breaks. */
export function base64({ urlSafe, padding = true }: Base64Options = {}): Format {
  const digit = `[0-9A-Za-z${urlSafe ? "_-" : "+/"}]`;
  const optional = padding ? "" : "?";
  return share(`base64${!urlSafe}${optional}`, () => {
    const characters = new RegExp(whole(`${digit}+={0,2}`));
    return {
      name: "base64",
      // Counting characters stands in for the pattern's repeated group, which would overflow on long text.
      test: (text) =>
        (text.length % 4 === 0 || (!padding && text.length % 4 > 1 && !text.endsWith("="))) &&
        characters.test(text),
      keywords: {
        pattern: whole(
          `(?:${digit}{4})*(?:${digit}{4}|${digit}{3}=${optional}|${digit}{2}(?:==)${optional})`,
        ),
      },
    };
  });
}

/** One or more hexadecimal digits, in any case, with no `0x`. */
export function hex(): Format {
  return share("hex", () => fromPattern("hex", `${HEX}+`));
}

/** `#RGB`, `#RRGGBB` or `#RRGGBBAA`, in any case. */
export function hexcolor(): Format {
  return share("hexcolor", () => fromPattern("hexcolor", `#(?:${HEX}{3}|${HEX}{6}|${HEX}{8})`));
}

const TOKEN = /^[0-9A-Za-z_-]+\.[0-9A-Za-z_-]+\.[0-9A-Za-z_-]+$/;

function isToken(text: string): boolean {
  if (!TOKEN.test(text)) return false;
  const parts = text.split(".");
  try {
    // The header stays undecoded UTF-8, which is JSON whenever the decoded text is.
    const header = JSON.parse(atob((parts[0] ?? "").replace(/-/g, "+").replace(/_/g, "/")));
    return typeof header.alg === "string" && parts.every((part) => part.length % 4 !== 1);
  } catch {
    return false;
  }
}

/** Three base64url parts, the first a JSON header with an `alg`. The signature is not verified. */
export function jwt(): Format {
  return share("jwt", () => ({
    name: "jwt",
    test: isToken,
    keywords: { pattern: TOKEN.source },
    loss: "the decoded parts of a JWT",
  }));
}
